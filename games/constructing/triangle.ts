// Monochromatic Triangle: the first to close an empty triangle wins.
import { pairs, sixPoints } from '../examples';
import { triangulationsPaper } from '../sources';
import { constructingGame } from './family';

export const triangle = constructingGame({
  id: 'triangle',
  name: 'Triangle',
  edgeColor: 'green',
  aim: 'first triangle',
  boards: [
    { shape: 'convex', sizes: [7, 11, 16] },
    { shape: 'scattered', sizes: [7, 10, 13] },
    { shape: 'wheel', sizes: [6, 10, 12] },
  ],
  guide: {
    goal: 'Be the first to close a triangle.',
    prompt: 'Join two points',
    example: { ...sixPoints, moves: pairs('03 12 45 35 05') },
    figures: [
      { after: 3, caption: 'Take turns to join two points. Edges may not cross.' },
      { after: 4, caption: 'Take care: two edges that meet may hand over a triangle.' },
      { after: 5, caption: 'Whoever closes the first triangle wins.' },
    ],
    notes: [
      'A triangle counts only if no point lies inside it.',
      'On a convex board, the untouched points of each region are a heap in the game of Dawson’s Kayles.',
    ],
    source: triangulationsPaper('3.1.2'),
  },
});
