import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../ai';
import { Budget } from '../../ai/budget';
import { deal } from '../../ai/deal';
import { reviewGame } from '../../ai/review';
import { bestPlan, regionOf } from '../../ai/solitaire/branching';
import { planOnForest } from '../../ai/solitaire/forest';
import { afterRandomFlips, flipClearance } from '../../games/boards/flips';
import { zigzag } from '../../games/boards/convex';
import { delaunayEdges } from '../../games/geometry/delaunay';
import { range } from '../../games/lists';
import { below, seededRandom } from '../../games/random';
import { makeRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { afterRandomMoves, allConvexTriangulations, anyStart, dealt, runs } from '../support/boards';
import { plainMostGreen } from '../support/plain';

const [allGreen, greenWins] = [rulesOf('all-green'), rulesOf('green-wins')];
const solve = (rules, position, moves = false) => analyze(rules, position, { timeMs: 60_000, moves });

function finish(rules, start, moves) {
  const position = rules.copy(start);
  for (const move of moves) {
    if (rules.objection(position, move)) throw new Error(`${move} is illegal`);
    rules.advance(position, move);
  }
  return { verdict: position.result?.verdict, green: position.colors.filter((color) => color === 'green').length };
}

test.each([
  [4, 2],
  [5, 0],
  [6, 12],
  [7, 0],
  [8, 96],
  [9, 24],
  [10, 880],
  [11, 528],
])('of the triangulations of a convex %i-gon, All-Green wins %i, and Green-Wins all', (points, wanted) => {
  const starts = allConvexTriangulations(points).map((board) => allGreen.start(board));
  const won = starts.map((start) => [start, solve(allGreen, start)]).filter(([, { solvable }]) => solvable);
  expect(won).toHaveLength(wanted);
  for (const [start, { solution }] of won) expect(finish(allGreen, start, solution).verdict).toBe('solved');
  expect(starts.every((start) => solve(greenWins, start).solvable)).toBe(true);
});

test('both solitaires agree with plain search from any position', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const position = afterRandomMoves(
        greenWins,
        anyStart(greenWins, 4 + below(random, 11), random),
        below(random, 3),
        random,
      );
      const most = plainMostGreen(greenWins, position);
      const { exact, maxGreen, solvable, solution } = solve(greenWins, position);
      expect([exact, maxGreen, solvable]).toEqual([true, most, 2 * most > position.edges.length]);
      expect(finish(greenWins, position, solution)).toEqual({ green: most, verdict: solvable ? 'solved' : 'failed' });
      expect(solve(allGreen, position)).toMatchObject({ exact: true, solvable: most === position.edges.length });
    }),
    runs(400),
  );
});

test('branching agrees with the recurrence on large convex boards', () => {
  for (const seed of range(40)) {
    const position = greenWins.start(afterRandomFlips(zigzag(30 + 3 * seed), 600, seededRandom(seed)));
    expect(bestPlan(regionOf(position), 1000, new Budget(Infinity)).black).toBe(planOnForest(position).black);
  }
});

test.each([
  [3, 5],
  [4, 10],
  [5, 23],
  [6, 47],
  [7, 95],
  [8, 191],
])('S(%i) allows %i green edges, and no win', (depth, most) => {
  const last = 2 ** (depth - 1);
  const points = [...range(last + 1).map((k) => [k, k * (last - k)]), [last / 2, 10 * last ** 2]];
  const chords = range(depth).flatMap((level) => range(last >> level).map((k) => [k << level, (k + 1) << level]));
  const position = greenWins.start({ points, edges: [...chords, ...range(last + 1).map((k) => [k, last + 1])] });
  expect(solve(greenWins, position)).toMatchObject({ exact: true, maxGreen: most, solvable: false });
});

test('a long strip needs no recursion, and its solution replays', () => {
  const board = zigzag(60_000);
  const { solution } = solve(allGreen, allGreen.start(board));
  expect(replay(makeRecord('all-green', board, solution)).position.result.verdict).toBe('solved');
});

test('a grid, whose flips need strict convexity, is solved exactly', () => {
  const points = range(100).map((k) => [k % 10, Math.floor(k / 10)]);
  expect(solve(allGreen, allGreen.start({ points, edges: delaunayEdges(points) })).solvable).toBe(true);
});

test.each([allGreen, greenWins])('every $id deal can be won', (rules) => {
  const large = [
    ['scattered', 60],
    ['scattered', 400],
    ['random', 201],
    ['simple-branching', 999],
  ];
  for (const [shape, points] of [
    ...rules.boards.flatMap((offer) => offer.sizes.map((size) => [offer.shape, size])),
    ...large,
  ])
    for (const seed of range(3)) {
      const start = dealt(rules, { shape, points }, seed);
      expect(finish(rules, start, solve(rules, start).solution).verdict, `${shape} ${points}`).toBe('solved');
    }
});

test('a scattered All-Green board is found for every seed, and keeps its points clear of its edges', () => {
  for (const seed of range(120)) {
    const start = dealt(allGreen, { points: allGreen.boards[0].sizes[seed % 3] }, seed);
    expect(solve(allGreen, start).solvable).toBe(true);
    expect(flipClearance(start.mesh)).toBeGreaterThan(20);
  }
});

test('a size that cannot be won is refused', () => {
  expect(() => deal(allGreen, { shape: 'random', points: 7 }, 1)).toThrow(
    'cannot be won on a random board of 7 points',
  );
});

test('the move that spoils All-Green is marked beforehand, and found in review', () => {
  const board = zigzag(8);
  const { moves } = solve(allGreen, allGreen.start(board), true);
  expect(moves.map(({ outcome }) => outcome)).toEqual(['win', 'loss', 'win', 'loss', 'win']);
  const reviews = [...reviewGame(allGreen, makeRecord('all-green', board, [moves[0].move, moves[3].move]), 60_000)];
  expect(reviews.map(({ index, verdict }) => [index, verdict])).toEqual([
    [1, 'blunder'],
    [0, 'sound'],
  ]);
  expect([moves[2].move, moves[4].move]).toContainEqual(reviews[0].better);
});
