import { afterEach, expect, test, vi } from 'vitest';
import { isAddressUnstable, shareableBase } from '../../src/network/address';

afterEach(() => vi.unstubAllGlobals());

const LAN = 'http://192.168.1.7:8000/';
const host = (addresses) => async () => Response.json({ addresses });

test.each([
  ["the host's own browser", 'http://localhost:8000/#/play/swap', host([LAN, 'http://10.8.0.2:8000/']), LAN],
  ['a private host', 'http://127.0.0.1:8000/#/', host([]), 'http://127.0.0.1:8000/'],
  ['a guest', 'http://10.0.0.5:8000/?from=qr#/', host([LAN]), 'http://10.0.0.5:8000/'],
  ['static files', 'http://localhost/a/#/', async () => new Response('', { status: 404 }), 'http://localhost/a/'],
  ['a host that is gone', 'http://[::1]:8000/', () => Promise.reject(new TypeError()), 'http://[::1]:8000/'],
  ['a host that hangs', 'http://localhost:8000/', () => new Promise(() => {}), 'http://localhost:8000/'],
])('the address to share, for %s', async (_, page, fetch, expected) => {
  vi.stubGlobal('location', new URL(page));
  vi.stubGlobal('fetch', fetch);
  expect(await shareableBase()).toBe(expected);
});

test("only another computer's bare number is unstable", () => {
  const numbers = ['192.168.1.7', '169.254.3.4', '[fe80::1]'];
  const others = ['localhost', '127.0.0.1', '[::1]', 'teacher.local', 'games.example.org', '1.2.3.4.example.org'];
  expect([...numbers, ...others].filter((name) => isAddressUnstable(name))).toEqual(numbers);
});
