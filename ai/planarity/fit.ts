import { type Board, type Point, boxAround, tidy } from '../../games/geometry/basics';
import { findCrossing } from '../../games/geometry/crossings';

/** The plane drawing turned, mirrored and scaled to lie as near the player's layout as it can, and checked exactly. */
export function fitDrawing(drawing: readonly Point[], { points, edges }: Board): readonly Point[] {
  const [own, theirs] = [centred(drawing), centred(points)];
  const fits = [1, -1].map((mirror) => {
    let [along, across] = [0, 0];
    own.offsets.forEach(([x, y], v) => {
      along += x * theirs.offsets[v][0] + mirror * y * theirs.offsets[v][1];
      across += x * theirs.offsets[v][1] - mirror * y * theirs.offsets[v][0];
    });
    return { mirror, angle: Math.atan2(across, along), agreement: Math.hypot(along, across) };
  });
  const { mirror, angle } = fits[0].agreement >= fits[1].agreement ? fits[0] : fits[1];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred(own.offsets.map(([x, y]) => [x * cos - mirror * y * sin, x * sin + mirror * y * cos]));
  const placed = turned.offsets.map(([x, y]): Point => [
    theirs.centre[0] + x * theirs.size,
    theirs.centre[1] + y * theirs.size,
  ]);
  const rounded = placed.map((point) => tidy(point, theirs.size / (1000 * Math.sqrt(points.length))));
  const isValid = (candidate: readonly Point[]): boolean =>
    candidate.every(([x, y]) => Number.isFinite(x) && Number.isFinite(y)) &&
    !findCrossing({ points: candidate, edges });
  const valid = [rounded, placed, drawing].find(isValid);
  if (!valid) throw new Error('the drawing has a crossing');
  return valid;
}

/** Offsets from the middle of the bounding box, in units of its longer side. */
function centred(points: readonly Point[]): { centre: Point; size: number; offsets: Point[] } {
  const { minX, minY, maxX, maxY } = boxAround(points);
  const centre: Point = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const size = Math.max(maxX - minX, maxY - minY) || 1;
  return { centre, size, offsets: points.map(([x, y]) => [(x - centre[0]) / size, (y - centre[1]) / size]) };
}
