// The constructing games in two colours: to the first triangle, or for the most.
import type { Construction } from '../../games/constructing/family';
import { bitCount, lowestBit } from '../bits';
import { Drawing } from './drawing';
import { type Engine, type MoveStack, UNIT, shortOfWin } from './engine';

export class BichromaticDrawingEngine extends Drawing implements Engine {
  private readonly threats: number[] = [];
  private advantage = 0;
  private closers = 0;

  constructor(
    base: Construction,
    readonly hasScore: boolean,
  ) {
    super(base, true);
  }

  survey(stack: MoveStack): number {
    const { drawable, drawn, row, threats } = this;
    const { size, apexes } = this.segments;
    const mine = 32 * this.ink;
    const theirs = 32 - mine;
    const first = stack.size;
    let myChances = 0;
    let theirChances = 0;
    let threatCount = 0;
    this.advantage = this.closers = 0;
    for (let u = 0; u < size - 1; u++)
      for (let rest = drawable[row + u] & (-2 << u); rest; rest &= rest - 1) {
        const v = lowestBit(rest);
        const segment = 32 * u + v;
        const apex = apexes[segment];
        const freeU = drawable[row + u];
        const freeV = drawable[row + v];
        const closing = apex & drawn[mine + u] & drawn[mine + v];
        const theirClosing = apex & drawn[theirs + u] & drawn[theirs + v];
        const building = apex & ((drawn[mine + u] & freeV) | (drawn[mine + v] & freeU));
        const theirBuilding = apex & ((drawn[theirs + u] & freeV) | (drawn[theirs + v] & freeU));
        const untouched = apex & freeU & freeV;
        myChances |= closing | building | untouched;
        theirChances |= theirClosing | theirBuilding | untouched;
        if (closing) this.closers++;
        if (theirClosing) threats[threatCount++] = segment;
        const builds = bitCount(building);
        const spoils = bitCount(theirBuilding);
        this.advantage += builds * builds - spoils * spoils;
        stack.push(
          segment,
          (closing ? 200 : 0) + (theirClosing ? 50 : 0) + 4 * builds + 3 * spoils + bitCount(untouched),
        );
      }
    const work = 40 + 8 * (stack.size - first);
    const most = this.hasScore ? this.openTriangles : 1;
    this.high = myChances ? most : 0;
    this.low = theirChances ? -most : 0;
    this.isSharp = this.closers > 0 || (threatCount > 0 && !this.hasScore);
    if (this.hasScore) this.advantage -= 6 * threatCount;
    else if (this.closers > 0) this.low = 1;
    else if (threatCount > 0) this.keepDefences(stack, first, threatCount);
    return work;
  }

  /** A defence draws or crosses every edge that would win for the opponent. */
  private keepDefences(stack: MoveStack, first: number, threatCount: number): void {
    const { size, blocks } = this.segments;
    const end = stack.size;
    stack.size = first;
    for (let index = first; index < end; index++) {
      const segment = stack.moves[index];
      let stops = 1 << (segment & 31);
      for (let k = 0; k < threatCount; k++) stops &= blocks[this.threats[k] * size + (segment >> 5)];
      if (stops) stack.push(segment, stack.ranks[index]);
    }
    if (stack.size === first) this.high = -1;
  }

  guess(): number {
    return UNIT * this.closers + shortOfWin(this.advantage + 4);
  }
}
