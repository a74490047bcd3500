import type { Position } from '../games/rules';
import type { Budget } from './budget';

/**
 * Judges the unfinished positions that follow from one position, for the player to move. A value is 1, 0 or −1 for
 * a win, draw or loss; in a game with a score it is the lead still to be gained. All methods spend from the clock.
 */
export interface Solver {
  /** A proven bound: a lower one if it reaches `target`, else an upper one. */
  bound(position: Position, target: number, budget: Budget): number;
  /**
   * A guess from `depth` moves ahead, or some value up to `floor` if it is no better. In a game without a score,
   * exactly ±1 is a proven bound.
   */
  estimate?(position: Position, depth: number, floor: number, ceiling: number, budget: Budget): number;
  /** Whether the player to move wins with no search needed. */
  hasWinAtHand(position: Position): boolean;
  /** The points that a careless player to move can be expected to drop. It only ever chooses between guesses. */
  lure?(position: Position): number;
  /** The Nim value of the game of safe moves, or null when a win is on the board. */
  nimValue?(position: Position, budget: Budget): number | null;
}
