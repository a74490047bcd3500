// Schnyder's drawing: whole-number coordinates on a grid as wide as the graph has vertices, so it cannot fail.
import { filledReals, range } from '../../games/lists';
import type { Disc, Drawing } from './disc';

export function schnyderDrawing({ count, triangles, border }: Disc): Drawing {
  // One more vertex closes the disc, leaving the outer triangle left, right, top.
  const [left, right, top] = [border[0], border[1], count];
  const following = Array.from({ length: count + 1 }, () => new Map<number, number>());
  const addTriangle = (a: number, b: number, c: number): void => {
    following[a].set(b, c);
    following[b].set(c, a);
    following[c].set(a, b);
  };
  for (let k = 0; k < triangles.length; k += 3) addTriangle(triangles[k], triangles[k + 1], triangles[k + 2]);
  for (let k = 1; k < border.length; k++) addTriangle(border[(k + 1) % border.length], border[k], top);

  const { order, parents } = schnyderWood(following, left, right, top);
  // The first two trees grow from the bottom up, and the third from the top down.
  const rootFirst = [order.toReversed(), order.toReversed(), order];
  const sizes = parents.map((parent, tree) => {
    const size = new Float64Array(count + 1).fill(1);
    for (const v of rootFirst[tree].toReversed()) size[parent[v]] += size[v];
    for (const root of [left, right, top]) size[root] = 1;
    return size;
  });
  const ones = new Float64Array(count + 1).fill(1);
  const sumToRoot = (tree: number, values: Float64Array): Float64Array => {
    const sums = values.slice();
    for (const v of rootFirst[tree]) sums[v] += sums[parents[tree][v]];
    return sums;
  };
  // A coordinate counts the vertices between the paths to the other two roots, one of the paths left out.
  const coordinate = (tree: number): number[] => {
    const [next, previous] = [(tree + 1) % 3, (tree + 2) % 3];
    const [first, second, depth] = [
      sumToRoot(next, sizes[tree]),
      sumToRoot(previous, sizes[tree]),
      sumToRoot(previous, ones),
    ];
    return range(count).map((v) => first[v] + second[v] - sizes[tree][v] - depth[v]);
  };
  const [towardsRight, towardsTop] = [coordinate(1), coordinate(2)];
  [towardsRight[left], towardsTop[left]] = [1, 0];
  [towardsRight[right], towardsTop[right]] = [count - 1, 1];
  // This shear makes the outer triangle nearly equilateral, and keeps the numbers whole.
  const [xs, ys] = [filledReals(count, 0), filledReals(count, 0)];
  for (let v = 0; v < count; v++) {
    xs[v] = 8 * towardsRight[v] + 4 * towardsTop[v];
    ys[v] = 7 * towardsTop[v];
  }
  return { xs, ys };
}

/**
 * The three trees of a Schnyder wood, as each vertex's parents. They come from a canonical ordering, found by removing
 * the inner vertices from the top down, always one with no chord across the upper outline.
 */
function schnyderWood(
  following: Map<number, number>[],
  left: number,
  right: number,
  top: number,
): { order: number[]; parents: Int32Array[] } {
  const perVertex = (): Int32Array => new Int32Array(following.length);
  const [before, after, above, chords, onOutline] = range(5).map(perVertex);
  const order: number[] = [];
  [before[top], after[top]] = [left, right];
  onOutline[left] = onOutline[right] = onOutline[top] = 1;
  for (const ready = [top]; ready.length > 0;) {
    const v = ready.pop()!;
    if (v === left || v === right || !onOutline[v] || chords[v] > 0) continue;
    onOutline[v] = 0;
    if (v !== top) order.push(v);
    const path = [before[v]];
    while (path.at(-1) !== after[v]) path.push(following[v].get(path.at(-1)!)!);
    for (let k = 1; k < path.length; k++) [after[path[k - 1]], before[path[k]]] = [path[k], path[k - 1]];
    if (path.length === 2) for (const end of path) chords[end]--;
    for (const w of path.slice(1, -1)) {
      above[w] = v;
      onOutline[w] = 1;
      for (const other of following[w].keys()) {
        if (!onOutline[other] || other === before[w] || other === after[w]) continue;
        chords[w]++;
        chords[other]++;
      }
    }
    for (const w of path) ready.push(w);
  }
  return { order, parents: [before, after, above] };
}
