// A hint is a drag that lowers the number of crossings, so following hints must end at none. It moves one vertex if it
// can, else the neighbourhood of a crossing, and only as a last resort everything.
import {
  type Board,
  type Point,
  boxAround,
  distance,
  distanceToSegment,
  incidenceLists,
  isFinitePoint,
  neighbourLists,
  tidy,
} from '../../games/geometry/basics';
import { edgesCross, forEachCrossing } from '../../games/geometry/crossings';
import { filled, filledReals, range } from '../../games/lists';
import { type Random, shuffled } from '../../games/random';
import type { Drag } from '../../games/rules';
import { type Budget, withinBudget } from '../budget';
import { distancesFrom } from '../graph';
import { meanOf, roughCrossings, spotsAmong } from './spots';

const MAX_CROSSED_VERTICES = 60;
const RANDOM_SPOTS = 60;
/** A small board has few regions to try. */
const SPOTS_PER_VERTEX = 4;

export const dragTo = (points: readonly Point[], vertices: readonly number[]): Drag =>
  vertices.map((v) => [v, points[v][0], points[v][1]]);

/** `solved` is a plane drawing of the same graph, fitted to the board. */
export function hintDrag(board: Board, solved: readonly Point[], random: Random, budget: Budget): Drag {
  // Finding the crossed vertices of a large board takes a while too.
  const search = budget.isTimeUp ? undefined : new HintSearch(board, solved, random);
  return (
    search?.oneVertex(budget.share(0.6)) ??
    withinBudget(() => search?.neighbourhood(budget)) ??
    dragTo(solved, range(solved.length))
  );
}

/** One vertex moved. The score is the crossings removed, less a cost for an awkward spot. */
interface Step {
  v: number;
  spot: Point;
  score: number;
}

class HintSearch {
  private readonly neighbours: number[][];
  private readonly incident: number[][];
  private readonly crossedVertices: number[];
  /** The crossings at each vertex, unless there were too many to go through. */
  private readonly tally?: number[];
  private readonly size: number;
  /** How near a moved vertex may come to others and to their edges. */
  private readonly margin: number;

  constructor(
    private readonly board: Board,
    private readonly solved: readonly Point[],
    private readonly random: Random,
  ) {
    const { points, edges } = board;
    this.neighbours = neighbourLists(points.length, edges);
    this.incident = incidenceLists(points.length, edges);
    const { minX, minY, maxX, maxY } = boxAround(solved);
    this.size = Math.max(maxX - minX, maxY - minY);
    this.margin = (0.25 * this.size) / (points.length ** 0.75 + 2);
    const tally = filled(points.length, 0);
    const found: number[] = [];
    const count = (v: number): unknown => tally[v]++ === 0 && found.push(v);
    forEachCrossing(board, (first, second) => {
      edges[first].forEach(count);
      for (const v of edges[second]) if (v !== edges[first][0] && v !== edges[first][1]) count(v);
      return found.length >= MAX_CROSSED_VERTICES;
    });
    if (found.length < MAX_CROSSED_VERTICES) this.tally = tally;
    this.crossedVertices = shuffled(random, found);
  }

  /** The most crossed vertices come first, since none can gain more than the crossings that it has. */
  oneVertex(budget: Budget): Drag | undefined {
    let best: Step | undefined;
    withinBudget(() => {
      const { crossedVertices } = this;
      const crossings = this.tally ?? filled(this.solved.length, 0);
      if (!this.tally) for (const v of crossedVertices) crossings[v] = this.crossingsAt([v], this.board.points, budget);
      for (const v of crossedVertices.toSorted((a, b) => crossings[b] - crossings[a])) {
        const toBeat = best?.score ?? -Infinity;
        if (crossings[v] <= toBeat) return;
        best = this.bestStep(v, crossings[v], toBeat, budget) ?? best;
      }
    });
    return best && [[best.v, best.spot[0], best.spot[1]]];
  }

  /** A step of v that removes some of its crossings, and scores more than `toBeat`. */
  private bestStep(v: number, before: number, toBeat: number, budget: Budget): Step | undefined {
    const { board, margin } = this;
    const home = this.solved[v];
    const count = Math.min(RANDOM_SPOTS, SPOTS_PER_VERTEX * this.solved.length);
    const spots = spotsAmong(board.points, this.neighbours[v], home, count, margin, this.random);
    const after = roughCrossings(board, v, this.neighbours[v], spots, budget);
    // Among equals, head for the solved drawing, so that later hints do not undo this one.
    const detourTo = (spot: Point): number => (2 * distance(spot, home)) / this.size;
    // Exact tests only lower a score, so the spots are tried from the most promising down.
    const promises = filledReals(after.length, -Infinity);
    for (let k = 0; k < after.length; k++)
      if (after[k] < before) promises[k] = before - after[k] - detourTo([spots.xs[k], spots.ys[k]]);
    let best: Step | undefined;
    for (let bar = toBeat, k = indexAbove(promises, bar); k >= 0; k = indexAbove(promises, bar)) {
      promises[k] = -Infinity;
      const spot = tidy([spots.xs[k], spots.ys[k]], margin / 100);
      const cost = detourTo(spot) + this.crowding(v, spot);
      if (!isFinitePoint(spot) || !(before - after[k] - cost > bar)) continue;
      const trial = board.points.with(v, spot);
      const removed = this.isClear(v, trial) ? before - this.crossingsAt([v], trial, budget) : 0;
      if (removed > 0 && removed - cost > bar) best = { v, spot, score: (bar = removed - cost) };
    }
    return best;
  }

  /** Lays the solved drawing's version of ever wider neighbourhoods over the board. */
  neighbourhood(budget: Budget): Drag | undefined {
    const { points } = this.board;
    const centres = this.crossedVertices.slice(0, 8).map((v) => distancesFrom(this.neighbours, v));
    for (let radius = 1; radius < points.length; radius = Math.ceil(radius * 1.3))
      for (const hops of centres) {
        const moved = range(points.length).filter((v) => hops[v] >= 0 && hops[v] <= radius);
        const before = this.crossingsAt(moved, points, budget);
        for (const trial of [
          this.relaxed(moved, budget),
          points.map((point, v) => (hops[v] >= 0 && hops[v] <= radius ? this.solved[v] : point)),
        ])
          if (this.crossingsAt(moved, trial, budget) < before && moved.every((v) => this.isClear(v, trial)))
            return dragTo(trial, moved);
      }
    return undefined;
  }

  /** Each moved vertex at the mean of its neighbours. */
  private relaxed(moved: readonly number[], budget: Budget): Point[] {
    const trial = [...this.board.points];
    for (let sweep = 0; sweep < 30; sweep++) {
      budget.spend(20 * moved.length);
      for (const v of moved) trial[v] = tidy(meanOf(trial, this.neighbours[v]), this.margin / 100);
    }
    return trial;
  }

  /** The crossings that involve an edge at one of the vertices. */
  private crossingsAt(vertices: readonly number[], points: readonly Point[], budget: Budget): number {
    const { edges } = this.board;
    const isCounted = new Uint8Array(edges.length);
    let count = 0;
    for (const v of vertices)
      for (const edge of this.incident[v]) {
        if (isCounted[edge]) continue;
        isCounted[edge] = 1;
        budget.spend(3 * edges.length);
        for (let other = 0; other < edges.length; other++)
          if (!isCounted[other] && edgesCross(points, edges[edge], edges[other])) count++;
      }
    return count;
  }

  /** From 0 with room around the spot, to 1 on top of another vertex. */
  private crowding(v: number, spot: Point): number {
    const gap = this.board.points.reduce(
      (least, point, w) => (w === v ? least : Math.min(least, distance(point, spot))),
      Infinity,
    );
    return Math.max(0, 1 - gap / (4 * this.margin));
  }

  private isClear(v: number, points: readonly Point[]): boolean {
    const spot = points[v];
    const lineGap = this.margin / Math.sqrt(points.length);
    return (
      points.every((point, w) => w === v || distance(point, spot) > this.margin) &&
      this.board.edges.every(
        (edge) => edge[0] === v || edge[1] === v || distanceToSegment(spot, points[edge[0]], points[edge[1]]) > lineGap,
      )
    );
  }
}

/** The place of the highest value, or −1 if none is above the bar. */
function indexAbove(values: readonly number[], bar: number): number {
  let found = -1;
  for (let k = 0; k < values.length; k++) if (values[k] > (found < 0 ? bar : values[found])) found = k;
  return found;
}
