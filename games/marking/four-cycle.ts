// The Four-Cycle Game: the first to make green the four outer sides of two adjacent triangles wins.
import { triangulatedBoards } from '../boards/offers';
import { fiveSpokes, pairs } from '../examples';
import { isInner, quadOf, rimOf } from '../geometry/mesh';
import { wonBy } from '../results';
import { triangulationsPaper } from '../sources';
import { markingGame } from './family';

export const fourCycle = markingGame({
  id: 'four-cycle',
  name: 'Four-Cycle',
  edgeColor: 'green',
  judge(position, edge, mover) {
    const { mesh, colors } = position;
    const diagonal = rimOf(mesh, edge).find(
      (inner) => isInner(mesh, inner) && rimOf(mesh, inner).every((side) => colors[side] === 'green'),
    );
    if (diagonal !== undefined)
      position.result = wonBy(mover, 'completed the first green quadrilateral', quadOf(mesh, diagonal));
    else if (position.movesLeft === 0)
      position.result = { verdict: 'draw', reason: 'Every edge is green, and the board has no quadrilateral.' };
  },
  boards: triangulatedBoards('scattered', [7, 9, 14], [7, 10, 14]),
  guide: {
    goal: 'Be the first to complete a green quadrilateral.',
    prompt: 'Colour a plain edge',
    example: { ...fiveSpokes, moves: pairs('01 23 04 15 45') },
    figures: [
      { after: 3, caption: 'Take turns to colour an edge green.' },
      { after: 4, caption: 'Two triangles that share an edge form a quadrilateral. A third green side hands it over.' },
      { after: 5, caption: 'Whoever colours the fourth side wins.' },
    ],
    notes: ['The quadrilateral need not be convex, and the colour of its diagonal does not matter.'],
    source: triangulationsPaper('3.3.3'),
  },
});
