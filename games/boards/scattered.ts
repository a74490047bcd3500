// Points with some inside the hull, spread out and clear of the edges that could pass them.
import { type Point, distance, distanceToSegment } from '../geometry/basics';
import { turn } from '../geometry/predicates';
import { maxBy, range } from '../lists';
import { type Random, below } from '../random';
import { onCircle } from './rings';

/** Up to this size every point is kept clear of every possible edge. Beyond it, there is no room for that. */
export const ALL_CLEAR_POINTS = 24;

export function scatteredPoints(count: number, random: Random): Point[] {
  const isSmall = count <= ALL_CLEAR_POINTS;
  const wanted = Math.floor((isSmall ? 1.75 : 2.6) * Math.sqrt(count) + random());
  const hullSize = Math.max(3, Math.min(wanted, count - 2));
  const radius = isSmall ? 500 : 50 * count;
  const start = random();
  const onHull = (k: number): Point => onCircle(radius, start + (k + 0.45 * random()) / hullSize);
  const anywhere = (): Point => onCircle(radius, random(), Math.sqrt(random()));

  const points = range(hullSize).map(onHull);
  const margin = (0.22 * radius) / Math.sqrt(count);
  const depth = (point: Point): number => {
    let least = Infinity;
    for (let k = 0; k < hullSize; k++) {
      const [a, b] = [points[k], points[(k + 1) % hullSize]];
      least = Math.min(least, turn(a, b, point) * distanceToSegment(point, a, b));
    }
    return least;
  };
  const inside = (): Point => {
    for (;;) {
      const point = anywhere();
      if (depth(point) > margin) return point;
    }
  };
  const room = (point: Point): number =>
    points.reduce((least, other) => Math.min(least, distance(point, other)), 1.5 * depth(point));
  while (points.length < count) points.push(maxBy(range(12).map(inside), room));
  if (!isSmall) return points;

  // Descend on the crowding, one point at a time, by leaps at first and by small steps later.
  for (let step = 0; step < 150 * count; step++) {
    const v = below(random, count);
    const old = points[v];
    const stride = radius * 0.15 * random();
    const near = (value: number): number => Math.round(value + stride * (2 * random() - 1));
    const before = crowding(points, v);
    points[v] = v < hullSize ? onHull(v) : step % 3 === 0 ? inside() : [near(old[0]), near(old[1])];
    const keep = crowding(points, v) < before && points.slice(hullSize).every((point) => depth(point) > margin);
    if (!keep) points[v] = old;
  }
  return points;
}

/** Grows steeply as point v nears another, or as three points with v among them near one line. */
function crowding(points: readonly Point[], v: number): number {
  const [x, y] = points[v];
  let sum = 0;
  for (let a = 0; a < points.length; a++) {
    if (a === v) continue;
    const ax = points[a][0] - x;
    const ay = points[a][1] - y;
    const toA = ax * ax + ay * ay;
    sum += (50 / toA) * (50 / toA) * (50 / toA);
    for (let b = a + 1; b < points.length; b++) {
      if (b === v) continue;
      const bx = points[b][0] - x;
      const by = points[b][1] - y;
      const longest = Math.max(toA, bx * bx + by * by, (ax - bx) * (ax - bx) + (ay - by) * (ay - by));
      const flatness = longest / ((ax * by - ay * bx) * (ax * by - ay * bx));
      sum += flatness * flatness * flatness;
    }
  }
  return sum;
}
