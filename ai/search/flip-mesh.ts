// A triangulation in half-edges, for flipping and unflipping at search speed.
import { isInner, sidesOf, cornersOf, triangleCount } from '../../games/geometry/mesh';
import { turn, turnAt } from '../../games/geometry/predicates';
import type { MeshPosition } from '../../games/triangulated';

const HULL = 0;
export const BLACK = 1;
export const GREEN = 2;

/** Edge e is the half-edges 2e and 2e + 1. Each runs counter-clockwise around its triangle. */
export class FlipMesh {
  readonly next: Int32Array;
  readonly tail: Int32Array;
  readonly kind: Uint8Array;
  private readonly coordinates: Float64Array;

  constructor({ points, edges }: MeshPosition) {
    this.next = new Int32Array(2 * edges.length);
    this.tail = new Int32Array(2 * edges.length);
    this.kind = new Uint8Array(edges.length);
    this.coordinates = Float64Array.from(points.flat());
  }

  load({ mesh, colors, points }: MeshPosition): void {
    mesh.edges.forEach(([u, v], edge) => {
      this.tail[2 * edge] = u;
      this.tail[2 * edge + 1] = v;
      this.kind[edge] = !isInner(mesh, edge) ? HULL : colors[edge] === 'black' ? BLACK : GREEN;
    });
    for (let face = 0; face < triangleCount(mesh); face++) {
      const cornerSum = cornersOf(mesh, face).reduce((sum, corner) => sum + corner);
      const halves = sidesOf(mesh, face).map((edge) => {
        const [u, v] = mesh.edges[edge];
        return 2 * edge + (turn(points[u], points[v], points[cornerSum - u - v]) > 0 ? 0 : 1);
      });
      for (const half of halves) this.next[half] = halves.find((other) => this.tail[other] === this.tail[half ^ 1])!;
    }
  }

  turn(a: number, b: number, c: number): number {
    const xy = this.coordinates;
    return turnAt(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  apex(half: number): number {
    return this.tail[this.next[this.next[half]]];
  }

  isConvex(edge: number): boolean {
    const p = this.apex(2 * edge);
    const q = this.apex(2 * edge + 1);
    return this.turn(q, p, this.tail[2 * edge]) > 0 && this.turn(p, q, this.tail[2 * edge + 1]) > 0;
  }

  flip(edge: number): void {
    this.rotate(2 * edge, 2 * edge + 1, 2 * edge, 2 * edge + 1);
    this.kind[edge] = GREEN;
  }

  unflip(edge: number): void {
    this.rotate(2 * edge, 2 * edge + 1, 2 * edge + 1, 2 * edge);
    this.kind[edge] = BLACK;
  }

  //       p
  //    b /   \ a          `forth` runs u → v and `back` v → u. Afterwards `up` runs q → p, beside b and c,
  //     u --- v           and `down` runs p → q, beside d and a.
  //    c \   / d
  //       q
  private rotate(forth: number, back: number, up: number, down: number): void {
    const { next, tail } = this;
    const a = next[forth];
    const b = next[a];
    const c = next[back];
    const d = next[c];
    tail[up] = tail[d];
    tail[down] = tail[b];
    next[up] = b;
    next[b] = c;
    next[c] = up;
    next[down] = d;
    next[d] = a;
    next[a] = down;
  }
}
