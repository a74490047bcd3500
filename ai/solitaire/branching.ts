// The green solitaires on any triangulation. Play is a matching of triangles over flippable edges, and an edge stays
// black when no triangle beside it is matched. This is branch and bound. The relaxation counts only the edges that
// depend on one triangle, which a weighted matching minimises. It misses the edges between two unmatched triangles, so
// the search branches on whether such a triangle is matched.
import { canFlip, facesOf, triangleCount } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import type { Budget } from '../budget';
import { components } from '../graph';
import type { Plan } from './forest';
import { MaxWeightMatching } from './matching';

interface DualEdge {
  to: number;
  edge: number;
  isFlippable: boolean;
}

/** Triangles joined by black edges. A triangle's weight is how many edges are sure to stay black if it is unmatched. */
interface Region {
  weights: number[];
  links: DualEdge[][];
}

/** A weight that no plan can afford. */
const MUST_MATCH = 1e6;

export function regionOf({ mesh, colors }: MeshPosition): Region {
  const faces = range(triangleCount(mesh));
  const region: Region = { weights: faces.map(() => 0), links: faces.map(() => []) };
  colors.forEach((color, edge) => {
    if (color !== 'black') return;
    const [first, second] = facesOf(mesh, edge);
    if (second === undefined) return void region.weights[first]++;
    const isFlippable = canFlip(mesh, edge);
    region.links[first].push({ to: second, edge, isFlippable });
    region.links[second].push({ to: first, edge, isFlippable });
  });
  return region;
}

function restrict({ weights, links }: Region, kept: readonly number[]): Region {
  const indices = new Map(kept.map((face, index) => [face, index]));
  return {
    weights: kept.map((face) => weights[face]),
    links: kept.map((face) =>
      links[face].filter(({ to }) => indices.has(to)).map((link) => ({ ...link, to: indices.get(link.to)! })),
    ),
  };
}

/** Removes triangles as unmatched. Each black edge of theirs then adds to the weight of the neighbour beyond it. */
function leaveUnmatched(region: Region, isUnmatched: (face: number) => boolean): { rest: Region; cost: number } {
  const weights = [...region.weights];
  let cost = 0;
  for (const [face, links] of region.links.entries()) {
    if (!isUnmatched(face)) continue;
    cost += weights[face];
    for (const { to } of links) weights[to]++;
  }
  return {
    rest: restrict(
      { ...region, weights },
      range(weights.length).filter((face) => !isUnmatched(face)),
    ),
    cost,
  };
}

/** Solves the relaxation. That gives a plan with its true cost, and a lower bound on the cost of every plan. */
export function relax(
  whole: Region,
  budget: Budget,
): { plan: Plan; lowerBound: number; region: Region; matching: MaxWeightMatching; fixedCost: number } {
  budget.spend(60 * whole.weights.length);
  const { rest: region, cost: fixedCost } = leaveUnmatched(
    whole,
    (face) => !whole.links[face].some((link) => link.isFlippable),
  );
  const partners = region.links.map((links) => links.filter((link) => link.isFlippable).map(({ to }) => to));
  const matching = new MaxWeightMatching(partners, region.weights, budget);
  const { flips, lowerBound, unmatchedPairs } = costOf(region, matching.mate, range(partners.length));
  return {
    plan: { flips, black: fixedCost + lowerBound + unmatchedPairs },
    lowerBound: fixedCost + lowerBound,
    region,
    matching,
    fixedCost,
  };
}

function costOf(
  { weights, links }: Region,
  mate: Int32Array,
  faces: readonly number[],
): { flips: number[]; lowerBound: number; unmatchedPairs: number } {
  const tally = { flips: [] as number[], lowerBound: 0, unmatchedPairs: 0 };
  for (const face of faces) {
    if (mate[face] < 0) tally.lowerBound += weights[face];
    for (const { to, edge } of links[face]) {
      if (to > face && mate[face] === to) tally.flips.push(edge);
      if (to > face && mate[face] < 0 && mate[to] < 0) tally.unmatchedPairs++;
    }
  }
  return tally;
}

/** The best plan that leaves fewer than `limit` edges black, or null. */
export function bestPlan(whole: Region, limit: number, budget: Budget): Plan | null {
  const { plan, lowerBound, region, matching, fixedCost } = relax(whole, budget);
  if (lowerBound >= limit) return null;
  if (plan.black === lowerBound) return plan;
  const parts = independentParts(region, matching);
  const tighter = Math.min(limit, plan.black);
  const better =
    parts.length > 1
      ? solveParts(region, matching, parts, tighter - lowerBound, budget)
      : branch(region, matching.mate, tighter - fixedCost, budget);
  return better ? { flips: better.flips, black: better.black + fixedCost } : plan.black < limit ? plan : null;
}

// The Gallai–Edmonds decomposition. A triangle is avoidable if some maximum matching leaves it out. Every maximum
// matching covers all the others, and pairs those beside an avoidable triangle with avoidable ones. So only the links
// at avoidable triangles make one choice depend on another.
function independentParts({ links }: Region, { avoidable, mate }: MaxWeightMatching): number[][] {
  return components(
    links.map((around, face) =>
      around
        .filter(
          ({ to, isFlippable }) =>
            mate[face] === to || (isFlippable ? avoidable[face] || avoidable[to] : avoidable[face] && avoidable[to]),
        )
        .map(({ to }) => to),
    ),
  );
}

/** The parts together may exceed their lower bounds by less than `slack`. */
function solveParts(
  region: Region,
  { mate, avoidable }: MaxWeightMatching,
  parts: number[][],
  slack: number,
  budget: Budget,
): Plan | null {
  const forced = { ...region, weights: region.weights.map((weight, face) => (avoidable[face] ? weight : MUST_MATCH)) };
  const total: Plan = { flips: [], black: 0 };
  for (const part of parts.toSorted((a, b) => a.length - b.length)) {
    const { flips, lowerBound, unmatchedPairs } = costOf(region, mate, part);
    const plan =
      unmatchedPairs === 0
        ? { flips, black: lowerBound }
        : bestPlan(restrict(forced, part), lowerBound + slack, budget);
    if (!plan) return null;
    slack -= plan.black - lowerBound;
    total.flips.push(...plan.flips);
    total.black += plan.black;
  }
  return total;
}

/** Takes a triangle that is unmatched beside another, and tries it both matched and unmatched. */
function branch(region: Region, mate: Int32Array, limit: number, budget: Budget): Plan | null {
  const face = region.links.findIndex((links, v) => mate[v] < 0 && links.some(({ to }) => mate[to] < 0));
  const matched = bestPlan({ ...region, weights: region.weights.with(face, MUST_MATCH) }, limit, budget);
  const { rest, cost } = leaveUnmatched(region, (other) => other === face);
  const unmatched = bestPlan(rest, (matched?.black ?? limit) - cost, budget);
  return unmatched ? { flips: unmatched.flips, black: unmatched.black + cost } : matched;
}
