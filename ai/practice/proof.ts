// Which moves are right. Every proof is limited by work, and throws when that runs out.
import type { Position, Rules } from '../../games/rules';
import type { MeshPosition } from '../../games/triangulated';
import { Budget, withinBudget } from '../budget';
import { solverFor } from '../duel/methods';
import { valueSoFar } from '../duel/values';
import { turnsFrom } from '../reasons/turn';
import { planFor } from '../solitaire/analyze';
import { shortestWithin } from '../untangle/solvers';
import type { Problem } from './problem';

export type Proof = Pick<Problem, 'right' | 'par'>;

/** Null where the position cannot be won. */
export type Prover = (position: Position, budget: Budget) => Proof | null;

/** Nobody reads a longer way. */
const MAX_PAR = 8;

const movesWhere = (
  rules: Rules,
  position: Position,
  budget: Budget,
  test: (next: Position) => boolean,
): Problem['right'] => [...turnsFrom(rules, position, budget)].filter(({ next }) => test(next)).map(({ move }) => move);

function duelProver(rules: Rules, start: Position): Prover {
  // One solver serves a whole game, so that what it proves of the late positions shortens the early ones.
  const solver = solverFor(rules, start);
  return (position, budget) => {
    if (!solver) return budget.giveUp();
    const { toMove } = position;
    const isWon = (at: Position): boolean => {
      const lead = valueSoFar(at, toMove);
      if (at.result) return lead > 0;
      return (
        (at.toMove === toMove ? lead + solver.bound(at, 1 - lead, budget) : lead - solver.bound(at, lead, budget)) > 0
      );
    };
    return isWon(position) ? { right: movesWhere(rules, position, budget, isWon) } : null;
  };
}

const tangleProver =
  (rules: Rules): Prover =>
  (position, budget) => {
    const par = shortestWithin(rules, position, Math.min(MAX_PAR, position.budget ?? Infinity), budget)?.length;
    if (par === undefined) return null;
    const keepsPar = (next: Position): boolean =>
      next.result ? next.result.verdict === 'solved' : par > 1 && shortestWithin(rules, next, par - 1, budget) !== null;
    return { right: movesWhere(rules, position, budget, keepsPar), par };
  };

const solitaireProver =
  (rules: Rules): Prover =>
  (position, budget) => {
    const needsAll = rules.id === 'all-green';
    const leastBlack = (at: Position): number => {
      budget.spend(1000 * at.edges.length);
      const { plan, lowerBound } = planFor(at as MeshPosition, needsAll ? 0 : null, budget);
      return lowerBound === plan.black || (needsAll && lowerBound > 0) ? lowerBound : budget.giveUp();
    };
    const black = leastBlack(position);
    if (needsAll ? black > 0 : 2 * black >= position.edges.length) return null;
    const right = movesWhere(rules, position, budget, (next) => leastBlack(next) === black);
    return needsAll ? { right } : { right, par: position.edges.length - black };
  };

/** For `start` and the positions that follow from it. */
export const proverFor = (rules: Rules, start: Position): Prover =>
  rules.players === 2
    ? duelProver(rules, start)
    : rules.family === 'untangling'
      ? tangleProver(rules)
      : solitaireProver(rules);

/** A position that the person has reached cannot be traded for an easier one, so it is worth a longer wait. */
const GIVEN_WORK = 4e8;

export const proveGiven = (rules: Rules, position: Position): Proof | null | undefined =>
  withinBudget(() => proverFor(rules, position)(position, new Budget(Infinity, GIVEN_WORK)));
