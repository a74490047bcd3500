import type { MeshPosition } from '../../games/triangulated';
import type { SolitaireAnalysis } from '../analysis';
import { Budget, withinBudget } from '../budget';
import { bestPlan, regionOf, relax } from './branching';
import { type Plan, planOnForest } from './forest';

/**
 * The best plan found within the budget, and a lower bound on the edges that any plan leaves black. Given `enough`, it
 * only decides whether a plan leaves at most that many.
 */
export function planFor(
  position: MeshPosition,
  enough: number | null,
  budget: Budget,
): { plan: Plan; lowerBound: number } {
  if (position.mesh.hull.convex) {
    const plan = planOnForest(position);
    return { plan, lowerBound: plan.black };
  }
  const region = regionOf(position);
  // One matching is polynomial, and there must be a move to suggest however short the time.
  const first = relax(region, new Budget(Infinity));
  if (enough !== null && first.plan.black <= enough) return first;
  const limit = enough === null ? first.plan.black : enough + 1;
  const better = first.lowerBound >= limit ? null : withinBudget(() => bestPlan(region, limit, budget));
  if (better === undefined) return first;
  return better
    ? { plan: better, lowerBound: better.black }
    : { plan: first.plan, lowerBound: Math.max(first.lowerBound, limit) };
}

export function analyzeAllGreen(position: MeshPosition, budget: Budget): SolitaireAnalysis {
  const { plan, lowerBound } = planFor(position, 0, budget);
  const moves = plan.flips.map((edge) => position.edges[edge]);
  if (plan.black === 0) return { kind: 'solitaire', exact: true, solvable: true, solution: moves, best: moves[0] };
  return { kind: 'solitaire', exact: lowerBound > 0, solvable: lowerBound > 0 ? false : undefined, best: moves[0] };
}

export function analyzeGreenWins(position: MeshPosition, budget: Budget): SolitaireAnalysis {
  const { plan, lowerBound } = planFor(position, null, budget);
  const total = position.edges.length;
  const exact = plan.black === lowerBound;
  const solution = plan.flips.map((edge) => position.edges[edge]);
  const solvable = 2 * plan.black < total ? true : 2 * lowerBound >= total ? false : undefined;
  return {
    kind: 'solitaire',
    exact,
    solvable,
    maxGreen: exact ? total - lowerBound : undefined,
    solution: exact ? solution : undefined,
    best: solution[0],
  };
}
