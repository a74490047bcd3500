// Untangling levels that random play solves at most one time in ten, where their size and par allow it.
import { countWhere, range } from '../../../games/lists';
import type { Random } from '../../../games/random';
import type { Position, Rules, Setup } from '../../../games/rules';
import { playRandomly } from '../luck';

/** A sample must stay this low, so that a board whose true share is over a tenth seldom passes. */
const MAX_SAMPLED_LUCK = 0.065;
const GAMES_A_ROUND = 50;
const MAX_GAMES = 400;

/** The share of random games that solve it. It stops early where that is plainly too high. */
function sampledLuck(rules: Rules, start: Position, par: number, random: Random): number {
  const isSolved = (): boolean => playRandomly(rules, start, par, random).result?.verdict === 'solved';
  let [wins, games] = [0, 0];
  for (; games < MAX_GAMES && wins <= MAX_SAMPLED_LUCK * games + 2; games += GAMES_A_ROUND)
    wins += countWhere(range(GAMES_A_ROUND), isSolved);
  return wins / games;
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
  // With no proven par: the one small level of Planarity takes a drag or two, and Point Set a move for each vertex.
  const { par = rules.gesture === 'drag' ? 2 : board.points.length } = board;
  let left = board.points.length <= MAX_LUCKY_POINTS && DEALS_BY_PAR[par];
  if (!left) return board;
  for (let [best, least] = [board, Infinity]; ; board = dealOne()) {
    const luck = sampledLuck(rules, rules.start(board), par, random);
    if (luck < least) [best, least] = [board, luck];
    if (least <= MAX_SAMPLED_LUCK || --left === 0) return best;
  }
}
