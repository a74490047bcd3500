// The state that the constructing engines share: which segments are drawn, in which colour, and which can still be
// drawn.
import type { Construction } from '../../games/constructing/family';
import { fullEdgeCount } from '../../games/geometry/hull';
import { lowestBit } from '../bits';
import { ZobristKey, zobristWords } from './zobrist';
import { Segments, segmentOf } from './segments';

// The key's features are 1024 × colour + 32u + v for the left side of u → v, and after those one for Blue's turn.
const TURN_FEATURE = 2048;

/**
 * The key covers only those sides of drawn edges that face no closed triangle yet. So positions that differ only inside
 * fully triangulated regions share a key.
 */
export abstract class ConstructionState {
  readonly key = new ZobristKey();
  readonly moveRange = 1024;
  lowerBound = 0;
  upperBound = 0;
  isTactical = false;
  gain = 0;
  movesAgain = false;
  /** The edges that a full triangulation still lacks. */
  maxMovesLeft = 0;

  protected readonly segments: Segments;
  /** At `row` + point: the points that it can still be joined to. Each move adds a row, which `undo` drops. */
  protected readonly drawable: Int32Array;
  protected row = 0;
  /** At 32 × colour + point: its neighbours in that colour. */
  protected readonly drawn = new Int32Array(64);
  /** The mover's: 0 for Red, 1 for Blue, and always 0 in a one-colour game. */
  protected color = 0;
  protected openTriangles = 0;
  private readonly undoStack: number[] = [];
  private readonly words = zobristWords(TURN_FEATURE + 1);

  constructor(
    private readonly base: Construction,
    protected readonly isBichromatic: boolean,
  ) {
    this.segments = new Segments(base);
    this.drawable = new Int32Array(3 * this.segments.size ** 2);
  }

  load(position: Construction): void {
    const { base } = this;
    this.key.clear();
    this.drawn.fill(0);
    this.row = this.undoStack.length = 0;
    this.segments.loadDrawable(base, this.drawable);
    this.maxMovesLeft = fullEdgeCount(base.points.length, base.hull) - base.edges.length;
    this.openTriangles = this.segments.openTriangles;
    position.edges.forEach(([u, v], edge) => {
      this.color = position.colors[edge] === 'blue' ? 1 : 0;
      if (edge < base.edges.length) this.toggleDrawn(u, v);
      else this.draw(segmentOf(u, v));
    });
    this.color = 0;
    if (position.toMove === 'blue') this.passTurn();
  }

  make(segment: number): void {
    this.undoStack.push(this.key.a, this.key.b, this.key.c, this.color, this.openTriangles);
    this.gain = this.draw(segment);
    this.movesAgain = this.gain > 0;
    if (!this.movesAgain) this.passTurn();
  }

  undo(segment: number): void {
    const { undoStack, key } = this;
    this.openTriangles = undoStack.pop()!;
    this.color = undoStack.pop()!;
    key.c = undoStack.pop()!;
    key.b = undoStack.pop()!;
    key.a = undoStack.pop()!;
    this.maxMovesLeft++;
    this.row -= this.segments.size;
    this.toggleDrawn(segment >> 5, segment & 31);
  }

  private passTurn(): void {
    if (!this.isBichromatic) return;
    this.color ^= 1;
    this.key.toggleWords(this.words, TURN_FEATURE);
  }

  /** Returns how many triangles of the mover's colour it closes. */
  private draw(segment: number): number {
    const { size, blocks } = this.segments;
    const { drawable, row } = this;
    for (let w = 0; w < size; w++) drawable[row + size + w] = drawable[row + w] & ~blocks[segment * size + w];
    this.row += size;
    this.maxMovesLeft--;
    this.toggleDrawn(segment >> 5, segment & 31);
    return this.closeLeftOf(segment >> 5, segment & 31) + this.closeLeftOf(segment & 31, segment >> 5);
  }

  /** Updates the key for the left side of u → v. Returns 1 if it closes a triangle of the mover's colour there. */
  private closeLeftOf(u: number, v: number): number {
    const { drawn, key, words, color } = this;
    const apexes = this.segments.leftApexes[32 * u + v];
    const closing = apexes & (drawn[u] | drawn[32 + u]) & (drawn[v] | drawn[32 + v]);
    if (!closing) {
      if (apexes) key.toggleWords(words, 1024 * color + 32 * u + v);
      return 0;
    }
    const w = lowestBit(closing);
    const colorAtU = (drawn[32 + u] >>> w) & 1;
    const colorAtV = (drawn[32 + v] >>> w) & 1;
    key.toggleWords(words, 1024 * colorAtV + 32 * v + w);
    key.toggleWords(words, 1024 * colorAtU + 32 * w + u);
    this.openTriangles--;
    return colorAtU === color && colorAtV === color ? 1 : 0;
  }

  private toggleDrawn(u: number, v: number): void {
    this.drawn[32 * this.color + u] ^= 1 << v;
    this.drawn[32 * this.color + v] ^= 1 << u;
  }
}
