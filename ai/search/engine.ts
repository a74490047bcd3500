import type { Position } from '../../games/rules';
import type { Key } from './zobrist';

/** One point of score, or a win. Guesses fall between whole units. */
export const UNIT = 64;

/** The moves of every position on the search path, each with a rank; higher ranks are tried first. */
export class MoveStack {
  readonly moves: number[] = [];
  readonly ranks: number[] = [];
  size = 0;

  push(move: number, rank: number): void {
    this.moves[this.size] = move;
    this.ranks[this.size++] = rank;
  }
}

/** A game in compact form for alpha-beta. Values are for the player to move, and count only what is still to come. */
export interface Engine {
  readonly key: Key;
  readonly hasScore: boolean;
  /** Moves are numbered below this. */
  readonly moveLimit: number;
  /** At most this many moves are still to come. */
  readonly horizon: number;
  /** Set by `survey`: sure bounds on the value, in points. They meet when the game is decided. */
  low: number;
  high: number;
  /** Set by `survey`: the position is in mid-exchange, so a guess would mislead. */
  isSharp: boolean;
  /** Set by `make`: the points won, and whether the same player moves again. */
  gain: number;
  again: boolean;

  load(position: Position): void;
  /** Pushes the moves worth trying; one of them is as good as any legal move. Returns the work done. */
  survey(stack: MoveStack): number;
  /** In units, after `survey`. Without a score it stays short of ±UNIT. */
  guess(): number;
  /** After `survey`, where moves differ in what they gain at once: how far the average one falls short of the best. */
  lure?(stack: MoveStack): number;
  make(move: number): void;
  undo(move: number): void;
}

/** Squeezes any advantage into the range between a loss and a win. */
export const shortOfWin = (advantage: number): number =>
  Math.round(((UNIT - 2) * advantage) / (Math.abs(advantage) + 24));
