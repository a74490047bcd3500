import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

const VIRTUAL =
  /^(docker|br-|veth|virbr|vbox|vmnet|vmware|virtualbox|vEthernet|wsl|tun|tap|utun|wg|tailscale|zt|bridge|lx[cd])/i;

/** Lower is likelier to be the network that the class is on. */
function rankOf(name: string, address: string): number {
  const byRange = [/^192\.168\./, /^10\./, /^172\.(1[6-9]|2\d|3[01])\./].findIndex((range) => range.test(address));
  return (address.startsWith('169.254.') ? 20 : 0) + (VIRTUAL.test(name) ? 10 : 0) + (byRange < 0 ? 3 : byRange);
}

const urlOf = (host: string, port: number): string => `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
const isEverywhere = (address: string): boolean => address === '0.0.0.0' || address === '::';

export const localAddress = ({ address, port }: AddressInfo): string =>
  urlOf(isEverywhere(address) ? 'localhost' : address, port);

/** Where other devices can reach the server, the likeliest first. */
export function networkAddresses({ address, port }: AddressInfo, interfaces = networkInterfaces()): string[] {
  if (!isEverywhere(address)) return address.startsWith('127.') || address === '::1' ? [] : [urlOf(address, port)];
  return Object.entries(interfaces)
    .flatMap(([name, entries = []]) =>
      entries.filter(({ family, internal }) => family === 'IPv4' && !internal).map((entry) => ({ name, ...entry })),
    )
    .sort((a, b) => rankOf(a.name, a.address) - rankOf(b.name, b.address))
    .map((entry) => urlOf(entry.address, port));
}
