// All-Green Solitaire: a flip turns its whole quadrilateral green, and every edge must end up green.
import { hexagonWith, pairs } from '../examples';
import { countWhere } from '../lists';
import { triangulationsPaper } from '../sources';
import { counted } from '../words';
import { transformingGame } from './family';

export const allGreen = transformingGame({
  id: 'all-green',
  name: 'All-Green',
  players: 1,
  edgeColor: 'green',
  colorsRim: true,
  ending({ colors }) {
    const black = countWhere(colors, (color) => color === 'black');
    return black === 0
      ? { verdict: 'solved', reason: 'Every edge is green.' }
      : { verdict: 'failed', reason: `No flip is left, and ${counted(black, 'edge is', 'edges are')} not green.` };
  },
  // A strip or a wheel can be won only with an even number of triangles.
  boards: [
    { shape: 'scattered', sizes: [11, 16, 20] },
    { shape: 'random', sizes: [10, 14, 17] },
    { shape: 'simple-branching', sizes: [10, 14, 17] },
    { shape: 'zigzag', sizes: [8, 12, 16] },
    { shape: 'fan', sizes: [8, 12, 16] },
    { shape: 'wheel', sizes: [7, 11, 15] },
  ],
  guide: {
    goal: 'Turn every edge green.',
    prompt: 'Flip a plain edge',
    example: { ...hexagonWith('02 03 35'), moves: pairs('02 35') },
    figures: [
      { after: 0, caption: 'Flip a plain inner edge to the other diagonal of its quadrilateral.' },
      { after: 1, caption: 'The new edge and all four sides turn green. Green edges never flip.' },
      { after: 2, caption: 'You win when every edge is green, the border too.' },
    ],
    notes: ['The quadrilateral must be convex. Every board dealt here can be won, but one wrong flip can spoil it.'],
    source: triangulationsPaper('3.2.4'),
  },
});
