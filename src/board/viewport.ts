// Which part of a board is in view, and the ways of changing that. Every board has one.
import { type Point, boxAround } from '../../games/geometry/basics';
import { type Size, prefersStillness } from '../ui/hooks';
import { type Camera, cameraBetween, cameraOn, confined, isInView, steered, toScreen } from './camera';
import { animate } from './motion';
import { ARROWS } from './targets';

/** The camera that shows the whole board, and any `extra` points. */
export type WholeView = (size: Size, extra: readonly Point[]) => Camera;

/** As multiples of the whole view's zoom. */
const FREE_ZOOMS = [1 / 50, 100_000];
const CONFINED_ZOOMS = [1, 100];
const KEY_ZOOM = 1.4;
const KEY_PAN_PIXELS = 80;

export class Viewport {
  camera: Camera;
  isFitted = true;
  onChange = (): void => {};

  private whole: Camera;
  private glide?: { target: Camera; stop(): void };

  /** A board whose points cannot be dragged needs no room around it, so it `isConfined` to its whole view. */
  constructor(
    public wholeView: WholeView,
    size: Size,
    private readonly isConfined = false,
  ) {
    this.camera = this.whole = wholeView(size, []);
  }

  get isGliding(): boolean {
    return this.glide !== undefined;
  }

  get magnification(): number {
    return this.camera.zoom / this.whole.zoom;
  }

  /** Takes up a new size, or a new extent of the board. It tells nobody, so that it can be called while rendering. */
  resize({ width, height }: Size, refits = this.isFitted): void {
    this.whole = this.wholeView({ width, height }, []);
    this.camera = refits && !this.isGliding ? this.whole : { ...this.camera, width, height };
  }

  /** Zooms by `factor`, and brings what lay under `from` to `to`. */
  steer(from: Point, to: Point, factor = 1): void {
    const [least, most] = (this.isConfined ? CONFINED_ZOOMS : FREE_ZOOMS).map((limit) => limit / this.magnification);
    this.halt();
    const camera = steered(this.camera, from, to, Math.max(Math.min(1, least), Math.min(Math.max(1, most), factor)));
    this.isFitted = this.isConfined && camera.zoom < 1.001 * this.whole.zoom;
    this.show(this.isFitted ? this.whole : this.allowed(camera));
  }

  /** About a spot that should stay in view, or else about the middle. */
  zoomBy(factor: number, about?: Point): void {
    const { camera } = this;
    const spot: Point = about && isInView(camera, about) ? about : [camera.width / 2, camera.height / 2];
    this.steer(spot, spot, factor);
  }

  /** Returns whether the key is one that zooms or pans. */
  steerByKey(key: string, isShifted: boolean, about?: Point): boolean {
    if (key === '+' || key === '=') this.zoomBy(KEY_ZOOM, about);
    else if (key === '-') this.zoomBy(1 / KEY_ZOOM, about);
    else if (key === '0') this.fit();
    else if (isShifted && key in ARROWS) {
      const [axis, sign] = ARROWS[key];
      this.steer(axis === 0 ? [sign * KEY_PAN_PIXELS, 0] : [0, sign * KEY_PAN_PIXELS], [0, 0]);
    } else return false;
    return true;
  }

  fit(whole = this.wholeView(this.camera, [])): void {
    this.whole = whole;
    this.flyTo(whole, true);
  }

  /** Brings the points into view, zooming out only if they need it. */
  reveal(points: readonly Point[]): void {
    // What counts is where the view will come to rest.
    const camera = this.glide?.target ?? this.camera;
    if (points.every((point) => isInView(camera, toScreen(camera, point), 8))) return;
    if (this.isFitted) return this.fit(this.wholeView(camera, points));
    const needed = cameraOn(boxAround(points), camera, 32, [camera.stretch, camera.stretch]);
    const zoom = points.length > 1 ? Math.min(needed.zoom, camera.zoom) : camera.zoom;
    if (this.isConfined && zoom <= this.whole.zoom) this.fit();
    else this.flyTo(this.allowed({ ...needed, zoom }));
  }

  flyTo(target: Camera, isWhole = false): void {
    const start = this.camera;
    this.halt();
    this.isFitted = isWhole;
    if (prefersStillness()) return this.show(target);
    const stop = animate((share) => {
      const { width, height } = this.camera;
      if (share === 1) this.glide = undefined;
      this.show({ ...cameraBetween(start, isWhole ? this.whole : target, share), width, height });
    });
    this.glide = { target, stop };
    this.onChange();
  }

  private halt(): void {
    this.glide?.stop();
    this.glide = undefined;
  }

  private allowed(camera: Camera): Camera {
    return this.isConfined ? confined(camera, this.whole) : camera;
  }

  private show(camera: Camera): void {
    this.camera = camera;
    this.onChange();
  }
}
