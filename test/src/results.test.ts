import { beforeEach, expect, test } from 'vitest';
import { bests } from '../../src/storage/bests';
import { solves } from '../../src/storage/progress';
import { freshBrowser } from '../support/storage';

let browser;
beforeEach(() => void (browser = freshBrowser()));

test('personal bests keep the fewest moves and the least time apart', () => {
  bests.add('planarity.3', { moves: 12, ms: 9000 });
  bests.add('planarity.3', { moves: 15, ms: 4000 });
  expect(bests.read('planarity.3')).toMatchObject({ moves: 12, ms: 4000 });
});

test('a result never gets worse, and an unaided one outranks any with help', () => {
  for (const solve of [
    { stars: 3, hinted: true },
    { stars: 2, hinted: false },
    { stars: 1, hinted: false },
    { stars: 3, hinted: true },
  ])
    solves.add('swap.4', solve);
  expect(solves.all()).toEqual({ 'swap.4': { stars: 2, hinted: false } });
});

test('a damaged result is kept aside, and the others stand', () => {
  solves.add('swap.1', { stars: 3, hinted: false });
  browser.entries.set('triarena.solve.swap.2', '{"version":9}');
  expect(Object.keys(solves.all())).toEqual(['swap.1']);
  expect(browser.warnings).toEqual([expect.stringContaining('is kept')]);
  expect([...browser.entries.values()]).toContain('{"version":9}');
});

test('with no room to move it, an unreadable result is not written over', () => {
  const newer = JSON.stringify({ version: 9, notes: 'x'.repeat(200) });
  browser.entries.set('triarena.solve.swap.7', newer);
  browser.room = newer.length + 10;
  solves.add('swap.7', { stars: 3, hinted: false });
  expect(browser.entries.get('triarena.solve.swap.7')).toBe(newer);
  expect(solves.read('swap.7')).toEqual({ stars: 3, hinted: false });
});
