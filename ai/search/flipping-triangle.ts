// Flipping Triangle: the flip that makes an all-green triangle wins.
import { countWhere } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import type { Engine, MoveStack } from './engine';
import { BLACK, FlipMesh, GREEN } from './flip-mesh';
import { ZobristKey } from './zobrist';

export class FlippingTriangleEngine implements Engine {
  readonly key = new ZobristKey();
  readonly hasScore = false;
  readonly moveRange: number;
  readonly gain = 0;
  readonly movesAgain = false;
  readonly isTactical = false;
  maxMovesLeft = 0;
  lowerBound = 0;
  upperBound = 0;

  private readonly mesh: FlipMesh;
  private readonly undoStack: number[] = [];

  constructor(base: MeshPosition) {
    this.mesh = new FlipMesh(base);
    this.moveRange = base.edges.length;
  }

  load(position: MeshPosition): void {
    this.mesh.load(position);
    this.maxMovesLeft = countWhere(this.mesh.kind, (kind) => kind === BLACK);
    this.undoStack.length = 0;
    this.key.clear();
    for (let half = 0; half < 2 * this.moveRange; half++) this.toggleHalf(half);
  }

  generateMoves(stack: MoveStack): number {
    const { mesh } = this;
    const { kind, next } = mesh;
    const first = stack.size;
    let flips = 0;
    for (let edge = 0; edge < kind.length; edge++) {
      if (kind[edge] !== BLACK || !mesh.isConvex(edge)) continue;
      flips++;
      const a = next[2 * edge];
      const c = next[2 * edge + 1];
      // In the names of FlipMesh's diagram, the flip puts b beside c, and d beside a.
      const greenAtU = Number(kind[next[a] >> 1] === GREEN) + Number(kind[c >> 1] === GREEN);
      const greenAtV = Number(kind[next[c] >> 1] === GREEN) + Number(kind[a >> 1] === GREEN);
      if (greenAtU === 2 || greenAtV === 2) {
        this.lowerBound = this.upperBound = 1;
        return 4 * kind.length;
      }
      stack.push(edge, -greenAtU - greenAtV);
    }
    this.upperBound = stack.size > first ? 1 : 0;
    this.lowerBound = flips > 0 ? -1 : 0;
    return 8 * kind.length;
  }

  evaluate(): number {
    return 0;
  }

  make(edge: number): void {
    const { key } = this;
    this.undoStack.push(key.a, key.b, key.c);
    this.toggleQuad(edge);
    this.mesh.flip(edge);
    this.toggleQuad(edge);
  }

  undo(edge: number): void {
    const { key, undoStack } = this;
    this.mesh.unflip(edge);
    key.c = undoStack.pop()!;
    key.b = undoStack.pop()!;
    key.a = undoStack.pop()!;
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
