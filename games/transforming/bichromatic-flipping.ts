// Bichromatic Flipping: a flip claims the new edge and the quadrilateral's black sides; most edges wins.
import { triangulatedBoards } from '../boards/offers';
import { hexagonWith, pairs } from '../examples';
import { byScore } from '../results';
import { triangulationsPaper } from '../sources';
import { transformingGame } from './family';

export const bichromaticFlipping = transformingGame({
  id: 'bichromatic-flipping',
  name: 'Red-Blue Flipping',
  players: 2,
  legs: 2,
  edgeColor: 'mover',
  colorsRim: true,
  ending: ({ score }) => byScore(score!, 'edge'),
  boards: triangulatedBoards('scattered', [11, 15, 20], [10, 14, 17]),
  guide: {
    goal: 'Claim the most edges by flipping.',
    prompt: 'Flip a plain edge',
    example: { ...hexagonWith('02 03 35'), moves: pairs('02 35') },
    figures: [
      { after: 0, caption: 'Take turns to flip a plain inner edge to the other diagonal of its quadrilateral.' },
      { after: 1, caption: 'You claim the new edge and every plain side of that quadrilateral.' },
      { after: 2, caption: 'When no flip is left, whoever has more edges wins.' },
    ],
    notes: ['The quadrilateral must be convex. A claimed edge never flips or changes hands. Equal scores are a draw.'],
    source: triangulationsPaper('3.2.3'),
  },
});
