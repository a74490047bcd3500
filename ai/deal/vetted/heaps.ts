// Vetted boards for the two games that have a table of Nim values. It proves the winner at once, so none is stored.
import { grownTriangulation } from '../../../games/boards/convex';
import type { OpenedBoard } from '../../../games/boards/disguise';
import { onCircle } from '../../../games/boards/rings';
import type { Construction } from '../../../games/constructing/family';
import type { Edge, Point } from '../../../games/geometry/basics';
import { range } from '../../../games/lists';
import { type Random, below, pick } from '../../../games/random';
import type { Player, Position, Rules } from '../../../games/rules';
import type { MeshPosition } from '../../../games/triangulated';
import { type HeapSum, dawsonHeaps, kaylesHeaps } from '../../nim/heaps';

export interface HeapGame {
  /** The fewest untouched points for a careful game of more than ten moves. */
  leastPoints: number;
  edges(pointCount: number, random: Random): readonly Edge[];
  heaps(position: Position): HeapSum | null;
}

export const KAYLES: HeapGame = {
  leastPoints: 14,
  edges: (pointCount, random) => grownTriangulation(pointCount, true, random).edges,
  heaps: (position) => kaylesHeaps(position as MeshPosition),
};

export const DAWSONS_KAYLES: HeapGame = {
  leastPoints: 20,
  edges: () => [],
  heaps: (position) => dawsonHeaps(position as Construction),
};

/** How far a point may stray from its even place, in gaps. More would make the smallest triangles hard to see. */
const UNEVENNESS = 0.25;

function unevenRing(count: number, random: Random): Point[] {
  const start = random();
  return range(count).map((k) => onCircle(500, start + (k + UNEVENNESS * random()) / count));
}

/** A convex board, bare or after a safe move by each side, on which `side` is proven to win. */
export function heapBoard(rules: Rules, game: HeapGame, side: Player, random: Random): OpenedBoard {
  for (;;) {
    const opening = pick(random, [0, 2]);
    const count = game.leastPoints + 1.5 * opening + below(random, opening ? 2 : 4);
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
