import type { Board } from '../../games/geometry/basics';
import { countCrossings } from '../../games/geometry/crossings';
import { borderRanks, convexHull } from '../../games/geometry/hull';
import { InputError } from '../../games/errors';
import { type Budget, withinBudget } from '../budget';

const ALWAYS_COUNTED_EDGES = 1000;

/** Undefined if time ran out. */
export function crossingsWithinBudget(board: Board, budget: Budget): number | undefined {
  if (board.edges.length <= ALWAYS_COUNTED_EDGES) return countCrossings(board);
  return chordCrossings(board) ?? withinBudget(() => countCrossings(board, (pairs) => budget.spend(pairs)));
}

/**
 * O(m log n) for vertices in convex position, as every level starts; else null. Chords cross when their ends alternate.
 */
export function chordCrossings({ points, edges }: Board): number | null {
  let ranks: Int32Array;
  try {
    const hull = convexHull(points);
    if (!hull.convex) return null;
    ranks = borderRanks(points.length, hull);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
  const chords = edges
    .map(([u, v]) => ({ from: Math.min(ranks[u], ranks[v]), to: Math.max(ranks[u], ranks[v]) }))
    .sort((a, b) => a.from - b.from || b.to - a.to);
  // A Fenwick tree over where the earlier chords end.
  const tree = new Int32Array(points.length + 1);
  const endingBelow = (rank: number): number => {
    let sum = 0;
    for (let k = rank; k > 0; k -= k & -k) sum += tree[k];
    return sum;
  };
  let count = 0;
  for (const { from, to } of chords) {
    count += endingBelow(to) - endingBelow(from + 1);
    for (let k = to + 1; k < tree.length; k += k & -k) tree[k]++;
  }
  return count;
}
