// Green-Wins Solitaire: flips as in All-Green until none is left; more green than black wins.
import { triangulatedBoards } from '../boards/offers';
import { hexagonWith, pairs } from '../examples';
import { countWhere } from '../lists';
import { triangulationsPaper } from '../sources';
import { transformingGame } from './family';

export const greenWins = transformingGame({
  id: 'green-wins',
  name: 'Green-Wins',
  players: 1,
  edgeColor: 'green',
  colorsRim: true,
  ending({ colors }) {
    const green = countWhere(colors, (color) => color === 'green');
    return 2 * green > colors.length
      ? { verdict: 'solved', reason: `${green} of the ${colors.length} edges are green: more than half.` }
      : { verdict: 'failed', reason: `No flip is left, and only ${green} of the ${colors.length} edges are green.` };
  },
  // In convex position the game can always be won.
  boards: triangulatedBoards('scattered', [9, 12, 17], [9, 13, 17]),
  guide: {
    goal: 'Turn more than half of the edges green.',
    prompt: 'Flip a plain edge',
    example: { ...hexagonWith('02 24 04'), moves: pairs('02') },
    figures: [
      { after: 0, caption: 'Flip a plain inner edge to the other diagonal of its quadrilateral.' },
      {
        after: 1,
        caption: 'It turns green with all four sides. With no flip left, more than half green wins: here 5 of 9.',
      },
    ],
    notes: [
      'The quadrilateral must be convex, and green edges never flip. Play goes on until no flip is left.',
      'Every board dealt here can be won. For a harder task, reach the most green that the board allows.',
    ],
    source: triangulationsPaper('3.2.5'),
  },
});
