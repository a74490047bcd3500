// Swap Planarity: the two vertices of a picked edge trade places.
import { pairs, twistedPentagon } from '../examples';
import type { Edge } from '../geometry/basics';
import { swapPaper } from '../sources';
import { onEdges, tradePlaces, untanglingGame } from './family';

export const swap = untanglingGame<Edge>({
  id: 'swap',
  name: 'Swap Planarity',
  levels: 30,
  ...onEdges,
  rearrange: tradePlaces,
  guide: {
    goal: 'Swap the ends of edges until no lines cross.',
    prompt: 'Pick an edge to swap its ends',
    example: { ...twistedPentagon, moves: pairs('23') },
    cover: {
      points: [
        [8, 72],
        [42, 92],
        [92, 80],
        [100, 30],
        [58, 0],
        [0, 14],
        [36, 50],
        [68, 44],
      ],
      edges: pairs('01 12 23 34 45 05 07 17 57 26 36 46 67'),
    },
    figures: [
      { after: 0, caption: 'Lines that cross are marked. Pick any edge, such as the bottom one.' },
      { after: 1, caption: 'Its two dots trade places and take their lines along. You win when none cross.' },
    ],
    notes: [
      'Par is the proven fewest swaps. On the shortest way, the crossings may have to go up before they come down.',
    ],
    source: swapPaper,
  },
});
