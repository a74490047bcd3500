// Coloring on up to 31 triangles, where a group is two bit masks: its triangles, and those of them that are loose.
// The search and the simplifications are those of `SumSolver` and `ColoringGame`, with nothing allocated on the way.
import { type Mesh, triangleCount } from '../../games/geometry/mesh';
import type { MeshPosition } from '../../games/triangulated';
import { bitCount, lowestBit } from '../bits';
import type { Budget } from '../budget';
import { coloredSideCounts, neighboursOf } from '../dual';
import type { Solver } from '../solver';
import { Key, scramble } from '../search/zobrist';
import { Table } from '../search/hash-table';
import { kayles } from './tables';

export const MOST_TRIANGLES = 31;

// No group has more moves, and no game more turns. A value is at most the number of turns, so it fits the 32 bits
// that record which values are ruled out.
const MOST_MOVES = 80;
const MOST_TURNS = 33;
const UNKNOWN = -1;

export class SmallColoringSolver implements Solver {
  private readonly table = new Table();
  private readonly key = new Key();
  private readonly neighbours = new Int32Array(32);
  /** At 256 × byte + bits: the neighbours of those triangles. */
  private readonly spread = new Int32Array(1024);
  private onHull = 0;
  /** For each turn of the search path, its open options: triangles, loose ones, the settled xor, and the effort. */
  private readonly options = new Int32Array(4 * MOST_MOVES * MOST_TURNS);
  /** The second results of `simplified` and `recall`. */
  private loose = 0;
  private ruledOut = 0;

  constructor(mesh: Mesh) {
    neighboursOf(mesh).forEach((other, side) => {
      if (other < 0) this.onHull |= 1 << (side / 3);
      else this.neighbours[(side / 3) | 0] |= 1 << other;
    });
    for (let index = 0; index < 1024; index++)
      if (index & 255)
        this.spread[index] = this.spread[index & (index - 1)] | this.neighbours[8 * (index >> 8) + lowestBit(index)];
  }

  bound(position: MeshPosition, _target: number, budget: Budget): number {
    const free = this.load(position);
    return free === null || this.sumWins(free, this.loose, 0, 0, budget) ? 1 : -1;
  }

  hasWinAtHand(position: MeshPosition): boolean {
    return this.load(position) === null;
  }

  nimValue(position: MeshPosition, budget: Budget): number | null {
    const free = this.load(position);
    const { loose } = this;
    let value = 0;
    if (free !== null) while (this.sumWins(free, loose, value, 0, budget)) value++;
    return free === null ? null : value;
  }

  private load({ mesh, colors }: MeshPosition): number | null {
    const greenSides = coloredSideCounts(mesh, colors);
    let free = 0;
    for (let face = 0; face < triangleCount(mesh); face++) if (greenSides[face] === 0) free |= 1 << face;
    return greenSides.includes(2) ? null : this.simplified(free, this.onHull, free);
  }

  private around(set: number): number {
    const { spread } = this;
    return (
      spread[set & 255] |
      spread[256 + ((set >>> 8) & 255)] |
      spread[512 + ((set >>> 16) & 255)] |
      spread[768 + (set >>> 24)]
    );
  }

  private simplified(free: number, loose: number, suspects: number): number {
    const { neighbours } = this;
    for (let rest = suspects & free & ~loose; rest; rest &= free & ~loose) {
      const face = lowestBit(rest);
      rest &= rest - 1;
      const beside = neighbours[face] & free;
      if (beside & ~loose && beside & (beside - 1)) continue;
      free &= ~(1 << face);
      if (beside & ~loose) rest |= neighbours[lowestBit(beside)];
      loose |= beside;
    }
    this.loose = loose & free;
    return free;
  }

  private firstGroup(free: number): number {
    let group = free & -free;
    for (let before = 0; group !== before;) {
      before = group;
      group |= this.around(group) & free;
    }
    return group;
  }

  private keyOf(group: number, loose: number): Key {
    const { key } = this;
    key.b = scramble(group ^ Math.imul(loose, 0x9e3779b1));
    key.a = key.b >>> 16;
    // The two words together give back both masks, so no two groups share a key.
    key.c = loose;
    return key;
  }

  private recall(group: number, loose: number): number {
    this.ruledOut = 0;
    if (group === loose && this.hasEnd(group)) return kayles(bitCount(group));
    const slot = this.table.find(this.keyOf(group, loose));
    if (slot < 0) return UNKNOWN;
    this.ruledOut = this.table.valueAt(slot);
    return this.table.noteAt(slot) - 1;
  }

  /** Tells a strip of loose triangles from a ring. */
  private hasEnd(group: number): boolean {
    for (let rest = group; rest; rest &= rest - 1) {
      const beside = this.neighbours[lowestBit(rest)] & group;
      if (!(beside & (beside - 1))) return true;
    }
    return false;
  }

  private sumWins(free: number, loose: number, heap: number, turn: number, budget: Budget): boolean {
    let largest = 0;
    for (let rest = free; rest;) {
      let group = this.firstGroup(rest);
      rest &= ~group;
      if (bitCount(group) > bitCount(largest)) {
        const smaller = largest;
        largest = group;
        group = smaller;
      }
      if (!group) continue;
      let value = 0;
      while (this.wins(group, loose & group, value, turn, budget)) value++;
      heap ^= value;
    }
    return largest ? this.wins(largest, loose & largest, heap, turn, budget) : heap !== 0;
  }

  private wins(group: number, loose: number, heap: number, turn: number, budget: Budget): boolean {
    const known = this.recall(group, loose);
    if (known !== UNKNOWN) return known !== heap;
    let { ruledOut } = this;
    if (ruledOut & (1 << heap)) return true;
    const { neighbours, options } = this;
    const size = bitCount(group);
    budget.spend(30 * size);

    const first = 4 * MOST_MOVES * turn;
    let end = first;
    for (let faces = group; faces; faces &= faces - 1) {
      const face = faces & -faces;
      for (let partners = (neighbours[lowestBit(face)] & faces) | (face & loose); partners; partners &= partners - 1) {
        const taken = face | (partners & -partners);
        const left = this.simplified(group & ~taken, loose, this.around(taken));
        const leftLoose = this.loose;
        let settled = 0;
        let open = 0;
        let effort = 0;
        let excluded = 0;
        for (let rest = left; rest;) {
          const part = this.firstGroup(rest);
          rest &= ~part;
          const value = this.recall(part, leftLoose & part);
          if (value !== UNKNOWN) settled ^= value;
          else {
            const count = bitCount(part);
            excluded = open ? 0 : this.ruledOut;
            open |= part;
            effort += count * count * count;
          }
        }
        if (!open) {
          ruledOut |= 1 << settled;
          if (settled === heap) return this.remember(group, loose, ruledOut, UNKNOWN);
        } else if (!(excluded & (1 << (heap ^ settled)))) {
          options[end++] = open;
          options[end++] = leftLoose & open;
          options[end++] = settled;
          options[end++] = effort;
        }
      }
    }

    for (; end > first; end -= 4) {
      let easiest = first;
      for (let other = first + 4; other < end; other += 4)
        if (options[other + 3] < options[easiest + 3]) easiest = other;
      if (!this.sumWins(options[easiest], options[easiest + 1], heap ^ options[easiest + 2], turn + 1, budget))
        return this.remember(group, loose, ruledOut | (1 << heap), UNKNOWN);
      for (let word = 0; word < 4; word++) options[easiest + word] = options[end - 4 + word];
    }
    // No move reaches `heap`, so the value is that or the first smaller one that no move reaches.
    this.remember(group, loose, ruledOut, UNKNOWN);
    for (let smaller = 0; smaller < heap; smaller++)
      if (!(ruledOut & (1 << smaller)) && !this.wins(group, loose, smaller, turn, budget)) return true;
    this.remember(group, loose, 0, heap);
    return false;
  }

  private remember(group: number, loose: number, ruledOut: number, value: number): true {
    this.table.store(this.keyOf(group, loose), ruledOut, value + 1, bitCount(group));
    return true;
  }
}
