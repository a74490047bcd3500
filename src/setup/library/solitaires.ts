// What a board for a green solitaire must pass to enter the library.
import { Budget } from '../../../ai/budget';
import { planFor } from '../../../ai/solitaire/analyze';
import { randomEndings } from '../../../ai/solitaire/luck';
import { flipClearance } from '../../../games/boards/flips';
import type { Board } from '../../../games/geometry/basics';
import { countWhere } from '../../../games/lists';
import type { Random } from '../../../games/random';
import type { Rules } from '../../../games/rules';
import type { MeshPosition } from '../../../games/triangulated';
import { quadClearance, triangleClearance } from './clearance';

/** A quick sample, then one whose limit is four standard errors below a tenth. */
const SAMPLES = [
  { games: 100, maxLuck: 0.1 },
  { games: 2000, maxLuck: 0.073 },
];

/** It can be won, its most green is proven, and random play seldom reaches that. */
export function isGoodSolitaire(rules: Rules, board: Board, random: Random): boolean {
  const position = rules.start(board) as MeshPosition;
  const { mesh } = position;
  if (flipClearance(mesh) < 24 || triangleClearance(mesh) < 40 || quadClearance(mesh) < 10) return false;
  const { black } = planFor(position, null, new Budget(Infinity)).plan;
  if (rules.id === 'all-green' ? black > 0 : 2 * black >= board.edges.length) return false;
  return SAMPLES.every(
    ({ games, maxLuck }) =>
      countWhere(randomEndings(position, games, random), (left) => left === black) <= maxLuck * games,
  );
}
