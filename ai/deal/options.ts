/** What may be asked of a fresh board. Each game takes some of these and has defaults for all. */
export interface DealOptions {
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
