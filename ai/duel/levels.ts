// The AI as an opponent, in eight levels. The weaker ones err by overlooking replies and by seeing only so far ahead.
import { edgeKey } from '../../games/geometry/basics';
import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { type Budget, WorkBudget } from '../budget';
import type { Solver } from '../solver';
import { candidateMoves } from './candidates';
import { solverFor } from './methods';
import { searchedMove } from './opponent';
import { RootSearch } from './root-search';
import type { AiLevel } from './strengths';
import { gainOf, likelyReplies, workOfMove } from './tactics';

interface Skill {
  /** The share of the opponent's replies that it notices. */
  attention: number;
  /** The share of its turns on which it looks beyond the reply. */
  planning: number;
  /** The work that such a look gets. Simple positions are thus seen deeper than crowded ones. */
  work: number;
  /** In the games of Nim values, it works out only an ending of about this many moves. */
  horizon: number;
}

// Tuned with `npm run bench -- ladder`, so that each level takes about 70% of the points from the one below.
const SKILLS: Record<Exclude<AiLevel, 8>, Skill> = {
  1: { attention: 0.35, planning: 0, work: 0, horizon: 0 },
  2: { attention: 0.8, planning: 0, work: 0, horizon: 0 },
  3: { attention: 1, planning: 0, work: 0, horizon: 0 },
  4: { attention: 1, planning: 0.6, work: 6e4, horizon: 3 },
  5: { attention: 1, planning: 0.88, work: 2.5e5, horizon: 5 },
  6: { attention: 1, planning: 1, work: 1.5e6, horizon: 6 },
  7: { attention: 1, planning: 1, work: 6e6, horizon: 8 },
};
const MASTER_WORK = 5e7;
/** Limits the first look at the moves. Only a large board needs so much. */
const GLANCE_WORK = 5e6;
/** An extra move tempts a player who overlooks that it can be a burden, though less than a point does. */
const EXTRA_MOVE_APPEAL = 0.25;

/** A legal move in an unfinished position. It depends only on the position, the level and `random`. */
export function chooseLevelMove(rules: Rules, position: Position, level: AiLevel, random: Random): Move {
  if (level === 8) return searchedMove(rules, position, true, random, budgetFor(position, MASTER_WORK));
  const skill = SKILLS[level];
  const planned = random() < skill.planning && plannedMove(rules, position, skill, random);
  return planned || attentiveMove(rules, position, skill.attention, random);
}

const budgetFor = (position: Position, work: number): Budget => new WorkBudget(work, workOfMove(position));

/** The best move within the skill's sight, or null if looking ahead shows nothing but a loss, or nothing at all. */
function plannedMove(rules: Rules, position: Position, { work, horizon }: Skill, random: Random): Move | null {
  const solver = solverFor(rules, position);
  const glance = budgetFor(position, GLANCE_WORK);
  if (!solver || !(solver.estimate || endsWithin(rules, position, solver, horizon, random, glance))) return null;
  const search = new RootSearch(rules, position, solver, random, glance.share(0.3));
  search.markTerminalMoves(glance.share(0.3));
  // However little work there is, every move is weighed against its reply.
  search.deepen(glance, 0, 2);
  if (solver.estimate) search.deepen(budgetFor(position, work), 2);
  else search.prove(budgetFor(position, work));
  const { move, low, estimate } = search.bestMove;
  return low > 0 || (solver.estimate && estimate > (position.score ? -Infinity : -1)) ? move : null;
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
function attentiveMove(rules: Rules, position: Position, attention: number, random: Random): Move {
  const budget = budgetFor(position, GLANCE_WORK);
  const noticed = new Map<number, boolean>();
  const notices = (reply: Move): boolean => {
    const key = edgeKey(...endsOf(reply));
    if (!noticed.has(key)) noticed.set(key, random() < attention);
    return noticed.get(key)!;
  };
  let best: Move | undefined;
  let bestValue = -Infinity;
  for (const move of candidateMoves(rules, position, random)) {
    const next = play(rules, position, move);
    const gain = gainOf(position, next);
    const movesAgain = !next.result && next.toMove === position.toMove;
    let value = movesAgain && !notices(move) ? gain + EXTRA_MOVE_APPEAL : gain;
    if (gain > bestValue && !next.result && !movesAgain)
      for (const reply of likelyReplies(rules, next, random)) {
        if (notices(reply)) value = Math.min(value, gain - gainOf(next, play(rules, next, reply)));
        if (budget.isTimeUp || value <= bestValue) break;
      }
    if (value > bestValue) [best, bestValue] = [move, value];
    if (budget.isTimeUp) break;
  }
  return best!;
}
