// How many games are kept.
import type { GameHead } from './game';
import { modeOf } from './origin';

export const MAX_GAMES = 500;
/** Boards that were only looked at are kept for a while, so that a reload or Back shows the same one. */
const MAX_UNPLAYED = 30;

export const latestFirst = (a: GameHead, b: GameHead): number => b.playedAt - a.playedAt || b.revisedAt - a.revisedAt;

/** The games that are past the cap. */
export function surplusOf(heads: readonly GameHead[]): GameHead[] {
  const sorted = [...heads].sort(latestFirst);
  // The board that a game's own address shows also holds the level reached and the choice of opponent.
  const isCurrent = (head: GameHead): boolean =>
    modeOf(head.origin) === 'play' && sorted.find(({ origin }) => origin === head.origin) === head;
  return [
    ...sorted.filter(({ isBegun }) => isBegun).slice(MAX_GAMES),
    ...sorted.filter(({ isBegun }) => !isBegun).slice(MAX_UNPLAYED),
  ].filter((head) => !isCurrent(head));
}
