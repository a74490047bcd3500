// Backtracking over the ways to put a graph's vertices on given points with no crossing. Sets of points are bit masks.
import { type Board, type Edge, type Point, neighbourLists } from '../../games/geometry/basics';
import { edgesCross } from '../../games/geometry/crossings';
import { turn } from '../../games/geometry/predicates';
import { bitCount, lowestBit } from '../bits';
import type { Budget } from '../budget';

export const MAX_VERTICES = 32;

/** At (u × n + v) × n + w: the points x for which w–x and u–v would cross. */
function crossingMasks(points: readonly Point[]): Int32Array {
  const n = points.length;
  const masks = new Int32Array(n * n * n);
  const left = new Int32Array(n * n);
  let isDegenerate = false;
  for (let u = 0; u < n; u++)
    for (let v = u + 1; v < n; v++)
      for (let w = v + 1; w < n; w++) {
        const side = turn(points[u], points[v], points[w]);
        isDegenerate ||= side === 0;
        const a = side > 0 ? v : w;
        const b = side > 0 ? w : v;
        left[u * n + a] |= 1 << b;
        left[a * n + b] |= 1 << u;
        left[b * n + u] |= 1 << a;
      }
  for (let u = 0; u < n; u++)
    for (let v = u + 1; v < n; v++)
      for (let w = 0; w < n; w++) {
        let mask = 0;
        if (isDegenerate) {
          const edge: Edge = [u, v];
          for (let x = 0; x < n; x++) if (x !== w && edgesCross(points, edge, [w, x])) mask |= 1 << x;
        } else if (w !== u && w !== v) {
          const otherSide = left[u * n + v] & (1 << w) ? left[v * n + u] : left[u * n + v];
          mask = otherSide & (left[w * n + u] ^ left[w * n + v]);
        }
        masks[(u * n + v) * n + w] = masks[(v * n + u) * n + w] = mask;
      }
  return masks;
}

export class PlacementSearch {
  private readonly n: number;
  private readonly neighbours: number[][];
  private readonly crossings: Int32Array;
  /** At v × levels + c: the points that v can have for a cost of at most c. */
  private readonly within: Int32Array;
  private readonly costRange: number;
  private readonly place: Int32Array;
  /**
   * One row for each depth: the points that each point can still be joined to, and the points that each vertex can
   * still have.
   */
  private readonly joinable: Int32Array;
  private readonly domains: Int32Array;
  private readonly covered: Int32Array;

  /** `costs[v][p]` is the price of putting vertex v on point p, or −1 where it cannot go. */
  constructor(
    { points, edges }: Board,
    private readonly costs: readonly Int32Array[],
  ) {
    const n = (this.n = points.length);
    this.neighbours = neighbourLists(n, edges);
    this.crossings = crossingMasks(points);
    this.costRange = 1 + Math.max(...costs.map((row) => Math.max(...row)));
    this.within = new Int32Array(n * this.costRange);
    for (let v = 0; v < n; v++)
      for (let p = 0; p < n; p++)
        if (costs[v][p] >= 0)
          for (let cost = costs[v][p]; cost < this.costRange; cost++) this.within[v * this.costRange + cost] |= 1 << p;
    this.place = new Int32Array(n);
    this.joinable = new Int32Array(n * (n + 1));
    this.domains = new Int32Array(n * (n + 1));
    this.covered = new Int32Array(this.costRange);
  }

  /**
   * Reports each plane placement of total cost up to `maxCost`, as each vertex's point, until `accept` returns true.
   */
  search(maxCost: number, accept: (place: Int32Array) => boolean, budget: Budget): boolean {
    this.place.fill(-1);
    this.joinable.fill(-1, 0, this.n);
    for (let v = 0; v < this.n; v++) this.domains[v] = this.within[(v + 1) * this.costRange - 1];
    const everything = this.n === 32 ? -1 : (1 << this.n) - 1;
    return this.extend(0, everything, everything, maxCost, accept, budget);
  }

  /**
   * Places one more vertex in every way, and recurses. `unplaced` is a mask of vertices, and `unused` one of points.
   */
  private extend(
    depth: number,
    unplaced: number,
    unused: number,
    maxCost: number,
    accept: (place: Int32Array) => boolean,
    budget: Budget,
  ): boolean {
    if (unplaced === 0) return accept(this.place);
    const { n, costRange, within, place, joinable, domains, covered, neighbours } = this;
    const row = depth * n;
    budget.spend(10 * n);

    // Step 1. Prune. Every vertex needs a point and every point a vertex; each gives a lower bound on the cost to come.
    let vertexBound = 0;
    for (let cost = 0; cost < costRange; cost++) covered[cost] = 0;
    for (let rest = unplaced; rest; rest &= rest - 1) {
      const v = lowestBit(rest);
      let open = domains[row + v] & unused;
      for (const w of neighbours[v]) if (place[w] >= 0) open &= joinable[row + place[w]];
      if (!open) return false;
      domains[row + v] = open;
      for (let cost = 0; cost < costRange; cost++) {
        const reached = open & within[v * costRange + cost];
        if (!reached) vertexBound++;
        covered[cost] |= reached;
      }
    }
    if (covered[costRange - 1] !== unused) return false;
    let pointBound = 0;
    for (let cost = 0; cost < costRange - 1; cost++) pointBound += bitCount(unused & ~covered[cost]);
    if (vertexBound > maxCost || pointBound > maxCost) return false;

    // Step 2. Choose the most constrained vertex.
    let vertex = -1;
    let fewest = Infinity;
    let vertexMinCost = 0;
    for (let rest = unplaced; rest; rest &= rest - 1) {
      const v = lowestBit(rest);
      let least = 0;
      while (!(domains[row + v] & within[v * costRange + least])) least++;
      const affordable =
        domains[row + v] & within[v * costRange + Math.min(costRange - 1, least + maxCost - vertexBound)];
      domains[row + v] = affordable;
      // Few choices and many edges to placed vertices both make for an early failure.
      let constraints = 1 + neighbours[v].length / 8;
      for (const w of neighbours[v]) if (place[w] >= 0) constraints++;
      const freedom = bitCount(affordable) / constraints;
      if (freedom >= fewest) continue;
      fewest = freedom;
      vertex = v;
      vertexMinCost = least;
    }

    // Step 3. Try its points, cheapest first.
    let untried = domains[row + vertex];
    for (let cost = vertexMinCost; untried; cost++)
      for (let rest = untried & within[vertex * costRange + cost]; rest; rest &= rest - 1) {
        const point = lowestBit(rest);
        untried &= ~(1 << point);
        if (!this.put(vertex, point, row)) continue;
        place[vertex] = point;
        if (
          this.extend(
            depth + 1,
            unplaced & ~(1 << vertex),
            unused & ~(1 << point),
            maxCost - this.costs[vertex][point],
            accept,
            budget,
          )
        )
          return true;
        place[vertex] = -1;
      }
    return false;
  }

  /** Fills the next row. False if the vertex's own edges overlap, which takes collinear points. */
  private put(vertex: number, point: number, row: number): boolean {
    const { n, joinable, domains, crossings, place } = this;
    for (let w = 0; w < n; w++) {
      joinable[row + n + w] = joinable[row + w];
      domains[row + n + w] = domains[row + w];
    }
    for (const neighbour of this.neighbours[vertex]) {
      const other = place[neighbour];
      if (other < 0) continue;
      if (!(joinable[row + n + point] & (1 << other))) return false;
      const segment = (point * n + other) * n;
      for (let w = 0; w < n; w++) joinable[row + n + w] &= ~crossings[segment + w];
    }
    return true;
  }
}
