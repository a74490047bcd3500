// Dynamic programming for convex position, where the triangles and their black diagonals form a forest. It extends
// Theorem 4 of "Playing with Triangulations", which asks only whether no edge stays black, to count those that do.
import type { MeshPosition } from '../../games/triangulated';
import { neighboursOf } from '../dual';

export interface Plan {
  /** The edges to flip, by index, in any order. */
  flips: number[];
  /** How many edges they leave black. */
  black: number;
}

const IMPOSSIBLE = 2 ** 28;
const UNVISITED = -2;

/** O(n), with no recursion. */
export function planOnForest({ mesh, colors }: MeshPosition): Plan {
  const { sides } = mesh;
  const count = sides.length / 3;
  const beyond = neighboursOf(mesh);
  const isBlack = Uint8Array.from(colors, (color) => Number(color === 'black'));

  // Step 1. Root each tree, and order the triangles breadth first.
  const order = new Int32Array(count);
  const parent = new Int32Array(count).fill(UNVISITED);
  const childAt = (side: number, face: number): number =>
    isBlack[sides[side]] && beyond[side] >= 0 && beyond[side] !== parent[face] ? beyond[side] : -1;
  for (let root = 0, end = 0, next = 0; root < count; root++) {
    if (parent[root] !== UNVISITED) continue;
    parent[root] = -1;
    for (order[end++] = root; next < end; next++)
      for (let face = order[next], side = 3 * face; side < 3 * face + 3; side++) {
        const child = childAt(side, face);
        if (child < 0) continue;
        parent[child] = face;
        order[end++] = child;
      }
  }

  // Step 2. From the leaves up: the fewest black edges below a triangle's parent edge, when the triangle is flipped
  // with its parent, flipped with a child (the paper's b), or never flipped. The lesser of the last two is the paper's
  // g.
  const [withParent, withChild, unflipped] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const partnerSide = new Int32Array(count);
  for (let k = count - 1; k >= 0; k--) {
    const face = order[k];
    let cheapestPairing = IMPOSSIBLE;
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      if (beyond[side] < 0) unflipped[face] += isBlack[sides[side]];
      const child = childAt(side, face);
      if (child < 0) continue;
      const childAlone = Math.min(withChild[child], unflipped[child]);
      withParent[face] += childAlone;
      unflipped[face] += Math.min(withChild[child], unflipped[child] + 1);
      if (withParent[child] - childAlone >= cheapestPairing) continue;
      cheapestPairing = withParent[child] - childAlone;
      partnerSide[face] = side;
    }
    withChild[face] = withParent[face] + cheapestPairing;
  }

  // Step 3. From the roots down, read off the flips.
  const plan: Plan = { flips: [], black: 0 };
  const isFlipped = new Uint8Array(count);
  for (const face of order) {
    if (parent[face] < 0) plan.black += Math.min(withChild[face], unflipped[face]);
    if (isFlipped[face]) continue;
    const parentEdgeStaysBlack = parent[face] >= 0 && !isFlipped[parent[face]] ? 1 : 0;
    if (withChild[face] > unflipped[face] + parentEdgeStaysBlack) continue;
    isFlipped[face] = isFlipped[beyond[partnerSide[face]]] = 1;
    plan.flips.push(sides[partnerSide[face]]);
  }
  return plan;
}
