import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'triarena-'));

/** Runs the built arena on loopback: on a free port and with a scratch data folder, unless they are given. */
export function startServer({ port = 0, data = '', command = ['dist/cli.js', 'serve'] } = {}) {
  const folder = data || scratchFolder();
  const child = spawn(process.execPath, [...command, '--host', '127.0.0.1', '--port', String(port), '--data', folder], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = once(child, 'exit').then(() => data || rmSync(folder, { recursive: true, force: true }));
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    await ended;
  };
  return new Promise((resolve, reject) => {
    let [output, errors] = ['', ''];
    child.stderr.on('data', (chunk) => (errors += chunk));
    child.stdout.on('data', (chunk) => {
      const url = /http:\/\/\S+\//.exec((output += chunk))?.[0];
      if (url) resolve({ url, port: Number(new URL(url).port), pid: child.pid, stop, errors: () => errors });
    });
    child.on('close', () => reject(new Error(`the server ended: ${errors}`)));
  });
}
