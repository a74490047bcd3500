import type { MeshPosition } from '../../games/triangulated';
import type { SolitaireAnalysis } from '../analysis';
import { Budget, withinBudget } from '../budget';
import { bestPlan, regionOf, relax } from './branching';
import { type Plan, planOnForest } from './forest';

/** A plan, and a lower bound on what any plan leaves black. It looks no further than `enough` asks, if that is given. */
export function planFor(position: MeshPosition, enough: number | null, budget: Budget): { plan: Plan; floor: number } {
  if (position.mesh.hull.convex) {
    const plan = planOnForest(position);
    return { plan, floor: plan.black };
  }
  const region = regionOf(position);
  // One matching is polynomial, and there must be a move to suggest however short the time.
  const first = relax(region, new Budget(Infinity));
  if (enough !== null && first.plan.black <= enough) return first;
  const ceiling = enough === null ? first.plan.black : enough + 1;
  const better = first.floor >= ceiling ? null : withinBudget(() => bestPlan(region, ceiling, budget));
  if (better === undefined) return first;
  return better ? { plan: better, floor: better.black } : { plan: first.plan, floor: Math.max(first.floor, ceiling) };
}

export function analyzeAllGreen(position: MeshPosition, budget: Budget): SolitaireAnalysis {
  const { plan, floor } = planFor(position, 0, budget);
  const moves = plan.flips.map((edge) => position.edges[edge]);
  if (plan.black === 0) return { kind: 'solitaire', exact: true, solvable: true, solution: moves, best: moves[0] };
  return { kind: 'solitaire', exact: floor > 0, solvable: floor > 0 ? false : undefined, best: moves[0] };
}

export function analyzeGreenWins(position: MeshPosition, budget: Budget): SolitaireAnalysis {
  const { plan, floor } = planFor(position, null, budget);
  const total = position.edges.length;
  const exact = plan.black === floor;
  const solution = plan.flips.map((edge) => position.edges[edge]);
  const solvable = 2 * plan.black < total ? true : 2 * floor >= total ? false : undefined;
  return {
    kind: 'solitaire',
    exact,
    solvable,
    maxGreen: exact ? total - floor : undefined,
    solution: exact ? solution : undefined,
    best: solution[0],
  };
}
