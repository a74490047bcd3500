// A short lesson in a room: a host, a projector, a phone, and a class with no browsers.
import { readFileSync, rmSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { analyze } from '../../ai';
import { replay } from '../../games/record';
import { Guest } from '../support/host';
import { KNOT, TestRoom } from '../support/rooms';
import { Arena } from './arena';
import { scratchFolder, startServer } from './server';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };
/** In graph6. */
const K5 = 'D~{';

let data, server, errors, wire;
test.beforeEach(async () => {
  [data, errors] = [scratchFolder(), []];
  server = await startServer({ data });
  wire = new Guest(server.url);
});
test.afterEach(async ({ browser }) => {
  wire.leave();
  await Promise.all(browser.contexts().map((context) => context.close()));
  await server.stop();
  rmSync(data, { recursive: true, force: true });
  expect(errors).toEqual([]);
});

async function screen(browser, options, path) {
  const page = await (await browser.newContext({ ...options, baseURL: server.url, reducedMotion: 'reduce' })).newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`./#/${path}`);
  return new Arena(page);
}

async function openRoom(browser) {
  const host = await screen(browser, PROJECTOR, 'network');
  await host.press('Open a room');
  return { host, code: (await host.page.locator('.entrance .code').textContent()).slice(-4) };
}

async function join(arena, name) {
  await arena.page.getByLabel('Your name').fill(name);
  await arena.press('Join');
  await expect(status(arena)).toBeVisible();
}

const status = ({ page }) => page.getByRole('status');
const rowsOf = ({ page }, name) => page.getByRole('list', { name, exact: true }).getByRole('listitem');

async function expectAccessible(...arenas) {
  for (const { page } of arenas) {
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

/** All of them are on the screen, in type that reads from afar. */
async function expectReadable(arena, list, count) {
  await expect(rowsOf(arena, list)).toHaveCount(count);
  const isReadable = (name) =>
    name.getBoundingClientRect().bottom <= innerHeight && parseFloat(getComputedStyle(name).fontSize) >= 17;
  for (const row of [rowsOf(arena, list).first(), rowsOf(arena, list).last()])
    expect(await row.locator('bdi').first().evaluate(isReadable)).toBe(true);
}

test('a room’s door: the code box, a corrected name, a lock, made-up names and a removal', async ({ browser }) => {
  const { host, code } = await openRoom(browser);
  const guest = await screen(browser, PHONE, 'network');
  await host.press('People');
  await host.page.getByRole('checkbox', { name: 'Lock the room' }).check();
  await guest.page.getByRole('textbox', { name: 'Code' }).fill([...code.toLowerCase()].join(' '));
  await guest.press('Go');
  await expect(guest.page.getByRole('alert')).toContainText('This room is locked');
  await host.page.getByRole('checkbox', { name: 'Lock the room' }).uncheck();
  await join(guest, 'Frist');
  await guest.press('Change your name');
  await guest.page.getByLabel('Your name').fill('<b>First');
  await guest.press('Save');
  await expect(host.page.locator('.arrivals')).toHaveText('<b>First');
  await host.page.getByRole('checkbox', { name: 'Use made-up names' }).check();
  await expect(guest.page.locator('.self')).toContainText('Your made-up name is');
  await expect(host.page.locator('body')).not.toContainText('First');
  await host.page.getByRole('button', { name: /^Remove / }).click();
  await guest.page.goto(`./${code.toLowerCase()}`);
  await expect(guest.page.getByRole('alert')).toContainText('The host has removed you');
  await host.page.getByText('1 person removed').click();
  await host.page.getByRole('button', { name: /back in/ }).click();
  await expect(status(guest)).toContainText('You are in');
});

test(
  'a host corrects two tables one after the other, and typed text outlasts its sheet',
  { tag: '@long' },
  async ({ browser }) => {
    const { host } = await openRoom(browser);
    const { page } = host;
    await host.press('Race');
    await page.getByRole('radio', { name: 'Your own' }).check();
    const buffer = Buffer.from('Wer,Wen\na,b\nc,d\na,c\nb,d');
    await page
      .getByLabel('From files')
      .setInputFiles(['a.csv', 'b.csv'].map((name) => ({ name, mimeType: '', buffer })));
    for (const name of ['a.csv', 'b.csv']) {
      if (name === 'b.csv') await host.press('Check b.csv');
      await page.getByLabel('The first row is a header').check();
      await expect(page.locator('#import-report')).toContainText(`${name}Read as edge table, header on line 1`);
    }
    await page.getByText(/^2 boards of 4 points/).waitFor();

    await page.getByLabel('Or paste').fill('a,c\nb,d\nEd');
    await expect(page.locator('dialog .warning')).toContainText('line 3', { ignoreCase: true });
    await host.press('Close');
    await host.press('Race');
    await expect(page.getByLabel('Or paste')).toHaveValue('a,c\nb,d\nEd');
  },
);

test('a refused file leaves no older board to start, and Back closes a sheet before it leaves a game', async ({
  browser,
}) => {
  const { host, code } = await openRoom(browser);
  const phone = await screen(browser, PHONE, 'network');
  await phone.page.goto(`./#/room/${code}`);
  await join(phone, 'Phone');
  const bring = (name, text) =>
    host.page.getByLabel('From files').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await host.press('Race');
  await host.page.getByRole('radio', { name: 'Your own' }).check();
  await bring('knot.json', JSON.stringify(KNOT));
  await expect(host.page.getByRole('dialog')).toContainText('Taken from knot.json.');
  await expect(host.page.locator('#import-report')).toContainText('Read as JSON record');
  await bring('junk.csv', 'PNG\0\0\0\0');
  await expect(host.page.locator('.round-preview')).toHaveCount(0);
  await host.press('Start');
  await expect(host.page.locator('dialog .warning')).toHaveText(['This file is not text, so it cannot be read.']);
  await bring('knot.json', JSON.stringify(KNOT));
  await host.page.getByText(/^1 board of/).waitFor();
  await expect(host.page.locator('dialog .warning')).toHaveCount(0);
  await host.press('Start');

  await phone.settled();
  await phone.press('Standings');
  await phone.page.goBack();
  await expect(phone.page.getByRole('dialog')).toHaveCount(0);
  await phone.press('Standings');
  await phone.press('Close');
  await phone.page.goBack();
  await expect(phone.page.getByRole('heading', { level: 1 })).toHaveText('Play together');
  await phone.page.getByRole('alert').getByRole('link', { name: 'Return' }).click();
  await phone.settled();
  await expect(phone.page.getByRole('alert')).toHaveCount(0);

  await host.press('End the round');
  await host.press('Yes, end it');
  await expect(rowsOf(host, 'Standings').locator('b')).toHaveText(['–']);
  await host.press('Results');
  await host.press('Put up the solution');
  await host.settled();
  for (const [key, moves] of Object.entries({ PageDown: 1, ArrowLeft: 0, ArrowRight: 1, PageUp: 0 })) {
    await host.page.keyboard.press(key);
    await phone.expectMoves(moves);
  }
});

test('a lesson: a race, a kill, a solution put up, pairs, and the export', { tag: '@long' }, async ({ browser }) => {
  const { host, code } = await openRoom(browser);
  const projector = new Arena(await host.page.context().newPage());
  await projector.page.goto(`./#/room/${code}/projector`);
  const phone = await screen(browser, PHONE, `room/${code}`);
  await phone.page.getByLabel('Your name').waitFor();
  await expectAccessible(phone);
  await join(phone, 'Phone');
  const room = new TestRoom(wire, code);
  const pupils = await room.joinAll(...Array.from({ length: 39 }, (_, k) => `Pupil ${k + 1}`));
  await expectReadable(projector, 'People', 40);
  await expectAccessible(host);

  await host.press('Race');
  await host.page.getByRole('radio', { name: 'Your own' }).check();
  await host.press('Start');
  await expect(host.page.getByRole('alert')).toHaveText('Bring a board first.');
  await host.page.getByLabel('Or paste links').fill(K5);
  await expect(host.page.getByRole('alert')).toHaveText('This board cannot be solved as Planarity.');
  await host.page.getByRole('radio', { name: 'Fresh' }).check();
  await host.page.getByRole('combobox', { name: 'Game' }).selectOption('Swap Planarity');
  await host.page.getByRole('radio', { name: '1', exact: true }).check();
  await host.page.getByText(/^1 board of/).waitFor();
  await expect(host.page.locator('.round-preview .figure')).toHaveCount(0);
  await host.press('Preview');
  await expect(host.page.locator('.round-preview .figure')).toHaveCount(1);
  await expectAccessible(host);
  await host.press('Start');
  await expect(phone.page.locator('.countdown')).toBeVisible();
  await phone.settled();
  await expect.poll(() => pupils.every(({ attempt }) => attempt)).toBe(true);
  const { puzzle } = pupils[0].attempt;
  const { rules, position } = replay(puzzle);
  const { solution } = analyze(rules, position, { timeMs: 60_000 });
  for (const pupil of pupils.slice(0, 20)) await pupil.play(...solution);
  await expectReadable(projector, 'Boards', 40);
  await expectAccessible(projector, phone);

  await server.stop('SIGKILL');
  await expect(projector.page.getByRole('alert')).toContainText('Cut off');
  server = await startServer({ data, port: server.port });
  await Promise.all(pupils.map(({ key }) => room.connect(key)));
  for (const [made, move] of solution.entries()) {
    phone.state = async () => replay({ ...puzzle, moves: solution.slice(0, made) });
    await phone.play(move);
    await phone.expectMoves(made + 1);
  }
  await expect(status(phone)).toContainText(/Finished in \d:\d\d\.\d+You are 21st of 40/);
  await host.press('End the round');
  await host.press('Yes, end it');
  await expectReadable(projector, 'Standings', 40);
  await expect(rowsOf(projector, 'Podium')).toContainText(['Pupil 1', 'Pupil 2', 'Pupil 3']);
  await expect(phone.page.locator('.guest .standings .mine')).toContainText('21Phone');
  await expectAccessible(projector, phone);

  await host.press('Results');
  await host.button('Put up the solution').waitFor();
  await expectAccessible(host);
  await host.press('Put up the solution');
  await host.press('Next');
  for (const follower of [projector, phone]) await follower.expectMoves(1);
  await host.page.reload();
  await host.press('Analysis');
  await expect(projector.page.locator('.graph')).toBeVisible();
  await host.page.getByRole('link', { name: 'Back to the room' }).click();

  await host.press('Pairs');
  await host.press('Start');
  await expect(rowsOf(projector, 'Boards')).toHaveCount(20);
  await phone.press('Resign');
  await phone.press('Yes, resign');
  await expect(phone.page.locator('.callout')).toContainText('The round ends after 19 more games.');
  await expectAccessible(projector);
  await host.press('End the round');
  await host.press('Yes, end it');
  await expect(projector.page.getByRole('heading', { level: 1 })).toHaveText('Totals after 2 rounds');
  await host.press('Results');
  const [download] = await Promise.all([host.page.waitForEvent('download'), host.press('Export as CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('Pupil 39');
});
