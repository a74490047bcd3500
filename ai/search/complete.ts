// Complete Triangulation in one colour.
import type { Construction } from '../../games/constructing/family';
import { bitCount, lowestBit } from '../bits';
import { ConstructionState } from './construction-state';
import { type Engine, type MoveStack, UNIT } from './engine';

export class CompleteEngine extends ConstructionState implements Engine {
  readonly hasScore = true;
  private closingMoves = 0;

  constructor(base: Construction) {
    super(base, false);
  }

  generateMoves(stack: MoveStack): number {
    const { drawable, drawn, row } = this;
    const { size, apexes, leftApexes } = this.segments;
    const first = stack.size;
    this.upperBound = this.openTriangles;
    this.lowerBound = -this.openTriangles;
    this.closingMoves = 0;
    for (let u = 0; u < size - 1; u++)
      for (let rest = drawable[row + u] & (-2 << u); rest; rest &= rest - 1) {
        const v = lowestBit(rest);
        const segment = 32 * u + v;
        // The apexes of the triangles that the edge closes, and of those that it leaves one side short.
        const closing = apexes[segment] & drawn[u] & drawn[v];
        const offered = apexes[segment] & ((drawn[u] & drawable[row + v]) | (drawn[v] & drawable[row + u]));
        if (!closing) {
          stack.push(segment, offered ? -bitCount(offered) : 0);
          continue;
        }
        this.closingMoves++;
        // With a closed triangle or the hull on both sides, this edge offers the opponent nothing, so it is a best
        // move.
        if (closing & (closing - 1) || !leftApexes[segment] || !leftApexes[32 * v + u]) {
          stack.size = first;
          stack.push(segment, 0);
          this.isTactical = true;
          return 40;
        }
        stack.push(segment, 2);
      }
    this.isTactical = this.closingMoves > 0;
    return 40 + 4 * (stack.size - first);
  }

  evaluate(): number {
    return UNIT * this.closingMoves;
  }
}
