// Nudges one vertex at a time towards even, well-shaped triangles. The cost of a triangle grows without limit as it
// flattens, so none is ever turned over.
import { emptyLists } from '../../games/lists';
import type { Disc, Drawing } from './disc';

const MAX_VERTEX_STEPS = 150_000;
/** Sweeps end when no step is longer than a triangle's side times this, divided by the number of vertices. */
const SETTLED = 0.5;

export function smoothed({ count, triangles, border }: Disc, start: Drawing): Drawing {
  const xs = start.xs.slice();
  const ys = start.ys.slice();
  const opposite = emptyLists(count);
  let total = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    opposite[a].push(b, c);
    opposite[b].push(c, a);
    opposite[c].push(a, b);
    total += (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  }
  for (const v of border) opposite[v].length = 0;
  const drawing = { xs, ys };
  const meanArea = total / (triangles.length / 3);
  const sweeps = Math.max(4, Math.min(200, Math.floor(MAX_VERTEX_STEPS / count)));
  for (let k = 0; k < sweeps; k++) if (!sweep(drawing, opposite, meanArea)) break;
  return drawing;
}

/**
 * A Newton step for each vertex, on the symmetric Dirichlet energy of its triangles. `opposite` has the two other corners
 * of each. Says whether any vertex moved much.
 */
function sweep({ xs, ys }: Drawing, opposite: readonly (readonly number[])[], meanArea: number): boolean {
  const settledStep = (SETTLED * Math.sqrt(meanArea)) / xs.length;
  let hasMoved = false;
  for (let v = 0; v < xs.length; v++) {
    const sides = opposite[v];
    if (sides.length === 0) continue;
    let before = 0,
      gradientX = 0,
      gradientY = 0,
      hessianXX = 0,
      hessianXY = 0,
      hessianYY = 0;
    for (let k = 0; k < sides.length; k += 2) {
      const ax = xs[sides[k]] - xs[v],
        ay = ys[sides[k]] - ys[v],
        bx = xs[sides[k + 1]] - xs[v],
        by = ys[sides[k + 1]] - ys[v];
      const perArea = 1 / (ax * by - ay * bx);
      const lengths = squaredSides(ax, ay, bx, by);
      const compression = meanArea * perArea * (meanArea * perArea);
      const areaSlopeX = (ay - by) * perArea,
        areaSlopeY = (bx - ax) * perArea;
      before += lengths * (1 + compression);
      gradientX -= 2 * ((ax + bx) * (1 + compression) + lengths * compression * areaSlopeX);
      gradientY -= 2 * ((ay + by) * (1 + compression) + lengths * compression * areaSlopeY);
      hessianXX += 4 * (1 + compression) + 6 * lengths * compression * areaSlopeX * areaSlopeX;
      hessianXY += 6 * lengths * compression * areaSlopeX * areaSlopeY;
      hessianYY += 4 * (1 + compression) + 6 * lengths * compression * areaSlopeY * areaSlopeY;
    }
    const determinant = hessianXX * hessianYY - hessianXY * hessianXY;
    const dx = (hessianXY * gradientY - hessianYY * gradientX) / determinant;
    const dy = (hessianXY * gradientX - hessianXX * gradientY) / determinant;
    for (let reach = 1.5; reach > 0.1; reach /= 3) {
      const x = xs[v] + reach * dx;
      const y = ys[v] + reach * dy;
      let after = 0;
      for (let k = 0; k < sides.length; k += 2) {
        const ax = xs[sides[k]] - x,
          ay = ys[sides[k]] - y,
          bx = xs[sides[k + 1]] - x,
          by = ys[sides[k + 1]] - y;
        const squeeze = meanArea / (ax * by - ay * bx);
        after += squeeze > 0 ? squaredSides(ax, ay, bx, by) * (1 + squeeze * squeeze) : Infinity;
      }
      if (!(after < before)) continue;
      xs[v] = x;
      ys[v] = y;
      // A vertex escapes from a flat triangle by steps that start tiny, but the energy falls steeply.
      if (Math.abs(dx) + Math.abs(dy) > settledStep || after < 0.9 * before) hasMoved = true;
      break;
    }
  }
  return hasMoved;
}

/** Of the triangle with corners at the origin, a and b. */
const squaredSides = (ax: number, ay: number, bx: number, by: number): number =>
  ax * ax + ay * ay + bx * bx + by * by + (ax - bx) * (ax - bx) + (ay - by) * (ay - by);
