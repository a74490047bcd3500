// Moves about an edge's midpoint. Halving is exact in binary, so short games lose no digit.
import { type Edge, type Point, isFinitePoint } from '../geometry/basics';
import type { Objection } from '../rules';
import { type VertexNames, edgeName } from '../vertex-names';

/** The edge's ends after their offsets from the midpoint are multiplied by the complex number `along` + i `across`. */
export function aboutMidpoint([ax, ay]: Point, [bx, by]: Point, along: number, across: number): [Point, Point] {
  const [x, y, dx, dy] = [ax / 2 + bx / 2, ay / 2 + by / 2, bx / 2 - ax / 2, by / 2 - ay / 2];
  const [ex, ey] = [dx * along - dy * across, dx * across + dy * along];
  return [
    [x - ex, y - ey],
    [x + ex, y + ey],
  ];
}

export const objectionUnlessFinite = (ends: readonly Point[], edge: Edge, names: VertexNames): Objection | null =>
  ends.every(isFinitePoint)
    ? null
    : {
        cause: `edge ${edgeName(edge, names)} would leave the range of numbers`,
        advice: 'That edge cannot reach any farther.',
      };
