// Vetted boards for the two games that have a table of Nim values. It proves the winner at once, so none is stored.
import { grownTriangulation } from '../../../games/boards/convex';
import type { OpenedBoard } from '../../../games/boards/disguise';
import { onCircle } from '../../../games/boards/rings';
import type { Construction } from '../../../games/constructing/family';
import type { Edge, Point } from '../../../games/geometry/basics';
import { range } from '../../../games/lists';
import { type Random, pick } from '../../../games/random';
import type { Player, Position, Rules } from '../../../games/rules';
import type { MeshPosition } from '../../../games/triangulated';
import { type HeapSum, dawsonHeaps, kaylesHeaps } from '../../nim/heaps';

export interface HeapGame {
  /** Points and dealt moves: just enough for a careful game of ten moves, since more points mean thinner triangles. */
  sizes: readonly (readonly [points: number, opening: number])[];
  edges(pointCount: number, random: Random): readonly Edge[];
  heaps(position: Position): HeapSum | null;
}

export const KAYLES: HeapGame = {
  sizes: [
    [14, 0],
    [15, 0],
    [16, 2],
  ],
  edges: (pointCount, random) => grownTriangulation(pointCount, true, random).edges,
  heaps: (position) => kaylesHeaps(position as MeshPosition),
};

export const DAWSONS_KAYLES: HeapGame = {
  sizes: [
    [20, 0],
    [21, 0],
    [22, 0],
    [23, 0],
    [24, 2],
  ],
  edges: () => [],
  heaps: (position) => dawsonHeaps(position as Construction),
};

/** How far a point may stray from its even place, in gaps. More would make the smallest triangles hard to see. */
const UNEVENNESS = 0.2;

function unevenRing(count: number, random: Random): Point[] {
  const start = random();
  return range(count).map((k) => onCircle(500, start + (k + UNEVENNESS * random()) / count));
}

/** A convex board, bare or after a safe move by each side, on which `side` is proven to win. */
export function heapBoard(rules: Rules, game: HeapGame, side: Player, random: Random): OpenedBoard {
  for (;;) {
    const [count, opening] = pick(random, game.sizes);
    const board = { points: unevenRing(count, random), edges: game.edges(count, random) };
    const position = rules.start(board);
    const moves = range(opening).map(() => {
      const move = game.heaps(position)!.safeMove(random)!;
      rules.advance(position, move);
      return move;
    });
    if ((game.heaps(position)!.nimValue === 0) === (side === 'blue')) return { ...board, moves };
  }
}
