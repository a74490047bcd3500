// A file's own names and numbers for its vertices.
import { quote } from '../../games/reading';
import type { Note } from './reading';

/** The record's `names` for vertices with these labels. A file that counts from 0 with no gaps needs none. */
export const namesFor = (labels: readonly (string | number)[]): string[] | undefined =>
  labels.every((label, v) => String(label) === String(v)) ? undefined : labels.map(String);

/** Of the first name that two vertices share. */
export function sharedNameNotes(names: readonly string[] = []): Note[] {
  const seen = new Set<string>();
  const shared = names.find((name) => name !== '' && (seen.has(name) || !seen.add(name)));
  return shared ? [{ text: `several vertices are called ${quote(shared)}, so each is shown with its index` }] : [];
}
