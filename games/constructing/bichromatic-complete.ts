// Bichromatic Complete Triangulation: only a triangle of one colour scores and gives another move.
import { fivePoints, pairs } from '../examples';
import { triangulationsPaper } from '../sources';
import { constructingGame } from './family';

export const bichromaticComplete = constructingGame({
  id: 'bichromatic-complete',
  name: 'Red-Blue Complete',
  edgeColor: 'mover',
  aim: 'most triangles',
  // With at most one inner point the game is a draw.
  boards: [
    { shape: 'scattered', sizes: [8, 10, 13] },
    { shape: 'convex', sizes: [7, 9, 12] },
    { shape: 'wheel', sizes: [6, 8, 12] },
  ],
  guide: {
    goal: 'Close the most triangles in your colour.',
    prompt: 'Join two points',
    example: { ...fivePoints, moves: pairs('01 34 12 23 02 03 04') },
    figures: [
      { after: 4, caption: 'Take turns to join two points in your colour. Edges may not cross.' },
      { after: 5, caption: 'A triangle all in your colour scores. You must then move again.' },
      { after: 7, caption: 'Mixed triangles count for nobody. When no edge fits, the higher score wins.' },
    ],
    notes: [
      'A triangle counts only if no point lies inside it. A mixed triangle gives no extra move. Equal scores are a draw.',
      'With at most one inner point, best play is a draw (Manić, Martin and Stojaković, 2014).',
    ],
    source: triangulationsPaper('3.1.3'),
  },
});
