import type { Edge } from '../games/geometry/basics';
import type { Move, Player } from '../games/rules';

export type Outcome = 'win' | 'draw' | 'loss';

/** For the player who makes the move. What is not proven is left out. */
export interface MoveAnalysis {
  move: Move;
  outcome?: Outcome;
  margin?: number;
  /** In a puzzle: how many more moves it takes, or fewer edges it makes green, than the best move. */
  shortfall?: number;
}

/** A subdivision of K5 or K3,3, which proves that a graph is not planar. */
export interface Obstruction {
  kind: 'K5' | 'K3,3';
  /** Its five or six branching vertices. */
  corners: number[];
  edges: Edge[];
}

/** What is known of a position. Every field present is proven, except that `best` and `solution` need `exact`. */
export interface Analysis {
  /** Whether everything asked for was proven in time. */
  exact: boolean;
  /** Given while a move is left. */
  best?: Move;

  over?: boolean;
  winner?: Player | null;
  toMove?: Player;
  score?: readonly [red: number, blue: number];
  /** For the player to move. */
  outcome?: Outcome;
  /** That player's final score minus the other's, under best play. */
  margin?: number;
  nimValue?: number;
  moves?: MoveAnalysis[];

  solvable?: boolean;
  /** The moves still to play. */
  solution?: Move[];
  maxGreen?: number;
  crossings?: number;
  fewest?: number;
  obstruction?: Obstruction;
}

export interface AnalysisOptions {
  timeMs: number;
  /** Judge every legal move too. */
  moves?: boolean;
  /** Decides between equal moves. */
  seed?: string | number;
  /** Hears of partial results while every move is being judged. */
  onProgress?: (partial: Analysis) => void;
}
