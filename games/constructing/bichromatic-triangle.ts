// Bichromatic Triangle: the first empty triangle of one colour wins; none is a draw.
import { fivePoints, pairs } from '../examples';
import { triangulationsPaper } from '../sources';
import { constructingGame } from './family';

export const bichromaticTriangle = constructingGame({
  id: 'bichromatic-triangle',
  name: 'Red-Blue Triangle',
  edgeColor: 'mover',
  aim: 'first triangle',
  // With at most one inner point the game is a draw.
  boards: [
    { shape: 'scattered', sizes: [8, 10, 13] },
    { shape: 'convex', sizes: [7, 9, 12] },
    { shape: 'wheel', sizes: [6, 8, 12] },
  ],
  guide: {
    goal: 'Be the first to close a triangle in your colour.',
    prompt: 'Join two points',
    example: { ...fivePoints, moves: pairs('02 12 03 01 23') },
    figures: [
      { after: 2, caption: 'Take turns to join two points in your colour. Edges may not cross.' },
      { after: 4, caption: 'A mixed triangle counts for nobody.' },
      { after: 5, caption: 'The first triangle all in one colour wins.' },
    ],
    notes: [
      'A triangle counts only if no point lies inside it. If no edge fits and nobody has one, the game is a draw.',
      'With at most one inner point, best play is a draw (Manić, Martin and Stojaković, 2014).',
    ],
    source: triangulationsPaper('3.1.4'),
  },
});
