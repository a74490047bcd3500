// Games that have not reached the database, because the page closed first or there is none. localStorage takes them
// at once, and the next page to open moves them on.
import { messageOf } from '../../games/errors';
import { parseJson } from '../../games/record';
import { keysUnder, readText, remove, setAside, writeText } from '../storage/local';
import type { Game } from './game';
import { mergeGames } from './merge';
import { parseGame, storedGame } from './stored';

/** A game that is waiting in localStorage. */
export interface Leftover {
  game: Game;
  /** Frees its place, unless it has been written again meanwhile. */
  discard(): void;
}

const SECTION = 'journal.';

function readEntry(id: string): Leftover | null {
  const text = readText(SECTION + id);
  if (text === null) return null;
  try {
    return {
      game: parseGame(parseJson(text)),
      discard: () => void (readText(SECTION + id) === text && eraseFromJournal(id)),
    };
  } catch (error) {
    setAside(SECTION + id, 'A saved game', messageOf(error));
    return null;
  }
}

export const journalEntries = (): Leftover[] => keysUnder(SECTION).flatMap((id) => readEntry(id) ?? []);

/** Says whether it was stored. */
export function writeToJournal(game: Game): boolean {
  const earlier = readEntry(game.id)?.game;
  return writeText(SECTION + game.id, JSON.stringify(storedGame(earlier ? mergeGames(earlier, game) : game)));
}

export const eraseFromJournal = (id: string): void => remove(SECTION + id);
