import { expect } from '@playwright/test';
import { deal } from '../../ai/deal';
import { zigzag } from '../../games/boards/convex';
import { sixPoints } from '../../games/examples';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { test } from './arena';

const triangleGame = (moves) => makeRecord('triangle', sixPoints, moves);
const FINISHED = [
  [0, 3],
  [1, 2],
  [4, 5],
  [3, 5],
  [0, 5],
];

test('a game survives a reload with its redo, and is offered first at home', async ({ page, arena }) => {
  await arena.openRecord(triangleGame([]));
  for (const move of FINISHED.slice(0, 3)) await arena.play(move);
  await page.keyboard.press('Control+z');
  await page.reload();
  await arena.expectMoves(2);
  await arena.press('Redo');
  await page.getByRole('link', { name: 'All games' }).click();
  await expect(page.locator('.resume, .card').first()).toContainText('Continue Triangle');
  await page.goBack();
  await arena.expectMoves(3);
});

test('against the AI: who starts, hint, undo after the end, restart and rematch', async ({ page, arena }) => {
  await arena.openRecord(triangleGame([]), { red: 'human', blue: 'master' });
  await arena.press('Set up');
  await page.getByRole('radio', { name: 'The AI' }).check();
  await arena.expectMoves(1);
  await arena.showHint();
  await expect(page.locator('.callout')).toContainText('Best play beats every move');
  await arena.press('Play it');
  await arena.expectMoves(3);
  const { record } = await arena.playToEnd((moves) => moves[0]);
  await expect(page.getByRole('status')).toContainText('The AI wins');
  await arena.press('Undo');
  await arena.expectMoves(record.moves.length - 2);
  await arena.press('Redo');
  await arena.press('Rematch');
  await arena.expectMoves(0);
  await expect(page.getByRole('status')).toContainText('Your turn');
  await arena.play([0, 1]);
  await arena.expectMoves(2);
  await arena.press('Restart');
  await arena.expectMoves(0);
});

test('two AIs play a game out', async ({ page, arena }) => {
  await arena.openRecord(triangleGame([]), { red: 'master', blue: 'master' });
  await expect(page.getByRole('status')).toContainText('Red wins');
});

test('a drag draws an edge after showing it; a crossing is refused with the reason; a drop outside keeps the start', async ({
  page,
  arena,
}) => {
  await arena.openRecord(triangleGame([]));
  const dots = await arena.pixels();
  await page.mouse.move(...dots[0]);
  await page.mouse.down();
  await page.mouse.move(dots[3][0] + 15, dots[3][1]);
  await expect(page.locator('.preview .edge')).toHaveCount(1);
  await page.mouse.up();
  await arena.drag(dots[1], dots[4]);
  await expect(page.locator('.callout')).toContainText('Edges may not cross');
  await arena.drag(dots[1], [1400, 500]);
  await arena.tap(dots[2]);
  expect((await arena.state()).record.moves).toEqual([
    [0, 3],
    [1, 2],
  ]);
});

test('All-Green says when it can no longer be won', async ({ page, arena }) => {
  const board = zigzag(8);
  await arena.openRecord(makeRecord('all-green', board));
  await arena.play(board.edges[9]);
  await expect(page.locator('.callout')).toContainText('This can no longer be won');
  await arena.press('Take it back');
  await analysisSwitch(page).click();
  await expect(page.locator('.dual .planned')).toHaveCount(3);
  await expect(page.locator('.surface .badge.loss')).toHaveCount(2);
});

const analysisSwitch = (page) => page.getByRole('navigation').getByRole('button', { name: 'Analysis' });

test('the analysis marks every move, and draws the heaps', async ({ page, arena }) => {
  await arena.openRecord(makeRecord('coloring', zigzag(10), [[2, 8]]));
  await analysisSwitch(page).click();
  await expect(page.locator('.nim-sum')).toHaveText('Heaps of 2 + 4 triangles: ∗2 ⊕ ∗1 = ∗3');
  await expect(page.locator('.heaps > g')).toHaveCount(2);
  await expect(page.locator('.surface .badge:is(.win, .loss)')).toHaveCount(16);
  await expect(page.locator('.callout')).toContainText('Blue can force a win');
});

test('what is not proven is shown as such, and the page plays on meanwhile', async ({ page, arena }) => {
  await arena.openRecord(deal(rulesOf('complete'), { points: 13 }, 1));
  await analysisSwitch(page).click();
  await expect(page.locator('.surface .badge.guess').first()).toBeVisible();
  await expect(page.locator('.callout')).toContainText('Not proven yet');
  await arena.play([0, 1]);
  await arena.expectMoves(1);
  await expect(page.locator('.surface .badge.guess').first()).toBeVisible();
});

test('a shared link opens the game without touching the one in progress; a cut one says so', async ({
  page,
  context,
  arena,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await arena.openRecord(triangleGame(FINISHED));
  await arena.press('Share');
  await expect(page.getByRole('alert')).toContainText('copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await arena.press('Undo');
  await page.goto(link);
  await expect(page.getByRole('status')).toContainText('Red wins');
  await page.goto('./#/play/triangle');
  await arena.expectMoves(4);
  await page.goto(link.slice(0, -12));
  await expect(page.getByRole('heading')).toHaveText('This link cannot be opened');
});

test('with storage blocked, there is a notice and play goes on', async ({ page, arena }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get: () => {
          throw new Error('blocked');
        },
      });
  });
  await arena.open('triangle');
  await expect(page.getByRole('alert')).toContainText('not being saved');
  const dealt = Number(await page.locator('.play').getAttribute('data-moves'));
  for (const dot of (await arena.pixels()).slice(3, 5)) await arena.tap(dot);
  await arena.expectMoves(dealt + 2);
});

test('a move sounds and buzzes, until the one switch is turned off for good', async ({ page, arena }) => {
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    window.cues = [];
    navigator.vibrate = () => window.cues.push('buzz');
    OscillatorNode.prototype.start = function (when) {
      window.cues.push('note');
      start.call(this, when);
    };
  });
  await arena.openRecord(triangleGame([]));
  await arena.play([0, 3]);
  await expect.poll(() => page.evaluate(() => window.cues)).toEqual(['buzz', 'note']);
  await arena.press('Turn sound off');
  await page.reload();
  await arena.settled();
  await arena.play([1, 2]);
  await arena.expectMoves(2);
  await arena.button('Turn sound on').hover();
  expect(await page.evaluate(() => window.cues)).toEqual([]);
});

test('while a screen’s code is on its way, the page says so', async ({ page }) => {
  await page.route(/assets\/network-.*\.js/, () => {});
  await page.goto('./#/match/BCDFG');
  await expect(page.locator('#app')).toHaveText('Loading…');
});

test('the theme is remembered', async ({ page, arena }) => {
  await page.goto('./');
  await arena.press('Dark theme');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(27, 33, 40)');
});

test.describe('with motion', () => {
  test.use({ contextOptions: { reducedMotion: 'no-preference' } });

  test('a flipped edge turns through places between its old and new one', async ({ page, arena }) => {
    const board = zigzag(6);
    await arena.openRecord(makeRecord('flipping', board));
    await page.evaluate(() => {
      window.places = new Set();
      const note = () => window.places.add(document.querySelector('.surface .last-move')?.outerHTML);
      new MutationObserver(note).observe(document.querySelector('.surface'), { subtree: true, attributes: true });
    });
    await arena.play(board.edges[7]);
    await expect.poll(() => page.evaluate(() => window.places.size)).toBeGreaterThan(2);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('the sheet sets up a new board', async ({ page, arena }) => {
    await arena.open('nimstring');
    await arena.press('Set up');
    await page.getByRole('radio', { name: 'Wheel' }).check();
    await page.getByRole('radio', { name: '8 points' }).check();
    await arena.press('Start a new game');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.locator('.surface .edge')).toHaveCount(14);
  });
});
