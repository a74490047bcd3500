// Puzzles that random play solves at most one time in ten.
import { afterRandomFlips, flipClearance } from '../../../games/boards/flips';
import { spacedPoints } from '../../../games/boards/scattered';
import type { Board } from '../../../games/geometry/basics';
import { delaunayEdges } from '../../../games/geometry/delaunay';
import { countWhere, range } from '../../../games/lists';
import { type Random, below } from '../../../games/random';
import type { Rules, Setup } from '../../../games/rules';
import type { MeshPosition } from '../../../games/triangulated';
import { Budget } from '../../budget';
import { planFor } from '../../solitaire/analyze';
import { randomEndings } from '../../solitaire/luck';
import { playRandomly } from '../luck';

/** A sample must stay this low, so that a board whose true share is over a tenth hardly ever passes. */
const MAX_SAMPLED_LUCK = 0.065;
const GAMES_A_ROUND = 50;
const ROUNDS = 12;

/** The share of random games that are won. It stops early where that is plainly too high. */
function sampledLuck(winsIn: (games: number) => number): number {
  let [wins, games] = [0, 0];
  do [wins, games] = [wins + winsIn(GAMES_A_ROUND), games + GAMES_A_ROUND];
  while (games < ROUNDS * GAMES_A_ROUND && wins <= MAX_SAMPLED_LUCK * games + 2);
  return wins / games;
}

const MIN_FLIP_CLEARANCE = 24;
const MAX_STEPS = 60;
const PLAN_WORK = 1_000_000;

/** All-Green can be won. Green-Wins can be too, and its most green is proven, since that is what luck must not reach. */
export function greenBoard(rules: Rules, random: Random): Board {
  const isAllGreen = rules.id === 'all-green';
  for (;;) {
    const points = spacedPoints(15 + below(random, 4), random);
    // A walk by single flips, among the boards that are clear and can be won.
    let board: Board | undefined;
    for (let step = 0; step === 0 || (board && step < MAX_STEPS); step++) {
      const next: Board = board ? afterRandomFlips(board, 1, random) : { points, edges: delaunayEdges(points) };
      const position = rules.start(next) as MeshPosition;
      if (flipClearance(position.mesh) < MIN_FLIP_CLEARANCE) continue;
      const { plan, lowerBound } = planFor(position, isAllGreen ? 0 : null, new Budget(Infinity, PLAN_WORK));
      if (plan.black > lowerBound || (isAllGreen ? plan.black > 0 : 2 * plan.black >= next.edges.length)) continue;
      board = next;
      const winsIn = (games: number): number =>
        countWhere(randomEndings(position, games, random), (black) => black === plan.black);
      if (sampledLuck(winsIn) <= MAX_SAMPLED_LUCK) return board;
    }
  }
}

/** A puzzle with its par, where that is proven. */
export type Puzzle = Setup & { par?: number };

/** Luck is far below a tenth on more points than this, or with a higher par than DEALS_BY_PAR lists. */
const MAX_LUCKY_POINTS = 9;
/** How many deals may be tried. With a par of 1 few pass, and with a par of 3 each is slow. */
const DEALS_BY_PAR: Partial<Record<number, number>> = { 1: 8, 2: 8, 3: 2 };

/** The first of a few deals that random play seldom solves, or else the least lucky of them. */
export function leastLuckyTangle<T extends Puzzle>(rules: Rules, dealOne: () => T, random: Random): T {
  let board = dealOne();
  // The one level of Planarity that is this small takes a drag or two.
  const { par = rules.gesture === 'drag' ? 2 : board.points.length } = board;
  let left = board.points.length <= MAX_LUCKY_POINTS && DEALS_BY_PAR[par];
  if (!left) return board;
  for (let [best, least] = [board, Infinity]; ; board = dealOne()) {
    const start = rules.start(board);
    const luck = sampledLuck((games) =>
      countWhere(range(games), () => playRandomly(rules, start, par, random).result?.verdict === 'solved'),
    );
    if (luck < least) [best, least] = [board, luck];
    if (least <= MAX_SAMPLED_LUCK || --left === 0) return best;
  }
}
