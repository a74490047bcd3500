// The constructing games in two colours: to the first triangle, or for the most.
import type { Construction } from '../../games/constructing/family';
import { bitCount, lowestBit } from '../bits';
import { Drawing } from './construction-state';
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
    // Erdős and Selfridge: let a triangle that a player can still make weigh 1, 2 or 4 for 0, 1 or 2 of their sides.
    // While the sum is under 8 at the other's turn, taking the heaviest edge each time stops them all.
    let untouchedSides = 0;
    let myWeight = 0;
    let theirWeight = 0;
    let myHeaviest = 0;
    let threatCount = 0;
    this.advantage = this.closers = 0;
    for (let u = 0; u < size - 1; u++)
      for (let rest = drawable[row + u] & (-2 << u); rest; rest &= rest - 1) {
        const v = lowestBit(rest);
        const segment = 32 * u + v;
        const apex = apexes[segment];
        const freeU = drawable[row + u];
        const freeV = drawable[row + v];
        const closes = bitCount(apex & drawn[mine + u] & drawn[mine + v]);
        const stops = bitCount(apex & drawn[theirs + u] & drawn[theirs + v]);
        const builds = bitCount(apex & ((drawn[mine + u] & freeV) | (drawn[mine + v] & freeU)));
        const spoils = bitCount(apex & ((drawn[theirs + u] & freeV) | (drawn[theirs + v] & freeU)));
        const untouched = bitCount(apex & freeU & freeV);
        // A triangle is met once for each side that it lacks.
        untouchedSides += untouched;
        myWeight += builds + 4 * closes;
        theirWeight += spoils + 4 * stops;
        myHeaviest = Math.max(myHeaviest, untouched + 2 * builds + 4 * closes);
        if (closes) this.closers++;
        if (stops) threats[threatCount++] = segment;
        this.advantage += builds * builds - spoils * spoils;
        stack.push(segment, 200 * closes + 50 * stops + 4 * builds + 3 * spoils + untouched);
      }
    const work = 40 + 8 * (stack.size - first);
    const most = this.hasScore ? this.openTriangles : 1;
    this.high = untouchedSides / 3 + myWeight + myHeaviest < 8 ? 0 : most;
    this.low = untouchedSides / 3 + theirWeight < 8 ? 0 : -most;
    this.isSharp = this.closers > 0 || (threatCount > 0 && !this.hasScore);
    if (this.hasScore) this.advantage -= 6 * threatCount;
    else if (this.closers > 0) this.low = this.high = 1;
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
    if (stack.size === first) this.low = this.high = -1;
  }

  guess(): number {
    return UNIT * this.closers + shortOfWin(this.advantage + 4);
  }
}
