import { afterEach, describe, expect, test, vi } from 'vitest';
import { LEVELS, STRENGTHS, analyze, chooseMove } from '../../ai';
import { WorkBudget, withinBudget } from '../../ai/budget';
import { levelOfStrength } from '../../ai/duel/strengths';
import { valueSoFar } from '../../ai/duel/values';
import { InputError } from '../../games/errors';
import { countWhere, range } from '../../games/lists';
import { seededRandom } from '../../games/random';
import { GAMES, rulesOf } from '../../games/registry';
import { play } from '../../games/rules';
import { afterRandomMoves, dealt } from '../support/boards';
import { plainValuer } from '../support/plain';

const scattered = (rules, points, seed) => dealt(rules, { shape: 'scattered', points }, seed);
const winsAtOnce = (rules, position, move) => play(rules, position, move).result?.verdict === position.toMove;
const canWinAtOnce = (rules, position) => rules.legalMoves(position).some((move) => winsAtOnce(rules, position, move));

afterEach(() => void vi.unstubAllGlobals());

/** The levels' moves with the clock stopped, and then with a minute between any two readings of it. */
function movesByClock(rules, position, levels) {
  return [
    [0, undefined],
    [60_000, 1],
  ].map(([stepMs, timeMs]) => {
    let time = 0;
    vi.stubGlobal('performance', { now: () => (time += stepMs) });
    return levels.map((strength) => chooseMove(rules, position, { strength, timeMs, seed: strength }));
  });
}

describe.each(GAMES.filter(({ players }) => players === 2))('$id', (rules) => {
  test('a frozen clock and a racing one give the same legal moves', () => {
    const position = afterRandomMoves(rules, scattered(rules, 10, 1), 2, seededRandom(1));
    const [frozen, racing] = movesByClock(rules, position, [1, 4, 6]);
    expect(racing).toEqual(frozen);
    for (const move of frozen) expect(rules.objection(position, move)).toBeNull();
  });

  test('level 8 plays a best move in an ending', () => {
    const random = seededRandom(2);
    let position = scattered(rules, rules.family === 'transforming' ? 9 : 6, 2);
    for (let tries = 0; tries < 50 && rules.legalMoves(position).length > 8; tries++)
      position = afterRandomMoves(rules, position, 1, random);
    const valueOf = plainValuer(rules);
    const best = Math.max(...rules.legalMoves(position).map((move) => valueOf(position, move)));
    expect(valueOf(position, chooseMove(rules, position, { strength: 8 }))).toBe(best);
  });
});

test.each([
  ['bichromatic-coloring', 18],
  ['complete', 300],
])('with no proof in reach, %s on %i points is stopped by work alone', (id, points) => {
  const rules = rulesOf(id);
  const [frozen, racing] = movesByClock(rules, scattered(rules, points, 1), [2, 7, 8]);
  expect(racing).toEqual(frozen);
});

test('the work of a share counts against the whole', () => {
  const budget = new WorkBudget(100, 0);
  const spend = (part, work) => withinBudget(() => (part.spend(work), 'done'));
  expect(spend(budget.share(0.5), 40)).toBe('done');
  expect(spend(budget.share(0.5), 31)).toBeUndefined();
  expect(spend(budget, 29)).toBe('done');
  expect(budget.isTimeUp).toBe(true);
});

describe('the errors of weak levels', () => {
  const rules = rulesOf('triangle');
  const opened = play(rules, dealt(rules, { shape: 'convex', points: 8 }, 0), [0, 1]);
  const movesOf = (position, strength) => range(30).map((seed) => chooseMove(rules, position, { strength, seed }));

  test('no level passes up a win at once', () => {
    const position = play(rules, opened, [1, 2]);
    for (const strength of LEVELS)
      expect(movesOf(position, strength).every((move) => winsAtOnce(rules, position, move))).toBe(true);
  });

  test('level 1 overlooks a winning reply more often than level 2, and level 3 never does', () => {
    const [first, second, third] = [1, 2, 3].map((strength) =>
      countWhere(movesOf(opened, strength), (move) => canWinAtOnce(rules, play(rules, opened, move))),
    );
    expect(first).toBeGreaterThan(second);
    expect(second).toBeGreaterThan(0);
    expect(third).toBe(0);
  });

  test('only level 8 knows the Nim values of a long game', () => {
    const start = dealt(rules, { shape: 'convex', points: 30 }, 0);
    const isWinning = (move) => analyze(rules, play(rules, start, move), { timeMs: 0 }).outcome === 'loss';
    const alwaysWins = (strength) => range(8).every((seed) => isWinning(chooseMove(rules, start, { strength, seed })));
    expect(LEVELS.filter(alwaysWins)).toEqual([8]);
  });
});

test.each([
  [3, 1],
  [5, 3],
])('level %i outscores level %i', (stronger, weaker) => {
  const rules = rulesOf('complete');
  const wins = countWhere(range(12), (round) => {
    const side = round % 2 ? 'red' : 'blue';
    let position = scattered(rules, 8, round >> 1);
    for (let turn = 0; !position.result; turn++) {
      const strength = position.toMove === side ? stronger : weaker;
      position = play(rules, position, chooseMove(rules, position, { strength, seed: `${round}/${turn}` }));
    }
    return valueSoFar(position, side) > 0;
  });
  expect(wins).toBeGreaterThan(7);
});

test('the named strengths rise through the levels, and a level stands for itself', () => {
  expect(STRENGTHS.map(levelOfStrength)).toEqual([1, 3, 6, 8]);
  expect(LEVELS.map(levelOfStrength)).toEqual(LEVELS);
});

test.each([0, 9, 2.5, '3', NaN])('%s is no level', (strength) => {
  const rules = rulesOf('nimstring');
  const choose = () => chooseMove(rules, dealt(rules, {}, 1), { strength });
  expect(choose).toThrow(InputError);
  expect(choose).toThrow('whole numbers from 1 to 8');
});
