// Swap Planarity: the two vertices of a picked edge trade places.
import { pairs } from '../examples';
import { type Edge, edgeName, sameEdge } from '../geometry/basics';
import { LIMITS } from '../limits';
import { readEdge } from '../reading';
import { swapPaper } from '../sources';
import { untanglingGame } from './family';

export const swap = untanglingGame<Edge>({
  id: 'swap',
  name: 'Swap Planarity',
  gesture: 'pick',
  levels: 30,
  vertexLimit: LIMITS.points,
  readMove: (value, { points }) => readEdge(value, points.length),
  legalMoves: ({ edges }) => [...edges],
  objection: ({ edges }, move) =>
    edges.some((edge) => sameEdge(edge, move))
      ? null
      : { cause: `there is no edge ${edgeName(move)}`, advice: 'Only the two ends of an edge can trade places.' },
  rearrange({ points }, [u, v]) {
    [points[u], points[v]] = [points[v], points[u]];
  },
  guide: {
    goal: 'Swap the ends of edges until no lines cross.',
    prompt: 'Pick an edge to swap its ends',
    example: {
      points: [
        [50, 92],
        [2, 57],
        [80, 0],
        [20, 0],
        [98, 57],
      ],
      edges: pairs('01 12 23 34 04 14'),
      moves: pairs('23'),
    },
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
