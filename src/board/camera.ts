import type { Box, Point } from '../../games/geometry/basics';
import type { Size } from '../ui/hooks';

/** The board point at the middle of the view, and how many pixels one board unit takes. */
export interface Camera extends Size {
  x: number;
  y: number;
  zoom: number;
}

export const toScreen = ({ x, y, zoom, width, height }: Camera, point: Point): Point => [
  width / 2 + (point[0] - x) * zoom,
  height / 2 - (point[1] - y) * zoom,
];

export const toBoard = ({ x, y, zoom, width, height }: Camera, spot: Point): Point => [
  x + (spot[0] - width / 2) / zoom,
  y - (spot[1] - height / 2) / zoom,
];

export function cameraOn({ minX, minY, maxX, maxY }: Box, { width, height }: Size, margin: number): Camera {
  const zoom = Math.min(
    Math.max(1, width / 2 - margin) / (maxX / 2 - minX / 2),
    Math.max(1, height / 2 - margin) / (maxY / 2 - minY / 2),
  );
  const [x, y] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  // Vertices that all lie at one place have no size to fit.
  return { x, y, zoom: Number.isFinite(zoom) ? zoom : width / (Math.abs(x) + Math.abs(y) + 10), width, height };
}

/** Zooms by `factor`, and brings what lay under `from` to `to`. */
export function steered(camera: Camera, from: Point, to: Point, factor = 1): Camera {
  const held = toBoard(camera, from);
  const zoomed = { ...camera, zoom: camera.zoom * factor };
  const under = toBoard(zoomed, to);
  return { ...zoomed, x: camera.x + held[0] - under[0], y: camera.y + held[1] - under[1] };
}

export function cameraBetween(from: Camera, to: Camera, share: number): Camera {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return share === 1
    ? to
    : { ...to, x: mix(from.x, to.x), y: mix(from.y, to.y), zoom: 1 / mix(1 / from.zoom, 1 / to.zoom) };
}
