import type { Board } from '../geometry/basics';
import { buildMesh, canFlip, flip } from '../geometry/mesh';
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
