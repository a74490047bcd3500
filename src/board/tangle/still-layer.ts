// The picture of everything that stands still. A heavy one is painted off screen, a slice each frame, while the old
// picture stays up, stretched to follow the camera.
import type { Board, Point } from '../../../games/geometry/basics';
import { type Camera, toBoard, toScreen } from '../camera';
import { dotRadius } from './framing';
import { type Palette, Pen, type Weights } from './pen';

export interface StillLife extends Board {
  camera: Camera;
  palette: Palette;
  weights: Weights;
  /** Vertices in motion, which are left out with their edges. */
  lifted: ReadonlySet<number>;
  isCrossed: Uint8Array;
  isSolved: boolean;
}

/** In pixels of line. */
const SLICE = 40_000;
const DOT_COST = 150;
const LIGHT_PICTURE = 250_000;

export class StillLayer {
  /** What is on screen. */
  shown?: StillLife;
  private readonly front: Pen;
  private readonly back = new Pen(document.createElement('canvas'), { willReadFrequently: true });
  private job?: { life: StillLife; slices: Generator<void> };

  constructor(canvas: HTMLCanvasElement) {
    this.front = new Pen(canvas);
  }

  get isBusy(): boolean {
    return this.job !== undefined;
  }

  begin(life: StillLife): void {
    const pixels = { points: life.points.map((point) => toScreen(life.camera, point)), edges: life.edges };
    this.back.reset(life.camera);
    const ink = life.edges.reduce(
      (sum, [u, v]) => sum + this.back.visibleLength(pixels.points[u], pixels.points[v]),
      0,
    );
    const isLight = ink + DOT_COST * life.points.length < LIGHT_PICTURE;
    if (isLight) this.front.reset(life.camera);
    const slices = paint(isLight ? this.front : this.back, life, pixels, ink);
    this.job = isLight ? undefined : { life, slices };
    if (!isLight) return;
    while (!slices.next().done);
    this.shown = life;
  }

  work(shouldPause: () => boolean): void {
    if (!this.job) return;
    while (!this.job.slices.next().done) {
      // A canvas only queues its drawing. Reading a pixel makes it happen now, where the clock can see it.
      this.back.context.getImageData(0, 0, 1, 1);
      if (shouldPause()) return;
    }
    this.shown = this.job.life;
    this.job = undefined;
    this.front.reset(this.shown.camera);
    this.front.context.resetTransform();
    this.front.context.drawImage(this.back.canvas, 0, 0);
  }

  follow(camera: Camera, isHidden: boolean): void {
    if (!this.shown) return;
    const painted = this.shown.camera;
    const [left, top] = toScreen(camera, toBoard(painted, [0, 0]));
    const across = camera.zoom / painted.zoom;
    const upwards = (across * camera.stretch) / painted.stretch;
    Object.assign(this.front.canvas.style, {
      width: `${painted.width}px`,
      height: `${painted.height}px`,
      transform: painted === camera ? '' : `translate(${left}px, ${top}px) scale(${across}, ${upwards})`,
      visibility: isHidden ? 'hidden' : '',
    });
  }
}

function* paint(
  pen: Pen,
  { camera, palette, weights, lifted, isCrossed, isSolved }: StillLife,
  { points, edges }: Board,
  ink: number,
): Generator<void> {
  let spent = 0;
  // Crossed edges thin out as they pile up, so that a dense tangle keeps its texture; clear ones go on top.
  for (const crossed of [1, 0]) {
    pen.use(
      crossed ? palette.red : isSolved ? palette.green : palette.ink,
      weights.line * (crossed || weights.line <= 1 ? 1 : 1.25),
    );
    pen.context.globalAlpha =
      crossed && !palette.isForced
        ? Math.max(0.04, Math.min(0.85, (0.4 * camera.width * camera.height) / (ink * weights.line)))
        : 1;
    for (const [edge, [u, v]] of edges.entries()) {
      if (isCrossed[edge] !== crossed || lifted.has(u) || lifted.has(v)) continue;
      pen.line(points[u], points[v]);
      if ((spent += 30 + pen.visibleLength(points[u], points[v])) > SLICE) yield void (spent = 0);
    }
  }
  pen.use(palette.paper, weights.rim);
  const at = (v: number): Point => points[v];
  for (const [v, point] of points.entries()) {
    if (!lifted.has(v)) pen.disc(point, dotRadius(v, points.length, at, weights.dot), palette.ink);
    if ((spent += DOT_COST) > SLICE) yield void (spent = 0);
  }
}
