// Coloring as a game on free triangles. A safe move takes two neighbours, or one that can go alone.
import type { Mesh } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import { coloredSideCounts, neighboursOf } from '../dual';
import { Key, keyWords } from '../search/zobrist';
import { Group, type SplittingGame } from './sums';
import { kayles } from './tables';
import { Trail } from './undo-log';
import { TreeKeys } from './tree-keys';

const GONE = 0;
/** Can be taken only together with a neighbour. */
const BOUND = 1;
/** Can be taken alone: by a hull edge, or with a neighbour that is good for nothing else. */
const LOOSE = 2;

export class ColoringGame implements SplittingGame {
  /** Hull sides lead to one extra triangle that is always gone. */
  private readonly neighbours: Int32Array;
  private readonly outside: number;
  private readonly trail: Trail;
  private readonly state: Int32Array;
  private readonly seen: Float64Array;
  private readonly pending: number[] = [];
  private visit = 0;
  private readonly words: Int32Array;
  private readonly treeKeys: TreeKeys;

  constructor(mesh: Mesh) {
    this.outside = mesh.sides.length / 3;
    this.neighbours = neighboursOf(mesh).map((face) => (face < 0 ? this.outside : face));
    this.trail = new Trail(this.outside + 1);
    this.state = this.trail.values;
    this.seen = new Float64Array(this.outside + 1);
    this.words = keyWords(3 * this.outside);
    this.treeKeys = new TreeKeys(this.neighbours, this.state);
  }

  load({ mesh, colors }: MeshPosition): Group[] | null {
    const greenSides = coloredSideCounts(mesh, colors);
    if (greenSides.includes(2)) return null;
    const faces = range(this.outside);
    for (const face of faces) this.state[face] = greenSides[face] ? GONE : BOUND;
    this.neighbours.forEach((other, side) => {
      if (other === this.outside && !greenSides[(side / 3) | 0]) this.state[(side / 3) | 0] = LOOSE;
    });
    for (const face of faces) this.simplify(face);
    this.trail.reset();
    return this.split(new Group(faces));
  }

  /** A move is 4 × triangle + the side it shares with its partner, or + 3 to take it alone. */
  movesIn({ cells }: Group): number[] {
    const moves: number[] = [];
    for (const face of cells) {
      for (let side = 0; side < 3; side++) {
        const other = this.neighbours[3 * face + side];
        if (other > face && this.state[other] !== GONE) moves.push(4 * face + side);
      }
      if (this.state[face] === LOOSE) moves.push(4 * face + 3);
    }
    return moves;
  }

  make(move: number): boolean {
    const face = move >> 2;
    const partner = (move & 3) === 3 ? face : this.neighbours[3 * face + (move & 3)];
    this.trail.mark();
    this.trail.set(face, GONE);
    this.trail.set(partner, GONE);
    this.simplifyAround(face);
    this.simplifyAround(partner);
    return true;
  }

  sketch(group: Group, key: Key): boolean {
    this.trail.toggleChanges(key.copy(group.place ?? group), this.words);
    return true;
  }

  undo(): void {
    this.trail.undo();
  }

  private simplifyAround(face: number): void {
    for (let side = 3 * face; side < 3 * face + 3; side++) this.simplify(this.neighbours[side]);
  }

  // A bound triangle only lets its neighbours go. It can be dropped when they can all go alone anyway, and when it
  // has just one, which then counts as loose. That may spread along a chain, so it is a loop and no recursion.
  private simplify(first: number): void {
    const { state, neighbours } = this;
    if (state[first] !== BOUND) return;
    const { pending } = this;
    for (pending.push(first); pending.length > 0;) {
      const face = pending.pop()!;
      if (state[face] !== BOUND) continue;
      let free = 0;
      let bound = -1;
      for (let side = 3 * face; side < 3 * face + 3; side++) {
        if (state[neighbours[side]] !== GONE) free++;
        if (state[neighbours[side]] === BOUND) bound = neighbours[side];
      }
      if (bound >= 0 && free > 1) continue;
      this.trail.set(face, GONE);
      if (bound < 0) continue;
      this.trail.set(bound, LOOSE);
      pending.push(neighbours[3 * bound], neighbours[3 * bound + 1], neighbours[3 * bound + 2]);
    }
  }

  split(group: Group): Group[] {
    const { state, neighbours, seen } = this;
    const visit = ++this.visit;
    const parts: Group[] = [];
    for (const start of group.cells) {
      if (state[start] === GONE || seen[start] === visit) continue;
      const cells = [start];
      const part = new Group(cells);
      seen[start] = visit;
      let links = 0;
      let isStrip = true;
      for (let k = 0; k < cells.length; k++) {
        const face = cells[k];
        if (state[face] !== LOOSE) isStrip = false;
        part.toggleWords(this.words, 3 * face + state[face]);
        for (let side = 3 * face; side < 3 * face + 3; side++) {
          const other = neighbours[side];
          if (state[other] === GONE) continue;
          links++;
          if (seen[other] === visit) continue;
          seen[other] = visit;
          cells.push(other);
        }
      }
      // A loose triangle has at most two free neighbours, so a tree of them is a path.
      if (links === 2 * (cells.length - 1)) {
        if (isStrip) part.value = kayles(cells.length);
        else {
          part.place = new Key().copy(part);
          this.treeKeys.assign(part);
        }
      }
      parts.push(part);
    }
    return parts;
  }

  /** The triangles of a loaded strip, from one end to the other. */
  inOrder({ cells }: Group): number[] {
    // The flood fill reaches an end last.
    const strip = [cells.at(-1)!];
    while (strip.length < cells.length) {
      let side = 3 * strip.at(-1)!;
      while (this.state[this.neighbours[side]] === GONE || this.neighbours[side] === strip.at(-2)) side++;
      strip.push(this.neighbours[side]);
    }
    return strip;
  }
}
