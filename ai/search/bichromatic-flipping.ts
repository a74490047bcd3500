// Bichromatic Flipping as a matching: a flip uses up its two triangles and claims their black sides.
import { type Mesh, canFlip } from '../../games/geometry/mesh';
import type { MeshPosition } from '../../games/triangulated';
import { type Engine, type MoveStack, UNIT } from './engine';
import { ZobristKey, zobristWords } from './zobrist';

export class BichromaticFlippingEngine implements Engine {
  readonly key = new ZobristKey();
  readonly hasScore = true;
  readonly moveRange: number;
  readonly movesAgain = false;
  readonly isTactical = false;
  maxMovesLeft = 0;
  lowerBound = 0;
  upperBound = 0;
  gain = 0;

  /** The mesh before any searched flip: an edge that is still black lies in it as it did then. */
  private readonly mesh: Mesh;
  private readonly flippable: number[];
  /** How many of an edge's triangles are used up; black edges have none. */
  private readonly used: Uint8Array;
  private readonly words: Int32Array;
  private bestGain = 0;

  constructor(private readonly base: MeshPosition) {
    this.mesh = base.mesh;
    this.moveRange = base.edges.length;
    this.flippable = [...base.edges.keys()].filter((edge) => canFlip(this.mesh, edge));
    this.used = new Uint8Array(base.edges.length);
    this.words = zobristWords(base.edges.length);
  }

  load({ colors, movesLeft }: MeshPosition): void {
    this.key.clear();
    this.maxMovesLeft = movesLeft;
    colors.forEach((color, edge) => {
      this.used[edge] = color === 'black' ? 0 : 1;
      if (color !== this.base.colors[edge]) this.key.toggleWords(this.words, edge);
    });
  }

  generateMoves(stack: MoveStack): number {
    const { used } = this;
    const { faces, sides } = this.mesh;
    let count = 0;
    this.bestGain = 0;
    for (const edge of this.flippable) {
      if (used[edge]) continue;
      let gain = -1;
      for (let end = 2 * edge; end < 2 * edge + 2; end++)
        for (let side = 3 * faces[end]; side < 3 * faces[end] + 3; side++) if (!used[sides[side]]) gain++;
      stack.push(edge, gain);
      this.bestGain = Math.max(this.bestGain, gain);
      count++;
    }
    // Gains only shrink, and every flip gains at least its own edge.
    const replies = count >> 1;
    this.upperBound = count === 0 ? 0 : this.bestGain + ((count - 1) >> 1) * (this.bestGain - 1);
    this.lowerBound = count === 0 ? 0 : this.bestGain * (1 - replies) + Math.max(0, replies - 1);
    return 20 + 6 * this.flippable.length;
  }

  evaluate(): number {
    return (UNIT * this.bestGain) / 2;
  }

  trapBonus({ priorities, size }: MoveStack): number {
    return 2 * (this.bestGain - priorities.slice(0, size).reduce((sum, gain) => sum + gain / size, 0));
  }

  make(edge: number): void {
    this.gain = this.changeUse(edge, 1);
  }

  undo(edge: number): void {
    this.changeUse(edge, -1);
  }

  /**
   * Uses up the edge's two triangles for a `step` of 1, and frees them for −1. Returns how many edges change colour.
   */
  private changeUse(edge: number, step: number): number {
    const { used } = this;
    const { faces, sides } = this.mesh;
    let changed = 0;
    for (let end = 2 * edge; end < 2 * edge + 2; end++)
      for (let side = 3 * faces[end]; side < 3 * faces[end] + 3; side++) {
        const wasBlack = used[sides[side]] === 0;
        used[sides[side]] += step;
        if (!wasBlack && used[sides[side]] !== 0) continue;
        this.key.toggleWords(this.words, sides[side]);
        changed++;
      }
    return changed;
  }
}
