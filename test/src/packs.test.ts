import { describe, expect, test } from 'vitest';
import { analyze, chooseMove } from '../../ai';
import { dailyLevel } from '../../ai/packs/daily';
import { gradeLevel, isMet, randomSolveRate } from '../../ai/packs/level';
import { scoreOf } from '../../ai/packs/stars';
import { RECIPES, isSamePuzzle } from '../../ai/packs/recipes';
import { addDays, isDate, localDate, streakOf } from '../../games/calendar';
import { range } from '../../games/lists';
import { replay } from '../../games/record';
import { play } from '../../games/rules';
import { LEVELS_EACH, PACKS, loadPack } from '../../src/screens/challenges/packs';
import { LESSONS } from '../../src/screens/learn/lessons';

const AMPLE = { timeMs: 600_000 };
const after = ({ record, solution }) => replay({ ...record, moves: [...record.moves, ...solution] }).position;

describe.each(PACKS)('the $id pack', ({ id }) => {
  test('every level is solved at its stated par', async () => {
    const levels = await loadPack(id);
    expect(levels).toHaveLength(LEVELS_EACH);
    for (const level of levels) {
      const { rules } = replay(level.record);
      if (rules.players === 2) expect(analyze(rules, after(level), AMPLE).outcome).toBe('loss');
      else expect(isMet(level, after(level))).toBe(true);
      // Planarity's par is the length of a known solution; the others are the solver's proven best.
      if (rules.gesture === 'drag') expect(level.solution.flat()).toHaveLength(level.par);
      else expect(gradeLevel(level.record)).toMatchObject({ par: level.par, luck: level.luck });
    }
  });

  // A level's stored `luck` is the sample that it was chosen by, so this draws another. The luckiest level is solved
  // about 12% of the time, and the limit leaves room for the noise of so few games.
  test('after the first level, random play seldom solves one', async () => {
    for (const level of (await loadPack(id)).slice(1)) {
      const { rules, position } = replay(level.record);
      const rate =
        rules.players === 2
          ? level.par / rules.legalMoves(position).length
          : randomSolveRate(level, rules.gesture === 'drag' ? 20 : 100, 'test');
      expect(rate).toBeLessThan(0.25);
    }
  });

  test('it rises in difficulty, and repeats no puzzle', async () => {
    const levels = await loadPack(id);
    const difficulties = levels.map(RECIPES[id].difficulty);
    expect(difficulties).toEqual(difficulties.toSorted((a, b) => a - b));
    expect(
      levels.filter((level, k) => levels.slice(0, k).some((other) => isSamePuzzle(other.record, level.record))),
    ).toEqual([]);
  });
});

test('stars go by moves over par, or by second tries, and only for meeting the level', async () => {
  const starsFor = (level, moves, retries) => scoreOf(level, after(level), moves, retries)?.stars;
  const swap = (await loadPack('swap'))[3];
  expect([0, 1, 2, 3].map((over) => starsFor(swap, swap.par + over, 9))).toEqual([3, 2, 2, 1]);
  const green = (await loadPack('green-wins'))[3];
  expect([0, 2, 3].map((retries) => starsFor(green, 99, retries))).toEqual([3, 2, 1]);
  expect(starsFor({ ...green, par: green.par + 1 }, 0, 0)).toBeUndefined();
});

describe('the daily puzzle', () => {
  test('is the same each time, differs from day to day, and can be solved at par', () => {
    const levels = range(14).map((day) => dailyLevel(addDays('2027-02-20', day)));
    expect(dailyLevel('2027-02-20')).toEqual(levels[0]);
    expect(new Set(levels.map(({ record }) => String(record.points))).size).toBe(14);
    expect(levels.every((level) => isMet(level, after(level)))).toBe(true);
  });

  test('a streak runs across daylight saving, a leap day and a flight west, and ends at a gap', () => {
    const days = new Set(range(40).map((day) => addDays('2028-02-25', day)));
    expect([...days].slice(3, 6)).toEqual(['2028-02-28', '2028-02-29', '2028-03-01']);
    expect(['2028-04-03', '2028-04-04', '2028-04-05', '2028-04-06'].map((today) => streakOf(days, today))).toEqual([
      40, 40, 40, 0,
    ]);
    days.delete('2028-03-26');
    expect(streakOf(days, '2028-04-04')).toBe(9);
  });

  test("today is the date on the player's wall", () => {
    expect([new Date(2027, 2, 28, 0, 5), new Date(2027, 9, 31, 23, 55)].map(localDate)).toEqual([
      '2027-03-28',
      '2027-10-31',
    ]);
    expect(['2027-02-28', '2027-02-30', '2027-13-01', 'soon'].map(isDate)).toEqual([true, false, false, false]);
  });
});

describe('lessons', () => {
  const analysisOf = (id, step) => {
    const { rules, position } = replay(LESSONS.find((lesson) => lesson.id === id).steps[step].record);
    return analyze(rules, position, AMPLE);
  };

  test.each(LESSONS)('$id ends with a board that the reader can win', ({ steps }) => {
    const { rules, position: start } = replay(steps.at(-1).record);
    let position = start;
    expect(position.result).toBeNull();
    for (let seed = 0; !position.result; seed++)
      position = play(
        rules,
        position,
        position.toMove === 'red'
          ? analyze(rules, position, AMPLE).best
          : chooseMove(rules, position, { strength: 'master', timeMs: 100, seed }),
      );
    expect(['red', 'solved']).toContain(position.result.verdict);
  });

  test.each([
    ['nim', 0, { nimValue: 3 }],
    ['nim', 1, { nimValue: 0 }],
    ['kayles', 0, { nimValue: 2 }],
    ['dawson', 1, { nimValue: 0 }],
    ['mirror', 0, { nimValue: 0, toMove: 'blue' }],
    ['greed', 1, { outcome: 'draw' }],
    ['all-green', 0, { solvable: false }],
    ['all-green', 1, { solvable: true }],
    ['green-wins', 0, { solvable: false, maxGreen: 10 }],
    ['lines', 0, { crossings: 0 }],
    ['lines', 1, { solvable: true, best: expect.anything() }],
    ['twisted', 0, { fewest: 1 }],
    ['twisted', 2, { fewest: 6, crossings: 1 }],
  ])('what %s says at step %i is so', (id, step, claim) => expect(analysisOf(id, step)).toMatchObject(claim));
});
