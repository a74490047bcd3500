import { countCrossings } from '../../games/geometry/crossings';
import { maxBy } from '../../games/lists';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { collapse } from '../../games/untangling/collapse';
import type { TangleAnalysis } from '../analysis';
import { type Budget, withinBudget } from '../budget';
import { isPlanar } from '../planarity/embed';
import { methodFor } from './solvers';

// Most puzzles end this soon, before a planarity test would have paid.
const NEAR_LENGTHS = 4;
// Longer searches are slow enough that it pays to first make sure that there is a solution at all.
const QUICK_LENGTHS = 10;
const LONGEST = 500;

export function analyzeTangle(rules: Rules, position: Position, budget: Budget): TangleAnalysis {
  const crossings = countCrossings(position);
  const { result, budget: movesAllowed = Infinity } = position;
  if (result)
    return result.verdict === 'solved'
      ? { kind: 'tangle', exact: true, crossings, solvable: true, fewest: 0, solution: [] }
      : { kind: 'tangle', exact: true, crossings, solvable: false };
  const shortest = (solution: Move[]): TangleAnalysis => ({
    kind: 'tangle',
    exact: true,
    crossings,
    solvable: true,
    fewest: solution.length,
    solution,
    best: solution[0],
  });
  const unsolved = (solvable?: false): TangleAnalysis => ({
    kind: 'tangle',
    exact: solvable === false,
    crossings,
    solvable,
    best: leastCrossingMove(rules, position, budget),
  });
  const method = methodFor(rules, position);
  let length = 1;
  const searchUpTo = (most: number, part: Budget): Move[] | null | undefined =>
    withinBudget(() => {
      for (; length <= Math.min(most, movesAllowed); length++) {
        const solution = method.ofLength(length, part);
        if (solution) return solution;
      }
      return null;
    });
  const near = searchUpTo(NEAR_LENGTHS, budget.share(0.05));
  if (near) return shortest(near);
  // Only merging vertices can make a graph planar.
  if (rules !== collapse && !isPlanar(position.points.length, position.edges)) return unsolved(false);
  const quick = searchUpTo(QUICK_LENGTHS, budget.share(0.45));
  if (quick) return shortest(quick);
  const any = length > movesAllowed ? null : withinBudget(() => method.any(budget.share(0.7)));
  if (any === null) return unsolved(false);
  const better = searchUpTo(any ? any.length - 1 : LONGEST, budget.share(0.97));
  if (better) return shortest(better);
  if (any)
    return better === null
      ? shortest(any)
      : { kind: 'tangle', exact: false, crossings, solvable: true, solution: any, best: any[0] };
  return unsolved(length > movesAllowed ? false : undefined);
}

const MOST_GUESSES = 200;

function leastCrossingMove(rules: Rules, position: Position, budget: Budget): Move {
  // Listing every pair of a large board would take longer than the guess is worth.
  const few = rules.gesture === 'pick' ? position : { ...position, points: position.points.slice(0, 20) };
  const moves = rules
    .legalMoves(few)
    .slice(0, MOST_GUESSES)
    .filter((move) => !rules.objection(position, move));
  return maxBy(moves, (move) => (budget.isTimeUp ? -Infinity : -countCrossings(play(rules, position, move))));
}
