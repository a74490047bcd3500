import { afterEach, expect, test, vi } from 'vitest';
import { analyze, deal } from '../../ai';
import { Budget, withinBudget } from '../../ai/budget';
import { dealMany } from '../../ai/deal';
import { tangleSolverFor } from '../../ai/untangle/solvers';
import { regularPolygon } from '../../games/boards/rings';
import { range } from '../../games/lists';
import { seededRandom, shuffled } from '../../games/random';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { puzzleJobs } from '../../src/worker/puzzle-jobs';
import { play } from '../../games/rules';
import { watchEffort } from '../../src/cli/effort';

afterEach(() => vi.restoreAllMocks());

const tangledPath = (count) => ({
  points: shuffled(seededRandom(1), regularPolygon(count)),
  edges: range(count - 1).map((v) => [v, v + 1]),
});

test.each([
  ['swap', { level: 12 }],
  ['rotate', { level: 8 }],
  ['stretch', { points: 7, vetted: 'red' }],
  ['all-green', { shape: 'scattered', points: 30 }],
])('a search for a %s board tells its effort, and finds the same for that', (game, options) => {
  const shares = [];
  const watched = dealMany(rulesOf(game), options, 1, (share) => shares.push(share)).next().value;
  expect(watched).toEqual(deal(rulesOf(game), options, '1/0'));
  expect(shares.length).toBeGreaterThan(0);
  expect(shares.every((share) => share >= 0 && share <= 1)).toBe(true);
});

test('`new` keeps quiet for three seconds a board, and then speaks every five', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { onEffort, restart } = watchEffort();
  for (; now < 10_000; now += 100) onEffort(now / 20_000);
  restart();
  for (; now < 12_900; now += 100) onEffort(0);
  expect(said.mock.calls.map(([line]) => /(\d+) s, at (\d+)%/.exec(line).slice(1).join())).toEqual(['3,15', '8,40']);
});

test.each(['swap', 'swap-any', 'point-set'])('%s: the construction for a large tree keeps to its budget', (game) => {
  const rules = rulesOf(game);
  const solver = tangleSolverFor(rules, rules.start(tangledPath(100)));
  expect(withinBudget(() => solver.any(new Budget(Infinity, 10_000)))).toBeUndefined();
  expect(solver.any(new Budget(Infinity)).length).toBeGreaterThan(50);
});

test('a puzzle’s pairs on over 500 points are listed for a program, and not for the page', () => {
  const [rules, options] = [rulesOf('swap-any'), { timeMs: 0, moves: true }];
  const board = tangledPath(501);
  expect(analyze(rules, rules.start(board), options).moves).toHaveLength((501 * 500) / 2);
  const inPage = puzzleJobs.analyze(makeRecord(rules.id, board), options);
  expect(inPage).toMatchObject({ exact: false, limit: 'size', unlisted: 'size' });
  expect(inPage.moves).toBeUndefined();
});

test('with no time, a large planar graph still gets a plane drawing', () => {
  const rules = rulesOf('planarity');
  const { points } = tangledPath(1200);
  const edges = range(1198).flatMap((v) => [
    [0, v + 2],
    [1, v + 2],
  ]);
  const start = rules.start({ points, edges });
  expect(play(rules, start, analyze(rules, start, { timeMs: 0 }).solution[0]).result.verdict).toBe('solved');
});
