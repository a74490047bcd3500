// Edmonds's blossom search, used greedily: sets of matchable vertices form a matroid, so taking the vertices from the
// heaviest down gives a maximum matching that leaves out the least weight. The weights are on the vertices.
import { range } from '../../games/lists';
import type { Budget } from '../budget';

export class MaxWeightMatching {
  readonly mate: Int32Array;
  /** Whether some maximum matching leaves the vertex out. */
  readonly avoidable: Uint8Array;
  private readonly parent: Int32Array;
  private readonly base: Int32Array;
  private readonly isOuter: Uint8Array;
  private readonly stamps: Int32Array;
  private stamp = 0;
  private tree: number[] = [];

  constructor(
    private readonly neighbours: readonly (readonly number[])[],
    weights: readonly number[],
    private readonly budget: Budget,
  ) {
    const count = neighbours.length;
    this.mate = new Int32Array(count).fill(-1);
    this.parent = new Int32Array(count).fill(-1);
    this.base = Int32Array.from(range(count));
    this.isOuter = new Uint8Array(count);
    this.stamps = new Int32Array(count);
    this.avoidable = new Uint8Array(count);

    const isKept = new Uint8Array(count);
    for (const v of range(count).sort((a, b) => weights[b] - weights[a])) {
      isKept[v] = 1;
      if (this.mate[v] < 0) this.grow(v, (outer) => !isKept[outer]);
    }
    for (let v = 0; v < count; v++) {
      if (this.mate[v] >= 0) continue;
      this.grow(v, () => false);
      for (const member of this.tree) this.avoidable[member] |= this.isOuter[member];
    }
  }

  /** Matches `root` if an alternating path leads to a free vertex, or to one that may be given up. */
  private grow(root: number, mayGiveUp: (outer: number) => boolean): void {
    const { mate, parent, base, isOuter } = this;
    for (const v of this.tree) {
      parent[v] = -1;
      base[v] = v;
      isOuter[v] = 0;
    }
    const tree = (this.tree = [root]);
    const queue = [root];
    isOuter[root] = 1;
    for (const v of queue) {
      this.budget.spend(10);
      if (mayGiveUp(v)) {
        const abandoned = mate[v];
        mate[v] = -1;
        return this.augment(abandoned);
      }
      for (const w of this.neighbours[v]) {
        if (base[v] === base[w] || mate[v] === w) continue;
        if (isOuter[w]) this.shrinkBlossom(v, w, queue);
        else if (parent[w] < 0) {
          parent[w] = v;
          tree.push(w);
          if (mate[w] < 0) return this.augment(w);
          isOuter[mate[w]] = 1;
          tree.push(mate[w]);
          queue.push(mate[w]);
        }
      }
    }
  }

  private augment(end: number): void {
    const { mate, parent } = this;
    for (let v = end; v >= 0;) {
      const above = parent[v];
      const onward = mate[above];
      mate[v] = above;
      mate[above] = v;
      v = onward;
    }
  }

  private shrinkBlossom(v: number, w: number, queue: number[]): void {
    const { mate, parent, base, stamps, isOuter } = this;
    const onPath = ++this.stamp;
    for (let up = base[v]; ; up = base[parent[mate[up]]]) {
      stamps[up] = onPath;
      if (mate[up] < 0) break;
    }
    let stem = base[w];
    while (stamps[stem] !== onPath) stem = base[parent[mate[stem]]];

    const inBlossom = ++this.stamp;
    const linkBack = (start: number, other: number): void => {
      for (let up = start, from = other; base[up] !== stem; up = parent[from]) {
        stamps[base[up]] = stamps[base[mate[up]]] = inBlossom;
        parent[up] = from;
        from = mate[up];
      }
    };
    linkBack(v, w);
    linkBack(w, v);
    this.budget.spend(this.tree.length);
    for (const member of this.tree) {
      if (stamps[base[member]] !== inBlossom) continue;
      base[member] = stem;
      if (!isOuter[member]) queue.push(member);
      isOuter[member] = 1;
    }
  }
}
