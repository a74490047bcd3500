// Tantalo's Planarity graphs: a vertex where two lines meet, and an edge between neighbours on a line.
import type { Edge } from '../geometry/basics';
import { range } from '../lists';
import { type Random, below } from '../random';

/** Numbers the pairs 0 ≤ p < q < n from 0. */
export const pairIndex = (p: number, q: number, n: number): number => (p * (2 * n - p - 1)) / 2 + q - p - 1;

// Slopes and heights below this keep every product under 2^53, so the order along a line is exact.
const SPAN = 2 ** 26;

/** Null if two lines came out parallel or three through one point. */
function tryArrangement(lineCount: number, random: Random): Edge[] | null {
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

export function arrangementEdges(lineCount: number, random: Random): Edge[] {
  for (;;) {
    const edges = tryArrangement(lineCount, random);
    if (edges) return edges;
  }
}
