// The constructing games in two colours: Bichromatic Triangle, and with a score, Bichromatic Complete.
import type { Construction } from '../../games/constructing/family';
import { bitCount, lowestBit } from '../bits';
import { ConstructionState } from './construction-state';
import { type Engine, type MoveStack, UNIT, squash } from './engine';

export class BichromaticConstructingEngine extends ConstructionState implements Engine {
  private readonly threats: number[] = [];
  private advantage = 0;
  private closingMoves = 0;

  constructor(
    base: Construction,
    readonly hasScore: boolean,
  ) {
    super(base, true);
  }

  generateMoves(stack: MoveStack): number {
    const { drawable, drawn, row, threats } = this;
    const { size, apexes } = this.segments;
    const mine = 32 * this.color;
    const theirs = 32 - mine;
    const first = stack.size;
    // The Erdős–Selfridge bound. A triangle that a player can still make weighs 1, 2 or 4 when they hold 0, 1 or 2 of
    // its sides. If the total is under 8 on the opponent's turn, the opponent stops them all by always taking the
    // heaviest edge.
    let untouchedSides = 0;
    let myWeight = 0;
    let theirWeight = 0;
    let myHeaviest = 0;
    let threatCount = 0;
    this.advantage = this.closingMoves = 0;
    for (let u = 0; u < size - 1; u++)
      for (let rest = drawable[row + u] & (-2 << u); rest; rest &= rest - 1) {
        const v = lowestBit(rest);
        const segment = 32 * u + v;
        const apex = apexes[segment];
        const freeU = drawable[row + u];
        const freeV = drawable[row + v];
        // The triangles on this edge in which the mover holds two sides, the opponent two, the mover one, the opponent
        // one, and neither any.
        const closed = bitCount(apex & drawn[mine + u] & drawn[mine + v]);
        const blocked = bitCount(apex & drawn[theirs + u] & drawn[theirs + v]);
        const extended = bitCount(apex & ((drawn[mine + u] & freeV) | (drawn[mine + v] & freeU)));
        const spoiled = bitCount(apex & ((drawn[theirs + u] & freeV) | (drawn[theirs + v] & freeU)));
        const untouched = bitCount(apex & freeU & freeV);
        // A triangle is counted once for each side that it lacks, which these factors allow for.
        untouchedSides += untouched;
        myWeight += extended + 4 * closed;
        theirWeight += spoiled + 4 * blocked;
        myHeaviest = Math.max(myHeaviest, untouched + 2 * extended + 4 * closed);
        if (closed) this.closingMoves++;
        if (blocked) threats[threatCount++] = segment;
        this.advantage += extended * extended - spoiled * spoiled;
        stack.push(segment, 200 * closed + 50 * blocked + 4 * extended + 3 * spoiled + untouched);
      }
    const work = 40 + 8 * (stack.size - first);
    const maxGain = this.hasScore ? this.openTriangles : 1;
    this.upperBound = untouchedSides / 3 + myWeight + myHeaviest < 8 ? 0 : maxGain;
    this.lowerBound = untouchedSides / 3 + theirWeight < 8 ? 0 : -maxGain;
    this.isTactical = this.closingMoves > 0 || (threatCount > 0 && !this.hasScore);
    if (this.hasScore) this.advantage -= 6 * threatCount;
    else if (this.closingMoves > 0) this.lowerBound = this.upperBound = 1;
    else if (threatCount > 0) this.keepOnlyDefences(stack, first, threatCount);
    return work;
  }

  /** A defence draws or crosses every edge that would win for the opponent. */
  private keepOnlyDefences(stack: MoveStack, first: number, threatCount: number): void {
    const { size, blocks } = this.segments;
    const end = stack.size;
    stack.size = first;
    for (let index = first; index < end; index++) {
      const segment = stack.moves[index];
      let blocked = 1 << (segment & 31);
      for (let k = 0; k < threatCount; k++) blocked &= blocks[this.threats[k] * size + (segment >> 5)];
      if (blocked) stack.push(segment, stack.priorities[index]);
    }
    if (stack.size === first) this.lowerBound = this.upperBound = -1;
  }

  evaluate(): number {
    return UNIT * this.closingMoves + squash(this.advantage + 4);
  }
}
