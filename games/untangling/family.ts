// Untangling games move the vertices of a graph until no two edges cross.
import type { Board, Point } from '../geometry/basics';
import { edgesCross, findCrossing } from '../geometry/crossings';
import { refuseBeyond } from '../limits';
import type { Move, Position, Rules } from '../rules';

export interface Tangle extends Position {
  points: Point[];
  /** One crossing pair of edges. While it lasts, a move needs no search to know that the puzzle is unsolved. */
  witness: readonly [number, number] | null;
}

interface Variant<M extends Move> extends Pick<
  Rules<Tangle, M>,
  'id' | 'name' | 'gesture' | 'guide' | 'levels' | 'hasLevelFamilies' | 'readMove' | 'legalMoves' | 'objection'
> {
  vertexLimit: number;
  rearrange(position: Tangle, move: M): void;
}

export function untanglingGame<M extends Move>({ vertexLimit, rearrange, ...facts }: Variant<M>): Rules<Tangle, M> {
  return {
    ...facts,
    family: 'untangling',
    players: 1,
    boards: [],
    start({ points, edges }: Board) {
      refuseBeyond(points.length, vertexLimit, 'vertices');
      // No planar graph within the vertex limit has this many.
      refuseBeyond(edges.length, 3 * vertexLimit, 'edges');
      const position: Tangle = {
        points: [...points],
        edges,
        colors: edges.map(() => 'black'),
        claims: [],
        toMove: 'red',
        result: null,
        witness: null,
      };
      judge(position);
      return position;
    },
    copy: (position) => ({ ...position, points: [...position.points] }),
    advance(position, move) {
      rearrange(position, move);
      judge(position);
    },
  };
}

function judge(position: Tangle): void {
  const { points, edges, witness } = position;
  if (witness && edgesCross(points, edges[witness[0]], edges[witness[1]])) return;
  position.witness = findCrossing(position);
  position.result = position.witness ? null : { verdict: 'solved', reason: 'No two edges cross.' };
}
