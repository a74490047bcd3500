import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { deal } from '../../ai/deal';
import { range } from '../../games/lists';
import { rulesOf } from '../../games/registry';
import { makeLink, parseLink } from '../../src/formats/link';
import { defaultSeats, sittingOn } from '../../src/history/sitting';
import { bests } from '../../src/storage/bests';
import { exportProgress, importProgress, solves } from '../../src/storage/progress';
import { SaveSlot } from '../../src/history/saves';
import { onStorageWarning } from '../../src/storage/warnings';
import { notice, showWarning } from '../../src/ui/notices';
import { runs } from '../support/boards';

onStorageWarning(showWarning);
let entries, written, room;

beforeEach(() => {
  [entries, written, room] = [new Map(), 0, Infinity];
  notice.set(null);
  vi.stubGlobal('localStorage', {
    get length() {
      return entries.size;
    },
    key: (index) => [...entries.keys()][index],
    getItem: (key) => entries.get(key) ?? null,
    removeItem: (key) => entries.delete(key),
    setItem(key, text) {
      if ((room -= text.length) < 0) throw new Error('full');
      written += text.length;
      entries.set(key, text);
    },
  });
});

const planarity = rulesOf('planarity');
const fresh = (level, seed = 1) => sittingOn(deal(planarity, { level }, seed), defaultSeats(planarity), { level });
const moved = (sitting, k) => ({
  ...sitting,
  line: [...sitting.line.slice(0, sitting.cursor), [[k % 5, 1000.25 + k, k]]],
  cursor: sitting.cursor + 1,
});

test('a move costs a short write, however large the board and however many the moves', () => {
  const slot = new SaveSlot('planarity');
  let sitting = fresh(60);
  slot.save(sitting, false);
  for (const k of range(3000)) {
    written = 0;
    slot.save((sitting = moved(sitting, k)), false);
    expect(written).toBeLessThan(9000);
  }
  expect(new SaveSlot('planarity').load()).toEqual(sitting);
});

test('a line that branches off early replaces the old one, and leaves no part behind', () => {
  const slot = new SaveSlot('planarity');
  let sitting = fresh(30);
  for (const k of range(1500)) slot.save((sitting = moved(sitting, k)), false);
  slot.save((sitting = moved({ ...sitting, cursor: 10 }, 7)), false);
  expect(new SaveSlot('planarity').load()).toEqual(sitting);
  expect(entries.size).toBe(2);
});

test('two tabs never mix their games', () => {
  const tabs = [1, 2].map((seed) => ({ slot: new SaveSlot('planarity'), sitting: fresh(30, seed) }));
  for (const k of range(6)) {
    const tab = tabs[k % 2];
    tab.slot.save((tab.sitting = moved(tab.sitting, k)), false);
    expect(new SaveSlot('planarity').load()).toEqual(tab.sitting);
  }
});

test('full storage gives a notice and keeps the last save whole', () => {
  const [slot, first] = [new SaveSlot('planarity'), fresh(30)];
  slot.save(first, false);
  room = 500;
  slot.save(fresh(31), false);
  expect(notice.value).toMatch(/full or blocked/);
  expect(new SaveSlot('planarity').load()).toEqual(first);
});

test.each([
  ['{"version":1,"sav', 'not valid JSON'],
  ['{"version":2}', 'newer version'],
  ['[]', 'damaged'],
])('the unreadable save %s is kept', (text, cause) => {
  entries.set('triarena.game.swap', text);
  expect(new SaveSlot('swap').load()).toBeNull();
  expect(notice.value).toContain(cause);
  expect([...entries]).toEqual([[expect.stringContaining('triarena.unreadable.game.swap'), text]]);
});

test('personal bests keep the fewest moves and the least time apart', () => {
  bests.add('planarity.3', { moves: 12, ms: 9000 });
  bests.add('planarity.3', { moves: 15, ms: 4000 });
  expect(bests.read('planarity.3')).toMatchObject({ moves: 12, ms: 4000 });
});

test('a link round-trips, and any cut or change is refused', async () => {
  const record = { ...deal(rulesOf('coloring'), {}, 1), moves: [[0, 1]] };
  const link = await makeLink(record);
  expect((await parseLink(link)).record).toEqual(record);
  await fc.assert(
    fc.asyncProperty(fc.nat(link.length - 3), fc.boolean(), async (at, isCut) => {
      const damaged = link.slice(0, at) + (isCut ? '' : (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1));
      await expect(parseLink(damaged)).rejects.toThrow('cut off or damaged');
    }),
    runs(100),
  );
});

test('what version 1 stored still opens', async () => {
  const { storage, link, expected } = JSON.parse(
    readFileSync(new URL('../fixtures/stored/browser-v1.json', import.meta.url), 'utf8'),
  );
  entries = new Map(Object.entries(storage));
  for (const [game, wanted] of Object.entries(expected.sittings))
    expect(new SaveSlot(game).load()).toMatchObject(wanted);
  expect(bests.read('planarity.2')).toMatchObject({ moves: 9, ms: 31_000 });
  expect((await parseLink(link)).record).toEqual(expected.linked);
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
  entries.set('triarena.solve.swap.2', '{"version":9}');
  expect(Object.keys(solves.all())).toEqual(['swap.1']);
  expect([notice.value, [...entries.values()]]).toEqual([
    expect.stringContaining('is kept'),
    expect.arrayContaining(['{"version":9}']),
  ]);
});

test('a progress file of format 1 merges with what is here, and exports again', () => {
  const text = readFileSync(new URL('../fixtures/stored/progress-v1.json', import.meta.url), 'utf8');
  solves.add('mixed.9', { stars: 1, hinted: false });
  expect(importProgress(text)).toBe(5);
  const file = JSON.parse(text);
  expect(JSON.parse(exportProgress())).toEqual({
    ...file,
    solves: { ...file.solves, 'mixed.9': { stars: 1, hinted: false } },
  });
  entries.clear();
  expect(() => importProgress(text.replace('"stars": 2', '"stars": 7'))).toThrow('swap.2.stars is damaged');
  expect(() => importProgress(text.replace('"format": 1', '"format": 2'))).toThrow('it has format 2');
  expect(entries.size).toBe(0);
});

test('with no room to move it, an unreadable result is not written over', () => {
  const newer = JSON.stringify({ version: 9, notes: 'x'.repeat(200) });
  entries.set('triarena.solve.swap.7', newer);
  room = 100;
  solves.add('swap.7', { stars: 3, hinted: false });
  expect(entries.get('triarena.solve.swap.7')).toBe(newer);
  expect(solves.read('swap.7')).toEqual({ stars: 3, hinted: false });
});
