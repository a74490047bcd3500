// Complete Triangulation in one colour.
import type { Construction } from '../../games/constructing/family';
import { bitCount, lowestBit } from '../bits';
import { Drawing } from './construction-state';
import { type Engine, type MoveStack, UNIT } from './engine';

export class CompleteEngine extends Drawing implements Engine {
  readonly hasScore = true;
  private closers = 0;

  constructor(base: Construction) {
    super(base, false);
  }

  survey(stack: MoveStack): number {
    const { drawable, drawn, row } = this;
    const { size, apexes, leftApexes } = this.segments;
    const first = stack.size;
    this.high = this.openTriangles;
    this.low = -this.openTriangles;
    this.closers = 0;
    for (let u = 0; u < size - 1; u++)
      for (let rest = drawable[row + u] & (-2 << u); rest; rest &= rest - 1) {
        const v = lowestBit(rest);
        const segment = 32 * u + v;
        const closing = apexes[segment] & drawn[u] & drawn[v];
        const offered = apexes[segment] & ((drawn[u] & drawable[row + v]) | (drawn[v] & drawable[row + u]));
        if (!closing) {
          stack.push(segment, offered ? -bitCount(offered) : 0);
          continue;
        }
        this.closers++;
        // An edge that finishes all the space beside it changes nothing else, so taking it cannot be wrong.
        if (closing & (closing - 1) || !leftApexes[segment] || !leftApexes[32 * v + u]) {
          stack.size = first;
          stack.push(segment, 0);
          this.isSharp = true;
          return 40;
        }
        stack.push(segment, 2);
      }
    this.isSharp = this.closers > 0;
    return 40 + 4 * (stack.size - first);
  }

  guess(): number {
    return UNIT * this.closers;
  }
}
