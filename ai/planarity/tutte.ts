// Tutte's drawing: the border on a circle, and every other vertex at a weighted mean of its neighbours. Any positive
// weights give a plane drawing, so they are tuned until the triangles are of similar size. Rounding can still fold it.
import { filled, filledReals } from '../../games/lists';
import type { Disc, Drawing } from './disc';

const ROUNDS = 8;
const MAX_STEPS = 400;
/** Up to so many free vertices, one rough round will do, since smoothing evens the triangles out sooner. */
const FEW_FREE = 24;

/** Inside the unit circle. */
export function tutteDrawing({ count, triangles, border }: Disc): Drawing {
  const xs = filledReals(count, 0);
  const ys = filledReals(count, 0);
  const isFree = filled(count, 1);
  for (let k = 0; k < border.length; k++) {
    const v = border[k];
    xs[v] = Math.cos((2 * Math.PI * k) / border.length);
    ys[v] = Math.sin((2 * Math.PI * k) / border.length);
    isFree[v] = 0;
  }
  // Each inner edge shows once in each direction, so one of the two is enough; border edges pull on nothing free.
  const ends: number[] = [];
  for (let k = 0; k < triangles.length; k++) {
    const next = triangles[k % 3 === 2 ? k - 2 : k + 1];
    if (triangles[k] < next) ends.push(triangles[k], next);
  }
  const stiffness = filledReals(count, 1);
  const weights = filledReals(ends.length / 2, 1);
  const rounds = count - border.length > FEW_FREE ? ROUNDS : 1;
  for (let round = 0; round < rounds; round++) {
    if (round > 0) {
      stiffenLargeTriangles(triangles, xs, ys, stiffness);
      for (let edge = 0; edge < weights.length; edge++)
        weights[edge] = Math.sqrt(stiffness[ends[2 * edge]] * stiffness[ends[2 * edge + 1]]);
    }
    for (const values of [xs, ys]) solveEquilibrium(ends, weights, isFree, values, round === ROUNDS - 1 ? 1e-12 : 1e-4);
  }
  return { xs, ys };
}

function stiffenLargeTriangles(triangles: readonly number[], xs: number[], ys: number[], stiffness: number[]): void {
  const [area, degree] = [filledReals(xs.length, 0), filledReals(xs.length, 0)];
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
  ends: readonly number[],
  weights: number[],
  isFree: readonly number[],
  values: number[],
  tolerance: number,
): void {
  const count = values.length;
  const scale = filledReals(count, 0);
  const residual = filledReals(count, 0);
  const direction = filledReals(count, 0);
  const pull = filledReals(count, 0);
  for (let end = 0; end < ends.length; end++) scale[ends[end]] += weights[end >> 1];
  for (let v = 0; v < count; v++) scale[v] = isFree[v] ? 1 / scale[v] : 0;
  sumPulls(ends, weights, values, residual);
  for (let step = 0, previous = Infinity, goal = 0; step < MAX_STEPS; step++) {
    let error = 0;
    for (let v = 0; v < count; v++) error += residual[v] * residual[v] * scale[v];
    if (step === 0) goal = Math.max(error * tolerance, 1e-28);
    if (error <= goal) return;
    const carried = error / previous;
    for (let v = 0; v < count; v++) direction[v] = residual[v] * scale[v] + carried * direction[v];
    sumPulls(ends, weights, direction, pull);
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

function sumPulls(ends: readonly number[], weights: number[], values: number[], pulls: number[]): void {
  for (let v = 0; v < pulls.length; v++) pulls[v] = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    const u = ends[2 * edge];
    const v = ends[2 * edge + 1];
    const force = weights[edge] * (values[v] - values[u]);
    pulls[u] += force;
    pulls[v] -= force;
  }
}
