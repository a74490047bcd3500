// Which level of the AI fits a person, game by game.
import { type AiLevel, LEVELS, levelOfStrength } from '../../ai/duel/strengths';
import { opponent } from '../../games/rules';
import { type GameHead, type Seats, isAi, soleHuman } from '../history/game';
import { decisionOf } from '../history/series';
import { levelsBeaten } from '../storage/ladder';

const nearestLevel = (level: number): AiLevel => LEVELS[Math.max(0, Math.min(LEVELS.length, level) - 1)];

/** One above the highest beaten, so a newcomer starts at the first. */
export const startingLevel = (game: string): AiLevel => nearestLevel((levelsBeaten.read(game)?.level ?? 0) + 1);

export interface Climb {
  level: AiLevel;
  isWon: boolean;
  /** Won with no help and no second try, on a board that was dealt and not set up. */
  isBeaten: boolean;
  /** One up if it is beaten, one down after a loss, and else the same. */
  next: AiLevel;
  /** The seats for a game at that level. */
  seats: Seats;
}

/** Null unless a person has finished a contest against the AI. */
export function climbOf({ ending, series, retries, deal }: GameHead): Climb | null {
  const person = ending && soleHuman(ending.seats);
  if (!ending || !person) return null;
  const [rival, decision] = [ending.seats[opponent(person)], decisionOf(series, ending)];
  if (!isAi(rival) || !decision) return null;
  const level = levelOfStrength(rival);
  const isWon = decision.verdict === person;
  const isBeaten = isWon && !ending.assisted && retries === 0 && deal !== null;
  const next = nearestLevel(level + Number(isBeaten) - Number(decision.verdict === opponent(person)));
  return { level, isWon, isBeaten, next, seats: { ...ending.seats, [opponent(person)]: next } };
}
