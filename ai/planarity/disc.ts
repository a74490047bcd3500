// Fills the faces of an embedded graph with extra vertices until it is a triangulated disc. Any drawing of the disc
// whose triangles all turn the same way is plane, and so is the graph inside it.
import { turnAt } from '../../games/geometry/predicates';
import { emptyLists, filled } from '../../games/lists';

export interface Disc {
  /** The graph's own vertices come first. */
  realCount: number;
  count: number;
  /** Three corners each, to be drawn counter-clockwise. */
  triangles: number[];
  /** The outer cycle, counter-clockwise. */
  border: number[];
}

/** A place for each vertex of a disc. */
export interface Drawing {
  xs: number[];
  ys: number[];
}

const WALKED = -1;

/** The walks around the faces. A cut vertex shows more than once in one. */
function facesOf(rotations: readonly (readonly number[])[]): number[][] {
  // Half-edges are numbered vertex by vertex, in the order of the rotations.
  const tails: number[] = [];
  const arriving = emptyLists(rotations.length);
  for (let v = 0; v < rotations.length; v++) for (const w of rotations[v]) arriving[w].push(tails.push(v) - 1);
  const next = filled(tails.length, 0);
  const slotOf = filled(rotations.length, 0);
  for (let w = 0, first = 0; w < rotations.length; first += rotations[w++].length) {
    const around = rotations[w];
    for (let slot = 0; slot < around.length; slot++) slotOf[around[slot]] = slot;
    for (const half of arriving[w]) next[half] = first + ((slotOf[tails[half]] + 1) % around.length);
  }
  const faces: number[][] = [];
  for (let start = 0; start < tails.length; start++) {
    if (next[start] === WALKED) continue;
    const face: number[] = [];
    for (let half = start; next[half] !== WALKED;) {
      face.push(tails[half]);
      const following = next[half];
      next[half] = WALKED;
      half = following;
    }
    faces.push(face);
  }
  return faces;
}

/** For a connected graph of three or more vertices. Its longest face goes outside. */
export function triangulatedDisc(rotations: readonly (readonly number[])[]): Disc {
  const faces = facesOf(rotations);
  let outer = faces[0];
  for (const face of faces) if (face.length > outer.length) outer = face;
  const disc: Disc = { realCount: rotations.length, count: rotations.length, triangles: [], border: [] };
  const lastFaceAt = filled(rotations.length, -1);
  for (let index = 0; index < faces.length; index++) {
    const face = faces[index];
    let isSimple = true;
    for (const v of face) {
      if (lastFaceAt[v] === index) isSimple = false;
      lastFaceAt[v] = index;
    }
    // A chord of the border would run close by the vertices that it skips, were they held on a circle.
    let linksAmongCorners = 0;
    if (isSimple && face === outer && face.length > 5)
      for (const v of face) for (const w of rotations[v]) if (lastFaceAt[w] === index) linksAmongCorners++;
    const cycle = isSimple && linksAmongCorners <= 2 * face.length ? face : addInnerRing(disc, face);
    if (face === outer) disc.border = cycle.reverse();
    else if (cycle.length === 3) disc.triangles.push(cycle[0], cycle[1], cycle[2]);
    else {
      const centre = disc.count++;
      for (let k = 0; k < cycle.length; k++) disc.triangles.push(cycle[(k || cycle.length) - 1], cycle[k], centre);
    }
  }
  return disc;
}

/**
 * Adds a vertex beside each side of the face. These form a simple cycle, which a centre can join with no double edge.
 */
function addInnerRing(disc: Disc, face: readonly number[]): number[] {
  const ring: number[] = [];
  while (ring.length < face.length) ring.push(disc.count++);
  for (let k = 0; k < face.length; k++)
    disc.triangles.push(face[k], face[(k + 1) % face.length], ring[k], face[k], ring[k], ring[(k || ring.length) - 1]);
  return ring;
}

/**
 * Whether every triangle is counter-clockwise, tested exactly. The caller must make sure that the border does not cross
 * itself.
 */
export function isPlaneDrawing({ triangles }: Disc, { xs, ys }: Drawing): boolean {
  for (let v = 0; v < xs.length; v++) if (!Number.isFinite(xs[v]) || !Number.isFinite(ys[v])) return false;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    if (turnAt(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]) <= 0) return false;
  }
  return true;
}
