import { spawnSync } from 'node:child_process';
import { analyze, chooseMove } from '../../ai';
import { Budget } from '../../ai/budget';
import { deal } from '../../ai/deal';
import { methodsFor } from '../../ai/duel/methods';
import { afterRandomFlips } from '../../games/boards/flips';
import { triangulatedBoard } from '../../games/boards/shapes';
import { range } from '../../games/lists';
import { seededRandom } from '../../games/random';
import { GAMES, rulesOf } from '../../games/registry';
import { play } from '../../games/rules';
import { dealt } from '../support/boards';
import { plainNimValue } from '../support/plain';
import { median, ms, table, timed, times } from './report';

const coloring = rulesOf('coloring');
const spread = (values) => `median ${ms(median(values))}, worst ${ms(Math.max(...values))}`;

export function solvers() {
  const row = table('Solvers');
  nimValue(row);
  outcomes(row);
  tablePlay(row);
  allGreen(row);
  greenWins(row);
  timeKeeping(row);
}

function nimValue(row) {
  const pairs = range(9).map((seed) => {
    const position = dealt(coloring, { shape: 'scattered', points: 16 }, seed);
    const fast = timed(() => analyze(coloring, position, { timeMs: 60_000 }).nimValue);
    const plain = timed(() => plainNimValue(position));
    if (fast.value !== plain.value) throw new Error(`the Nim values differ on seed ${seed}`);
    return [fast.ms, plain.ms];
  });
  const [fast, plain] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  row(
    '`coloring` Nim value, 16 scattered points, median of 9',
    `${ms(fast)}, ${times(plain / fast)} faster`,
    `${ms(plain)} on BigInt sets`,
    '20×',
    plain / fast >= 20,
  );
}

function outcomes(row) {
  for (const [name, options, count] of [
    ['20 scattered points', { shape: 'scattered', points: 20 }, 30],
    ['convex 40-gons', { shape: 'random', points: 40 }, 200],
  ]) {
    const spent = range(count).map((seed) => {
      // Every other polygon is shaken by flips, which makes longer branches.
      const position = dealt(coloring, { ...options, flips: options.shape === 'random' && seed % 2 ? 300 : 0 }, seed);
      return timed(() => methodsFor(coloring).solver(position, coloring).bound(position, 1, new Budget(60_000))).ms;
    });
    row(`\`coloring\` outcome, ${name}, ${count} boards`, spread(spent), '', '2 s', Math.max(...spent) <= 2000);
  }
}

function tablePlay(row) {
  for (const [id, shape] of [
    ['coloring', 'simple-branching'],
    ['triangle', 'convex'],
  ]) {
    const rules = rulesOf(id);
    const spent = [];
    for (let position = dealt(rules, { shape, points: 1000 }, 1); !position.result;) {
      const { value, ms: took } = timed(() =>
        chooseMove(rules, position, { strength: 'master', timeMs: 1000, seed: spent.length }),
      );
      spent.push(took);
      position = play(rules, position, value);
    }
    row(
      `Table play, \`${id}\`, 1,000 points, a game of ${spent.length} moves`,
      spread(spent),
      '',
      '10 ms',
      Math.max(...spent) <= 10,
    );
  }
}

function allGreen(row) {
  const [small, large] = [20_000, 200_000].map((points) => {
    const input = JSON.stringify(deal(rulesOf('all-green'), { shape: 'random', points }, 1));
    const run = () =>
      spawnSync(process.execPath, ['dist/cli.js', 'analyze', '-', '--json'], {
        input,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
    const attempts = range(3).map(() => timed(run));
    if (!JSON.parse(attempts[0].value.stdout).solvable) throw new Error('a dealt board is not solvable');
    return median(attempts.map((attempt) => attempt.ms));
  });
  const ratio = large / small;
  row(
    'Convex `all-green`, 200,000 points, whole command',
    `${ms(large)}, ${ratio.toFixed(1)}× the baseline`,
    `${ms(small)} for 20,000`,
    '3 s and 15×',
    large <= 3000 && ratio <= 15,
  );
}

function greenWins(row) {
  const rules = rulesOf('green-wins');
  for (const [points, count] of [
    [100, 100],
    [2000, 10],
  ]) {
    const results = range(count).map((seed) => {
      const random = seededRandom(seed);
      const position = rules.start(
        afterRandomFlips(triangulatedBoard('scattered', points, random), (seed % 5) * points, random),
      );
      return timed(() => analyze(rules, position, { timeMs: 5000 }).exact);
    });
    const [spent, exact] = [results.map((result) => result.ms), results.filter(({ value }) => value).length];
    const isTarget = points === 100;
    row(
      `\`green-wins\`, ${points.toLocaleString('en')} scattered points, up to 4n flips`,
      `${exact} of ${count} exact; ${spread(spent)}`,
      '',
      isTarget && '1 s',
      isTarget ? exact === count && Math.max(...spent) <= 1000 : null,
    );
  }
}

function timeKeeping(row) {
  const overruns = GAMES.filter(({ players }) => players === 2).flatMap((rules) =>
    [30, 300].map((points) => {
      const position = dealt(rules, { shape: 'scattered', points }, 1);
      return timed(() => analyze(rules, position, { timeMs: 500, moves: true })).ms / 500 - 1;
    }),
  );
  row(
    'Overrun of a 500 ms budget, 11 games at 30 and 300 points',
    `worst ${(100 * Math.max(...overruns)).toFixed(1)}%`,
    '',
    '10%',
    Math.max(...overruns) <= 0.1,
  );
}
