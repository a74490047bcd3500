// How a tangle is laid on the screen.
import { type Point, boxAround, distance } from '../../../games/geometry/basics';
import type { Size } from '../../ui/hooks';
import { type Camera, cameraOn } from '../camera';

const MAX_STRETCH = 2;
const SMALLEST_DOT = 1.5;
/** Of the way to the next dot. The rest stays paper. */
const DOT_SHARE = 0.34;

/** On a tall screen the view stretches to fill it, which is safe because an affine map keeps every crossing. */
export function wholeViewOf(points: readonly Point[], size: Size): Camera {
  const margin = 18 + Math.min(size.width, size.height) / 25;
  const tallness = (size.height - 2 * margin) / Math.max(1, size.width - 2 * margin);
  return cameraOn(boxAround(points), size, margin, [1, Math.min(MAX_STRETCH, tallness)]);
}

/**
 * Levels are dealt on a ring in the order of their vertices, so a dot that keeps clear of the two numbered next to it
 * keeps clear of them all. It grows to `fullRadius` when it is pulled out, or zoomed in on.
 */
export function dotRadius(v: number, count: number, at: (v: number) => Point, fullRadius: number): number {
  const gap = Math.min(distance(at(v), at((v + 1) % count)), distance(at(v), at((v + count - 1) % count)));
  return count < 2 ? fullRadius : Math.max(SMALLEST_DOT, Math.min(fullRadius, DOT_SHARE * gap));
}
