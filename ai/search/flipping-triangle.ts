// Flipping to a green triangle.
import { countWhere } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import type { Engine, MoveStack } from './engine';
import { BLACK, FlipMesh, GREEN } from './flip-mesh';
import { Key } from './zobrist';

export class FlippingTriangleEngine implements Engine {
  readonly key = new Key();
  readonly hasScore = false;
  readonly moveLimit: number;
  readonly gain = 0;
  readonly again = false;
  readonly isSharp = false;
  horizon = 0;
  low = 0;
  high = 0;

  private readonly mesh: FlipMesh;
  private readonly saved: number[] = [];

  constructor(base: MeshPosition) {
    this.mesh = new FlipMesh(base);
    this.moveLimit = base.edges.length;
  }

  load(position: MeshPosition): void {
    this.mesh.load(position);
    this.horizon = countWhere(this.mesh.kind, (kind) => kind === BLACK);
    this.saved.length = 0;
    this.key.clear();
    for (let half = 0; half < 2 * this.moveLimit; half++) this.toggleHalf(half);
  }

  survey(stack: MoveStack): number {
    const { mesh } = this;
    const { kind, next } = mesh;
    const first = stack.size;
    let flips = 0;
    for (let edge = 0; edge < kind.length; edge++) {
      if (kind[edge] !== BLACK || !mesh.isConvex(edge)) continue;
      flips++;
      const a = next[2 * edge];
      const c = next[2 * edge + 1];
      // The flip puts b beside c, and d beside a.
      const greenAtU = Number(kind[next[a] >> 1] === GREEN) + Number(kind[c >> 1] === GREEN);
      const greenAtV = Number(kind[next[c] >> 1] === GREEN) + Number(kind[a >> 1] === GREEN);
      if (greenAtU === 2 || greenAtV === 2) {
        this.low = this.high = 1;
        return 4 * kind.length;
      }
      stack.push(edge, -greenAtU - greenAtV);
    }
    this.high = stack.size > first ? 1 : 0;
    this.low = flips > 0 ? -1 : 0;
    return 8 * kind.length;
  }

  guess(): number {
    return 0;
  }

  make(edge: number): void {
    const { key } = this;
    this.saved.push(key.a, key.b, key.c);
    this.toggleQuad(edge);
    this.mesh.flip(edge);
    this.toggleQuad(edge);
  }

  undo(edge: number): void {
    const { key, saved } = this;
    this.mesh.unflip(edge);
    key.c = saved.pop()!;
    key.b = saved.pop()!;
    key.a = saved.pop()!;
  }

  private toggleQuad(edge: number): void {
    const { next } = this.mesh;
    for (let half = 2 * edge; half < 2 * edge + 2; half++) {
      this.toggleHalf(half);
      this.toggleHalf(next[half]);
      this.toggleHalf(next[next[half]]);
    }
  }

  // Only black edges and their triangles matter. They fix the other sides' colours too: green unless on the hull.
  private toggleHalf(half: number): void {
    if (this.mesh.kind[half >> 1] === BLACK) this.key.toggle(half, this.mesh.apex(half));
  }
}
