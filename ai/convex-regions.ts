// Reading a constructing position whose points are in convex position.
import type { Construction } from '../games/constructing/family';
import { type Edge, sortedEdge } from '../games/geometry/basics';
import { borderRanks } from '../games/geometry/hull';

/** The edges that close a triangle: each joins two neighbours that follow one another around a point. */
export function closingEdges({ points, links, hull }: Construction): Edge[] {
  const ranks = borderRanks(points.length, hull);
  return links.flatMap((link, v) => {
    if (link.size < 2) return [];
    const onward = (w: number): number => (ranks[w] - ranks[v] + points.length) % points.length;
    const fan = [...link.keys()].sort((a, b) => onward(a) - onward(b));
    return fan.slice(1).flatMap((w, k) => (links[w].has(fan[k]) ? [] : [sortedEdge(w, fan[k])]));
  });
}

/** The points with no edge, in hull order, for each region that the drawn edges cut out. */
export function untouchedRegions({ points, links, hull }: Construction): number[][] {
  const ranks = borderRanks(points.length, hull);
  const regions: number[][] = [];
  // The chords nest like brackets, and each opens a region.
  const open: number[][] = [[]];
  for (const v of hull.border) {
    if (links[v].size === 0) open.at(-1)!.push(v);
    for (const w of links[v].keys()) if (ranks[w] < ranks[v]) regions.push(open.pop()!);
    for (const w of links[v].keys()) if (ranks[w] > ranks[v]) open.push([]);
  }
  return [...regions, open[0]].filter((region) => region.length > 0);
}
