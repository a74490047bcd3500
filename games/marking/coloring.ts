// The Triangulation Coloring Game: the first to complete a green triangle wins.
import { triangulatedBoards } from '../boards/offers';
import { pairs, pentagonFan } from '../examples';
import { triangulationsPaper } from '../sources';
import { firstTriangleWins, markingGame } from './family';

export const coloring = markingGame({
  id: 'coloring',
  name: 'Coloring',
  edgeColor: 'green',
  judge: firstTriangleWins,
  boards: triangulatedBoards('simple-branching', [8, 12, 18], [9, 13, 17]),
  guide: {
    goal: 'Be the first to complete a green triangle.',
    prompt: 'Colour a plain edge',
    example: { ...pentagonFan, moves: pairs('23 01 34 02 03') },
    figures: [
      { after: 3, caption: 'Take turns to colour an edge green.' },
      { after: 4, caption: 'Take care: a second green side hands over the triangle.' },
      { after: 5, caption: 'Whoever completes the first green triangle wins.' },
    ],
    notes: [
      'So the real fight is for the last safe edge: one whose triangles have no green side yet.',
      'A strip of untouched triangles along the border is a heap in the game of Kayles.',
    ],
    source: triangulationsPaper('3.3.1'),
  },
});
