// Monochromatic Complete Triangulation: closing triangles scores them and obliges one more move.
import { fivePoints, pairs } from '../examples';
import { triangulationsPaper } from '../sources';
import { constructingGame } from './family';

export const complete = constructingGame({
  id: 'complete',
  name: 'Complete Triangulation',
  edgeColor: 'green',
  aim: 'most triangles',
  boards: [
    { shape: 'scattered', sizes: [7, 9, 13] },
    { shape: 'convex', sizes: [7, 9, 12] },
    { shape: 'wheel', sizes: [6, 8, 12] },
  ],
  guide: {
    goal: 'Close more triangles than your rival.',
    prompt: 'Join two points',
    example: { ...fivePoints, moves: pairs('01 12 02 34 23 03 04') },
    figures: [
      { after: 2, caption: 'Take turns to join two points. Edges may not cross.' },
      { after: 3, caption: 'Close a triangle and it is yours. You must then move again.' },
      { after: 7, caption: 'When no edge fits, whoever has more triangles wins.' },
    ],
    notes: [
      'A triangle counts only if no point lies inside it. One edge can close two. Equal scores are a draw.',
      'On a convex board, Red can force a win with an odd number of points. With an even number, best play is a draw.',
    ],
    source: triangulationsPaper('3.1.1'),
  },
});
