// Starts a browser's processes with a scratch home, and ends them all together.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { scratchFolder } from '../browser/server';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Processes {
  home = scratchFolder();
  children = [];

  /** With `ready`, waits for output that matches it, and gives the pattern's group. */
  async start(command, args, { env, ready } = {}) {
    const homes = ['HOME', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'XDG_RUNTIME_DIR'];
    const child = spawn(command, args, {
      detached: true,
      env: { ...process.env, ...Object.fromEntries(homes.map((name) => [name, this.home])), ...env },
    });
    await once(child, 'spawn').catch(() => {
      throw new Error(`${command} was not found. docs/devices.md lists the packages to install.`);
    });
    this.children.push(child);
    let output = '';
    return new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => {
          const found = ready?.exec((output += chunk));
          if (found) resolve(found[1]);
        });
      child.on('close', () => reject(new Error(`${command} ended: ${output}`)));
      if (!ready) resolve(undefined);
    });
  }

  async stop() {
    for (const child of this.children.toReversed()) {
      if (child.exitCode !== null || child.signalCode) continue;
      process.kill(-child.pid, 'SIGTERM');
      await once(child, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}
