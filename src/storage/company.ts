// Who a person last chose to play against, and what the two at this screen are called.
import type { Player } from '../../games/rules';
import { readText, writeText } from './local';

/** Null until there has been a choice. */
export function prefersFriend(): boolean | null {
  const choice = readText('opponent');
  return choice === null ? null : choice === 'friend';
}

export const rememberOpponent = (opponent: 'ai' | 'friend'): void => void writeText('opponent', opponent);

type Names = Partial<Record<Player, string>>;

export const lastNames = (): Names => ({
  red: readText('name.red') || undefined,
  blue: readText('name.blue') || undefined,
});

export function rememberNames({ red = '', blue = '' }: Names): void {
  writeText('name.red', red);
  writeText('name.blue', blue);
}
