// Boards for the green solitaires: always winnable, and where the board is small, unlikely to fall to luck.
import { quadrilateralTiling } from '../../games/boards/convex';
import { afterRandomFlips } from '../../games/boards/flips';
import { ALL_CLEAR_POINTS } from '../../games/boards/scattered';
import { SHAPES, triangulatedBoard } from '../../games/boards/shapes';
import { InputError } from '../../games/errors';
import type { Board } from '../../games/geometry/basics';
import type { Random } from '../../games/random';
import type { Rules, Shape } from '../../games/rules';
import type { MeshPosition } from '../../games/triangulated';
import { Clock } from '../clock';
import { planFor } from '../solitaire/analyze';
import { luckOf } from '../solitaire/luck';

export interface Solitaire {
  /** The most black edges that a win may leave. */
  mostBlack(edgeCount: number): number;
}

export const ALL_GREEN: Solitaire = { mostBlack: () => 0 };
export const GREEN_WINS: Solitaire = { mostBlack: (edgeCount) => (edgeCount - 1) >> 1 };

const ATTEMPTS = 60;
const LOW_LUCK = 0.08;

export function solitaireBoard(rules: Rules, goal: Solitaire, shape: Shape, pointCount: number, random: Random): Board {
  const isGrown = SHAPES[shape].convex && shape !== 'fan' && shape !== 'zigzag';
  const tiling = goal === ALL_GREEN && isGrown && quadrilateralTiling(pointCount, shape === 'simple-branching', random);
  if (tiling) return tiling;

  const isWinnable = (board: Board): boolean => {
    const most = goal.mostBlack(board.edges.length);
    return planFor(rules.start(board) as MeshPosition, most, new Clock(Infinity, 20_000_000)).plan.black <= most;
  };
  for (let attempt = shape === 'scattered' ? ATTEMPTS : 1; attempt > 0; attempt--) {
    const board = triangulatedBoard(shape, pointCount, random);
    if (!isWinnable(board)) continue;
    return shape === 'scattered' && pointCount <= ALL_CLEAR_POINTS
      ? harden(rules, goal, board, isWinnable, random)
      : board;
  }
  throw new InputError(`${rules.id} cannot be won on a ${shape} board of ${pointCount} points: try one point more`);
}

/** Flips edges at random, keeping each change that leaves the board winnable and random play no luckier. */
function harden(
  rules: Rules,
  goal: Solitaire,
  start: Board,
  isWinnable: (board: Board) => boolean,
  random: Random,
): Board {
  const most = goal.mostBlack(start.edges.length);
  const luck = (board: Board): number => luckOf(rules.start(board) as MeshPosition, most, 48, random);
  let [board, least] = [start, luck(start)];
  for (let step = 0; step < 500 && least > LOW_LUCK; step++) {
    const changed = afterRandomFlips(board, 1 + (step % 2), random);
    const chance = luck(changed);
    if (chance <= least && isWinnable(changed)) [board, least] = [changed, chance];
  }
  return board;
}
