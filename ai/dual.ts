import { type Mesh, across } from '../games/geometry/mesh';

/** Parallel to `mesh.sides`: the triangle beyond each side, or −1 at the hull. */
export const neighboursOf = (mesh: Mesh): Int32Array =>
  mesh.sides.map((edge, index) => across(mesh, Math.floor(index / 3), edge));

/** For each triangle, how many of its sides are not black. */
export function coloredSideCounts({ sides }: Mesh, colors: readonly string[]): Uint8Array {
  const counts = new Uint8Array(sides.length / 3);
  for (let index = 0; index < sides.length; index++) if (colors[sides[index]] !== 'black') counts[(index / 3) | 0]++;
  return counts;
}
