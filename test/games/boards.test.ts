import { expect, test } from 'vitest';
import { components } from '../../ai/graph';
import { isPlanar } from '../../ai/planarity/embed';
import { pairIndex } from '../../games/boards/arrangement';
import { LEVEL_FAMILIES, planarityLevel, verticesAtLevel } from '../../games/boards/levels';
import { SHAPES, triangulatedBoard } from '../../games/boards/shapes';
import { boxAround, distanceToSegment, neighbourLists } from '../../games/geometry/basics';
import { findCrossing } from '../../games/geometry/crossings';
import { buildMesh, facesOf, isInner, sidesOf, triangleCount } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import { seededRandom } from '../../games/random';
import { GAMES } from '../../games/registry';

test.each(Object.keys(SHAPES))('%s boards are triangulations of the size asked for', (shape) => {
  for (const count of [4, 5, 6, 7, 12, 24, 25, 150]) {
    const { points, hull } = buildMesh(triangulatedBoard(shape, count, seededRandom(count)));
    expect(points).toHaveLength(count);
    expect(hull.convex).toBe(SHAPES[shape].convex);
  }
});

test('a simple-branching board branches, and no two inner triangles touch', () => {
  for (const count of range(60).map((k) => k + 6)) {
    const mesh = buildMesh(triangulatedBoard('simple-branching', count, seededRandom(count)));
    const branches = (face) => sidesOf(mesh, face).every((side) => isInner(mesh, side));
    expect(range(triangleCount(mesh)).some(branches)).toBe(true);
    expect(
      range(mesh.edges.length).filter((edge) => isInner(mesh, edge) && facesOf(mesh, edge).every(branches)),
    ).toEqual([]);
  }
});

test('on every board on offer, each point keeps clear of every edge that could be drawn', () => {
  const offers = new Set(
    GAMES.flatMap(({ boards }) => boards.flatMap(({ shape, sizes }) => sizes.map((size) => `${shape} ${size}`))),
  );
  for (const offer of offers)
    for (const seed of range(3)) {
      const [shape, size] = offer.split(' ');
      const { points } = triangulatedBoard(shape, Number(size), seededRandom(seed));
      const { minX, maxX } = boxAround(points);
      const gaps = points.flatMap((a, i) =>
        points
          .slice(0, i)
          .flatMap((b) => points.filter((p) => p !== a && p !== b).map((p) => distanceToSegment(p, a, b))),
      );
      expect(Math.min(...gaps) / (maxX - minX), offer).toBeGreaterThan(Number(size) <= 13 ? 0.02 : 0.01);
    }
});

test('the pair index numbers the pairs in order, with no gap', () => {
  expect(
    range(9).flatMap((p) =>
      range(9)
        .filter((q) => q > p)
        .map((q) => pairIndex(p, q, 9)),
    ),
  ).toEqual(range(36));
});

test.each([1, 2, 3, 10, 29, 97])("Tantalo's level %i has n(n−1)/2 vertices and n(n−2) edges", (level) => {
  const { points, edges } = planarityLevel(LEVEL_FAMILIES.lines, level, seededRandom(level));
  const n = level + 3;
  expect([points.length, edges.length]).toEqual([(n * (n - 1)) / 2, n * (n - 2)]);
});

test.each(Object.keys(LEVEL_FAMILIES))('%s levels are planar, connected and tangled', (family) => {
  for (const seed of range(120)) {
    const level = 1 + (seed % 3 ? seed % 4 : seed % 25);
    const board = planarityLevel(LEVEL_FAMILIES[family], level, seededRandom(seed));
    const neighbours = neighbourLists(verticesAtLevel(level), board.edges);
    expect(isPlanar(board.points.length, board.edges)).toBe(true);
    expect(components(neighbours)).toHaveLength(1);
    expect(findCrossing(board)).not.toBeNull();
    if (family !== 'delaunay') expect(Math.max(...neighbours.map((list) => list.length))).toBeLessThanOrEqual(4);
  }
});
