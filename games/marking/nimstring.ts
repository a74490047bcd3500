// Nimstring: completing a triangle obliges one more move, and who must move and cannot loses.
import { triangulatedBoards } from '../boards/offers';
import { pairs, pentagonFan } from '../examples';
import { opponent } from '../rules';
import { triangulationsPaper } from '../sources';
import { closedTriangles } from '../triangulated';
import { capitalised } from '../words';
import { markingGame } from './family';

export const nimstring = markingGame({
  id: 'nimstring',
  name: 'Nimstring',
  edgeColor: 'green',
  judge(position, edge, mover) {
    for (const corners of closedTriangles(position, edge)) {
      position.claims.push({ corners, owner: mover });
      position.toMove = mover;
    }
    if (position.movesLeft === 0)
      position.result = {
        verdict: opponent(mover),
        reason: `${capitalised(mover)} must move again, but no edge is left.`,
      };
  },
  boards: triangulatedBoards('scattered', [7, 9, 14], [7, 10, 14]),
  guide: {
    goal: 'Make your rival colour the last edge.',
    prompt: 'Colour a plain edge',
    example: { ...pentagonFan, moves: pairs('01 12 02 23 03 04 34') },
    figures: [
      { after: 2, caption: 'Take turns to colour an edge green.' },
      { after: 3, caption: 'Complete a triangle and you must move again.' },
      { after: 7, caption: 'Whoever colours the last edge must move again, cannot, and loses.' },
    ],
    notes: [
      'Triangles score nothing, and you never have to complete one. Leaving one for your rival is often the key.',
    ],
    source: triangulationsPaper('3.3.4'),
  },
});
