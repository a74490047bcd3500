import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../ai';
import { Budget } from '../../ai/budget';
import { components } from '../../ai/graph';
import { drawPlanar } from '../../ai/planarity/draw';
import { embed, isPlanar } from '../../ai/planarity/embed';
import { findObstruction } from '../../ai/planarity/kuratowski';
import { isPlaneDrawing, triangulatedDisc } from '../../ai/planarity/disc';
import { schnyderDrawing } from '../../ai/planarity/schnyder';
import { roughCrossings, spotsAmong } from '../../ai/planarity/spots';
import { regularPolygon } from '../../games/boards/rings';
import { neighbourLists } from '../../games/geometry/basics';
import { countCrossings, findCrossing } from '../../games/geometry/crossings';
import { range } from '../../games/lists';
import { below, seededRandom, shuffled } from '../../games/random';
import { rulesOf } from '../../games/registry';
import { play } from '../../games/rules';
import { anyTriangulation, dealt, runs } from '../support/boards';
import { allGraphs, isKuratowski } from '../support/graphs';

const rules = rulesOf('planarity');
const allPairs = (count) => range(count).flatMap((v) => range(v).map((u) => [u, v]));

function expectPlane(count, edges) {
  const points = drawPlanar(count, edges);
  expect(findCrossing({ points, edges })).toBeNull();
  expect(new Set(points.map(String)).size).toBe(count);
}

const expectKuratowski = (count, edges, obstruction) => expect(isKuratowski({ count, edges }, obstruction)).toBe(true);

test('822 of the 1,044 graphs on 7 vertices are solved, and the rest have an obstruction', () => {
  const graphs = allGraphs(7);
  const solved = graphs.filter(({ count, edges }) => {
    const position = rules.start({ points: regularPolygon(count), edges });
    const { solvable, solution, best, crossings, obstruction } = analyze(rules, position, { timeMs: 60_000 });
    if (!solvable) expectKuratowski(count, edges, obstruction);
    else if (crossings > 0) {
      expect(play(rules, position, solution[0]).result.verdict).toBe('solved');
      expect(countCrossings(play(rules, position, best))).toBeLessThan(crossings);
    }
    return solvable;
  });
  expect([solved.length, graphs.length]).toEqual([822, 1044]);
});

test('32,071 of the labelled graphs on 6 vertices are planar', () => {
  const pairs = allPairs(6);
  expect(
    range(2 ** 15).filter((mask) =>
      isPlanar(
        6,
        pairs.filter((_, bit) => (mask >> bit) & 1),
      ),
    ),
  ).toHaveLength(32_071);
});

test('every graph gets a checked drawing or a checked obstruction', () => {
  const seen = { planar: 0, K5: 0, 'K3,3': 0 };
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const count = 1 + below(random, 16);
      const edges = shuffled(random, allPairs(count)).slice(0, below(random, 3 * count));
      if (isPlanar(count, edges)) {
        seen.planar++;
        return expectPlane(count, edges);
      }
      const obstruction = findObstruction(edges, random, new Budget(Infinity));
      seen[obstruction.kind]++;
      expectKuratowski(count, edges, obstruction);
    }),
    runs(1200),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});

test('the grid drawing alone is plane, for any connected planar graph', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const count = 4 + below(random, 40);
      const edges = shuffled(random, anyTriangulation(count, random).edges).slice(0, count + below(random, 2 * count));
      fc.pre(components(neighbourLists(count, edges)).length === 1);
      const disc = triangulatedDisc(embed(count, edges));
      const drawing = schnyderDrawing(disc);
      expect(isPlaneDrawing(disc, drawing)).toBe(true);
      const points = drawing.xs.map((x, v) => [x, drawing.ys[v]]);
      expect(findCrossing({ points, edges })).toBeNull();
    }),
    runs(150),
  );
});

const nestedTriangles = (count) =>
  range(count).flatMap((v) => [1, 2, 3].filter((step) => v + step < count).map((step) => [v, v + step]));

test.each([
  ['a path of 20,000', 20_000, range(19_999).map((v) => [v, v + 1])],
  ['a star of 3,000', 3000, range(2999).map((v) => [0, v + 1])],
  ['a binary tree of 2,000', 2000, range(1999).map((v) => [v >> 1, v + 1])],
  ['1,500 nested vertices', 1500, nestedTriangles(1500)],
  [
    'K2,500',
    502,
    range(500).flatMap((v) => [
      [500, v],
      [501, v],
    ]),
  ],
  ['5,000 isolated vertices', 5000, []],
])('draws %s', (_, count, edges) => expectPlane(count, edges));

test('a hint’s rough count at a spot is the exact one, in general position', () => {
  let total = 0;
  for (const seed of range(60)) {
    const random = seededRandom(seed);
    const points = range(9).map(() => [random(), random()]);
    const edges = [[0, 1], ...shuffled(random, allPairs(9).slice(1)).slice(0, 15)];
    const [neighbours] = neighbourLists(9, edges);
    const spots = spotsAmong(points, neighbours, [random(), random()], 10, 0.05, random);
    const elsewhere = countCrossings({ points, edges: edges.filter(([u]) => u !== 0) });
    const exact = spots.xs.map(
      (x, k) => countCrossings({ points: points.with(0, [x, spots.ys[k]]), edges }) - elsewhere,
    );
    // The second spot is the mean of the neighbours, and so in line with them if they are two or fewer.
    const rough = roughCrossings({ points, edges }, 0, neighbours, spots, new Budget(Infinity));
    expect(rough.toSpliced(1, 1)).toEqual(exact.toSpliced(1, 1));
    total += rough[0];
  }
  expect(total).toBeGreaterThan(60);
});

test('finds the obstruction in a large grid with one long edge', () => {
  const side = 60;
  const grid = range(side * side).flatMap((v) => [
    ...(v % side ? [[v - 1, v]] : []),
    ...(v >= side ? [[v - side, v]] : []),
  ]);
  const edges = [...grid, [5 * side + 5, 50 * side + 50]];
  const { solvable, obstruction } = analyze(rules, rules.start({ points: regularPolygon(side * side), edges }), {
    timeMs: 60_000,
  });
  expect(solvable).toBe(false);
  expectKuratowski(side * side, edges, obstruction);
});

test.each(['lines', 'delaunay', 'sparse'])('each hint on a %s level removes crossings, down to none', (family) => {
  const sizes = range(6).flatMap((seed) => {
    const moved = [];
    for (let position = dealt(rules, { level: 1 + seed, family }, seed); !position.result;) {
      const { best, crossings } = analyze(rules, position, { timeMs: 60_000, seed });
      position = play(rules, position, best);
      expect(countCrossings(position)).toBeLessThan(crossings);
      moved.push(best.length);
    }
    return moved;
  });
  expect(sizes.filter((size) => size === 1).length / sizes.length).toBeGreaterThan(0.6);
});

test.each([
  [0, 0],
  [1e-320, 0],
  [1e305, 0],
  [1e-9, 1e9],
])('solves a layout of scale %d at offset %d', (scale, offset) => {
  const start = dealt(rules, { level: 3 }, 1);
  const position = rules.start({
    edges: start.edges,
    points: start.points.map(([x, y]) => [x * scale + offset, y * scale + offset]),
  });
  const { solution, best } = analyze(rules, position, { timeMs: 60_000 });
  expect(play(rules, position, rules.readMove(solution[0], position)).result.verdict).toBe('solved');
  expect(countCrossings(play(rules, position, rules.readMove(best, position)))).toBeLessThan(countCrossings(position));
});
