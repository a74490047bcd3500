import { type Board, distanceToSegment } from '../geometry/basics';
import { type Mesh, apex, buildMesh, canFlip, facesOf, flip } from '../geometry/mesh';
import { type Random, below } from '../random';

/** The triangulation after `count` Lawson flips of random edges, or as it was if no edge can flip. */
export function afterRandomFlips(board: Board, count: number, random: Random): Board {
  const mesh = buildMesh(board);
  // A flip can always be undone, so once one edge can flip, one always can.
  let left = mesh.edges.some((_, edge) => canFlip(mesh, edge)) ? count : 0;
  while (left > 0) {
    const edge = below(random, mesh.edges.length);
    if (!canFlip(mesh, edge)) continue;
    flip(mesh, edge);
    left--;
  }
  return { points: board.points, edges: mesh.edges };
}

/** The least distance from a corner to the opposite side, in every triangle there is or that one flip could make. */
export function flipClearance(mesh: Mesh): number {
  const gap = (corner: number, u: number, v: number): number =>
    distanceToSegment(mesh.points[corner], mesh.points[u], mesh.points[v]);
  let least = Infinity;
  mesh.edges.forEach(([u, v], edge) => {
    const [p, q] = facesOf(mesh, edge).map((face) => apex(mesh, face, edge));
    least = Math.min(least, gap(p, u, v), gap(q ?? p, u, v));
    if (canFlip(mesh, edge)) least = Math.min(least, gap(u, p, q), gap(v, p, q));
  });
  return least;
}
