// Steps 1 and 4 of the Swap Planarity paper's generator. Steps 2 and 3 are `delaunayEdges` and `afterRandomFlips`.
import type { Edge, Point } from '../geometry/basics';
import { type Random, below, shuffled } from '../random';

/** The side of the square that the points lie in. δ is given as a share of it. */
const SQUARE = 1000;

/** Whether every triangle that the candidate makes with two of the points is at least `least` high. */
function keepsClear(points: readonly Point[], [x, y]: Point, least: number): boolean {
  for (let a = 0; a < points.length; a++) {
    const ax = points[a][0] - x;
    const ay = points[a][1] - y;
    const toA = ax * ax + ay * ay;
    if (toA === 0 || toA < least * least) return false;
    for (let b = 0; b < a; b++) {
      const bx = points[b][0] - x;
      const by = points[b][1] - y;
      const area = ax * by - ay * bx;
      const longest = Math.max(toA, bx * bx + by * by, (ax - bx) * (ax - bx) + (ay - by) * (ay - by));
      if (area === 0 || area * area < least * least * longest) return false;
    }
  }
  return true;
}

export interface PointSearch {
  count: number;
  delta: number;
  /** After this many attempts on one set, it is thrown away. */
  threshold: number;
  mostAttempts: number;
}

/** Points in δ-general position: none is within δ of the line through two others. Null if the attempts ran out. */
export function deltaGeneralPoints(
  { count, delta, threshold, mostAttempts }: PointSearch,
  random: Random,
): { points: Point[] | null; attempts: number } {
  let points: Point[] = [];
  for (let attempts = 1; attempts <= mostAttempts; attempts++) {
    const candidate: Point = [below(random, SQUARE + 1), below(random, SQUARE + 1)];
    if (keepsClear(points, candidate, delta * SQUARE)) points.push(candidate);
    if (points.length === count) return { points, attempts };
    if (attempts % threshold === 0) points = [];
  }
  return { points: null, attempts: mostAttempts };
}

/** Removes random edges down to `count`, isolating no vertex. Null if it got stuck above that. */
export function thinnedEdges(
  vertexCount: number,
  edges: readonly Edge[],
  count: number,
  random: Random,
): Edge[] | null {
  const degrees = new Int32Array(vertexCount);
  for (const v of edges.flat()) degrees[v]++;
  const kept = new Set(edges);
  for (const edge of shuffled(random, edges)) {
    if (kept.size <= count || edge.some((v) => degrees[v] === 1)) continue;
    kept.delete(edge);
    for (const v of edge) degrees[v]--;
  }
  return kept.size === count ? [...kept] : null;
}
