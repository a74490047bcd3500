// Each lesson ends with a board to win. The steps before it are for trying things out.
import { fan, quadrilateralTiling, zigzag } from '../../../games/boards/convex';
import { LEVEL_FAMILIES, planarityLevel } from '../../../games/boards/levels';
import type { Board } from '../../../games/geometry/basics';
import { seededRandom } from '../../../games/random';
import { type GameRecord, makeRecord } from '../../../games/record';
import type { Move } from '../../../games/rules';
import { swapPaper, triangulationsPaper } from '../../../games/sources';
import { planarity } from '../../../games/untangling/planarity';
import { bare, fiveLines, nestedArc, threeStrips, twistedCycle } from './boards';

export interface Step {
  text: string[];
  record: GameRecord;
  /** In a two-player game the reader otherwise faces the master. */
  bothSides?: boolean;
  shows?: 'theory' | 'verdicts';
}

export interface Lesson {
  id: string;
  title: string;
  about: string;
  source: string;
  steps: Step[];
}

const step = (
  game: string,
  board: Board,
  more: Omit<Step, 'text' | 'record'> & { moves?: Move[] },
  ...text: string[]
): Step => ({
  text,
  record: makeRecord(game, board, more.moves),
  ...more,
});

const THEORY = { shows: 'theory' } as const;
const SANDBOX = { bothSides: true, ...THEORY } as const;
const lines = fiveLines();

export const LESSONS: readonly Lesson[] = [
  {
    id: 'nim',
    title: 'Nim values and xor',
    about: 'One number that says who wins.',
    source: triangulationsPaper('2'),
    steps: [
      step(
        'coloring',
        zigzag(5),
        SANDBOX,
        'Colour an edge of a tinted triangle, and that triangle is used up: a second green side would give it away. Whoever finds no safe edge loses.',
        'Such a game has a Nim value: the least number that no move leads to. With no move left it is ∗0. Here you can reach ∗0, ∗1 and ∗2, so this is ∗3. Try each, and undo.',
      ),
      step(
        'coloring',
        threeStrips(1, 2, 3),
        THEORY,
        'Separate parts add by xor: write the values in binary, and add without carrying. Here 01, 10 and 11 cancel to ∗0.',
        'From ∗0 every move leads to another value, and from any other value some move leads back to ∗0. So you will lose this one. Play it, and watch the sum.',
      ),
      step(
        'coloring',
        threeStrips(3, 4, 5),
        THEORY,
        'Now the sum is not ∗0, and the move is yours. Change one heap so that it equals the xor of the other two.',
        'Do that at every turn, and beat the master.',
      ),
    ],
  },
  {
    id: 'kayles',
    title: 'Coloring is Kayles',
    about: 'A strip of triangles is a row of pins.',
    source: triangulationsPaper('4.1'),
    steps: [
      step(
        'coloring',
        zigzag(9),
        SANDBOX,
        'A border edge uses up one triangle, and an inner edge two neighbours. That is the old game of Kayles: knock one pin, or two side by side, out of a row.',
        'Rows of 1 to 7 pins are worth ∗1, ∗2, ∗3, ∗1, ∗4, ∗3 and ∗2. Break this row, and see.',
      ),
      step(
        'coloring',
        threeStrips(2, 3, 4),
        SANDBOX,
        'The middle triangle has no border edge, so it can only go along with a neighbour, which could have gone alone. It changes nothing, and the three arms are three separate rows.',
      ),
      step(
        'coloring',
        threeStrips(2, 5, 6),
        THEORY,
        'Rows of 2, 5 and 6. Find the move that makes the sum ∗0, and go on to win.',
      ),
    ],
  },
  {
    id: 'dawson',
    title: 'Triangle is Dawson’s Kayles',
    about: 'Every edge takes two points.',
    source: triangulationsPaper('4.2'),
    steps: [
      step(
        'triangle',
        bare(8),
        SANDBOX,
        'On a convex board, two edges at one point give a triangle away. So a safe edge joins two untouched points, and splits the others in two.',
        'That is Dawson’s Kayles, where each move takes two neighbouring pins. Rows of 2 to 8 are worth ∗1, ∗1, ∗2, ∗0, ∗3, ∗1 and ∗1.',
      ),
      step(
        'triangle',
        bare(9),
        THEORY,
        'A row of 9 is ∗0, like one of 5, so whoever starts here loses. Try it.',
        'The starter loses when the number of points is 15 or 35, or leaves 5, 9, 21, 25 or 29 when divided by 34.',
      ),
      step(
        'triangle',
        bare(11),
        THEORY,
        'Eleven points are a win. Leave two rows of equal value, or a single row worth ∗0, and beat the master.',
      ),
    ],
  },
  {
    id: 'mirror',
    title: 'The mirror strategy',
    about: 'Win without any table.',
    source: triangulationsPaper('4.1 and 4.2'),
    steps: [
      step(
        'coloring',
        zigzag(10),
        { ...SANDBOX, moves: [[3, 8]] },
        'Red has cut the strip into two equal halves. Play both sides: make any safe move for Blue, and copy it for Red in the other half.',
        'Red can always answer, so Blue runs out first. Any value xor itself is ∗0.',
      ),
      step(
        'triangle',
        bare(14),
        {},
        'No tints this time. Draw an edge that leaves six points on each side, and then mirror the master. When it gives you a triangle, take it.',
      ),
    ],
  },
  {
    id: 'greed',
    title: 'Greed in Complete Triangulation',
    about: 'Take everything, and give the least.',
    source: triangulationsPaper('5'),
    steps: [
      step(
        'complete',
        bare(6),
        { bothSides: true },
        'On a convex board, an edge between two untouched points gives nothing away. With one end in use it gives one triangle, and with both, two. Play both sides and check.',
      ),
      step(
        'complete',
        bare(6),
        { shows: 'verdicts' },
        'So be greedy: close every triangle that you can, and then draw the cheapest edge. With an even number of points that is enough for Blue to draw.',
        'Red needs more care there. One way to hold the draw is to halve the board and mirror Blue.',
      ),
      step('complete', bare(9), {}, 'With an odd number of points, plain greed wins for Red. Beat the master with it.'),
    ],
  },
  {
    id: 'all-green',
    title: 'The All-Green recurrence',
    about: 'And why the pentagon fails.',
    source: triangulationsPaper('6.1'),
    steps: [
      step(
        'all-green',
        fan(5),
        THEORY,
        'A flip uses up two neighbouring triangles: it pairs two dots of the purple tree. A border edge turns green only if its triangle is paired.',
        'The pentagon has three triangles, each with a border edge, so one is always left over. Try it.',
      ),
      step(
        'all-green',
        threeStrips(2, 2, 2),
        THEORY,
        'A triangle with no border edge may stay single, if its three neighbours are paired.',
        'So ask two things of the part beyond each diagonal: can it turn all green by itself (b), and can it if the diagonal is made green from outside (g)? Both follow from the answers one and two triangles deeper, so one pass decides the board.',
      ),
      step(
        'all-green',
        quadrilateralTiling(17, false, seededRandom('lesson'))!,
        {},
        'Work inwards. An ear has only one neighbour, so its flip is forced; then look for the next triangle with no choice. Turn every edge green.',
      ),
    ],
  },
  {
    id: 'green-wins',
    title: 'How much green?',
    about: 'Always a win when convex, but not beyond.',
    source: triangulationsPaper('6.2'),
    steps: [
      step(
        'green-wins',
        nestedArc(4),
        {},
        'Not every board can be won. This is S(4), where no edge at the top point ever turns green. At best you get 10 of its 24 edges.',
        'Theorem 5 says, give or take a constant: every board allows a sixth of its edges, and the boards S(t) allow no more than five ninths. Solved exactly, S(3) to S(8) all stay under a half.',
      ),
      step(
        'green-wins',
        threeStrips(3, 4, 3),
        {},
        'A convex board of four or more points can always be won (Theorem 6). Flip the edge that cuts off an ear: that makes five edges green, and leaves smaller convex boards to treat the same way. Win this one.',
      ),
    ],
  },
  {
    id: 'lines',
    title: 'How lines make a level',
    about: 'Why Planarity can always be solved.',
    source: planarity.guide.source,
    steps: [
      step(
        'planarity',
        lines,
        {},
        'Draw five straight lines, no two parallel and no three through a point. Put a dot at each crossing, and join neighbours along each line.',
        'No edges cross, since every crossing became a dot. From n lines come n(n−1)/2 dots and n(n−2) edges: here 10 and 15.',
      ),
      step(
        'planarity',
        { ...lines, points: lines.points.with(1, [250, 760]).with(5, [-620, 620]) },
        {},
        'Two dots have been moved. Bring each back near its neighbours. A dot with only two edges is the end of two lines, and belongs on the outside.',
      ),
      step(
        'planarity',
        planarityLevel(LEVEL_FAMILIES.lines, 2, seededRandom('lesson')),
        {},
        'A level is such a graph with all its dots shuffled around a circle. Gather neighbours together, keep the dots with few edges outside, and untangle it.',
      ),
    ],
  },
  {
    id: 'twisted',
    title: 'The twisted cycle',
    about: 'One crossing, many swaps.',
    source: swapPaper,
    steps: [
      step(
        'swap',
        twistedCycle(4),
        {},
        'This is a cycle with one half reversed. On four dots, one swap undoes the twist.',
      ),
      step(
        'swap',
        twistedCycle(6),
        { shows: 'verdicts' },
        'On six there is still one crossing, but half the cycle must be turned round, and a swap only exchanges two neighbours.',
        'Reversing k dots that way takes k(k−1)/2 swaps: 1, 3, 6, 10 and so on. So one crossing can cost quadratically many swaps.',
      ),
      step(
        'swap',
        twistedCycle(8),
        {},
        'Eight dots take six swaps, and things get worse before they get better. Walk one dot past the three beside it, the next past two, and the last past one.',
      ),
    ],
  },
];
