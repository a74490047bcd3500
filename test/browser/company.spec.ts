// A first visit, the ladder, and two people at one screen.
import { expect } from '@playwright/test';
import { analyze } from '../../ai';
import { zigzag } from '../../games/boards/convex';
import { sixPoints } from '../../games/examples';
import { makeRecord } from '../../games/record';
import { HOT_SEAT, test } from './arena';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

test('a newcomer is shown where to begin, beats level 1, and sees that in the gallery', async ({ page, arena }) => {
  await page.goto('./');
  const suggestions = page.getByRole('navigation', { name: 'What to play now' }).getByRole('link');
  await expect(suggestions).toContainText(['Start with Planarity', 'Today’s puzzle']);
  await arena.open('triangle');
  await expect(page.locator('.side.blue')).toContainText('Level 1 AI');
  await arena.playToEnd((_, rules, position) => analyze(rules, position, { timeMs: 5000 }).best);
  await expect(page.locator('.callout')).toContainText('Level 1 is beaten.');
  await arena.press('Play level 2');
  await expect(page.locator('.side.blue')).toContainText('Level 2 AI');
  await page.getByRole('link', { name: 'All games' }).click();
  await expect(page.locator('.card[href$="/triangle"]')).toContainText('Level 1 beaten');
});

test('two friends give their names, play two legs, and are remembered in the next game', async ({ page, arena }) => {
  await arena.openRecord(makeRecord('triangle', sixPoints), { red: 'human', blue: 1 });
  await arena.press('A friend here');
  await arena.press('Names');
  await page.getByLabel('Red’s name').fill('<b>One');
  await page.getByLabel('Blue’s name').fill('Two');
  await page.getByRole('radio', { name: 'Two legs' }).check();
  await arena.press('Close');
  const play = async (text) => {
    for (const pair of text.split(' ')) await arena.play([...pair].map(Number));
  };
  await play('01 12 02');
  await expect(page.getByRole('status')).toContainText('<b>One wins leg 1');
  await page.reload();
  await arena.press('Second leg');
  await play('01 34 12 02');
  await expect(page.getByRole('status')).toContainText('<b>One wins2 to 0 over both legs.');
  await arena.press('Rematch');
  await expect(page.locator('.side')).toContainText(['Two0 wins', '<b>One1 win']);
  await arena.open('nimstring');
  await expect(page.getByRole('status')).toContainText('<b>One’s turn');
});

test('a bare win at Green-Wins is the first star, and the most green earns more', async ({ page, arena }) => {
  await arena.openRecord(makeRecord('green-wins', zigzag(8), [zigzag(8).edges[9]]), HOT_SEAT);
  await arena.playToEnd();
  await expect(page.locator('.callout')).toContainText('★☆☆');
  await arena.press('Try again');
  await arena.playToEnd();
  await expect(page.locator('.callout')).toContainText('★★☆ The most green');
});
