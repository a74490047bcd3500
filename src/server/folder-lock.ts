// One host a data folder. The two builds of SQLite cannot see each other's locks, and Node has no file locks, so the
// lock is a local socket named after the folder: the system frees it however its holder ends.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { type Server, connect, createServer } from 'node:net';

async function listenOn(path: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(path), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    return undefined;
  }
}

/** A socket's file outlives a killed holder, but then nobody answers there. */
async function listenOnFile(path: string): Promise<Server | undefined> {
  const server = await listenOn(path);
  if (server) return server;
  const probe = connect(path);
  try {
    await once(probe, 'connect');
    return undefined;
  } catch {
    rmSync(path, { force: true });
    return await listenOn(path);
  } finally {
    probe.destroy();
  }
}

export const lockName = (folder: string): string =>
  `triarena-${createHash('sha256').update(realpathSync.native(folder)).digest('hex').slice(0, 24)}`;

/** Gives the function that unlocks, or undefined if another host holds the folder. */
export async function lockFolder(folder: string, platform = process.platform): Promise<(() => void) | undefined> {
  const name = lockName(folder);
  const server = await (platform === 'win32'
    ? listenOn(`\\\\.\\pipe\\${name}`)
    : platform === 'linux'
      ? // Node versions differ in whether they pad an abstract name, so it is given at its full length.
        listenOn(`\0${name}`.padEnd(108, '-'))
      : listenOnFile(`/tmp/${name}.sock`));
  return server && (() => void server.close());
}
