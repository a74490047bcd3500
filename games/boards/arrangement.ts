// Tantalo's Planarity levels: a vertex where two lines meet, and an edge between neighbours on a line.
import { type Board, type Edge, sortedEdge } from '../geometry/basics';
import { findCrossing } from '../geometry/crossings';
import { range } from '../lists';
import { type Random, below, shuffled } from '../random';
import { regularPolygon } from './rings';

export const linesAtLevel = (level: number): number => level + 3;

export const verticesAtLevel = (level: number): number => (linesAtLevel(level) * (linesAtLevel(level) - 1)) / 2;

/** Numbers the pairs 0 ≤ p < q < n from 0. */
export const pairIndex = (p: number, q: number, n: number): number => (p * (2 * n - p - 1)) / 2 + q - p - 1;

// Slopes and heights below this keep every product under 2^53, so the order along a line is exact.
const SPAN = 2 ** 26;

/** Null if two lines came out parallel or three through one point. */
function arrangementEdges(lineCount: number, random: Random): Edge[] | null {
  const lines = range(lineCount).map(() => ({ slope: below(random, SPAN), height: below(random, SPAN) }));
  const edges: Edge[] = [];
  for (const [p, line] of lines.entries()) {
    const meetings = lines
      .map(({ slope, height }, q) => ({
        vertex: pairIndex(Math.min(p, q), Math.max(p, q), lineCount),
        // They meet at x = rise / run.
        rise: Math.sign(line.slope - slope) * (height - line.height),
        run: Math.abs(line.slope - slope),
      }))
      .filter((_, q) => q !== p);
    if (meetings.some(({ run }) => run === 0)) return null;
    meetings.sort((a, b) => a.rise * b.run - b.rise * a.run);
    for (let k = 1; k < meetings.length; k++) {
      const [a, b] = [meetings[k - 1], meetings[k]];
      if (a.rise * b.run === b.rise * a.run) return null;
      edges.push([a.vertex, b.vertex]);
    }
  }
  return edges;
}

/** Renumbers the vertices at random around a circle. The graph must be one that can cross there. */
export function tangleOnCircle(vertexCount: number, edges: readonly Edge[], random: Random): Board {
  const points = regularPolygon(vertexCount);
  for (;;) {
    const names = shuffled(random, range(vertexCount));
    // Sorted, so that the list does not tell how the graph was built.
    const renamed = edges.map(([u, v]) => sortedEdge(names[u], names[v])).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    if (findCrossing({ points, edges: renamed })) return { points, edges: renamed };
  }
}

export function arrangementLevel(level: number, random: Random): Board {
  for (;;) {
    const edges = arrangementEdges(linesAtLevel(level), random);
    if (edges) return tangleOnCircle(verticesAtLevel(level), edges, random);
  }
}
