// Monochromatic Flipping to Triangle: the first green triangle wins; no flip left is a draw.
import { triangulatedBoards } from '../boards/offers';
import { hexagonWith, pairs } from '../examples';
import { wonBy } from '../results';
import { triangulationsPaper } from '../sources';
import { closedTriangles } from '../triangulated';
import { transformingGame } from './family';

export const flippingTriangle = transformingGame({
  id: 'flipping-triangle',
  name: 'Flip to a Triangle',
  players: 2,
  edgeColor: 'green',
  colorsRim: false,
  suddenWin(position, edge, mover) {
    const [corners] = closedTriangles(position, edge);
    return corners ? wonBy(mover, 'completed the first green triangle', corners) : null;
  },
  ending: () => ({ verdict: 'draw', reason: 'No flip is left, and no triangle is green.' }),
  boards: triangulatedBoards('scattered', [9, 12, 16], [9, 12, 15]),
  guide: {
    goal: 'Be the first to flip a green triangle into place.',
    prompt: 'Flip a plain edge',
    example: { ...hexagonWith('02 03 04'), moves: pairs('02 04 03') },
    figures: [
      { after: 0, caption: 'An inner edge is a diagonal of the quadrilateral around it.' },
      { after: 1, caption: 'Flip it, and it becomes the other diagonal. It turns green and stays put.' },
      { after: 3, caption: 'Take turns. Whoever completes the first green triangle wins.' },
    ],
    notes: ['An edge can flip only while its quadrilateral is convex. If the flips run out first, the game is a draw.'],
    source: triangulationsPaper('3.2.2'),
  },
});
