// A guest on plain http, whose host or network lets them down. A made-up name keeps the page from being a secure context.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { expect } from '@playwright/test';
import { Guest } from '../support/host';
import { test } from './arena';
import { launchOptions } from './chromium';
import { startServer } from './server';

const launch = launchOptions();
test.use({
  launchOptions: {
    ...launch,
    args: [...launch.args, '--host-resolver-rules=MAP classroom.test 127.0.0.1', '--no-proxy-server'],
  },
});

let server;
test.beforeEach(async () => void (server = await startServer()));
test.afterEach(() => server.stop());

for (const isOld of [false, true])
  test(`with the host gone, ${isOld ? 'an old' : 'a new'} browser that showed only the gallery still has the AI and the other screens`, async ({
    page,
  }) => {
    if (isOld) await page.addInitScript('delete Array.prototype.toSorted');
    // Routing turns the browser's cache off, as in a private tab of Safari.
    await page.route('**/none', () => {});
    const last = JSON.parse(readFileSync('dist/web/assets.json', 'utf8')).modules.at(-1);
    const fetched = page.waitForEvent(
      'requestfinished',
      (request) => request.url().endsWith(last) && request.resourceType() === 'fetch',
    );
    await page.goto(`http://classroom.test:${server.port}/`);
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await fetched;
    await page.evaluate((name) => import(`./${name}`).then(() => {}), last);
    await server.stop();

    const go = (path) => page.evaluate((hash) => (location.hash = hash), path);
    await go('#/play/coloring');
    await page.locator('.play[data-phase=waiting] .surface').press('ArrowRight');
    const moves = async () => Number(await page.locator('.play').getAttribute('data-moves'));
    const dealt = await moves();
    await page.keyboard.press('Enter');
    await expect.poll(moves).toBe(dealt + 2);
    expect(await page.workers()[0].evaluate(() => '__core-js_shared__' in self)).toBe(isOld);
    await go('#/edit');
    await expect(page.locator('.surface.sketch')).toBeVisible();
    await go('#/challenges/mixed/3');
    await expect(page.locator('.play[data-phase=waiting] .surface')).toBeVisible();
  });

/** Passes everything to the host, except that it never answers a request for a WebSocket. */
async function stallingProxy() {
  const [sockets, stalled] = [new Set(), []];
  const proxy = createServer((client) => {
    const host = connect(server.port, '127.0.0.1');
    for (const socket of [client, host]) sockets.add(socket.on('error', () => {}));
    client.on('data', (data) => (/^upgrade: websocket/im.test(data) ? stalled.push(client) : host.write(data)));
    host.pipe(client);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  return {
    port: proxy.address().port,
    stalled,
    close: () => (proxy.close(), sockets.forEach((socket) => socket.destroy())),
  };
}

test('a match is played while its WebSocket stalls', async ({ page }) => {
  const [proxy, rival] = [await stallingProxy(), new Guest(server.url)];
  try {
    const match = await rival.create();
    const red = await rival.sit(await rival.join(match, '0'));
    await page.goto(`http://classroom.test:${proxy.port}/#/match/${match.id}`);
    await page.getByLabel('Your name').fill('Guest');
    await page.getByLabel('Your name').press('Enter');
    await expect(page.locator('.play')).toHaveAttribute('data-moves', '0');
    expect(await red.play([0, 1])).toBeNull();
    await page.locator('.play[data-phase=waiting][data-moves="1"] .surface').waitFor();
    for (const v of [1, 2]) await page.locator('.surface .point').nth(v).click({ force: true });
    await expect.poll(() => red.state.G.moves).toHaveLength(2);
    expect(proxy.stalled.length).toBeGreaterThan(0);
  } finally {
    rival.leave();
    proxy.close();
  }
});
