// The green solitaires on any triangulation. Play is a matching of triangles over flippable edges, and an edge stays
// black when no triangle beside it is matched. A matching alone finds the least cost of single triangles; what is left
// is pairs of unmatched neighbours, and on those we branch.
import { canFlip, facesOf, triangleCount } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import type { MeshPosition } from '../../games/triangulated';
import type { Budget } from '../budget';
import { components } from '../graph';
import type { Plan } from './forest';
import { HeaviestMatching } from './matching';

interface Link {
  to: number;
  edge: number;
  flips: boolean;
}

/** Triangles joined by black edges. A weight is what leaving that triangle unmatched costs for certain. */
interface Region {
  weights: number[];
  links: Link[][];
}

/** A weight that no plan can afford. */
const MUST = 1e6;

export function regionOf({ mesh, colors }: MeshPosition): Region {
  const faces = range(triangleCount(mesh));
  const region: Region = { weights: faces.map(() => 0), links: faces.map(() => []) };
  colors.forEach((color, edge) => {
    if (color !== 'black') return;
    const [first, second] = facesOf(mesh, edge);
    if (second === undefined) return void region.weights[first]++;
    const flips = canFlip(mesh, edge);
    region.links[first].push({ to: second, edge, flips });
    region.links[second].push({ to: first, edge, flips });
  });
  return region;
}

function restrict({ weights, links }: Region, kept: readonly number[]): Region {
  const names = new Map(kept.map((face, name) => [face, name]));
  return {
    weights: kept.map((face) => weights[face]),
    links: kept.map((face) =>
      links[face].filter(({ to }) => names.has(to)).map((link) => ({ ...link, to: names.get(link.to)! })),
    ),
  };
}

/** Leaves triangles unmatched for good. Their black edges then weigh on their neighbours. */
function abandon(region: Region, isLeft: (face: number) => boolean): { rest: Region; cost: number } {
  const weights = [...region.weights];
  let cost = 0;
  for (const [face, links] of region.links.entries()) {
    if (!isLeft(face)) continue;
    cost += weights[face];
    for (const { to } of links) weights[to]++;
  }
  return {
    rest: restrict(
      { ...region, weights },
      range(weights.length).filter((face) => !isLeft(face)),
    ),
    cost,
  };
}

/** A matching, its true cost, and a lower bound on the cost of any other. */
export function relax(
  whole: Region,
  budget: Budget,
): { plan: Plan; floor: number; region: Region; matching: HeaviestMatching; fixed: number } {
  budget.spend(60 * whole.weights.length);
  const { rest: region, cost: fixed } = abandon(whole, (face) => !whole.links[face].some(({ flips }) => flips));
  const partners = region.links.map((links) => links.filter(({ flips }) => flips).map(({ to }) => to));
  const matching = new HeaviestMatching(partners, region.weights, budget);
  const { flips, floor, clashes } = assess(region, matching.mate, range(partners.length));
  return { plan: { flips, black: fixed + floor + clashes }, floor: fixed + floor, region, matching, fixed };
}

function assess(
  { weights, links }: Region,
  mate: Int32Array,
  faces: readonly number[],
): { flips: number[]; floor: number; clashes: number } {
  const tally = { flips: [] as number[], floor: 0, clashes: 0 };
  for (const face of faces) {
    if (mate[face] < 0) tally.floor += weights[face];
    for (const { to, edge } of links[face]) {
      if (to > face && mate[face] === to) tally.flips.push(edge);
      if (to > face && mate[face] < 0 && mate[to] < 0) tally.clashes++;
    }
  }
  return tally;
}

/** The best plan that leaves fewer than `limit` edges black, or null. */
export function bestPlan(whole: Region, limit: number, budget: Budget): Plan | null {
  const { plan, floor, region, matching, fixed } = relax(whole, budget);
  if (floor >= limit) return null;
  if (plan.black === floor) return plan;
  const parts = independentParts(region, matching);
  const tighter = Math.min(limit, plan.black);
  const better =
    parts.length > 1
      ? solveParts(region, matching, parts, tighter - floor, budget)
      : branch(region, matching.mate, tighter - fixed, budget);
  return better ? { flips: better.flips, black: better.black + fixed } : plan.black < limit ? plan : null;
}

// By Gallai and Edmonds, all maximum matchings cover the same unavoidable triangles, and never pair one of those that
// border on avoidable ones with another unavoidable one. So only links at avoidable triangles tie choices together.
function independentParts({ links }: Region, { avoidable, mate }: HeaviestMatching): number[][] {
  return components(
    links.map((around, face) =>
      around
        .filter(
          ({ to, flips }) =>
            mate[face] === to || (flips ? avoidable[face] || avoidable[to] : avoidable[face] && avoidable[to]),
        )
        .map(({ to }) => to),
    ),
  );
}

/** The parts together may exceed their floors by less than `slack`. */
function solveParts(
  region: Region,
  { mate, avoidable }: HeaviestMatching,
  parts: number[][],
  slack: number,
  budget: Budget,
): Plan | null {
  const forced = { ...region, weights: region.weights.map((weight, face) => (avoidable[face] ? weight : MUST)) };
  const total: Plan = { flips: [], black: 0 };
  for (const part of parts.toSorted((a, b) => a.length - b.length)) {
    const { flips, floor, clashes } = assess(region, mate, part);
    const plan = clashes === 0 ? { flips, black: floor } : bestPlan(restrict(forced, part), floor + slack, budget);
    if (!plan) return null;
    slack -= plan.black - floor;
    total.flips.push(...plan.flips);
    total.black += plan.black;
  }
  return total;
}

function branch(region: Region, mate: Int32Array, limit: number, budget: Budget): Plan | null {
  const face = region.links.findIndex((links, v) => mate[v] < 0 && links.some(({ to }) => mate[to] < 0));
  const matched = bestPlan({ ...region, weights: region.weights.with(face, MUST) }, limit, budget);
  const { rest, cost } = abandon(region, (other) => other === face);
  const unmatched = bestPlan(rest, (matched?.black ?? limit) - cost, budget);
  return unmatched ? { flips: unmatched.flips, black: unmatched.black + cost } : matched;
}
