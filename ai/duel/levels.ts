// The AI as an opponent, in eight levels. The weaker ones err by overlooking replies and by seeing only so far ahead.
import { edgeKey } from '../../games/geometry/basics';
import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { type Budget, WorkBudget } from '../budget';
import type { Solver } from '../solver';
import { candidateMoves } from './candidates';
import { methodsFor } from './methods';
import { searchedMove } from './opponent';
import { RootSearch } from './root-search';
import type { AiLevel } from './strengths';
import { gainOf, workOfMove } from './tactics';

export interface Skill {
  /** The share of the opponent's replies that it notices. */
  attention: number;
  /** How many rounds of iterative deepening it runs, in the games whose positions can be estimated. */
  depths: number;
  /** In the other games, it works out an ending of about this many moves. */
  horizon: number;
  work: number;
}

export const SKILLS: Record<number, Skill> = {
  1: { attention: 0.6, depths: 0, horizon: 0, work: 1e7 },
  2: { attention: 0.85, depths: 0, horizon: 0, work: 1e7 },
  3: { attention: 1, depths: 0, horizon: 0, work: 1e7 },
  4: { attention: 1, depths: 1, horizon: 2, work: 1e7 },
  5: { attention: 1, depths: 2, horizon: 3, work: 1e7 },
  6: { attention: 1, depths: 3, horizon: 5, work: 1e7 },
  7: { attention: 1, depths: 5, horizon: 7, work: 1e7 },
};
const MASTER_WORK = 6e7;

/** A legal move in an unfinished position. It depends only on the position, the level and `random`. */
export function chooseLevelMove(rules: Rules, position: Position, level: AiLevel, random: Random): Move {
  const budgetOf = (work: number): Budget => new WorkBudget(work, workOfMove(position));
  if (level === 8) return searchedMove(rules, position, true, random, budgetOf(MASTER_WORK));
  const skill = SKILLS[level];
  return (
    plannedMove(rules, position, skill, random, budgetOf(skill.work)) ??
    attentiveMove(rules, position, skill.attention, random, budgetOf(skill.work))
  );
}

/** The best move within the skill's sight, or null if looking ahead shows nothing. */
function plannedMove(rules: Rules, position: Position, skill: Skill, random: Random, budget: Budget): Move | null {
  const solver = skill.horizon > 0 && methodsFor(rules).solver?.(position, rules);
  if (!solver) return null;
  if (!solver.estimate && !endsWithin(rules, position, solver, skill.horizon, random, budget)) return null;
  const search = new RootSearch(rules, position, solver, random, budget.share(0.2));
  search.markTerminalMoves(budget.share(0.2));
  if (solver.estimate) search.deepen(budget, skill.depths);
  else search.prove(budget);
  const { move, low, estimate } = search.bestMove;
  return low > 0 || (solver.estimate && estimate > -1) || (position.score && estimate > -Infinity) ? move : null;
}

/** Whether one imagined line of safe moves runs out within `horizon` moves. */
function endsWithin(
  rules: Rules,
  position: Position,
  solver: Solver,
  horizon: number,
  random: Random,
  budget: Budget,
): boolean {
  for (const move of candidateMoves(rules, position, random)) {
    if (budget.isTimeUp) return false;
    const next = play(rules, position, move);
    if (next.result) return true;
    if (next.toMove === position.toMove || !solver.hasImmediateWin(next))
      return horizon > 0 && endsWithin(rules, next, solver, horizon - 1, random, budget);
  }
  return true;
}

/** The move that gains most at once, less the best reply that is noticed. A reply is overlooked for the whole turn. */
function attentiveMove(rules: Rules, position: Position, attention: number, random: Random, budget: Budget): Move {
  const noticed = new Map<number, boolean>();
  const notices = (reply: Move): boolean => {
    const key = edgeKey(...endsOf(reply));
    if (!noticed.has(key)) noticed.set(key, random() < attention);
    return noticed.get(key)!;
  };
  let best: Move | undefined;
  let bestValue = -Infinity;
  for (const move of candidateMoves(rules, position, random)) {
    if (best && budget.isTimeUp) break;
    const next = play(rules, position, move);
    const gain = gainOf(position, next);
    let value = gain;
    if (gain > bestValue && !next.result && next.toMove !== position.toMove)
      for (const reply of candidateMoves(rules, next, random)) {
        if (value <= bestValue || budget.isTimeUp) break;
        if (notices(reply)) value = Math.min(value, gain - gainOf(next, play(rules, next, reply)));
      }
    if (value > bestValue) [best, bestValue] = [move, value];
  }
  return best!;
}
