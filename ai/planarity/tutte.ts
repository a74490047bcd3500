// Tutte's drawing: the border on a circle, and every other vertex at a weighted mean of its neighbours. Any positive
// weights give a plane drawing, so they are tuned until the triangles are of similar size. Rounding can still fold it.
import type { Point } from '../../games/geometry/basics';
import { range } from '../../games/lists';
import type { Disc } from './disc';

const ROUNDS = 8;
const MAX_STEPS = 400;

/** Inside the unit circle. */
export function tutteDrawing({ count, triangles, border }: Disc): Point[] {
  const [xs, ys] = [new Float64Array(count), new Float64Array(count)];
  const isFree = new Uint8Array(count).fill(1);
  border.forEach((v, k) => {
    xs[v] = Math.cos((2 * Math.PI * k) / border.length);
    ys[v] = Math.sin((2 * Math.PI * k) / border.length);
    isFree[v] = 0;
  });
  // Each inner edge shows once in each direction, so one of the two is enough; border edges pull on nothing free.
  const ends = Int32Array.from(
    range(triangles.length).flatMap((k) => {
      const [u, v] = [triangles[k], triangles[k % 3 === 2 ? k - 2 : k + 1]];
      return u < v ? [u, v] : [];
    }),
  );
  const stiffness = new Float64Array(count).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    if (round > 0) stiffenLargeTriangles(triangles, xs, ys, stiffness);
    const weights = new Float64Array(ends.length / 2).map((_, edge) =>
      Math.sqrt(stiffness[ends[2 * edge]] * stiffness[ends[2 * edge + 1]]),
    );
    for (const values of [xs, ys]) solveEquilibrium(ends, weights, isFree, values, round === ROUNDS - 1 ? 1e-12 : 1e-4);
  }
  return range(count).map((v) => [xs[v], ys[v]]);
}

function stiffenLargeTriangles(
  triangles: readonly number[],
  xs: Float64Array,
  ys: Float64Array,
  stiffness: Float64Array,
): void {
  const [area, degree] = [new Float64Array(xs.length), new Float64Array(xs.length)];
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    const size = Math.abs((xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a])) / 2;
    for (let corner = k; corner < k + 3; corner++) {
      area[triangles[corner]] += size;
      degree[triangles[corner]]++;
    }
  }
  const mean = Math.PI / (triangles.length / 3);
  for (let v = 0; v < xs.length; v++)
    stiffness[v] *= Math.max(0.25, Math.min(4, Math.sqrt(area[v] / degree[v] / mean)));
}

/** Conjugate gradients with a diagonal preconditioner, until the squared residual has shrunk by `tolerance`. */
function solveEquilibrium(
  ends: Int32Array,
  weights: Float64Array,
  isFree: Uint8Array,
  values: Float64Array,
  tolerance: number,
): void {
  const count = values.length;
  const [scale, residual, direction, pull] = range(4).map(() => new Float64Array(count));
  const pullOf = (input: Float64Array, output: Float64Array): void => {
    output.fill(0);
    for (let edge = 0; edge < weights.length; edge++) {
      const force = weights[edge] * (input[ends[2 * edge + 1]] - input[ends[2 * edge]]);
      output[ends[2 * edge]] += force;
      output[ends[2 * edge + 1]] -= force;
    }
  };
  ends.forEach((v, end) => (scale[v] += weights[end >> 1]));
  for (let v = 0; v < count; v++) scale[v] = isFree[v] ? 1 / scale[v] : 0;
  pullOf(values, residual);
  for (let step = 0, previous = Infinity, goal = 0; step < MAX_STEPS; step++) {
    let error = 0;
    for (let v = 0; v < count; v++) error += residual[v] * residual[v] * scale[v];
    if (step === 0) goal = Math.max(error * tolerance, 1e-28);
    if (error <= goal) return;
    const carried = error / previous;
    for (let v = 0; v < count; v++) direction[v] = residual[v] * scale[v] + carried * direction[v];
    pullOf(direction, pull);
    let curvature = 0;
    for (let v = 0; v < count; v++) curvature -= direction[v] * pull[v];
    const stride = error / curvature;
    for (let v = 0; v < count; v++) {
      values[v] += stride * direction[v];
      residual[v] += stride * pull[v];
    }
    previous = error;
  }
}
