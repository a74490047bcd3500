// Selections: what an outline holds, and the moves that act on many vertices at once.
import { type Point, boxAround, distance } from '../../../games/geometry/basics';
import type { Size } from '../../ui/hooks';
import { keptInView } from '../camera';

export type Transform = (point: Point) => Point;

export const shift =
  (dx: number, dy: number): Transform =>
  ([x, y]) => [x + dx, y + dy];

/** Turns counter-clockwise and scales about a centre. The shape looks rigid in a view with the given stretch. */
export function spin([cx, cy]: Point, stretch: number, angle: number, factor = 1): Transform {
  const [cos, sin] = [factor * Math.cos(angle), factor * Math.sin(angle)];
  return ([x, y]) => [cx + (x - cx) * cos - (y - cy) * sin * stretch, cy + ((x - cx) * sin) / stretch + (y - cy) * cos];
}

export const mirror =
  ([cx]: Point): Transform =>
  ([x, y]) => [2 * cx - x, y];

export const boxOutline = ([ax, ay]: Point, [bx, by]: Point): Point[] => [
  [ax, ay],
  [bx, ay],
  [bx, by],
  [ax, by],
];

/** By the even-odd rule. */
export function isInside([x, y]: Point, outline: readonly Point[]): boolean {
  let inside = false;
  outline.forEach(([ax, ay], k) => {
    const [bx, by] = outline.at(k - 1)!;
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
  });
  return inside;
}

export function middleOf(points: readonly Point[]): Point {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
}

export interface Handles {
  outline: Point[];
  turn: Point;
  resize: Point;
}

/** The frame around selected pixels. Its handles are kept in view. */
export function handlesAround(pixels: readonly Point[], view: Size): Handles {
  const { minX, minY, maxX, maxY } = boxAround(pixels);
  return {
    outline: boxOutline([minX - 20, minY - 20], [maxX + 20, maxY + 20]),
    turn: keptInView(view, [(minX + maxX) / 2, minY - 44], 12),
    resize: keptInView(view, [maxX + 20, maxY + 20], 12),
  };
}

/** The index of the nearest of the points within reach, or −1. */
export function nearestWithin(points: readonly Point[], spot: Point, reach: number): number {
  let nearest = -1;
  points.forEach((point, index) => {
    const gap = distance(point, spot);
    if (gap < reach) [nearest, reach] = [index, gap];
  });
  return nearest;
}
