// Four-Cycle as a game of safe edges: each quadrilateral may get two green sides, since a third loses.
import { type Mesh, isInner, rimOf } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import { keyWords } from '../search/zobrist';
import { Group, type SplittingGame } from './sums';
import { Trail } from './undo-log';

export class FourCycleGame implements SplittingGame {
  /** A quadrilateral is named by its diagonal. Its sides are also the quadrilaterals that the diagonal is a side of. */
  private readonly rims: number[][];
  private readonly quadsAt: number[][];
  /** 1 for each safe edge, then how many more green sides each quadrilateral can take. */
  private readonly trail: Trail;
  private readonly state: Int32Array;
  private readonly room: number;
  private readonly seen: Float64Array;
  private visit = 0;
  private readonly words: Int32Array;

  constructor(mesh: Mesh) {
    this.room = mesh.edges.length;
    this.rims = range(this.room).map((edge) => rimOf(mesh, edge));
    this.quadsAt = this.rims.map((rim) => rim.filter((edge) => isInner(mesh, edge)));
    this.trail = new Trail(2 * this.room);
    this.state = this.trail.values;
    this.seen = new Float64Array(2 * this.room);
    this.words = keyWords(3 * this.room);
  }

  load({ colors }: MeshPosition): Group[] | null {
    this.state.fill(1, 0, this.room).fill(2, this.room);
    colors.forEach((color, edge) => color === 'green' && this.make(edge));
    this.trail.reset();
    return this.state.includes(-1) ? null : this.split(new Group(range(this.room)));
  }

  movesIn({ cells }: Group): number[] {
    return cells;
  }

  make(edge: number): boolean {
    const { trail, state } = this;
    trail.mark();
    trail.set(edge, 0);
    for (const quad of this.quadsAt[edge]) {
      trail.set(this.room + quad, state[this.room + quad] - 1);
      if (state[this.room + quad] === 0) for (const side of this.rims[quad]) if (state[side]) trail.set(side, 0);
    }
    return true;
  }

  undo(): void {
    this.trail.undo();
  }

  split(group: Group): Group[] {
    const { state, seen, room } = this;
    const visit = ++this.visit;
    const parts: Group[] = [];
    for (const start of group.cells) {
      if (!state[start] || seen[start] === visit) continue;
      const cells = [start];
      const part = new Group(cells);
      seen[start] = visit;
      for (let k = 0; k < cells.length; k++) {
        part.toggleWords(this.words, 3 * cells[k]);
        for (const quad of this.quadsAt[cells[k]]) {
          if (seen[room + quad] === visit) continue;
          seen[room + quad] = visit;
          const rim = this.rims[quad];
          // A quadrilateral with room for all its safe sides ties nothing together.
          if (state[rim[0]] + state[rim[1]] + state[rim[2]] + state[rim[3]] <= state[room + quad]) continue;
          part.toggleWords(this.words, 3 * quad + state[room + quad]);
          for (const side of rim) {
            if (!state[side] || seen[side] === visit) continue;
            seen[side] = visit;
            cells.push(side);
          }
        }
      }
      if (cells.length === 1) part.value = 1;
      parts.push(part);
    }
    return parts;
  }
}
