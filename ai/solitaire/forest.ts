// Theorem 4's recurrence for convex position, where the triangles and their black diagonals form a forest.
// It counts the edges left black, where the paper asks only whether there are none, so it serves Green-Wins too.
import type { MeshPosition } from '../../games/triangulated';
import { neighboursOf } from '../dual';

export interface Plan {
  /** The edges to flip, by index, in any order. */
  flips: number[];
  /** How many edges they leave black. */
  black: number;
}

const NEVER = 2 ** 28;

/** O(n), with no recursion. */
export function planOnForest({ mesh, colors }: MeshPosition): Plan {
  const { sides } = mesh;
  const count = sides.length / 3;
  const beyond = neighboursOf(mesh);
  const isBlack = Uint8Array.from(colors, (color) => Number(color === 'black'));

  const order = new Int32Array(count);
  const parent = new Int32Array(count).fill(-2);
  const childAt = (side: number, face: number): number =>
    isBlack[sides[side]] && beyond[side] >= 0 && beyond[side] !== parent[face] ? beyond[side] : -1;
  for (let root = 0, end = 0, next = 0; root < count; root++) {
    if (parent[root] !== -2) continue;
    parent[root] = -1;
    for (order[end++] = root; next < end; next++)
      for (let face = order[next], side = 3 * face; side < 3 * face + 3; side++) {
        const child = childAt(side, face);
        if (child < 0) continue;
        parent[child] = face;
        order[end++] = child;
      }
  }

  // The fewest black edges below a triangle's parent edge, when the triangle is flipped with its parent, flipped with
  // a child (the paper's b), or never flipped. The lesser of the last two is the paper's g.
  const [withParent, withChild, idle] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const partnerSide = new Int32Array(count);
  for (let k = count - 1; k >= 0; k--) {
    const face = order[k];
    let cheapestPairing = NEVER;
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      if (beyond[side] < 0) idle[face] += isBlack[sides[side]];
      const child = childAt(side, face);
      if (child < 0) continue;
      const given = Math.min(withChild[child], idle[child]);
      withParent[face] += given;
      idle[face] += Math.min(withChild[child], idle[child] + 1);
      if (withParent[child] - given >= cheapestPairing) continue;
      cheapestPairing = withParent[child] - given;
      partnerSide[face] = side;
    }
    withChild[face] = withParent[face] + cheapestPairing;
  }

  const plan: Plan = { flips: [], black: 0 };
  const isFlipped = new Uint8Array(count);
  for (const face of order) {
    if (parent[face] < 0) plan.black += Math.min(withChild[face], idle[face]);
    if (isFlipped[face]) continue;
    const parentEdgeStaysBlack = parent[face] >= 0 && !isFlipped[parent[face]] ? 1 : 0;
    if (withChild[face] > idle[face] + parentEdgeStaysBlack) continue;
    isFlipped[face] = isFlipped[beyond[partnerSide[face]]] = 1;
    plan.flips.push(sides[partnerSide[face]]);
  }
  return plan;
}
