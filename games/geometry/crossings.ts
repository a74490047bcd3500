// Two edges make one crossing when they cross, or when an end of one, that is no vertex of the other, lies on the other.
import type { Board, Edge, Point } from './basics';
import { onSegment, turn } from './predicates';

export function edgesCross(points: readonly Point[], first: Edge, second: Edge): boolean {
  const s = first[0],
    t = first[1],
    u = second[0],
    v = second[1];
  const a = points[s],
    b = points[t],
    c = points[u],
    d = points[v];
  if (s === u || s === v) return onSegment(b, c, d) || onSegment(s === u ? d : c, a, b);
  if (t === u || t === v) return onSegment(a, c, d) || onSegment(t === u ? d : c, a, b);
  const sidesOfFirst = turn(a, b, c) * turn(a, b, d);
  if (sidesOfFirst > 0) return false;
  const sidesOfSecond = turn(c, d, a) * turn(c, d, b);
  if (sidesOfSecond > 0) return false;
  if (sidesOfFirst < 0 && sidesOfSecond < 0) return true;
  return onSegment(a, c, d) || onSegment(b, c, d) || onSegment(c, a, b) || onSegment(d, a, b);
}

/** Sweeps from left to right and reports each crossing pair of edge indices, until `visit` returns true. */
export function forEachCrossing(
  { points, edges }: Board,
  visit: (first: number, second: number) => boolean | void,
): void {
  const extent = (axis: 0 | 1, end: typeof Math.min): Float64Array =>
    Float64Array.from(edges, ([u, v]) => end(points[u][axis], points[v][axis]));
  const [left, right, bottom, top] = [
    extent(0, Math.min),
    extent(0, Math.max),
    extent(1, Math.min),
    extent(1, Math.max),
  ];
  const order = Int32Array.from(edges.keys()).sort((a, b) => left[a] - left[b]);
  for (let i = 0; i < order.length; i++) {
    const first = order[i];
    for (let j = i + 1; j < order.length && left[order[j]] <= right[first]; j++) {
      const second = order[j];
      if (bottom[second] > top[first] || top[second] < bottom[first]) continue;
      if (edgesCross(points, edges[first], edges[second]) && visit(first, second)) return;
    }
  }
}

export function countCrossings(board: Board): number {
  let count = 0;
  forEachCrossing(board, () => void count++);
  return count;
}

export function findCrossing(board: Board): [number, number] | null {
  let found: [number, number] | null = null;
  forEachCrossing(board, (first, second) => Boolean((found = [first, second])));
  return found;
}
