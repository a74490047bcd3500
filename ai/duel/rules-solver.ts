import { type Position, type Rules, play } from '../../games/rules';
import type { Budget } from '../budget';
import type { Solver } from '../solver';
import { valueSoFar } from './values';

const MAX_PLY = 400;

/** Alpha-beta on the rules themselves: slow, but it gives any game an opponent. */
export class RulesSolver implements Solver {
  constructor(private readonly rules: Rules) {}

  bound(position: Position, target: number, budget: Budget, ply = 0): number {
    if (ply > MAX_PLY) budget.giveUp();
    const { toMove } = position;
    let best = -Infinity;
    for (const move of this.rules.legalMoves(position)) {
      budget.spend(100 + 10 * position.edges.length);
      const next = play(this.rules, position, move);
      const gain = valueSoFar(next, toMove) - valueSoFar(position, toMove);
      const rest = next.result
        ? 0
        : next.toMove === toMove
          ? this.bound(next, target - gain, budget, ply + 1)
          : -this.bound(next, gain - target + 1, budget, ply + 1);
      best = Math.max(best, gain + rest);
      if (best >= target) break;
    }
    return best;
  }

  hasImmediateWin(position: Position): boolean {
    const { rules } = this;
    return rules.legalMoves(position).some((move) => play(rules, position, move).result?.verdict === position.toMove);
  }
}
