import { triangulatedBoard } from '../../games/boards/shapes';
import { pick, seededRandom } from '../../games/random';
import { type Position, type Rules, play } from '../../games/rules';
import { type Scene, sceneOf } from './scene';

const made = new Map<Rules, Scene>();

/** The game's own kind of board, part-way through a fixed random game. */
export function miniatureOf(rules: Rules): Scene {
  if (!made.has(rules)) made.set(rules, sceneOf(rules, midGame(rules)));
  return made.get(rules)!;
}

function midGame(rules: Rules): Position {
  if (rules.boards.length === 0) return rules.start(rules.guide.cover ?? rules.guide.example);
  const random = seededRandom(rules.id);
  const { shape, sizes } = rules.boards[0];
  const { points, edges } = triangulatedBoard(shape, Math.min(sizes[1], 11), random);
  const history = [rules.start({ points, edges: rules.gesture === 'join' ? [] : edges })];
  while (!history.at(-1)!.result)
    history.push(play(rules, history.at(-1)!, pick(random, rules.legalMoves(history.at(-1)!))));
  // A game that one shape decides is best shown with that shape.
  return history.at(-1)!.result!.shape ? history.at(-1)! : history[Math.floor(0.72 * (history.length - 1))];
}

const MAX_POINTS = 60;
const MAX_EDGES = 250;

export const isDense = ({ points }: Position): boolean => points.length > MAX_POINTS;

/** A position at the size of a thumb: no marks on its crossings, and of a dense board an even sample of its edges. */
export function thumbnailOf(rules: Rules, position: Position): Scene {
  if (!isDense(position)) return { ...sceneOf(rules, position), crossings: [] };
  const stride = Math.ceil(position.edges.length / MAX_EDGES);
  const sample = [...position.edges.keys()].filter((edge) => edge % stride === 0);
  return {
    ...miniatureOf(rules),
    points: sample.flatMap((edge) => position.edges[edge].map((v) => position.points[v])),
    edges: sample.map((_, k) => [2 * k, 2 * k + 1]),
    colors: sample.map((edge) => position.colors[edge]),
    result: position.result && { ...position.result, shape: undefined },
    ...{ claims: [], targets: [], crossings: [], crossedEdges: new Set(), stuckEdges: new Set() },
  };
}
