import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import sirv from 'sirv';
import { InputError, messageOf } from '../../games/errors';

interface ServeOptions {
  port: number;
  host: string;
  pageFolder: string;
}

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** Serves the built page, and returns the addresses at which it can be opened. */
export async function serve({ port, host, pageFolder }: ServeOptions): Promise<string[]> {
  if (!existsSync(pageFolder)) throw new InputError('the page is not built: run "npm run build"');
  const files = sirv(pageFolder, {
    etag: true,
    // Looks at the disk on each request, so that a rebuild under a running server does no harm.
    dev: true,
    setHeaders(response) {
      response.setHeader('Content-Security-Policy', POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => files(request, response));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new InputError(explainListenFailure(error as NodeJS.ErrnoException, port, host));
  }
  return addressesOf(server.address() as AddressInfo);
}

function explainListenFailure(error: NodeJS.ErrnoException, port: number, host: string): string {
  const other = port === 65_535 || port < 1024 ? 8080 : port + 1;
  const remedy = `choose another with --port ${other} (npm start -- --port ${other})`;
  if (error.code === 'EADDRINUSE')
    return `port ${port} is already in use: stop the program that holds it, or ${remedy}`;
  if (error.code === 'EACCES') return `you may not open port ${port}: ${remedy}`;
  return `cannot listen on "${host}", which may not be an address of this machine (${messageOf(error)})`;
}

function addressesOf({ address, family, port }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::')
    return [`http://${family === 'IPv6' ? `[${address}]` : address}:${port}/`];
  const onNetwork = Object.values(networkInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter((entry) => entry.family === 'IPv4' && !entry.internal);
  return ['localhost', ...onNetwork.map((entry) => entry.address)].map((name) => `http://${name}:${port}/`);
}
