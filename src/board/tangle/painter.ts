// Paints a stage, one frame at a time and only while something changes. Long work is sliced so that no frame waits for it.
import { paintLive } from './live-layer';
import { Pen } from './pen';
import type { Stage } from './stage';
import { StillLayer } from './still-layer';

const COUNTING_MS = 7;
const PAINTING_MS = 5;
/** With no gesture to keep smooth, slices may be longer. */
const IDLE_FACTOR = 3;

export class Painter {
  private readonly still: StillLayer;
  private readonly live: Pen;
  private request = 0;
  private begun = { revision: -1, camera: {}, wasSettled: false };

  /** `onCount` hears the exact number of crossings, or null while it is being worked out. */
  constructor(
    private readonly stage: Stage,
    stillCanvas: HTMLCanvasElement,
    liveCanvas: HTMLCanvasElement,
    private readonly onCount: (crossings: number | null) => void,
  ) {
    this.still = new StillLayer(stillCanvas);
    this.live = new Pen(liveCanvas);
    stage.onChange = () => this.schedule();
    this.schedule();
  }

  stop(): void {
    cancelAnimationFrame(this.request);
    this.stage.onChange = () => {};
  }

  private schedule(): void {
    this.request ||= requestAnimationFrame(() => {
      this.frame();
      this.request = 0;
      if (this.still.isBusy || this.isOutdated || this.stage.isGliding || !this.stage.tally.isSettled) this.schedule();
    });
  }

  private get isOutdated(): boolean {
    const { stage, begun } = this;
    const marksAreDue = !begun.wasSettled && stage.tally.isSettled && stage.lifted.size === 0;
    return begun.revision !== stage.revision || begun.camera !== stage.camera || marksAreDue;
  }

  private frame(): void {
    const { stage, still } = this;
    const { tally } = stage;
    const slice = (ms: number): (() => boolean) => {
      const end = performance.now() + ms * (stage.lifted.size > 0 ? 1 : IDLE_FACTOR);
      return () => performance.now() > end;
    };
    stage.advance();
    tally.settle(slice(COUNTING_MS));
    this.onCount(tally.isSettled ? tally.total : null);

    // A picture under way is finished for a moving camera, which would otherwise never get one.
    if (this.isOutdated && (!still.isBusy || this.begun.revision !== stage.revision)) this.beginStill();
    still.work(slice(PAINTING_MS));

    const { shown } = still;
    // A picture in which many vertices have since moved misleads more than it helps.
    const moved = shown
      ? [...stage.points.keys()].filter(
          (v) => shown.lifted.has(v) || stage.lifted.has(v) || shown.points[v] !== stage.points[v],
        )
      : [];
    const isUseless = 2 * moved.length > stage.points.length && still.isBusy;
    still.follow(stage.camera, isUseless);
    paintLive(
      this.live,
      stage,
      this.begun.wasSettled && !still.isBusy ? shown?.isCrossed : undefined,
      new Set(isUseless ? stage.points.keys() : moved),
    );
  }

  private beginStill(): void {
    const { points, edges, camera, palette, weights, lifted, tally, isSolved, revision } = this.stage;
    const lastKnown = this.still.shown?.isCrossed ?? new Uint8Array(edges.length).fill(1);
    const isCrossed =
      isSolved && lifted.size === 0
        ? new Uint8Array(edges.length)
        : tally.isSettled
          ? Uint8Array.from(tally.perEdge, Math.sign)
          : lastKnown;
    this.begun = { revision, camera, wasSettled: tally.isSettled };
    this.still.begin({
      points: [...points],
      edges,
      camera,
      palette,
      weights,
      lifted: new Set(lifted.keys()),
      isCrossed,
      isSolved,
    });
  }
}
