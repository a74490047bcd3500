// The Bichromatic Coloring Game: the first triangle of one colour wins; none is a draw.
import { triangulatedBoards } from '../boards/offers';
import { fiveSpokes, pairs } from '../examples';
import { triangulationsPaper } from '../sources';
import { firstTriangleWins, markingGame } from './family';

export const bichromaticColoring = markingGame({
  id: 'bichromatic-coloring',
  name: 'Red-Blue Coloring',
  edgeColor: 'mover',
  judge: firstTriangleWins,
  // Smaller boards are nearly always draws.
  boards: triangulatedBoards('scattered', [10, 14, 18], [8, 11, 15]),
  guide: {
    goal: 'Be the first to own all three sides of a triangle.',
    prompt: 'Claim a plain edge',
    example: { ...fiveSpokes, moves: pairs('15 01 35 04 25 12 23') },
    figures: [
      { after: 4, caption: 'Take turns to claim an edge in your colour.' },
      { after: 5, caption: 'Threaten two triangles at once, and only one can be blocked.' },
      { after: 7, caption: 'The first triangle all in one colour wins.' },
    ],
    notes: ['A triangle counts only if no point lies inside it. If the edges run out first, the game is a draw.'],
    source: triangulationsPaper('3.3.2'),
  },
});
