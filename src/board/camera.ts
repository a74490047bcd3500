import type { Box, Point } from '../../games/geometry/basics';
import type { Size } from '../ui/hooks';

/** The board point at the middle of the view, and how many pixels one board unit takes across. */
export interface Camera extends Size {
  x: number;
  y: number;
  zoom: number;
  /** How many times longer a unit is drawn upwards than across. */
  stretch: number;
}

export const toScreen = ({ x, y, zoom, stretch, width, height }: Camera, point: Point): Point => [
  width / 2 + (point[0] - x) * zoom,
  height / 2 - (point[1] - y) * zoom * stretch,
];

export const toBoard = ({ x, y, zoom, stretch, width, height }: Camera, spot: Point): Point => [
  x + (spot[0] - width / 2) / zoom,
  y - (spot[1] - height / 2) / zoom / stretch,
];

/** The nearest spot that is at least `margin` inside the view. */
export const keptInView = ({ width, height }: Size, [x, y]: Point, margin = 0): Point => [
  Math.max(margin, Math.min(width - margin, x)),
  Math.max(margin, Math.min(height - margin, y)),
];

export const isInView = ({ width, height }: Size, [x, y]: Point, margin = 0): boolean =>
  x >= margin && x <= width - margin && y >= margin && y <= height - margin;

/** Fits the box, with a stretch in the given range. Halves are used so that the largest numbers do not overflow. */
export function cameraOn(
  { minX, minY, maxX, maxY }: Box,
  { width, height }: Size,
  margin: number,
  [leastStretch, mostStretch] = [1, 1],
): Camera {
  const across = Math.max(1, width / 2 - margin) / (maxX / 2 - minX / 2);
  const upwards = Math.max(1, height / 2 - margin) / (maxY / 2 - minY / 2);
  const stretch = Math.max(leastStretch, Math.min(mostStretch, upwards / across || 1));
  const zoom = Math.min(across, upwards / stretch);
  const [x, y] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  // Vertices that all lie at one place have no size to fit.
  const finite = Number.isFinite(zoom) ? zoom : width / (Math.abs(x) + Math.abs(y) + 10);
  return { x, y, zoom: finite, stretch, width, height };
}

/** Zooms by `factor`, and brings what lay under `from` to `to`. */
export function steered(camera: Camera, from: Point, to: Point, factor = 1): Camera {
  const held = toBoard(camera, from);
  const zoomed = { ...camera, zoom: camera.zoom * factor };
  const under = toBoard(zoomed, to);
  return { ...zoomed, x: camera.x + (held[0] - under[0]), y: camera.y + (held[1] - under[1]) };
}

/** Slides the camera back, so that it shows nothing that `whole` does not. */
export function confined(camera: Camera, whole: Camera): Camera {
  const slack = (1 - whole.zoom / camera.zoom) / 2;
  const [left, top] = toBoard(whole, [whole.width * (0.5 - slack), whole.height * (0.5 - slack)]);
  const [right, bottom] = toBoard(whole, [whole.width * (0.5 + slack), whole.height * (0.5 + slack)]);
  return { ...camera, x: Math.max(left, Math.min(right, camera.x)), y: Math.max(bottom, Math.min(top, camera.y)) };
}

export function cameraBetween(from: Camera, to: Camera, share: number): Camera {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  if (share === 1) return to;
  const zoom = 1 / mix(1 / from.zoom, 1 / to.zoom);
  return { ...to, x: mix(from.x, to.x), y: mix(from.y, to.y), zoom, stretch: mix(from.stretch, to.stretch) };
}
