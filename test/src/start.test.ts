// From `npm start` to a listening host: the check of Node, the install, and the settings.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { scripts } from '../../package.json';
import { scratchFolder } from '../browser/server';

let folder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => rmSync(folder, { recursive: true, force: true }));

const node = (args, env) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000, env: { ...process.env, ...env } });

test.each([
  ...['8.17.0', '18.20.4', '20.18.3', '21.7.3', '22.11.0'].map((version) => [version, 1]),
  ...['20.19.0', '20.20.2', '22.12.0', '23.0.0', '24.1.0'].map((version) => [version, 0]),
])('on Node %s the check exits with %i', (version, expected) => {
  const { status, stderr } = node([
    '-e',
    `Object.defineProperty(process.versions, 'node', { value: '${version}' }); require('./src/setup/check-node.cjs')`,
  ]);
  expect([status, stderr.includes(version), stderr.includes('nodejs.org')]).toEqual([expected, !!expected, !!expected]);
});

describe.skipIf(process.platform === 'win32')('the install', () => {
  const here = { version: '1.0.0', optional: true, os: [process.platform], cpu: [process.arch] };
  const LOCKED = {
    tool: { version: '1.0.0', dev: true },
    binding: { ...here, dev: true },
    'foreign-binding': { ...here, dev: true, os: ['aix'] },
    'sqlite-binding': here,
  };
  const inventory = (names) =>
    JSON.stringify({ packages: Object.fromEntries(names.map((name) => [`node_modules/${name}`, LOCKED[name]])) });

  test.each([
    ['is left alone when whole', ['tool', 'binding'], ['tool', 'binding'], false],
    ['is repaired when npm skipped a binding', ['tool'], ['tool'], true],
    ['is repaired when a binding was deleted', ['tool', 'binding'], ['tool'], true],
  ])('%s', (_, listed, present, isRepaired) => {
    cpSync('src/setup/install.js', join(folder, 'src/setup/install.mjs'));
    for (const name of present) mkdirSync(join(folder, 'node_modules', name), { recursive: true });
    writeFileSync(join(folder, 'package-lock.json'), inventory(Object.keys(LOCKED)));
    writeFileSync(join(folder, 'node_modules/.package-lock.json'), inventory(listed));
    writeFileSync(join(folder, 'npm'), '#!/bin/sh\necho "npm $*"\n', { mode: 0o755 });
    const { status, stdout } = node([join(folder, 'src/setup/install.mjs')], {
      PATH: folder + delimiter + process.env.PATH,
    });
    expect([status, /^npm ci .*--include=optional/.test(stdout)]).toEqual([0, isRepaired]);
  });
});

/** What the built command prints until it is ready. */
async function greeting(args, env) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const ended = once(child, 'close');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stderr.on('data', (chunk) => (output += chunk).includes('Ctrl+C') && child.kill());
  await ended;
  return output;
}

const PRIVATE = /^Triangulation Arena is running at http:\/\/127\.0\.0\.1:(?!8000)\d+\/\nPress/;

test('variables set the host, the port and the data folder', async () => {
  const env = { TRIARENA_HOST: '127.0.0.1', TRIARENA_PORT: '0', TRIARENA_DATA: folder };
  expect(await greeting(['dist/cli.js'], env)).toMatch(PRIVATE);
  expect(existsSync(join(folder, 'matches.db'))).toBe(true);
  expect(await greeting(['dist/cli.js'], { ...env, TRIARENA_PORT: 'eighty' })).toMatch(/TRIARENA_PORT.*whole number/);
});

test('start:private listens on this computer alone, whatever the variable says', async () => {
  const args = scripts['start:private'].split('&& node ')[1].split(' ');
  expect(await greeting(args, { TRIARENA_HOST: '::1', TRIARENA_PORT: '0', TRIARENA_DATA: folder })).toMatch(PRIVATE);
});

test('a flag that npm kept for itself stops the start, and the message names the cure', () => {
  const start = `node "${join(process.cwd(), 'dist/cli.js')}" serve --host 127.0.0.1 --port 0 --data .`;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { start } }));
  const { status, stderr } = spawnSync(`npm start --prefix "${folder}" --host=127.0.0.1`, {
    shell: true,
    encoding: 'utf8',
    timeout: 20_000,
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/TRIARENA_HOST.*start:private/)]);
});
