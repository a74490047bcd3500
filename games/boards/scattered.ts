// Points with some inside the hull, spread out and clear of the edges that could pass them.
import { type Point, distance, distanceToSegment } from '../geometry/basics';
import { turn } from '../geometry/predicates';
import { maxBy, range } from '../lists';
import { type Random, below } from '../random';
import { onCircle } from './rings';

/** Up to this size every point is kept clear of every possible edge. Beyond it, there is no room for that. */
export const ALL_CLEAR_POINTS = 24;

/** A hull on a circle, filled with points that each take the roomiest of a few random spots. */
class Scatter {
  readonly points: Point[];
  private readonly hullSize: number;
  private readonly radius: number;
  private readonly start: number;

  /** The hull gets about `hullFactor` × √count points. */
  constructor(
    private readonly count: number,
    hullFactor: number,
    private readonly random: Random,
  ) {
    this.hullSize = Math.max(3, Math.min(Math.floor(hullFactor * Math.sqrt(count) + random()), count - 2));
    this.radius = count <= ALL_CLEAR_POINTS ? 500 : 50 * count;
    this.start = random();
    const points = (this.points = range(this.hullSize).map((k) => this.onHull(k)));
    const room = (point: Point): number =>
      points.reduce((least, other) => Math.min(least, distance(point, other)), 1.5 * this.depthOf(point));
    while (points.length < count)
      points.push(
        maxBy(
          range(12).map(() => this.inside()),
          room,
        ),
      );
  }

  private onHull(k: number): Point {
    return onCircle(this.radius, this.start + (k + 0.45 * this.random()) / this.hullSize);
  }

  private inside(): Point {
    for (;;) {
      const point = onCircle(this.radius, this.random(), Math.sqrt(this.random()));
      if (this.isWellInside(point)) return point;
    }
  }

  private isWellInside(point: Point): boolean {
    return this.depthOf(point) > (0.22 * this.radius) / Math.sqrt(this.count);
  }

  private depthOf(point: Point): number {
    let least = Infinity;
    for (let k = 0; k < this.hullSize; k++) {
      const [a, b] = [this.points[k], this.points[(k + 1) % this.hullSize]];
      least = Math.min(least, turn(a, b, point) * distanceToSegment(point, a, b));
    }
    return least;
  }

  /** Anneals on the crowding, one point at a time, by leaps and by small steps. */
  clearLines(): this {
    const { points, count, hullSize, random } = this;
    const steps = 30 * count * count;
    for (let step = 0; step < steps; step++) {
      const v = below(random, count);
      const old = points[v];
      const stride = this.radius * 0.15 * random();
      const near = (value: number): number => Math.round(value + stride * (2 * random() - 1));
      const allowed = crowding(points, v) * (1 - 0.5 * (1 - step / steps) * Math.log(random()));
      points[v] = v < hullSize ? this.onHull(v) : step % 3 === 0 ? this.inside() : [near(old[0]), near(old[1])];
      if (!(crowding(points, v) < allowed && points.slice(hullSize).every((point) => this.isWellInside(point))))
        points[v] = old;
    }
    return this;
  }
}

/** Evenly spaced, so that Delaunay edges pass no point closely, though other edges may. */
export const spacedPoints = (
  count: number,
  random: Random,
  hullFactor = count <= ALL_CLEAR_POINTS ? 2.1 : 2.6,
): Point[] => new Scatter(count, hullFactor, random).points;

export const scatteredPoints = (count: number, random: Random, hullFactor = 1.75): Point[] =>
  count <= ALL_CLEAR_POINTS ? new Scatter(count, hullFactor, random).clearLines().points : spacedPoints(count, random);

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
