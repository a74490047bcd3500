// What the tests of tables share.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const fixture = (name) => [name, readFileSync(`test/fixtures/tables/${name}`, 'utf8')];
export const AS_GRAPH = { game: 'planarity' };
export const AS_POINTS = { game: 'triangle' };

/** With no `note` there must be none. */
export function expectNote(said, note) {
  if (note) expect(said).toMatch(note);
  else expect(said).toBe('');
}

export const GMT = '#make.py\n# GMT Sun Dec 20 01:00:00 2026\n# \n';
export const PAW = '1-2 1-3 2-3 3-4';
export const NAMED = 'a-b a-c b-c c-d';
export const KITE = '0,0 4,0 4,3 1,5';
