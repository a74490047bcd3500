// Bringing boards into the editor and taking them out, and the grid that they are edited on.
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { between } from '../../games/geometry/basics';
import { turn } from '../../games/geometry/predicates';
import { range } from '../../games/lists';
import { test } from './arena';
import { EDGES, LONG, NODES, bring, dots, draft, labels, paste, report } from './editor';

const GRAPHML =
  '<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>';
/** Enough lines to be read by the worker. The first is K4, the last K5, and the others are paths. */
const GRAPHS = ['C~', ...range(8000).map(() => 'Ch'), 'D~{'].join('\n');

async function saved(page, arena, format) {
  await page.getByLabel('Format').selectOption(format);
  const [file] = await Promise.all([page.waitForEvent('download'), arena.press('Save')]);
  return readFileSync(await file.path(), 'utf8');
}

test.beforeEach(async ({ page }) => {
  await page.goto('./#/edit');
  await page.locator('.sketch').waitFor();
});

test('a doubtful table is mended in place, and a clean one opens at once under its own names', async ({
  page,
  arena,
}) => {
  await page.getByRole('textbox').fill('0 2\n1 3\n0 1');
  await arena.press('Read the text');
  await expect(report(page)).toContainText('could be points or edges');
  await expect(report(page)).not.toContainText('--');
  await page.getByRole('radio', { name: 'Edges' }).check();
  await expect(report(page)).toContainText('4 vertices, 3 edges');
  await expect(dots(page)).toHaveCount(4);

  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['Name;X;Y\r\n<b>A</b>;0;0\r\nB;4,5;0\r\nC;4;3\r\nD;0;3'], 'points.csv'));
    return data;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(report(page)).toContainText('Read as point table, header on line 1, 4 points.');
  await expect(labels(page)).toHaveText(['<b>A</b>', 'B', 'C', 'D']);
  const { names, points } = JSON.parse(await saved(page, arena, 'Record'));
  expect([names, points.flat()]).toEqual([
    ['<b>A</b>', 'B', 'C', 'D'],
    [0, 0, 4.5, 0, 4, 3, 0, 3],
  ]);
  await arena.press('Nimstring');
  await expect(page.locator('.play .labels text').first()).toHaveText('<b>A</b>');
});

test(
  'the header and the columns can be corrected, and one Undo brings the drawing back',
  LONG,
  async ({ page, arena }) => {
    await arena.tap([400, 400]);
    await paste(page, 'x,y,z\n0,0,7\n4,0,9\n0,3,5');
    await expect(dots(page)).toHaveCount(3);
    await page.getByText('Read it another way').click();
    await page.getByRole('combobox', { name: 'y', exact: true }).selectOption('z');
    await expect.poll(async () => (await draft(page)).points.flat()).toEqual([0, 7, 4, 9, 0, 5]);
    await page.getByLabel('The first row is a header').uncheck();
    await expect(report(page)).toContainText('is not a number');
    await expect(dots(page)).toHaveCount(1);
    await page.getByLabel('The first row is a header').check();
    await expect.poll(async () => (await draft(page)).points.length).toBe(3);
    await page.reload();
    await arena.press('Undo');
    await expect(dots(page)).toHaveCount(1);
  },
);

test(
  'a phone reaches Import at once, and a link opens the board in the editor',
  LONG,
  async ({ page, arena, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.setViewportSize({ width: 360, height: 640 });
    await arena.press('Import');
    await expect(page.getByLabel('Choose files')).toBeInViewport();
    await paste(page, 'name,x,y\nA,0,0\nB,1,1');
    await expect(dots(page)).toHaveCount(2);
    await arena.press('Copy a link to this board');
    await page.getByText('It opens this board in the editor').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await arena.press('Clear');
    await page.goto(`./${new URL(link).hash}`);
    await expect(labels(page)).toHaveText(['A', 'B']);
    await expect(report(page)).toBeEmpty();
  },
);

test('pairs in JSON, and a table that passes for Triangle’s, can be told what they are', LONG, async ({ page }) => {
  await paste(page, '[[0,1],[1,2],[2,0],[2,3]]');
  await expect(report(page)).toContainText('could be points or edges');
  await page.getByRole('radio', { name: 'Edges' }).check();
  await expect(report(page)).toContainText('4 vertices, 4 edges');
  await paste(page, '3 2 0 0\n1 0 0\n2 4 0\n3 0 4');
  await expect(report(page)).toContainText('Triangle');
  await page.getByRole('radio', { name: 'Points' }).click();
  await expect(page.locator('.first-rows')).toBeVisible();
});

test('a file waits for its partner, and the names outlast edits', LONG, async ({ page, arena }) => {
  await bring(page, { 'nodes.csv': NODES });
  await bring(page, { 'edges.csv': EDGES }, 'Add the edge table');
  await expect(labels(page)).toHaveText(['Bern', 'Oslo', 'Rome', 'Riga']);
  await paste(page, 'id,x,y\n1,0,0\n2,4,0\n3,0,3\n4,5,5');
  await expect(page.locator('.sketch .edge')).toHaveCount(5);
  await bring(page, { 'edges.csv': EDGES });
  await expect(report(page)).toContainText('4 vertices with coordinates, 3 edges');
  await bring(page, { 'a.node': '4 2 0 0\n1 0 0\n2 4 0\n3 4 4\n4 0 4' });
  await page.getByLabel('Add a.ele').waitFor();
  await expect(labels(page)).toHaveText(['1', '2', '3', '4']);
  await bring(page, { 'a.ele': '2 3 0\n1 1 2 3\n2 1 3 4' });
  await expect(report(page)).toContainText('a.ele');
  await expect(report(page)).toContainText('a.node');
  const corners = await arena.pixels();
  await arena.tap(between(corners[0], corners[2], 0.5));
  await expect(page.getByText('edge 1–3 passes through point 5')).toBeVisible();
  await arena.press('Erase');
  await arena.tap(corners[1]);
  await expect(labels(page)).toHaveText(['1', '3', '4', '5']);
});

test('a file of many boards, as text or as bytes, is stepped through', LONG, async ({ page, arena }) => {
  await bring(page, { 'all.g6': GRAPHS });
  await expect(page.locator('.sketch .edge')).toHaveCount(6);
  await arena.press('Next board');
  await expect(page.locator('.sketch .edge')).toHaveCount(3);
  await page.getByLabel('of 8,002').fill('8002');
  await expect(page.locator('.sketch .edge')).toHaveCount(10);
  await bring(page, { 'otypes04.b08': [0, 0, 200, 0, 200, 200, 0, 200, 0, 0, 255, 0, 128, 255, 128, 100] });
  await arena.press('Next board');
  await expect.poll(async () => (await draft(page)).points[3]).toEqual([128, 100]);
  await arena.press('Undo');
  await expect(page.locator('.sketch .edge')).toHaveCount(10);
  await expect(report(page)).toBeEmpty();
});

test('the games that fit a large board are found off the page’s thread', LONG, async ({ page, arena }) => {
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('fit-worker'));
  await paste(page, ['x,y', ...range(400).map((k) => [k % 20, Math.floor(k / 20)])].join('\n'));
  await started;
  await expect(page.getByText(/Not Planarity.*no edges cross/)).toBeVisible();
  await arena.press('Coloring');
  await arena.settled();
});

test('a slow import says so, and gives way to a later one', LONG, async ({ page, context }) => {
  const waiting = [];
  await context.route(/reader-worker/, (route) => waiting.push(route));
  await bring(page, { 'all.g6': GRAPHS });
  await expect(report(page)).toContainText('Reading…');
  await expect.poll(() => waiting.length).toBe(1);
  await paste(page, EDGES);
  await expect(report(page)).toContainText('3 vertices, 3 edges');
  await waiting[0].continue().catch(() => {});
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(dots(page)).toHaveCount(3);
});

test('a parser that fails to load is reported, and can be tried again', LONG, async ({ page, context }) => {
  await paste(page, EDGES);
  await expect(dots(page)).toHaveCount(3);
  await context.setOffline(true);
  await bring(page, { 'g.graphml': GRAPHML });
  await expect(report(page)).toContainText('did not load');
  await expect(dots(page)).toHaveCount(3);
  await context.setOffline(false);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(report(page)).toContainText(/GraphML.*directed/);
  await expect(labels(page)).toHaveText(['a', 'b']);
});

test('points in line on the grid are in line, by tap, drag and keyboard', LONG, async ({ page, arena }) => {
  await paste(page, 'x,y\n0.1,0.7\n0.7,0.1\n0.7,0.7');
  await expect(dots(page)).toHaveCount(3);
  const corners = await arena.pixels();
  const nearLine = (share) => between(corners[0], corners[1], share).map((value, axis) => value + (axis ? 3 : -4));
  await arena.tap(nearLine(1 / 6));
  await expect(page.getByRole('status')).toContainText('multiplied by 10');
  await arena.drag(corners[2], nearLine(1 / 2));
  await page.keyboard.press('Enter');
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter', 'ArrowRight', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await expect.poll(async () => (await draft(page)).points.length).toBe(5);
  const { points } = await draft(page);
  expect(points.map((point) => turn(points[0], points[1], point))).toEqual([0, 0, 0, 0, 0]);
  expect((await arena.pixels())[0].map(Math.round)).toEqual(corners[0].map(Math.round));
});

test(
  'export writes the field’s formats, labels pictures, and says what it cannot write',
  LONG,
  async ({ page, arena }) => {
    await paste(page, 'from,to\nBern,Oslo\nOslo,Rome');
    await expect(dots(page)).toHaveCount(3);
    for (const format of ['GraphML', 'DOT', 'CSV', 'Ipe', 'SVG'])
      expect(await saved(page, arena, format)).toContain('Oslo');
    await page.getByLabel('Vertex labels').uncheck();
    expect(await saved(page, arena, 'SVG')).not.toContain('Oslo');
    await page.getByLabel('Format').selectOption('Untangle ID');
    await arena.press('Save');
    await expect(page.locator('.export .warning')).toContainText('Untangle');
  },
);

for (const [colorScheme, viewport] of [
  ['light', { width: 1440, height: 900 }],
  ['dark', { width: 360, height: 640 }],
])
  test.describe(`a report, ${colorScheme}`, LONG, () => {
    test.use({ colorScheme, viewport });

    test('is in view, fits the page, and passes axe', async ({ page }) => {
      const wide = [range(12).map((k) => `heading ${k}`), range(12), range(12)].join('\n');
      for (const [name, text] of Object.entries({ 'wide.csv': wide, 'two.g6': 'C~\nCh' })) {
        await bring(page, { [name]: text });
        await expect(page.locator(name === 'wide.csv' ? '.first-rows' : '.board-picker')).toBeInViewport();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      }
    });
  });
