// Play from the Nim-value tables, for positions that are nothing but heaps. Everything here is linear in the board.
import type { Construction } from '../../games/constructing/family';
import { type Edge, edgeKey, sortedEdge } from '../../games/geometry/basics';
import { facesOf } from '../../games/geometry/mesh';
import { range } from '../../games/lists';
import { type Random, below, pick } from '../../games/random';
import type { MeshPosition } from '../../games/triangulated';
import { coloredSideCounts } from '../dual';
import { closingEdges, untouchedRegions } from '../convex-regions';
import { ColoringGame } from './coloring';
import { dawsonsKayles, kayles } from './tables';
import { UNKNOWN } from './value-cache';

/** A position that is a sum of heaps with tabulated Nim values. */
export interface HeapSum {
  /** Null when the player to move has an immediate win. */
  nimValue: number | null;
  /** Whether the player to move wins by this legal move. */
  isWinning(move: Edge): boolean;
  /** One of the winning moves, or null. */
  winningMove(random: Random): Edge | null;
  /** A move that hands over no triangle, or null. */
  safeMove(random: Random): Edge | null;
}

const xorOf = (heaps: readonly number[][], table: (size: number) => number): number =>
  heaps.reduce((sum, heap) => sum ^ table(heap.length), 0);

const pickOrNull = <T>(random: Random, items: readonly T[]): T | null =>
  items.length > 0 ? pick(random, items) : null;

function immediateWin(isWinning: (move: Edge) => boolean, winners: Edge[]): HeapSum {
  return { nimValue: null, isWinning, winningMove: (random) => pick(random, winners), safeMove: () => winners[0] };
}

/** For each member of a heap, the heap and its place there. */
function locate(heaps: readonly number[][], memberCount: number): { heapOf: Int32Array; placeOf: Int32Array } {
  const [heapOf, placeOf] = [new Int32Array(memberCount).fill(-1), new Int32Array(memberCount)];
  heaps.forEach((members, heap) =>
    members.forEach((member, place) => {
      heapOf[member] = heap;
      placeOf[member] = place;
    }),
  );
  return { heapOf, placeOf };
}

/** Coloring as Kayles, in which a strip of free triangles is a row of pins. Null unless every group is a strip. */
export function kaylesHeaps(position: MeshPosition): HeapSum | null {
  const { mesh, colors, edges, startingEdges } = position;
  const greenSides = coloredSideCounts(mesh, colors);
  const indexOf = (move: Edge): number => startingEdges.get(edgeKey(move[0], move[1]))!;
  const game = new ColoringGame(mesh);
  const groups = game.load(position);
  if (!groups) {
    const closes = (edge: number): boolean =>
      colors[edge] === 'black' && facesOf(mesh, edge).some((face) => greenSides[face] === 2);
    return immediateWin(
      (move) => closes(indexOf(move)),
      edges.filter((_, edge) => closes(edge)),
    );
  }
  if (groups.some(({ value }) => value === UNKNOWN)) return null;

  const strips = groups.map((group) => game.inOrder(group));
  const nimValue = xorOf(strips, kayles);
  const { heapOf, placeOf } = locate(strips, greenSides.length);
  const isSafe = (edge: number): boolean => facesOf(mesh, edge).every((face) => greenSides[face] === 0);
  const wins = (edge: number): boolean => {
    if (!isSafe(edge)) return false;
    // A free triangle in no strip was dropped as a mere partner, and does not count.
    const taken = facesOf(mesh, edge).filter((face) => heapOf[face] >= 0);
    const size = strips[heapOf[taken[0]]].length;
    const before = Math.min(placeOf[taken[0]], placeOf[taken.at(-1)!]);
    return (nimValue ^ kayles(size) ^ kayles(before) ^ kayles(size - before - taken.length)) === 0;
  };
  return {
    nimValue,
    isWinning: (move) => wins(indexOf(move)),
    winningMove: (random) =>
      pickOrNull(
        random,
        edges.filter((_, edge) => wins(edge)),
      ),
    safeMove: (random) =>
      pickOrNull(
        random,
        edges.filter((_, edge) => isSafe(edge)),
      ),
  };
}

/** Triangle as Dawson's Kayles, in which a region's untouched points are a row of pins. Null off convex position. */
export function dawsonHeaps(position: Construction): HeapSum | null {
  const { points, links, hull } = position;
  if (!hull.convex) return null;
  const closingMoves = closingEdges(position);
  if (closingMoves.length > 0)
    return immediateWin(([u, v]) => [...links[u].keys()].some((w) => links[v].has(w)), closingMoves);

  const regions = untouchedRegions(position);
  const nimValue = xorOf(regions, dawsonsKayles);
  const { heapOf, placeOf } = locate(regions, points.length);
  const winsBy = (size: number, skipped: number): boolean =>
    (nimValue ^ dawsonsKayles(size) ^ dawsonsKayles(skipped) ^ dawsonsKayles(size - 2 - skipped)) === 0;
  const chordAmong = (random: Random, accept: (size: number, skipped: number) => boolean): Edge | null => {
    const choices = regions.flatMap((region) =>
      range(Math.max(0, region.length - 1))
        .filter((skipped) => accept(region.length, skipped))
        .map((skipped) => ({ region, skipped })),
    );
    if (choices.length === 0) return null;
    const { region, skipped } = pick(random, choices);
    const start = below(random, region.length);
    return sortedEdge(region[start], region[(start + skipped + 1) % region.length]);
  };
  return {
    nimValue,
    isWinning: ([u, v]) =>
      heapOf[u] >= 0 && heapOf[v] >= 0 && winsBy(regions[heapOf[u]].length, Math.abs(placeOf[u] - placeOf[v]) - 1),
    winningMove: (random) => chordAmong(random, winsBy),
    safeMove: (random) => chordAmong(random, () => true),
  };
}
