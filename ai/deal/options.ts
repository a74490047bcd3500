import type { Player } from '../../games/rules';

/** What may be asked of a fresh board. Each game takes some of these and has defaults for all. */
export interface DealOptions {
  /**
   * Asks for a board that makes a good game, and that this side is not proven to lose. It may come with opening moves.
   * For a solitaire, either side asks for one that random play seldom wins.
   */
  vetted?: Player;
  shape?: string;
  points?: number;
  level?: number;
  /** The kind of graph in a Planarity level. */
  family?: string;
  /** Random Lawson flips after the board is triangulated. */
  flips?: number;
  edges?: number;
  /** The par of a swap puzzle. */
  swaps?: number;
  /** The least distance from a point to the line through two others, as a share of the board's side. */
  delta?: number;
  /** Attempts to add a point before a point set is thrown away. */
  threshold?: number;
}
