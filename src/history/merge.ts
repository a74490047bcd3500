// Joins two copies of one game, from two tabs or two browsers. Every save goes through this, so none can lose a move.
import type { GameHead } from './game';
import { linesBeside } from './lines';

export const isNewer = (a: GameHead, b: GameHead): boolean =>
  a.revision === b.revision ? a.revisedAt > b.revisedAt : a.revision > b.revision;

/** The newer copy stands, and keeps the older one's moves as other lines. It is `ours` itself if `theirs` adds nothing. */
export function mergeGames<T extends GameHead>(ours: T, theirs: GameHead): T {
  const [newer, older] = isNewer(theirs, ours) ? [theirs, ours] : [ours, theirs];
  const gathered = {
    otherLines: linesBeside(newer.line, newer.otherLines, [...older.otherLines, older.line]),
    assisted: ours.assisted || theirs.assisted,
    isBegun: ours.isBegun || theirs.isBegun,
    elapsedMs: Math.max(ours.elapsedMs, theirs.elapsedMs),
    retries: Math.max(ours.retries, theirs.retries),
  };
  const isUnchanged =
    newer === ours && Object.entries(gathered).every(([key, value]) => ours[key as keyof T] === value);
  return isUnchanged ? ours : { ...ours, ...newer, ...gathered };
}
