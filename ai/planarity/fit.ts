import { type Board, type Point, boxAround, isFinitePoint, tidy } from '../../games/geometry/basics';
import { findCrossing } from '../../games/geometry/crossings';

/** The plane drawing turned, mirrored and scaled to lie as near the player's layout as it can, and checked exactly. */
export function fitDrawing(drawing: readonly Point[], { points, edges }: Board): readonly Point[] {
  const theirs = frameOf(points);
  const turned = turnedTowards(drawing, points, theirs);
  const own = frameOf(turned);
  const grain = theirs.size / (1000 * Math.sqrt(points.length));
  const placed: Point[] = [];
  const rounded: Point[] = [];
  for (let v = 0; v < turned.length; v++) {
    placed.push([
      theirs.x + ((turned[v][0] - own.x) / own.size) * theirs.size,
      theirs.y + ((turned[v][1] - own.y) / own.size) * theirs.size,
    ]);
    rounded.push(tidy(placed[v], grain));
  }
  for (const candidate of [rounded, placed, drawing])
    if (candidate.every(isFinitePoint) && !findCrossing({ points: candidate, edges })) return candidate;
  throw new Error('the drawing has a crossing');
}

/** The middle of the bounding box, and its longer side. */
interface Frame {
  x: number;
  y: number;
  size: number;
}

function frameOf(points: readonly Point[]): Frame {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return { x: minX / 2 + maxX / 2, y: minY / 2 + maxY / 2, size: Math.max(maxX - minX, maxY - minY) || 1 };
}

/** By the turn, with or without a mirror, that leaves the least sum of squared distances. */
function turnedTowards(drawing: readonly Point[], points: readonly Point[], theirs: Frame): Point[] {
  const own = frameOf(drawing);
  let xx = 0,
    xy = 0,
    yx = 0,
    yy = 0;
  for (let v = 0; v < drawing.length; v++) {
    const x = (drawing[v][0] - own.x) / own.size;
    const y = (drawing[v][1] - own.y) / own.size;
    const theirX = (points[v][0] - theirs.x) / theirs.size;
    const theirY = (points[v][1] - theirs.y) / theirs.size;
    xx += x * theirX;
    xy += x * theirY;
    yx += y * theirX;
    yy += y * theirY;
  }
  const mirror = xx * yy < xy * yx ? -1 : 1;
  const angle = Math.atan2(xy - mirror * yx, xx + mirror * yy);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const turned: Point[] = [];
  for (const point of drawing) {
    const x = point[0] - own.x;
    const y = mirror * (point[1] - own.y);
    turned.push([x * cos - y * sin, x * sin + y * cos]);
  }
  return turned;
}
