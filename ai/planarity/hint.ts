// A hint is a drag that lowers the number of crossings, so following hints must end at none. It moves one vertex if it
// can, else the neighbourhood of a crossing, and only as a last resort everything.
import {
  type Board,
  type Point,
  between,
  boxAround,
  distance,
  distanceToSegment,
  incidenceLists,
  neighbourLists,
  tidy,
} from '../../games/geometry/basics';
import { edgesCross, forEachCrossing } from '../../games/geometry/crossings';
import { range } from '../../games/lists';
import { type Random, pick, shuffled } from '../../games/random';
import type { Drag } from '../../games/rules';
import { type Budget, withinBudget } from '../budget';
import { distancesFrom } from '../graph';

const MAX_CROSSED_VERTICES = 60;
const RANDOM_SPOTS = 60;

export const dragTo = (points: readonly Point[], vertices: readonly number[]): Drag =>
  vertices.map((v) => [v, ...points[v]]);

/** `solved` is a plane drawing of the same graph, fitted to the board. */
export function hintDrag(board: Board, solved: readonly Point[], random: Random, budget: Budget): Drag {
  const search = new HintSearch(board, solved, random);
  return (
    search.oneVertex(budget.share(0.6)) ??
    withinBudget(() => search.neighbourhood(budget)) ??
    dragTo(solved, range(solved.length))
  );
}

class HintSearch {
  private readonly neighbours: number[][];
  private readonly incident: number[][];
  private readonly crossedVertices: number[];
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
    const found = new Set<number>();
    forEachCrossing(board, (first, second) => {
      for (const v of [...edges[first], ...edges[second]]) found.add(v);
      return found.size >= MAX_CROSSED_VERTICES;
    });
    this.crossedVertices = shuffled(random, [...found]);
  }

  oneVertex(budget: Budget): Drag | null {
    const { points } = this.board;
    const trial = [...points];
    let best: { drag: Drag; score: number } | undefined;
    withinBudget(() => {
      for (const v of this.crossedVertices) {
        const before = this.crossingsAt([v], points, budget);
        for (const spot of this.spotsFor(v)) {
          trial[v] = spot;
          const removed = before - this.crossingsAt([v], trial, budget);
          // Among equals, head for the solved drawing, so that later hints do not undo this one.
          const gain = removed - (2 * distance(spot, this.solved[v])) / this.size;
          if (removed <= 0 || (best && gain <= best.score)) continue;
          const score = gain - this.crowding(v, spot);
          if ((!best || score > best.score) && this.isClear(v, trial)) best = { drag: dragTo(trial, [v]), score };
        }
        trial[v] = points[v];
      }
    });
    return best?.drag ?? null;
  }

  private spotsFor(v: number): Point[] {
    const { random } = this;
    const around = this.neighbours[v].map((w) => this.board.points[w]);
    const centre = meanOf(around);
    const nearby = range(RANDOM_SPOTS).map((): Point => {
      const [x, y] = between(centre, pick(random, around), 1.2 * random());
      const [reach, angle] = [this.margin * (1 + 8 * random() ** 2), 2 * Math.PI * random()];
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    });
    return [this.solved[v], centre, ...nearby]
      .map((spot) => tidy(spot, this.margin / 100))
      .filter((spot) => spot.every(Number.isFinite));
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
      for (const v of moved) trial[v] = tidy(meanOf(this.neighbours[v].map((w) => trial[w])), this.margin / 100);
    }
    return trial;
  }

  /** The crossings that involve an edge at one of the vertices. */
  private crossingsAt(vertices: readonly number[], points: readonly Point[], budget: Budget): number {
    const { edges } = this.board;
    const isCounted = new Uint8Array(edges.length);
    let count = 0;
    for (const edge of vertices.flatMap((v) => this.incident[v])) {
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
    return (
      points.every((point, w) => w === v || distance(point, spot) > this.margin) &&
      this.board.edges.every(
        ([a, b]) =>
          a === v || b === v || distanceToSegment(spot, points[a], points[b]) > this.margin / Math.sqrt(points.length),
      )
    );
  }
}

const meanOf = (points: readonly Point[]): Point => [
  points.reduce((sum, [x]) => sum + x / points.length, 0),
  points.reduce((sum, [, y]) => sum + y / points.length, 0),
];
