// Complete Triangulation in convex position, by Theorem 3 of "Playing with Triangulations": close a triangle whenever
// possible, and otherwise give away as few as possible. That wins for Red on an odd number of points. On an even number
// Red holds the draw by mirroring Blue.
import { type Construction, isDrawable } from '../../games/constructing/family';
import { type Edge, neighbourLists, sortedEdge } from '../../games/geometry/basics';
import { borderRanks } from '../../games/geometry/hull';
import { type Random, below, pick } from '../../games/random';
import { componentLabels } from '../graph';
import { closingEdges, untouchedRegions } from '../convex-regions';

export function convexStrategyMove(position: Construction, random: Random): Edge {
  const closingMoves = closingEdges(position);
  if (closingMoves.length > 0) return pick(random, closingMoves);
  const isRedOnEven = position.toMove === 'red' && position.points.length % 2 === 0;
  return (isRedOnEven && mirrorMove(position, random)) || cheapestEdge(position, random);
}

/** An edge gives away one triangle for each end that already has an edge. */
function cheapestEdge(position: Construction, random: Random): Edge {
  const { links, hull } = position;
  const regions = untouchedRegions(position).filter((region) => region.length > 1);
  if (regions.length > 0) {
    const region = pick(random, regions);
    const first = below(random, region.length);
    return sortedEdge(region[first], region[(first + 1 + below(random, region.length - 1)) % region.length]);
  }
  const gaps = hull.border.map((v, k) => sortedEdge(v, hull.border.at(k - 1)!)).filter(([u, v]) => !links[u].has(v));
  const cheap = gaps.filter(([u, v]) => links[u].size === 0 || links[v].size === 0);
  return pick(random, cheap.length > 0 ? cheap : gaps);
}

/**
 * Halves the board with a diagonal, and then reflects each of Blue's edges in it (the paper's Lemma 3). Null once the
 * symmetry is broken, as when Blue declines a triangle.
 */
function mirrorMove(position: Construction, random: Random): Edge | null {
  const { points, edges, links, hull, score } = position;
  const count = points.length;
  if (edges.length === 0) {
    const start = below(random, count / 2);
    return sortedEdge(hull.border[start], hull.border[start + count / 2]);
  }
  const ranks = borderRanks(count, hull);
  const axis = ranks[edges[0][0]];
  if (Math.abs(axis - ranks[edges[0][1]]) !== count / 2) return null;
  const image = (v: number): number => hull.border[(2 * axis - ranks[v] + count) % count];
  const component = componentLabels(neighbourLists(count, edges));
  const lead = score![0] - score![1];
  for (const [u, v] of edges.toReversed()) {
    const copy = sortedEdge(image(u), image(v));
    const cost = Number(links[copy[0]].size > 0) + Number(links[copy[1]].size > 0);
    if (component[copy[0]] !== component[copy[1]] && cost === lead && isDrawable(position, copy)) return copy;
  }
  return null;
}
