// How near to one line any three points come that a player must tell apart.
import { type Point, distanceToSegment } from '../../../games/geometry/basics';
import { type Mesh, cornersOf, isInner, quadOf, triangleCount } from '../../../games/geometry/mesh';
import { range } from '../../../games/lists';

/** The least distance from one of the points to the segment between two others. */
export const pointClearance = (points: readonly Point[]): number =>
  Math.min(
    ...points.flatMap((p) =>
      points.flatMap((a, k) =>
        points.slice(k + 1).map((b) => (p === a || p === b ? Infinity : distanceToSegment(p, a, b))),
      ),
    ),
  );

const leastAmong = ({ points }: Mesh, groups: number[][]): number =>
  Math.min(...groups.map((corners) => pointClearance(corners.map((v) => points[v]))));

export const triangleClearance = (mesh: Mesh): number =>
  leastAmong(
    mesh,
    range(triangleCount(mesh)).map((face) => cornersOf(mesh, face)),
  );

/** Covers the triangles that one flip makes, and how plain it is whether an edge can flip. */
export const quadClearance = (mesh: Mesh): number =>
  leastAmong(
    mesh,
    range(mesh.edges.length)
      .filter((edge) => isInner(mesh, edge))
      .map((edge) => quadOf(mesh, edge)),
  );
