// What the Planarity board shows: the vertices as they are in mid-gesture, the selection and the camera.
import type { Obstruction } from '../../../ai/analysis';
import {
  type Board,
  type Edge,
  type Point,
  between,
  boxAround,
  incidenceLists,
  samePoint,
  tidy,
} from '../../../games/geometry/basics';
import { CrossingTally } from '../../../games/geometry/tally';
import type { Drag } from '../../../games/rules';
import { type Size, prefersStillness } from '../../ui/hooks';
import { MOVE_MS, eased } from '../motion';
import { meetingOf } from '../projection';
import { type Camera, cameraBetween, cameraOn, steered, toBoard, toScreen } from '../camera';
import { type Palette, type Weights, weightsFor } from './pen';
import { type Handles, type Transform, handlesAround, isInside } from './shapes';

export interface Advice {
  names?: readonly string[];
  hint?: Drag;
  obstruction?: Obstruction;
}

interface Glide {
  began: number;
  ms: number;
  step(share: number): void;
}

const ZOOM_RANGE = [1 / 50, 100_000];

export class Stage {
  readonly points: Point[];
  readonly edges: readonly Edge[];
  readonly incident: number[][];
  readonly tally: CrossingTally;
  camera: Camera;
  weights: Weights;
  selection: ReadonlySet<number> = new Set();
  /** The vertices in motion, each with the place it was lifted from. */
  lifted: ReadonlyMap<number, Point> = new Map();
  /** The vertex that is held or pointed at, or −1. */
  focus = -1;
  /** A box or lasso being drawn, in board coordinates. */
  outline: readonly Point[] = [];
  spotlight: Point | null = null;
  advice: Advice = {};
  isSolved = false;
  /** Counts the changes to what stands still. */
  revision = 0;
  /** Set by whoever paints the stage. */
  onChange = (): void => {};

  private isFitted = true;
  private readonly homeZoom: number;
  private vertexGlide?: Glide;
  private cameraGlide?: Glide;
  private lastSpotlit = -1;

  constructor(
    board: Board,
    size: Size,
    public palette: Palette,
  ) {
    this.points = [...board.points];
    this.edges = board.edges;
    this.incident = incidenceLists(board.points.length, board.edges);
    this.tally = new CrossingTally(board);
    this.weights = weightsFor(board.points.length, size);
    this.camera = this.cameraOn(board.points, size);
    this.homeZoom = this.camera.zoom;
  }

  get isGliding(): boolean {
    return Boolean(this.vertexGlide ?? this.cameraGlide);
  }

  get handles(): Handles | null {
    if (this.selection.size < 2 || this.lifted.size > 0) return null;
    return handlesAround(
      [...this.selection].map((v) => toScreen(this.camera, this.points[v])),
      this.camera.width,
      this.camera.height,
    );
  }

  get pixels(): Point[] {
    return this.points.map((point) => toScreen(this.camera, point));
  }

  update(change: Partial<Pick<Stage, 'selection' | 'focus' | 'outline' | 'spotlight' | 'advice' | 'camera'>>): void {
    Object.assign(this, change);
    this.onChange();
  }

  restyle(palette: Palette, isSolved: boolean): void {
    Object.assign(this, { palette, isSolved });
    this.setLifted(this.lifted);
  }

  selectInside(keepsOthers: boolean): void {
    const inside = [...this.points.keys()].filter((v) => isInside(this.points[v], this.outline));
    this.update({ selection: new Set([...(keepsOthers ? this.selection : []), ...inside]), outline: [] });
  }

  toggle(vertex: number): void {
    const selection = new Set(this.selection);
    if (!selection.delete(vertex)) selection.add(vertex);
    this.update({ selection });
  }

  // ---- Moving vertices

  lift(vertices: Iterable<number>): void {
    this.vertexGlide?.step(1);
    this.spotlight = null;
    this.setLifted(new Map([...vertices].map((v) => [v, this.points[v]])));
  }

  /** Puts each lifted vertex at the transform of where it was lifted from. */
  carry(transform: Transform): void {
    for (const [v, home] of this.lifted) {
      const place = tidy(transform(home), 0.02 / this.camera.zoom);
      if (place.every(Number.isFinite)) this.tally.move(v, (this.points[v] = place));
    }
    this.onChange();
  }

  /** Returns the move that was made, which is empty if nothing moved. */
  drop(): Drag {
    const moved = [...this.lifted].filter(([v, home]) => !samePoint(home, this.points[v]));
    this.setLifted(new Map());
    return moved.map(([v]) => [v, ...this.points[v]]);
  }

  putBack(): void {
    for (const [v, home] of this.lifted) this.tally.move(v, (this.points[v] = home));
    this.setLifted(new Map());
  }

  /** Glides to the position of record, after an undo, a hint or the solver. */
  goTo(target: readonly Point[]): void {
    this.lift([]);
    this.lift([...target.keys()].filter((v) => !samePoint(target[v], this.points[v])));
    const { lifted } = this;
    if (lifted.size === 0) return;
    for (const v of lifted.keys()) this.tally.move(v, target[v]);
    this.vertexGlide = glide(lifted.size > 3 ? 2 * MOVE_MS : MOVE_MS, (share) => {
      for (const [v, home] of lifted) this.points[v] = share === 1 ? target[v] : between(home, target[v], share);
      if (share < 1) return;
      this.vertexGlide = undefined;
      this.setLifted(new Map());
    });
    if (lifted.size === target.length) this.fit(target);
    else this.reveal([...lifted.keys()].map((v) => target[v]));
  }

  private setLifted(lifted: ReadonlyMap<number, Point>): void {
    this.lifted = lifted;
    this.revision++;
    this.onChange();
  }

  /** Moves the glides on to the present. */
  advance(): void {
    for (const motion of [this.vertexGlide, this.cameraGlide])
      motion?.step(motion.ms === 0 ? 1 : eased(Math.min(1, (performance.now() - motion.began) / motion.ms)));
  }

  // ---- Moving the camera

  resize(size: Size): void {
    this.weights = weightsFor(this.points.length, size);
    this.cameraGlide = undefined;
    this.update({
      camera: this.isFitted && this.lifted.size === 0 ? this.cameraOn(this.points, size) : { ...this.camera, ...size },
    });
  }

  steer(from: Point, to: Point, factor = 1): void {
    const [least, most] = ZOOM_RANGE.map((limit) => (limit * this.homeZoom) / this.camera.zoom);
    this.isFitted = false;
    this.cameraGlide = undefined;
    this.update({
      camera: steered(this.camera, from, to, Math.max(Math.min(1, least), Math.min(Math.max(1, most), factor))),
    });
  }

  zoomBy(factor: number): void {
    const middle: Point = [this.camera.width / 2, this.camera.height / 2];
    this.steer(middle, middle, factor);
  }

  fit(points: readonly Point[] = this.points): void {
    this.flyTo(this.cameraOn(points, this.camera));
    this.isFitted = true;
  }

  /** Widens the view just enough to hold the points. */
  reveal(points: readonly Point[]): void {
    const { camera } = this;
    const view = boxAround([toBoard(camera, [0, 0]), toBoard(camera, [camera.width, camera.height])]);
    const { minX, minY, maxX, maxY } = boxAround(points);
    if (minX >= view.minX && maxX <= view.maxX && minY >= view.minY && maxY <= view.maxY) return;
    const needed = this.cameraOn(points, camera);
    if (this.isFitted) this.fit([...this.points, ...points]);
    else this.flyTo({ ...needed, zoom: points.length > 1 ? Math.min(needed.zoom, camera.zoom) : camera.zoom });
  }

  /** Flies to the next crossing. */
  showCrossing(): void {
    const { tally, edges, points } = this;
    if (!tally.isSettled || tally.total === 0) return;
    const later = tally.perEdge.findIndex((count, edge) => count > 0 && edge > this.lastSpotlit);
    const edge = (this.lastSpotlit = later >= 0 ? later : tally.perEdge.findIndex((count) => count > 0));
    const [a, b, c, d] = [...edges[edge], ...edges[tally.crossersOf(edge)[0]]].map((v) => points[v]);
    const [x, y] = (this.spotlight = meetingOf(a, b, c, d));
    // Centred on the crossing, with both edges in view.
    const ends = [a, b, c, d].flatMap((end): Point[] => [end, [2 * x - end[0], 2 * y - end[1]]]);
    const close = cameraOn(boxAround(ends), this.camera, Math.min(this.camera.width, this.camera.height) / 4);
    if (close.zoom < this.cameraOn(points, this.camera).zoom) return this.fit();
    this.flyTo(close);
    this.isFitted = false;
  }

  private cameraOn(points: readonly Point[], size: Size): Camera {
    return cameraOn(boxAround(points), size, 18 + Math.min(size.width, size.height) / 25);
  }

  private flyTo(target: Camera): void {
    const start = this.camera;
    this.cameraGlide = glide(MOVE_MS, (share) => {
      this.camera = cameraBetween(start, target, share);
      if (share === 1) this.cameraGlide = undefined;
    });
    this.onChange();
  }
}

const glide = (ms: number, step: Glide['step']): Glide => ({
  began: performance.now(),
  ms: prefersStillness() ? 0 : ms,
  step,
});
