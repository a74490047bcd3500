// Boards for the green solitaires: always winnable, and where the board is small, unlikely to fall to luck.
import { quadrilateralTiling } from '../../games/boards/convex';
import { afterRandomFlips } from '../../games/boards/flips';
import { ALL_CLEAR_POINTS } from '../../games/boards/scattered';
import { SHAPES, triangulatedBoard } from '../../games/boards/shapes';
import { InputError } from '../../games/errors';
import type { Board } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import type { Random } from '../../games/random';
import type { Rules, Shape } from '../../games/rules';
import type { MeshPosition } from '../../games/triangulated';
import { Clock } from '../clock';
import { planFor } from '../solitaire/analyze';
import { randomEndings } from '../solitaire/luck';

export interface Solitaire {
  /** The most black edges that a win may leave. */
  mostBlack(edgeCount: number): number;
}

export const ALL_GREEN: Solitaire = { mostBlack: () => 0 };
export const GREEN_WINS: Solitaire = { mostBlack: (edgeCount) => (edgeCount - 1) >> 1 };

const ATTEMPTS = 60;
const TRIALS = 40;
const LOW_LUCK = 0.12;
// Few point sets let Green-Wins be lost at all, so several are tried, and an even chance is good enough.
const MOST_HARDENED = 8;
const FAIR_LUCK = 0.7;

export function solitaireBoard(rules: Rules, goal: Solitaire, shape: Shape, pointCount: number, random: Random): Board {
  const isGrown = SHAPES[shape].convex && shape !== 'fan' && shape !== 'zigzag';
  const tiling = goal === ALL_GREEN && isGrown && quadrilateralTiling(pointCount, shape === 'simple-branching', random);
  if (tiling) return tiling;

  /** How many edges too many the best play found leaves black. */
  const excess = (board: Board): number => {
    const most = goal.mostBlack(board.edges.length);
    return Math.max(
      0,
      planFor(rules.start(board) as MeshPosition, most, new Clock(Infinity, 5_000_000)).plan.black - most,
    );
  };
  const mayFlip = shape === 'scattered' && pointCount <= ALL_CLEAR_POINTS;
  const cost = (board: Board): number => (excess(board) > 0 ? Infinity : luckOf(rules, goal, board, random));
  const found: { board: Board; cost: number }[] = [];
  for (let attempt = shape === 'scattered' ? ATTEMPTS : 1; attempt > 0 && found.length < MOST_HARDENED; attempt--) {
    const dealt = triangulatedBoard(shape, pointCount, random);
    const board = mayFlip ? descend(dealt, excess, 0, 100, random).board : dealt;
    if (excess(board) > 0) continue;
    if (!mayFlip) return board;
    found.push(descend(board, cost, LOW_LUCK, 700, random));
    if (found.at(-1)!.cost <= FAIR_LUCK) break;
  }
  if (found.length > 0) return maxBy(found, (hardened) => -hardened.cost).board;
  throw new InputError(`${rules.id} cannot be won on a ${shape} board of ${pointCount} points: try one point more`);
}

/** A lucky win counts a little more for each edge it has to spare, which gives a slope where every game is won. */
function luckOf(rules: Rules, goal: Solitaire, board: Board, random: Random): number {
  const most = goal.mostBlack(board.edges.length);
  const wins = randomEndings(rules.start(board) as MeshPosition, TRIALS, random).filter((black) => black <= most);
  return wins.reduce((sum, black) => sum + 1 + (most - black) / 4, 0) / TRIALS;
}

/** Flips edges at random, keeping each change that costs no more, until the cost is low enough. */
function descend(
  start: Board,
  costOf: (board: Board) => number,
  enough: number,
  steps: number,
  random: Random,
): { board: Board; cost: number } {
  let [board, least] = [start, costOf(start)];
  let best = { board, cost: least };
  for (let step = 0; step < steps && best.cost > enough; step++) {
    const changed = afterRandomFlips(board, 1 + (step % 2), random);
    const cost = costOf(changed);
    if (cost <= least) [board, least] = [changed, cost];
    // The bar drifts back up, which lets the walk out of a dead end.
    else least += 0.03;
    if (cost < best.cost) best = { board: changed, cost };
  }
  return best;
}
