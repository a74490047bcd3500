// localStorage, which may be full, blocked or damaged. None of that stops play, and nothing unreadable is thrown away.
import { warn } from './warnings';

const PREFIX = 'triarena.';
let hasWarned = false;

/** Unreadable entries that there was no room to move, with their text. Each is left alone while it holds that text. */
const stranded = new Map<string, string>();
const isStranded = (key: string): boolean => stranded.has(key) && stranded.get(key) === readText(key);

function warnOfFailure(): void {
  if (!hasWarned)
    warn(
      'This browser’s storage is full or blocked, so some play is not being saved. To keep it, export it under “Your games” before you close the page.',
    );
  hasWarned = true;
}

export function readText(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function tryWrite(key: string, text: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

/** Says whether the text was stored. */
export function writeText(key: string, text: string): boolean {
  const isStored = !isStranded(key) && tryWrite(key, text);
  if (isStored) hasWarned = false;
  else warnOfFailure();
  return isStored;
}

export function keysUnder(section: string): string[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    return keys.filter((key) => key.startsWith(PREFIX + section)).map((key) => key.slice((PREFIX + section).length));
  } catch {
    warnOfFailure();
    return [];
  }
}

export function remove(key: string): void {
  if (readText(key) !== null && !isStranded(key)) localStorage.removeItem(PREFIX + key);
}

/** Calls the listener when another tab changes the entry. */
export function watch(key: string, listener: () => void): () => void {
  const onStorage = (event: StorageEvent): void => void (event.key === PREFIX + key && listener());
  addEventListener('storage', onStorage);
  return () => removeEventListener('storage', onStorage);
}

/** Moves an entry that cannot be read out of the way, where a later version or a person can still get at it. */
export function setAside(key: string, what: string, cause: string): void {
  const text = readText(key);
  if (text === null || isStranded(key)) return;
  const shelf = `unreadable.${key}.${Date.now()}`;
  const isMoved = tryWrite(shelf, text);
  if (isMoved) remove(key);
  else stranded.set(key, text);
  const place = PREFIX + (isMoved ? shelf : key);
  warn(`${what} could not be opened (${cause}). It is kept in this browser’s storage as “${place}”.`);
}
