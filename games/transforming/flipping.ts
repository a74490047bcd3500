// Monochromatic Flipping: a flipped edge turns green, and who cannot move loses.
import { triangulatedBoards } from '../boards/offers';
import { hexagonWith, pairs } from '../examples';
import { opponent } from '../rules';
import { triangulationsPaper } from '../sources';
import { capitalised } from '../words';
import { transformingGame } from './family';

export const flipping = transformingGame({
  id: 'flipping',
  name: 'Flipping',
  players: 2,
  edgeColor: 'green',
  colorsRim: false,
  ending: ({ toMove }) => ({ verdict: opponent(toMove), reason: `${capitalised(toMove)} has no flip left.` }),
  // In convex position the game always lasts n − 3 moves.
  boards: triangulatedBoards('scattered', [8, 11, 16], [7, 10, 14]),
  guide: {
    goal: 'Make the last flip.',
    prompt: 'Flip a plain edge',
    example: { ...hexagonWith('02 03 04'), moves: pairs('02 04 03') },
    figures: [
      { after: 0, caption: 'An inner edge is a diagonal of the quadrilateral around it.' },
      { after: 1, caption: 'Flip it, and it becomes the other diagonal. It turns green and stays put.' },
      { after: 3, caption: 'Take turns. Whoever has no flip left loses.' },
    ],
    notes: [
      'An edge can flip only while its quadrilateral is convex, so each flip may free or trap its neighbours.',
      'On a convex board every inner edge flips exactly once, and the winner is fixed from the start.',
    ],
    source: triangulationsPaper('3.2.1'),
  },
});
