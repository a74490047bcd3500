// The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time and with no recursion.
// A depth-first search directs the edges. The graph is planar exactly when its back edges can be put left or right
// of the tree so that none conflict; a second search collects those constraints, and a third builds the embedding.
import { type Edge, incidenceLists } from '../../games/geometry/basics';

const NONE = -1;

/** Back edges that must share a side, from the one that returns highest to the one that returns lowest. */
interface Run {
  low: number;
  high: number;
}

/** Two runs that must lie on opposite sides. */
interface Conflict {
  left: Run;
  right: Run;
}

const emptyRun = (): Run => ({ low: NONE, high: NONE });
const mirror = (pair: Conflict): void => void ([pair.left, pair.right] = [pair.right, pair.left]);

class LeftRight {
  private readonly height: Int32Array;
  private readonly parentEdge: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  /** The lowest and second lowest heights that an edge's subtree returns to. */
  private readonly lowest: Int32Array;
  private readonly second: Int32Array;
  private readonly nesting: Int32Array;
  private readonly leaving: number[][];
  private readonly roots: number[] = [];
  /** An edge's side is `side` relative to that of its `reference`. */
  private readonly reference: Int32Array;
  private readonly side: Int8Array;
  private readonly lowestEdge: Int32Array;
  private readonly stackBase: Int32Array;
  private readonly stack: Conflict[] = [];

  constructor(
    private readonly count: number,
    private readonly edges: readonly Edge[],
  ) {
    const perEdge = (): Int32Array => new Int32Array(edges.length).fill(NONE);
    this.height = new Int32Array(count).fill(NONE);
    this.parentEdge = new Int32Array(count).fill(NONE);
    this.from = perEdge();
    this.to = perEdge();
    this.lowest = perEdge();
    this.second = perEdge();
    this.nesting = perEdge();
    this.reference = perEdge();
    this.lowestEdge = perEdge();
    this.stackBase = perEdge();
    this.side = new Int8Array(edges.length).fill(1);
    this.leaving = Array.from({ length: count }, (): number[] => []);
    this.orient();
  }

  private orient(): void {
    const { height, parentEdge, from, to, lowest, second } = this;
    const incident = incidenceLists(this.count, this.edges);
    const cursor = new Int32Array(this.count);
    for (let root = 0; root < this.count; root++) {
      if (height[root] !== NONE) continue;
      height[root] = 0;
      this.roots.push(root);
      for (let v = root; ;) {
        if (cursor[v] === incident[v].length) {
          if (v === root) break;
          this.passUp(parentEdge[v]);
          v = from[parentEdge[v]];
          continue;
        }
        const edge = incident[v][cursor[v]++];
        if (from[edge] !== NONE) continue;
        const w = this.edges[edge][0] + this.edges[edge][1] - v;
        from[edge] = v;
        to[edge] = w;
        lowest[edge] = second[edge] = height[v];
        if (height[w] === NONE) {
          parentEdge[w] = edge;
          height[w] = height[v] + 1;
          v = w;
        } else {
          lowest[edge] = height[w];
          this.passUp(edge);
        }
      }
    }
  }

  private passUp(edge: number): void {
    const { lowest, second } = this;
    const v = this.from[edge];
    this.nesting[edge] = 2 * lowest[edge] + (second[edge] < this.height[v] ? 1 : 0);
    const above = this.parentEdge[v];
    if (above === NONE) return;
    if (lowest[edge] < lowest[above]) {
      second[above] = Math.min(lowest[above], second[edge]);
      lowest[above] = lowest[edge];
    } else second[above] = Math.min(second[above], lowest[edge] > lowest[above] ? lowest[edge] : second[edge]);
  }

  /** Orders every vertex's leaving edges by nesting, with one bucket sort. */
  private sortLeaving(): void {
    const firstIn = new Int32Array(4 * this.count + 1).fill(NONE);
    const nextIn = new Int32Array(this.edges.length);
    this.nesting.forEach((depth, edge) => {
      nextIn[edge] = firstIn[depth + 2 * this.count];
      firstIn[depth + 2 * this.count] = edge;
    });
    for (const list of this.leaving) list.length = 0;
    for (const first of firstIn)
      for (let edge = first; edge !== NONE; edge = nextIn[edge]) this.leaving[this.from[edge]].push(edge);
  }

  /** Walks the tree in the order of `leaving`. Stops, returning false, when `leave` does. */
  private walk(
    enter: (edge: number, isTree: boolean) => void,
    leave: (edge: number, isTree: boolean) => boolean,
  ): boolean {
    const cursor = new Int32Array(this.count);
    for (const root of this.roots)
      for (let v = root; ;) {
        if (cursor[v] === this.leaving[v].length) {
          if (v === root) break;
          if (!leave(this.parentEdge[v], true)) return false;
          v = this.from[this.parentEdge[v]];
          continue;
        }
        const edge = this.leaving[v][cursor[v]++];
        const isTree = this.parentEdge[this.to[edge]] === edge;
        enter(edge, isTree);
        if (isTree) v = this.to[edge];
        else if (!leave(edge, false)) return false;
      }
    return true;
  }

  test(): boolean {
    const { stack, lowestEdge } = this;
    this.sortLeaving();
    return this.walk(
      (edge, isTree) => {
        this.stackBase[edge] = stack.length;
        if (isTree) return;
        lowestEdge[edge] = edge;
        stack.push({ left: emptyRun(), right: { low: edge, high: edge } });
      },
      (edge, isTree) => {
        const v = this.from[edge];
        if (isTree) this.dropReturnsTo(v, edge);
        if (this.lowest[edge] >= this.height[v]) return true;
        if (edge !== this.leaving[v][0]) return this.constrain(edge, this.parentEdge[v]);
        lowestEdge[this.parentEdge[v]] = lowestEdge[edge];
        return true;
      },
    );
  }

  private append(run: Run, lower: Run): void {
    if (lower.high === NONE) return;
    if (run.high === NONE) run.high = lower.high;
    else this.reference[run.low] = lower.high;
    run.low = lower.low;
  }

  private constrain(edge: number, above: number): boolean {
    const { stack, lowest } = this;
    const merged: Conflict = { left: emptyRun(), right: emptyRun() };
    // This edge's own returns all go to one side.
    while (stack.length > this.stackBase[edge]) {
      const pair = stack.pop()!;
      if (pair.left.high !== NONE) mirror(pair);
      if (pair.left.high !== NONE) return false;
      if (lowest[pair.right.low] > lowest[above]) this.append(merged.right, pair.right);
      else this.reference[pair.right.low] = this.lowestEdge[above];
    }
    // Earlier returns that end above this edge's lowest go to the other.
    const clashes = (run: Run): boolean => run.high !== NONE && lowest[run.high] > lowest[edge];
    while (stack.length > 0 && (clashes(stack.at(-1)!.left) || clashes(stack.at(-1)!.right))) {
      const pair = stack.pop()!;
      if (clashes(pair.right)) mirror(pair);
      if (clashes(pair.right)) return false;
      this.append(merged.right, pair.right);
      this.append(merged.left, pair.left);
    }
    if (merged.left.high !== NONE || merged.right.high !== NONE) stack.push(merged);
    return true;
  }

  private dropReturnsTo(v: number, treeEdge: number): void {
    const { stack, lowest, reference, side } = this;
    const bottom = ({ low }: Run): number => (low === NONE ? Infinity : lowest[low]);
    while (stack.length > 0 && Math.min(bottom(stack.at(-1)!.left), bottom(stack.at(-1)!.right)) === this.height[v]) {
      const { left } = stack.pop()!;
      if (left.low !== NONE) side[left.low] = -1;
    }
    const top = stack.at(-1);
    if (!top) return;
    const trim = (run: Run, other: Run): void => {
      while (run.high !== NONE && this.to[run.high] === v) run.high = reference[run.high];
      if (run.high !== NONE || run.low === NONE) return;
      reference[run.low] = other.low;
      side[run.low] = -1;
      run.low = NONE;
    };
    trim(top.left, top.right);
    trim(top.right, top.left);
    if (lowest[treeEdge] >= this.height[v]) return;
    const [left, right] = [top.left.high, top.right.high];
    reference[treeEdge] = left !== NONE && (right === NONE || lowest[left] > lowest[right]) ? left : right;
  }

  private resolveSides(): void {
    const { reference, side } = this;
    for (let start = 0; start < side.length; start++) {
      const chain: number[] = [];
      for (let edge = start; reference[edge] !== NONE; edge = reference[edge]) chain.push(edge);
      for (const edge of chain.reverse()) {
        side[edge] *= side[reference[edge]];
        reference[edge] = NONE;
      }
      this.nesting[start] *= side[start];
    }
  }

  /** After a passed test. Half-edge 2e sits at the edge's start, and 2e + 1 at its end. */
  rotations(): number[][] {
    this.resolveSides();
    this.sortLeaving();
    const [after, before] = [new Int32Array(2 * this.edges.length), new Int32Array(2 * this.edges.length)];
    const insert = (half: number, previous: number): void => {
      after[half] = after[previous];
      before[half] = previous;
      before[after[half]] = half;
      after[previous] = half;
    };
    const first = this.leaving.map((edges, v) => {
      const halves = edges.map((edge) => 2 * edge);
      if (this.parentEdge[v] !== NONE) halves.unshift(2 * this.parentEdge[v] + 1);
      halves.forEach((half, k) => {
        before[half] = halves.at(k - 1)!;
        after[before[half]] = half;
      });
      return halves[0] ?? NONE;
    });
    const [leftmost, rightOf] = [new Int32Array(this.count), new Int32Array(this.count)];
    this.walk(
      (edge, isTree) => {
        const w = this.to[edge];
        if (isTree) leftmost[this.from[edge]] = rightOf[this.from[edge]] = 2 * edge;
        else if (this.side[edge] > 0) insert(2 * edge + 1, rightOf[w]);
        else {
          insert(2 * edge + 1, before[leftmost[w]]);
          leftmost[w] = 2 * edge + 1;
        }
      },
      () => true,
    );
    return first.map((start) => {
      const around: number[] = [];
      for (let half = start; half !== NONE && (half !== start || around.length === 0); half = after[half])
        around.push(half & 1 ? this.from[half >> 1] : this.to[half >> 1]);
      return around;
    });
  }
}

const isTooDense = (count: number, edges: readonly Edge[]): boolean => count > 2 && edges.length > 3 * count - 6;

export const isPlanar = (count: number, edges: readonly Edge[]): boolean =>
  !isTooDense(count, edges) && new LeftRight(count, edges).test();

/** Each vertex's neighbours in their order around it in some plane drawing, or null if there is none. */
export function embed(count: number, edges: readonly Edge[]): number[][] | null {
  if (isTooDense(count, edges)) return null;
  const search = new LeftRight(count, edges);
  return search.test() ? search.rotations() : null;
}
