// A copy of the built page, served as plain files under a sub-path. A test may edit it, or put another program there.
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { test as base } from './arena';
import { scratchFolder } from './server';

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const root = scratchFolder();
    const folder = join(root, 'some', 'where');
    cpSync('dist/web', folder, { recursive: true });
    let answer = sirv(root, { dev: true });
    const server = createServer((request, response) => answer(request, response)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const close = () => server.close().closeAllConnections();
    await use({
      folder,
      close,
      url: `http://127.0.0.1:${server.address().port}/some/where/`,
      answerWith: (other) => (answer = other),
      asset: (stem) =>
        `assets/${readdirSync(join(folder, 'assets')).find((name) => name.startsWith(stem) && name.endsWith('.js'))}`,
      edit: (name, from, to) =>
        writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(from, to)),
    });
    close();
    rmSync(root, { recursive: true });
  },
  baseURL: ({ site }, use) => use(site.url),
});
