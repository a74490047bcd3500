// People share seeds, and everyone gets the same daily puzzle, so what a seed deals must never change.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { deal } from '../../ai/deal';
import { dailyLevel } from '../../ai/packs/daily';
import { addDays } from '../../games/calendar';
import { range } from '../../games/lists';
import { rulesOf } from '../../games/registry';

const digestOf = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);

/** Taken from version 0.1.0. */
const RELEASED_DEALS = {
  planarity: '5a03f791fa36',
  swap: 'd989d0227d9a',
  'swap-any': '273b537e3fb1',
  rotate: '845f57c5bc38',
  stretch: '9446f9732546',
  collapse: '817ddd41fc32',
  'point-set': '6d17772f553e',
  complete: 'f814aa481751',
  triangle: '503c05cac059',
  'bichromatic-complete': 'b6d55df28420',
  'bichromatic-triangle': '059ae2c1fc9e',
  coloring: '9ce9c9c791e2',
  'bichromatic-coloring': '88c636ba670e',
  'four-cycle': '06c68ee09e3b',
  nimstring: '1e1cb48eed9f',
  flipping: '8605ceada2e2',
  'flipping-triangle': 'f4b12d0c9462',
  'bichromatic-flipping': '5422bd559fa8',
  'all-green': '20804c545233',
  'green-wins': '733f3d713d00',
};

test.each(Object.entries(RELEASED_DEALS))('a seed deals the released boards of %s', (id, digest) => {
  const rules = rulesOf(id);
  const choices = rules.levels
    ? [{ level: 1 }, { level: 8 }]
    : rules.boards.map(({ shape, sizes }) => ({ shape, points: sizes[0] }));
  expect(digestOf(choices.map((options) => deal(rules, options, 'frozen')))).toBe(digest);
});

test('a week of daily puzzles is as released', () => {
  expect(digestOf(range(7).map((day) => dailyLevel(addDays('2027-01-04', day))))).toBe('18e4654fae37');
});
