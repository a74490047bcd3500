// The state that the constructing engines share: which segments are drawn, in which ink, and which still fit.
import type { Construction } from '../../games/constructing/family';
import { fullEdgeCount } from '../../games/geometry/hull';
import { lowestBit } from '../bits';
import { Key, keyWords } from './zobrist';
import { Segments, segmentOf } from './segments';

const TURN_FEATURE = 2048;

/**
 * The key holds each side of an edge that still faces unfinished space, so that positions which differ only inside
 * finished regions count as one.
 */
export abstract class Drawing {
  readonly key = new Key();
  readonly moveLimit = 1024;
  low = 0;
  high = 0;
  isSharp = false;
  gain = 0;
  again = false;
  /** The edges that a full triangulation still lacks. */
  horizon = 0;

  protected readonly segments: Segments;
  /** One row of masks for each move made; `row` is where the current one starts. */
  protected readonly drawable: Int32Array;
  protected row = 0;
  /** At 32 × ink + point: its neighbours in that ink. In a one-colour game the ink is always 0. */
  protected readonly drawn = new Int32Array(64);
  protected ink = 0;
  protected openTriangles = 0;
  private readonly saved: number[] = [];
  private readonly words = keyWords(TURN_FEATURE + 1);

  constructor(
    private readonly base: Construction,
    protected readonly twoInks: boolean,
  ) {
    this.segments = new Segments(base);
    this.drawable = new Int32Array(3 * this.segments.size ** 2);
  }

  load(position: Construction): void {
    const { base } = this;
    this.key.clear();
    this.drawn.fill(0);
    this.row = this.saved.length = 0;
    this.segments.loadDrawable(base, this.drawable);
    this.horizon = fullEdgeCount(base.points.length, base.hull) - base.edges.length;
    this.openTriangles = this.segments.openTriangles;
    position.edges.forEach(([u, v], edge) => {
      this.ink = position.colors[edge] === 'blue' ? 1 : 0;
      if (edge < base.edges.length) this.toggleDrawn(u, v);
      else this.draw(segmentOf(u, v));
    });
    this.ink = 0;
    if (position.toMove === 'blue') this.passTurn();
  }

  make(segment: number): void {
    this.saved.push(this.key.a, this.key.b, this.key.c, this.ink, this.openTriangles);
    this.gain = this.draw(segment);
    this.again = this.gain > 0;
    if (!this.again) this.passTurn();
  }

  undo(segment: number): void {
    const { saved, key } = this;
    this.openTriangles = saved.pop()!;
    this.ink = saved.pop()!;
    key.c = saved.pop()!;
    key.b = saved.pop()!;
    key.a = saved.pop()!;
    this.horizon++;
    this.row -= this.segments.size;
    this.toggleDrawn(segment >> 5, segment & 31);
  }

  private passTurn(): void {
    if (!this.twoInks) return;
    this.ink ^= 1;
    this.key.toggleWords(this.words, TURN_FEATURE);
  }

  /** Returns how many triangles of one ink it closes. */
  private draw(segment: number): number {
    const { size, blocks } = this.segments;
    const { drawable, row } = this;
    for (let w = 0; w < size; w++) drawable[row + size + w] = drawable[row + w] & ~blocks[segment * size + w];
    this.row += size;
    this.horizon--;
    this.toggleDrawn(segment >> 5, segment & 31);
    return this.finishLeftOf(segment >> 5, segment & 31) + this.finishLeftOf(segment & 31, segment >> 5);
  }

  private finishLeftOf(u: number, v: number): number {
    const { drawn, key, words, ink } = this;
    const apexes = this.segments.leftApexes[32 * u + v];
    const closing = apexes & (drawn[u] | drawn[32 + u]) & (drawn[v] | drawn[32 + v]);
    if (!closing) {
      if (apexes) key.toggleWords(words, 1024 * ink + 32 * u + v);
      return 0;
    }
    const w = lowestBit(closing);
    const inkAtU = (drawn[32 + u] >>> w) & 1;
    const inkAtV = (drawn[32 + v] >>> w) & 1;
    key.toggleWords(words, 1024 * inkAtV + 32 * v + w);
    key.toggleWords(words, 1024 * inkAtU + 32 * w + u);
    this.openTriangles--;
    return inkAtU === ink && inkAtV === ink ? 1 : 0;
  }

  private toggleDrawn(u: number, v: number): void {
    this.drawn[32 * this.ink + u] ^= 1 << v;
    this.drawn[32 * this.ink + v] ^= 1 << u;
  }
}
