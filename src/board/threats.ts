// The shapes that one move would complete. They are found by playing the moves, so they hold in every game.
import { type Edge, neighbourLists, sameEdge } from '../../games/geometry/basics';
import { endsOf } from '../../games/moves';
import { type Color, type Position, type Rules, opponent, play } from '../../games/rules';

export interface Threat {
  move: Edge;
  corners: readonly number[];
  /** Of the shape's sides. Either player may complete a green one. */
  color: Color;
}

export interface Threats {
  found: readonly Threat[];
  /** False on a board too large to try every move. */
  areAll: boolean;
}

/** Moves tried, times the board's size, which is what one try costs. It covers a triangulation of 200 points. */
const MAX_WORK = 500_000;

/** Of the millions of edges that might be drawn, only those that join two neighbours of a point can close a shape. */
function* thirdSides({ points, edges }: Position): Generator<Edge> {
  const neighbours = neighbourLists(points.length, edges);
  for (const [u, around] of neighbours.entries())
    for (const v of new Set(around.flatMap((w) => neighbours[w]))) if (u < v) yield [u, v];
}

export function threatsOf(rules: Rules, position: Position): Threats {
  if (rules.players === 1 || position.result) return { found: [], areAll: true };
  const found = new Map<string, Threat>();
  const turns = [position, { ...position, toMove: opponent(position.toMove) }];
  let work = 0;
  for (const move of rules.gesture === 'join' ? thirdSides(position) : rules.legalMoves(position).map(endsOf)) {
    if ((work += position.points.length + position.edges.length) > MAX_WORK)
      return { found: [...found.values()], areAll: false };
    if (rules.objection(position, move)) continue;
    for (const turn of turns) {
      const { claims, result, edges, colors } = play(rules, turn, move);
      const claimed = claims.slice(position.claims.length).map(({ corners }) => corners);
      for (const corners of result?.shape ? [...claimed, result.shape] : claimed) {
        const color = colors[edges.findIndex((edge) => sameEdge(edge, [corners[0], corners[1]]))];
        found.set(`${move} ${corners}`, { move, corners, color });
      }
    }
  }
  return { found: [...found.values()], areAll: true };
}
