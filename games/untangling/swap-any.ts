// The swap variant in which any two vertices may trade places.
import { pairs } from '../examples';
import type { Edge } from '../geometry/basics';
import { range } from '../lists';
import { swapPaper } from '../sources';
import { onEdges, tradePlaces, untanglingGame } from './family';

export const swapAny = untanglingGame<Edge>({
  id: 'swap-any',
  name: 'Swap Any',
  levels: 20,
  gesture: 'join',
  readMove: onEdges.readMove,
  legalMoves: ({ points }) => range(points.length).flatMap((v) => range(v).map((u): Edge => [u, v])),
  objection: () => null,
  rearrange: tradePlaces,
  guide: {
    goal: 'Swap any two dots until no lines cross.',
    prompt: 'Pick two dots',
    example: {
      points: [
        [50, 92],
        [80, 0],
        [20, 0],
        [2, 57],
        [98, 57],
      ],
      edges: pairs('01 12 23 34 04'),
      moves: pairs('13'),
    },
    cover: {
      points: [
        [0, 55],
        [28, 92],
        [80, 88],
        [100, 38],
        [66, 0],
        [14, 6],
        [48, 52],
      ],
      edges: pairs('01 14 34 23 25 05 06 46 26'),
    },
    figures: [
      { after: 0, caption: 'Pick any two dots. They need not be joined.' },
      { after: 1, caption: 'They trade places and take their lines along. You win when none cross.' },
    ],
    notes: [
      'Any dot is one move from any place, so the puzzle is to see where each belongs. Par is the proven fewest moves.',
    ],
    source: swapPaper,
  },
});
