// Finding what the pointer or the keyboard means.
import { type Point, distanceToSegment } from '../../games/geometry/basics';

/** A segment in pixels; a point is one of no length. */
export interface Target {
  id: number;
  from: Point;
  to: Point;
  isLegal: boolean;
}

const DEAD_ON = 7;

/** The nearest legal target within reach. An illegal one is returned only when it is clearly meant, so it can be explained. */
export function targetAt(targets: readonly Target[], spot: Point, reach: number): number | null {
  const nearest = (isLegal: boolean): { id: number | null; gap: number } => {
    let best: { id: number | null; gap: number } = { id: null, gap: reach };
    for (const target of targets) {
      const gap = target.isLegal === isLegal ? distanceToSegment(spot, target.from, target.to) : Infinity;
      if (gap < best.gap) best = { id: target.id, gap };
    }
    return best;
  };
  const [legal, illegal] = [nearest(true), nearest(false)];
  return legal.id === null || (illegal.gap < DEAD_ON && legal.gap > 2 * DEAD_ON) ? illegal.id : legal.id;
}

export const ARROWS: Record<string, readonly [axis: 0 | 1, step: 1 | -1]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [1, -1],
  ArrowDown: [1, 1],
};

/** The next legal target along the arrow's axis, wrapping round, so that every target can be reached. */
export function targetAfter(
  targets: readonly Target[],
  current: number | null,
  [axis, step]: (typeof ARROWS)[string],
): number | null {
  const along = ({ from, to }: Target): number => from[axis] + to[axis];
  const order = targets.filter(({ id, isLegal }) => isLegal || id === current).sort((a, b) => along(a) - along(b));
  if (order.length === 0) return null;
  const index = order.findIndex(({ id }) => id === current);
  return order.at(index < 0 ? Math.min(0, step) : (index + step) % order.length)!.id;
}
