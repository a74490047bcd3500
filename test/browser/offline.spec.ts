// The built page as plain files under a sub-path.
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import sirv from 'sirv';
import { test as base } from './arena';
import { scratchFolder } from './server';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const root = scratchFolder();
    const folder = join(root, 'some', 'where');
    cpSync('dist/web', folder, { recursive: true });
    const files = sirv(root, { dev: true });
    const server = createServer((request, response) => files(request, response)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const close = () => server.close().closeAllConnections();
    await use({ folder, close, url: `http://127.0.0.1:${server.address().port}/some/where/` });
    close();
    rmSync(root, { recursive: true });
  },
  baseURL: ({ site }, use) => use(site.url),
  serviceWorkers: 'allow',
});

const installed = (page) => page.evaluate(async () => (await navigator.serviceWorker.ready).scope);

test('the gallery and a first game take at most 150 kB of script, all from their own folder', async ({
  page,
  context,
  site,
  arena,
}) => {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const fetched = new Set();
  context.on('request', (request) => fetched.add(request.url()));
  await page.goto('./');
  await arena.open('coloring');
  await arena.playToEnd((moves) => moves[0]);
  expect([...fetched].filter((url) => !url.startsWith(site.url))).toEqual([]);
  const scripts = [...fetched].filter((url) => url.endsWith('.js')).map((url) => url.slice(site.url.length));
  expect(scripts.join()).toContain('worker');
  expect(
    scripts.reduce((sum, name) => sum + gzipSync(readFileSync(join(site.folder, name))).length, 0),
  ).toBeLessThanOrEqual(150_000);
});

test('once installed, it plays with no server', async ({ page, site, arena }) => {
  await page.goto('./');
  expect(await installed(page)).toBe(site.url);
  const { errors } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  site.close();
  await page.reload();
  await arena.open('four-cycle');
  await arena.playToEnd((moves) => moves[0]);
  await page.goto('./#/challenges/mixed/3');
  await arena.settled();
});

test('an update waits for the game, then takes over and leaves no old file', async ({ page, site, arena }) => {
  await page.goto('./');
  await installed(page);
  await page.reload();
  await arena.open('nimstring');
  await page.evaluate(() => (window.isOldPage = true));

  const edit = (name, from, to) =>
    writeFileSync(join(site.folder, name), readFileSync(join(site.folder, name), 'utf8').replace(from, to));
  edit('index.html', '<body>', '<body data-version="next">');
  edit('sw.js', /(url:"index\.html",revision:")/, '$1next');
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting))).toBe(true);
  await arena.play((await arena.state()).position.edges[0]);
  await arena.expectMoves(2);
  expect(await page.evaluate(() => window.isOldPage)).toBe(true);

  await page.getByRole('link', { name: 'All games' }).click();
  await expect(page.locator('body')).toHaveAttribute('data-version', 'next');
  await expect(page.getByRole('link').filter({ hasText: 'Continue Nimstring' })).toBeVisible();
  const cachedPages = () =>
    page.evaluate(async () =>
      (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys())))
        .flat()
        .map(({ url }) => url)
        .filter((url) => url.includes('index.html')),
    );
  await expect.poll(cachedPages).toEqual([expect.stringContaining('next')]);
});
