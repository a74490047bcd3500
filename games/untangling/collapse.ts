// The ends of a picked edge merge at its midpoint, within a budget of moves. The merged vertex has the lower number.
import { pairs, twistedPentagon } from '../examples';
import { type Edge, edgeKey, sortedEdge } from '../geometry/basics';
import { swapPaper } from '../sources';
import { onEdges, untanglingGame } from './family';
import { aboutMidpoint } from './midpoint';

export const collapse = untanglingGame<Edge>({
  id: 'collapse',
  name: 'Collapse',
  levels: 20,
  reads: 'budget',
  prepare: ({ budget }) => ({ budget }),
  ...onEdges,
  rearrange(position, move) {
    const [kept, lost] = sortedEdge(...move);
    const { points } = position;
    const ends = [points[kept], points[lost]];
    const [middle] = aboutMidpoint(ends[0], ends[1], 0, 0);
    // Vertices merged earlier share the very same point, and so travel along, out of sight.
    position.points = points.map((point) => (ends.includes(point) ? middle : point));
    const renamed = position.edges.map(([u, v]) => sortedEdge(u === lost ? kept : u, v === lost ? kept : v));
    position.edges = [...new Map(renamed.filter(([u, v]) => u !== v).map((edge) => [edgeKey(...edge), edge])).values()];
    position.colors = position.colors.slice(0, position.edges.length);
    position.witness = null;
  },
  guide: {
    goal: 'Merge dots until no lines cross, in few moves.',
    prompt: 'Pick an edge to shrink away',
    example: { ...twistedPentagon, budget: 1, moves: pairs('23') },
    cover: {
      points: [
        [0, 60],
        [36, 94],
        [90, 84],
        [100, 26],
        [52, 0],
        [10, 8],
        [42, 52],
        [68, 40],
      ],
      edges: pairs('01 13 23 24 45 05 07 67 26 56'),
    },
    figures: [
      { after: 0, caption: 'Pick any edge, such as the bottom one.' },
      { after: 1, caption: 'Its two dots merge at its middle. You win when no lines cross.' },
    ],
    notes: ['Merging everything would always win, so each level allows only as many moves as it is proven to need.'],
    source: swapPaper,
  },
});
