// Points on a circle. Coordinates are whole numbers, so that records stay short.
import type { Board, Edge, Point } from '../geometry/basics';
import { range } from '../lists';

/** `turns` counts counter-clockwise from the top of a circle that touches both axes. */
export function onCircle(radius: number, turns: number, reach = 1): Point {
  const angle = 2 * Math.PI * turns;
  return [Math.round(radius * (1 - reach * Math.sin(angle))), Math.round(radius * (1 + reach * Math.cos(angle)))];
}

// A corner stands about 20r/n² off the chord of its neighbours, which must survive rounding.
const radiusFor = (corners: number): number => Math.max(500, corners * corners);

export const regularPolygon = (corners: number): Point[] =>
  range(corners).map((k) => onCircle(radiusFor(corners), k / corners));

export const ringEdges = (corners: number): Edge[] =>
  range(corners).map((k) => (k === 0 ? [0, corners - 1] : [k - 1, k]));

/** A hub, numbered last, joined to every point of a ring. */
export function wheel(pointCount: number): Board {
  const spokes = pointCount - 1;
  const radius = radiusFor(spokes);
  // On an even ring, opposite points would line up with the hub, so its halves are nudged together.
  const nudge = (k: number): number => (spokes % 2 ? 0 : 0.5 + (k < spokes / 2 ? 0.15 : -0.15));
  return {
    points: [...range(spokes).map((k) => onCircle(radius, (k + nudge(k)) / spokes)), [radius, radius]],
    edges: [...ringEdges(spokes), ...range(spokes).map((k): Edge => [k, spokes])],
  };
}
