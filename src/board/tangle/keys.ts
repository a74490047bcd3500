// The Planarity board by keyboard.
import { type Point, distance } from '../../../games/geometry/basics';
import { counted } from '../../../games/words';
import { toScreen } from '../camera';
import { ARROWS, targetAfter } from '../targets';
import { SUMMARY_KEY } from '../words';
import { type Transform, boxOutline, middleOf, mirror, shift, spin } from './shapes';
import type { Stage } from './stage';

const STEP_PIXELS = 12;

/** What each key does to a selection, about its middle. */
export const RESHAPES = {
  r: (centre: Point, stretch: number): Transform => spin(centre, stretch, -Math.PI / 12),
  R: (centre: Point, stretch: number): Transform => spin(centre, stretch, Math.PI / 12),
  ']': (centre: Point): Transform => spin(centre, 1, 0, 1.2),
  '[': (centre: Point): Transform => spin(centre, 1, 0, 1 / 1.2),
  m: mirror,
};

export class Keys {
  /** Everything done to the lifted vertices so far; null while nothing is carried. */
  private carried: Transform[] | null = null;
  private fence: { kind: 'b' | 'l'; posts: Point[] } | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly commit: () => void,
  ) {}

  /** Returns what to announce, or null if the key means nothing here. */
  press(key: string, isShifted: boolean): string | null {
    const { stage } = this;
    if (key in ARROWS && (this.carried || !isShifted)) return this.arrow(ARROWS[key], isShifted);
    const focused = stage.focus < 0 ? undefined : toScreen(stage.camera, stage.points[stage.focus]);
    if (stage.viewport.steerByKey(key, isShifted, focused)) return '';
    if (key in RESHAPES) return this.reshape(key as keyof typeof RESHAPES);
    if (key === 'Enter') return this.fence ? this.closeFence() : this.carried ? this.release() : this.grab();
    if (key === 'b' || key === 'l') return this.addPost(key);
    if (key === SUMMARY_KEY) return stage.words.summary;
    if (key === 'Escape') {
      if (!this.carried) stage.update({ selection: new Set(), spotlight: null });
      this.cancel();
    } else if (key === ' ') {
      if (stage.focus >= 0 && !this.carried) stage.toggle(stage.focus);
      return this.selected();
    } else if (key === 'c') stage.showCrossing();
    else return null;
    return '';
  }

  /** Plays whatever is being carried. */
  private release(): string {
    this.commit();
    this.carried = null;
    return 'Dropped.';
  }

  /** Puts back whatever is being carried, and drops a half-made box or lasso. */
  cancel(): void {
    if (this.carried) this.stage.putBack();
    if (this.fence) this.stage.update({ outline: [] });
    this.carried = this.fence = null;
  }

  /** Outside a carry, each reshaping is a move of its own. */
  reshape(key: keyof typeof RESHAPES): string {
    const { stage } = this;
    const isCarrying = this.carried !== null;
    if (!isCarrying && stage.selection.size < 2) return 'Select two or more dots first.';
    if (!isCarrying) this.grab();
    const centre = middleOf([...stage.lifted.keys()].map((v) => stage.points[v]));
    this.apply(RESHAPES[key](centre, stage.camera.stretch));
    return isCarrying ? '' : this.release();
  }

  private grab(): string {
    const { stage } = this;
    if (stage.focus < 0 && stage.selection.size === 0) return this.arrow(ARROWS.ArrowRight, false);
    stage.lift(stage.selection.size > 0 ? stage.selection : [stage.focus]);
    this.carried = [];
    return `Holding ${counted(stage.lifted.size, 'dot')}. Arrow keys move, and Enter drops.`;
  }

  private apply(transform: Transform): void {
    const steps = (this.carried = [...this.carried!, transform]);
    this.stage.carry((home) => steps.reduce((point, step) => step(point), home));
  }

  private arrow([axis, sign]: (typeof ARROWS)[string], isShifted: boolean): string {
    const { stage } = this;
    const [dx, dy] = axis === 0 ? [sign, 0] : [0, sign];
    if (this.carried) {
      const stride = (isShifted ? STEP_PIXELS / 6 : STEP_PIXELS) / stage.camera.zoom;
      this.apply(shift(dx * stride, (-dy * stride) / stage.camera.stretch));
      if (stage.lifted.size > 1) return stage.words.summary;
      const [held] = stage.lifted.keys();
      stage.viewport.reveal([stage.points[held]]);
      return stage.words.point(held, 'held');
    }
    stage.update({ focus: this.vertexToward(axis, sign) });
    stage.viewport.reveal([stage.points[stage.focus]]);
    this.showFence();
    return stage.words.point(stage.focus, stage.selection.has(stage.focus) ? 'selected' : '');
  }

  /** The nearest vertex in a right-angled cone; failing that, the next along the axis, so that none is out of reach. */
  private vertexToward(axis: 0 | 1, sign: 1 | -1): number {
    const { pixels, focus } = this.stage;
    const ahead = (v: number): boolean =>
      sign * (pixels[v][axis] - pixels[focus][axis]) >= Math.abs(pixels[v][1 - axis] - pixels[focus][1 - axis]);
    const gap = (v: number): number => distance(pixels[v], pixels[focus]);
    const [nearest] =
      focus < 0 ? [] : [...pixels.keys()].filter((v) => gap(v) > 0 && ahead(v)).sort((a, b) => gap(a) - gap(b));
    return (
      nearest ??
      targetAfter(
        pixels.map((spot, id) => ({ id, from: spot, to: spot, isLegal: true })),
        focus,
        [axis, sign],
      )!
    );
  }

  private addPost(kind: 'b' | 'l'): string {
    const { focus, points } = this.stage;
    if (focus < 0 || this.carried) return 'Choose a dot with the arrow keys first.';
    if (this.fence?.kind === 'b') return this.closeFence();
    this.fence = { kind, posts: [...(this.fence?.posts ?? []), points[focus]] };
    return 'Corner set. Move on, and press Enter to select.';
  }

  private showFence(): void {
    if (!this.fence) return;
    const { kind, posts } = this.fence;
    const here = this.stage.points[this.stage.focus];
    this.stage.update({ outline: kind === 'b' ? boxOutline(posts[0], here) : [...posts, here] });
  }

  private closeFence(): string {
    const { stage } = this;
    this.showFence();
    // The dots that mark the corners lie on the outline, and count as inside.
    const posts = new Set(this.fence!.posts).add(stage.points[stage.focus]);
    stage.update({
      selection: new Set([...stage.selection, ...[...stage.points.keys()].filter((v) => posts.has(stage.points[v]))]),
    });
    stage.selectInside(true);
    this.fence = null;
    return this.selected();
  }

  private selected(): string {
    return `${counted(this.stage.selection.size, 'dot')} selected.`;
  }
}
