// Two swap puzzles play alike when one matching of their vertices keeps both the graph and the order type, which is the
// way that each three points turn (Theorem 3 of the swap paper). A mirror image plays the same, so it counts too.
import { type Board, type Point, edgeKey, neighbourLists } from '../../games/geometry/basics';
import { convexHull, sortDistinct } from '../../games/geometry/hull';
import { compareAround, onSegment, turn } from '../../games/geometry/predicates';
import { range } from '../../games/lists';
import { components } from '../graph';

/** `matching[v]` is the vertex of the second puzzle that plays the part of v in the first. */
export interface Equivalence {
  matching: number[];
  isMirrored: boolean;
}

/** At most 2n matchings, each checked in O(n²). */
export function findEquivalence(first: Board, second: Board): Equivalence | null {
  if (first.points.length !== second.points.length || first.edges.length !== second.edges.length) return null;
  const edges = new Set(second.edges.map(([u, v]) => edgeKey(u, v)));
  const [order] = sweepOrders(first.points);
  const count = order.length;
  let leftCounts: [Uint16Array, Uint16Array] | undefined;
  for (const isMirrored of [false, true])
    for (const otherOrder of sweepOrders(second.points.map(([x, y]) => [isMirrored ? -x : x, y]))) {
      const matching = range(count);
      order.forEach((v, rank) => (matching[v] = otherOrder[rank]));
      if (!first.edges.every(([u, v]) => edges.has(edgeKey(matching[u], matching[v])))) continue;
      const [ours, theirs] = (leftCounts ??= [leftCountsOf(first.points), leftCountsOf(second.points)]);
      const agrees = (left: number, pair: number): boolean => {
        const [u, v] = [matching[Math.floor(pair / count)], matching[pair % count]];
        return left === theirs[isMirrored ? v * count + u : u * count + v];
      };
      if (ours.every(agrees)) return { matching, isMirrored };
    }
  return matchStars(first, second);
}

/** Whether a failed search proves the two different. The theorem speaks of connected graphs. */
export const isDecidable = ({ points, edges }: Board): boolean =>
  components(neighbourLists(points.length, edges)).length === 1;

/** From each corner of the hull: that corner, then the other points by angle. An equivalence keeps these orders. */
function* sweepOrders(points: readonly Point[]): Generator<number[]> {
  const inLine = sortDistinct(points);
  if (points.length < 3 || points.every((point) => turn(points[0], points[1], point) === 0))
    return yield* [inLine, inLine.toReversed()];
  const { border } = convexHull(points);
  for (const [k, corner] of border.entries()) {
    const centre = points[corner];
    if (turn(points[border.at(k - 1)!], centre, points[border[(k + 1) % border.length]]) === 0) continue;
    const others = inLine.filter((v) => v !== corner);
    yield [
      corner,
      ...others.sort(
        (a, b) => -turn(centre, points[a], points[b]) || (onSegment(points[a], centre, points[b]) ? -1 : 1),
      ),
    ];
  }
}

/** At u × n + v: how many points lie left of u → v. By Goodman and Pollack, these fix the order type. */
function leftCountsOf(points: readonly Point[]): Uint16Array {
  const counts = new Uint16Array(points.length ** 2);
  for (const [u, centre] of points.entries()) {
    const ring = range(points.length)
      .filter((v) => v !== u)
      .sort((a, b) => compareAround(centre, points[a], points[b]));
    const at = (k: number): Point => points[ring[k % ring.length]];
    for (let k = 0, from = 0, to = 0; k < ring.length; k++) {
      // The points on the left follow those in the same direction, and both limits only move on.
      while (from < ring.length && compareAround(centre, at(k), at(from)) >= 0) from++;
      for (to = Math.max(to, from); to < k + ring.length && turn(centre, at(k), at(to)) > 0;) to++;
      counts[u * points.length + ring[k]] = to - from;
    }
  }
  return counts;
}

/** The edges of a star never cross while no three points are in line, so all such stars of one size play alike. */
function matchStars(...boards: [Board, Board]): Equivalence | null {
  const orders = boards.map(({ points, edges }) => {
    const centre = neighbourLists(points.length, edges).findIndex((around) => around.length === points.length - 1);
    if (centre < 0 || edges.length !== points.length - 1) return null;
    const counts = leftCountsOf(points);
    const count = points.length;
    const isGeneral = range(count).every((u) =>
      range(u).every((v) => counts[u * count + v] + counts[v * count + u] === count - 2),
    );
    return isGeneral ? [centre, ...range(count).filter((v) => v !== centre)] : null;
  });
  const [ours, theirs] = orders;
  return ours && theirs && { matching: range(ours.length).map((v) => theirs[ours.indexOf(v)]), isMirrored: false };
}
