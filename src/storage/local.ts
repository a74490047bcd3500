// localStorage, which may be full, blocked or damaged. None of that stops play, and nothing unreadable is thrown away.
import { notice } from '../ui/notices';

const PREFIX = 'triarena.';
let hasWarned = false;

export function readText(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Says whether the text was stored. */
export function writeText(key: string, text: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, text);
    hasWarned = false;
    return true;
  } catch {
    if (!hasWarned)
      notice.set(
        'This browser’s storage is full or blocked, so your game and progress are not being saved. You can play on.',
      );
    hasWarned = true;
    return false;
  }
}

export function keysUnder(section: string): string[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index)!);
    return keys.filter((key) => key.startsWith(PREFIX + section)).map((key) => key.slice((PREFIX + section).length));
  } catch {
    return [];
  }
}

export function remove(key: string): void {
  if (readText(key) !== null) localStorage.removeItem(PREFIX + key);
}

/** Moves an entry that cannot be read out of the way, where a later version or a person can still get at it. */
export function setAside(key: string, what: string, cause: string): void {
  const text = readText(key);
  if (text === null) return;
  const shelf = `unreadable.${key}.${Date.now()}`;
  if (!writeText(shelf, text)) return;
  remove(key);
  notice.set(`${what} could not be opened (${cause}). It is kept in this browser’s storage as “${PREFIX}${shelf}”.`);
}
