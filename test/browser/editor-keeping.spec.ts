// The editor loses nothing to a slip, a reload or another tab.
import { expect } from '@playwright/test';
import { test } from './arena';
import { EDGES, LONG, NODES, bring, dots, draft, labels, paste, report } from './editor';

test.beforeEach(async ({ page }) => {
  await page.goto('./#/edit');
  await page.locator('.sketch').waitFor();
});

test('the card outlasts a game and a reload, and says when it replaces edits', LONG, async ({ page, arena }) => {
  await page.getByRole('textbox').fill('a-b');
  await arena.press('Read the text');
  await bring(page, { 'three.g6': 'Ch\nC~\nD~{' });
  await expect(page.getByRole('textbox')).toHaveValue('');
  await arena.press('Next board');
  await expect(report(page)).toContainText('This is line 2. With no coordinates, the vertices were put on a circle.');
  await page.getByRole('group', { name: 'Points only' }).getByRole('button', { name: 'Triangle', exact: true }).click();
  await arena.settled();
  await page.goBack();
  await expect(page.getByLabel('of 3')).toHaveValue('2');

  await paste(page, 'Town;Population;East;North\nZürich;40;8,5;47,4\nGenève;20;6,1;46,2\nChur;3;9,5;46,8');
  const column = (name) => page.getByRole('combobox', { name, exact: true });
  await column('x').selectOption('East');
  await expect(column('y')).toHaveValue('-1');
  await column('y').selectOption('North');
  await expect(labels(page)).toHaveText(['Zürich', 'Genève', 'Chur']);
  await expect(report(page)).toContainText('The points were triangulated.');
  await arena.tap([300, 250]);
  await expect.poll(async () => (await draft(page)).points.length).toBe(4);
  await page.reload();
  await page.getByText('Read it another way').click();
  await expect(dots(page)).toHaveCount(4);
  await column('y').selectOption('Population');
  await expect(dots(page)).toHaveCount(3);
  await arena.press('Bring it back');
  await expect(dots(page)).toHaveCount(4);
  await expect(column('y')).toHaveValue('3');
});

test(
  'a wrong tap, a game, a reload and a second tab lose no drawing and no typed text',
  LONG,
  async ({ page, arena, context }) => {
    for (const spot of [
      [300, 250],
      [700, 260],
      [500, 600],
      [520, 400],
    ])
      await arena.tap(spot);
    await page.getByRole('textbox').fill('half a list');
    await arena.press('Erase');
    await arena.tap((await arena.pixels())[3]);
    await expect(dots(page)).toHaveCount(3);
    await arena.press('Triangle');
    await arena.settled();
    await page.goBack();
    await arena.press('Undo');
    await expect(dots(page)).toHaveCount(4);

    await arena.press('Clear');
    await expect(dots(page)).toHaveCount(0);
    await page.reload();
    await arena.press('Undo');
    await expect(dots(page)).toHaveCount(4);
    await bring(page, { 'a.png': '%PDF-1.5' });
    await expect(report(page)).toContainText('PDF');
    await expect(page.getByRole('textbox')).toHaveValue('half a list');

    const other = await context.newPage();
    await other.goto('./#/edit');
    await bring(other, { 'edges.csv': EDGES });
    await expect(page.getByRole('status')).toContainText('Another tab changed the board');
    await other.close();
    await page.reload();
    await expect(dots(page)).toHaveCount(3);
    await arena.press('Undo');
    await expect(dots(page)).toHaveCount(4);
  },
);

test(
  'edges that are typed again keep their node table, and Clear takes the card away',
  LONG,
  async ({ page, arena }) => {
    await paste(page, NODES);
    await page.getByLabel('Add the edge table').waitFor();
    await paste(page, EDGES);
    await expect(report(page)).toContainText('4 vertices, 3 edges');
    await paste(page, `${EDGES}\n3,4`);
    await expect(report(page)).toContainText('4 vertices, 4 edges');
    await expect(labels(page)).toHaveText(['Bern', 'Oslo', 'Rome', 'Riga']);
    await arena.press('Clear');
    await expect(report(page)).toBeEmpty();
  },
);

test('the card goes when its board does, and Redo takes an Undo back', LONG, async ({ page, arena, context }) => {
  await arena.tap([300, 250]);
  await paste(page, 'x,y\n0,0\n9,0\n0,9');
  await expect(dots(page)).toHaveCount(3);
  await arena.tap([700, 260]);
  await expect(dots(page)).toHaveCount(4);
  await page.reload();
  await expect(report(page)).toContainText('3 points');
  await arena.press('Undo');
  await expect(dots(page)).toHaveCount(1);
  await expect(report(page)).toBeEmpty();
  await arena.press('Redo');
  await expect(dots(page)).toHaveCount(4);
  await expect(arena.button('Redo')).toBeDisabled();

  await paste(page, EDGES);
  await expect(dots(page)).toHaveCount(3);
  const other = await context.newPage();
  await other.goto('./#/edit');
  await bring(other, { 'two.csv': 'x,y\n0,0\n1,1' });
  await expect(dots(page)).toHaveCount(2);
  await expect(report(page)).toBeEmpty();
});
