// Looking one move ahead for each side, through the rules alone.
import type { Random } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import type { Budget } from '../budget';
import { candidateMoves, isLarge } from './candidates';
import { valueSoFar } from './values';

const REPLIES_ON_LARGE_BOARDS = 24;

/** What it costs to play one move through the rules. */
export const workOfMove = ({ edges, points }: Position): number => 200 + 20 * (edges.length + points.length);

/** What the move wins on the spot: points, or the game. */
export const gainOf = (position: Position, next: Position): number =>
  valueSoFar(next, position.toMove) - valueSoFar(position, position.toMove);

/** Every legal move, or on a large board the likeliest few. */
export function* likelyReplies(rules: Rules, position: Position, random: Random): Generator<Move> {
  let repliesLeft = isLarge(position) ? REPLIES_ON_LARGE_BOARDS : Infinity;
  for (const reply of candidateMoves(rules, position, random)) {
    yield reply;
    if (--repliesLeft === 0) return;
  }
}

/** The move's gain, less the most that the opponent can then win with one move. */
export function tacticalValue(rules: Rules, position: Position, move: Move, random: Random, budget: Budget): number {
  const next = play(rules, position, move);
  const gain = gainOf(position, next);
  if (next.result || next.toMove === position.toMove) return gain;
  let loss = 0;
  for (const reply of likelyReplies(rules, next, random)) {
    budget.spend(workOfMove(position));
    loss = Math.max(loss, gainOf(next, play(rules, next, reply)));
  }
  return gain - loss;
}
