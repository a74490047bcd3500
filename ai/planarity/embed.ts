// The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time and with no recursion.
// A depth-first search directs the edges. The graph is planar exactly when its back edges can be put left or right
// of the tree so that none conflict; a second search collects those constraints, and a third builds the embedding.
import { type Edge, incidenceLists } from '../../games/geometry/basics';
import { emptyLists, filled } from '../../games/lists';

const NONE = -1;

/** Back edges that must share a side, from the one that returns highest to the one that returns lowest. */
interface Interval {
  low: number;
  high: number;
}

/** Two intervals that must lie on opposite sides. */
interface ConflictPair {
  left: Interval;
  right: Interval;
}

const emptyInterval = (): Interval => ({ low: NONE, high: NONE });

function swapSides(pair: ConflictPair): void {
  const { left } = pair;
  pair.left = pair.right;
  pair.right = left;
}

class LeftRightTest {
  private readonly height: number[];
  private readonly parentEdge: number[];
  private readonly from: number[];
  private readonly to: number[];
  /** The lowest and second lowest heights that an edge's subtree returns to. */
  private readonly lowpoint: number[];
  private readonly lowpoint2: number[];
  private readonly nestingDepth: number[];
  private outgoing: number[][] = [];
  private readonly roots: number[] = [];
  /** An edge's side is `side` relative to that of its `reference`. */
  private readonly reference: number[];
  private readonly side: number[];
  private readonly lowpointEdge: number[];
  private readonly stackBottom: number[];
  private readonly stack: ConflictPair[] = [];

  constructor(
    private readonly count: number,
    private readonly edges: readonly Edge[],
  ) {
    const perEdge = (): number[] => filled(edges.length, NONE);
    this.height = filled(count, NONE);
    this.parentEdge = filled(count, NONE);
    this.from = perEdge();
    this.to = perEdge();
    this.lowpoint = perEdge();
    this.lowpoint2 = perEdge();
    this.nestingDepth = perEdge();
    this.reference = perEdge();
    this.lowpointEdge = perEdge();
    this.stackBottom = perEdge();
    this.side = filled(edges.length, 1);
    this.orient();
  }

  private orient(): void {
    const { height, parentEdge, from, to, lowpoint, lowpoint2 } = this;
    const incident = incidenceLists(this.count, this.edges);
    const cursor = filled(this.count, 0);
    for (let root = 0; root < this.count; root++) {
      if (height[root] !== NONE) continue;
      height[root] = 0;
      this.roots.push(root);
      for (let v = root; ;) {
        if (cursor[v] === incident[v].length) {
          if (v === root) break;
          this.updateLowpoints(parentEdge[v]);
          v = from[parentEdge[v]];
          continue;
        }
        const edge = incident[v][cursor[v]++];
        if (from[edge] !== NONE) continue;
        const w = this.edges[edge][0] + this.edges[edge][1] - v;
        from[edge] = v;
        to[edge] = w;
        lowpoint[edge] = lowpoint2[edge] = height[v];
        if (height[w] === NONE) {
          parentEdge[w] = edge;
          height[w] = height[v] + 1;
          v = w;
        } else {
          lowpoint[edge] = height[w];
          this.updateLowpoints(edge);
        }
      }
    }
  }

  private updateLowpoints(edge: number): void {
    const { lowpoint, lowpoint2 } = this;
    const v = this.from[edge];
    this.nestingDepth[edge] = 2 * lowpoint[edge] + (lowpoint2[edge] < this.height[v] ? 1 : 0);
    const parent = this.parentEdge[v];
    if (parent === NONE) return;
    if (lowpoint[edge] < lowpoint[parent]) {
      lowpoint2[parent] = Math.min(lowpoint[parent], lowpoint2[edge]);
      lowpoint[parent] = lowpoint[edge];
    } else
      lowpoint2[parent] = Math.min(
        lowpoint2[parent],
        lowpoint[edge] > lowpoint[parent] ? lowpoint[edge] : lowpoint2[edge],
      );
  }

  /** Orders every vertex's outgoing edges by nesting depth, with one bucket sort. */
  private sortOutgoing(): void {
    const firstIn = filled(4 * this.count + 1, NONE);
    const nextIn = filled(this.edges.length, 0);
    for (let edge = 0; edge < nextIn.length; edge++) {
      const bucket = this.nestingDepth[edge] + 2 * this.count;
      nextIn[edge] = firstIn[bucket];
      firstIn[bucket] = edge;
    }
    this.outgoing = emptyLists(this.count);
    for (const first of firstIn)
      for (let edge = first; edge !== NONE; edge = nextIn[edge]) this.outgoing[this.from[edge]].push(edge);
  }

  /** Walks the tree in the order of `outgoing`. Stops, returning false, when `leave` does. */
  private walk(
    enter: (edge: number, isTree: boolean) => void,
    leave: (edge: number, isTree: boolean) => boolean,
  ): boolean {
    const cursor = filled(this.count, 0);
    for (const root of this.roots)
      for (let v = root; ;) {
        if (cursor[v] === this.outgoing[v].length) {
          if (v === root) break;
          if (!leave(this.parentEdge[v], true)) return false;
          v = this.from[this.parentEdge[v]];
          continue;
        }
        const edge = this.outgoing[v][cursor[v]++];
        const isTree = this.parentEdge[this.to[edge]] === edge;
        enter(edge, isTree);
        if (isTree) v = this.to[edge];
        else if (!leave(edge, false)) return false;
      }
    return true;
  }

  test(): boolean {
    const { stack, lowpointEdge } = this;
    this.sortOutgoing();
    return this.walk(
      (edge, isTree) => {
        this.stackBottom[edge] = stack.length;
        if (isTree) return;
        lowpointEdge[edge] = edge;
        stack.push({ left: emptyInterval(), right: { low: edge, high: edge } });
      },
      (edge, isTree) => {
        const v = this.from[edge];
        if (isTree) this.trimBackEdges(v, edge);
        if (this.lowpoint[edge] >= this.height[v]) return true;
        if (edge !== this.outgoing[v][0]) return this.addConstraints(edge, this.parentEdge[v]);
        lowpointEdge[this.parentEdge[v]] = lowpointEdge[edge];
        return true;
      },
    );
  }

  private append(interval: Interval, lower: Interval): void {
    if (lower.high === NONE) return;
    if (interval.high === NONE) interval.high = lower.high;
    else this.reference[interval.low] = lower.high;
    interval.low = lower.low;
  }

  /** Merges the back edges below `edge` with those of its earlier siblings. False if they cannot be kept apart. */
  private addConstraints(edge: number, parent: number): boolean {
    const { stack, lowpoint } = this;
    const merged: ConflictPair = { left: emptyInterval(), right: emptyInterval() };
    // This edge's own back edges all go to one side.
    while (stack.length > this.stackBottom[edge]) {
      const pair = stack.pop()!;
      if (pair.left.high !== NONE) swapSides(pair);
      if (pair.left.high !== NONE) return false;
      if (lowpoint[pair.right.low] > lowpoint[parent]) this.append(merged.right, pair.right);
      else this.reference[pair.right.low] = this.lowpointEdge[parent];
    }
    // Earlier back edges that end above this edge's lowpoint go to the other.
    const conflicts = (interval: Interval): boolean =>
      interval.high !== NONE && lowpoint[interval.high] > lowpoint[edge];
    while (stack.length > 0 && (conflicts(stack.at(-1)!.left) || conflicts(stack.at(-1)!.right))) {
      const pair = stack.pop()!;
      if (conflicts(pair.right)) swapSides(pair);
      if (conflicts(pair.right)) return false;
      this.append(merged.right, pair.right);
      this.append(merged.left, pair.left);
    }
    if (merged.left.high !== NONE || merged.right.high !== NONE) stack.push(merged);
    return true;
  }

  /** On going back up `treeEdge` to v, drops the back edges that end at v. */
  private trimBackEdges(v: number, treeEdge: number): void {
    const { stack, lowpoint, reference, side } = this;
    const bottom = ({ low }: Interval): number => (low === NONE ? Infinity : lowpoint[low]);
    while (stack.length > 0 && Math.min(bottom(stack.at(-1)!.left), bottom(stack.at(-1)!.right)) === this.height[v]) {
      const { left } = stack.pop()!;
      if (left.low !== NONE) side[left.low] = -1;
    }
    const top = stack.at(-1);
    if (!top) return;
    const trim = (interval: Interval, other: Interval): void => {
      while (interval.high !== NONE && this.to[interval.high] === v) interval.high = reference[interval.high];
      if (interval.high !== NONE || interval.low === NONE) return;
      reference[interval.low] = other.low;
      side[interval.low] = -1;
      interval.low = NONE;
    };
    trim(top.left, top.right);
    trim(top.right, top.left);
    if (lowpoint[treeEdge] >= this.height[v]) return;
    const left = top.left.high;
    const right = top.right.high;
    reference[treeEdge] = left !== NONE && (right === NONE || lowpoint[left] > lowpoint[right]) ? left : right;
  }

  private resolveSides(): void {
    const { reference, side } = this;
    const chain: number[] = [];
    for (let start = 0; start < side.length; start++) {
      for (let edge = start; reference[edge] !== NONE; edge = reference[edge]) chain.push(edge);
      while (chain.length > 0) {
        const edge = chain.pop()!;
        side[edge] *= side[reference[edge]];
        reference[edge] = NONE;
      }
      // A product could be −0, and turn the list into doubles.
      if (side[start] < 0) this.nestingDepth[start] = 0 - this.nestingDepth[start];
    }
  }

  /** After a passed test. Half-edge 2e sits at the edge's start, and 2e + 1 at its end. */
  rotations(): number[][] {
    this.resolveSides();
    this.sortOutgoing();
    const next = filled(2 * this.edges.length, 0);
    const prior = filled(2 * this.edges.length, 0);
    const insert = (half: number, previous: number): void => {
      next[half] = next[previous];
      prior[half] = previous;
      prior[next[half]] = half;
      next[previous] = half;
    };
    const first = filled(this.count, NONE);
    const addLast = (v: number, half: number): void => {
      if (first[v] === NONE) first[v] = next[half] = prior[half] = half;
      else insert(half, prior[first[v]]);
    };
    for (let v = 0; v < this.count; v++) {
      if (this.parentEdge[v] !== NONE) addLast(v, 2 * this.parentEdge[v] + 1);
      for (const edge of this.outgoing[v]) addLast(v, 2 * edge);
    }
    const leftmost = filled(this.count, 0);
    const rightOf = filled(this.count, 0);
    this.walk(
      (edge, isTree) => {
        const w = this.to[edge];
        if (isTree) leftmost[this.from[edge]] = rightOf[this.from[edge]] = 2 * edge;
        else if (this.side[edge] > 0) insert(2 * edge + 1, rightOf[w]);
        else {
          insert(2 * edge + 1, prior[leftmost[w]]);
          leftmost[w] = 2 * edge + 1;
        }
      },
      () => true,
    );
    const rotations = emptyLists(this.count);
    for (let v = 0; v < this.count; v++)
      for (let half = first[v]; half !== NONE && (half !== first[v] || rotations[v].length === 0); half = next[half])
        rotations[v].push(half & 1 ? this.from[half >> 1] : this.to[half >> 1]);
    return rotations;
  }
}

const isTooDense = (count: number, edges: readonly Edge[]): boolean => count > 2 && edges.length > 3 * count - 6;

export const isPlanar = (count: number, edges: readonly Edge[]): boolean =>
  !isTooDense(count, edges) && new LeftRightTest(count, edges).test();

/** Each vertex's neighbours in their order around it in some plane drawing, or null if there is none. */
export function embed(count: number, edges: readonly Edge[]): number[][] | null {
  if (isTooDense(count, edges)) return null;
  const search = new LeftRightTest(count, edges);
  return search.test() ? search.rotations() : null;
}
