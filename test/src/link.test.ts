// Links are packed by the browser's own streams or by pako, and each must read the other's.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { deal } from '../../ai/deal';
import { fan } from '../../games/boards/convex';
import { LIMITS } from '../../games/limits';
import { range } from '../../games/lists';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { makeLink, parseLink } from '../../src/formats/link';
import { runs } from '../support/boards';

const ENGINES = ['streams', 'pako'];
function use(engine) {
  vi.unstubAllGlobals();
  if (engine === 'pako')
    for (const name of ['CompressionStream', 'DecompressionStream']) vi.stubGlobal(name, undefined);
}
afterEach(() => vi.unstubAllGlobals());

// Long enough to arrive in pieces, with letters of several bytes across their ends.
const RECORD = { ...makeRecord('nimstring', fan(2000)), names: range(2000).map((v) => `三角形の頂点${v}`) };

describe.each(ENGINES)('read by %s', (reader) => {
  test.each(ENGINES)('a link made by %s is whole', async (writer) => {
    use(writer);
    const link = await makeLink(RECORD);
    use(reader);
    expect((await parseLink(link)).record).toEqual(RECORD);
  });

  test('a link that is cut off, changed or empty is called damaged', async () => {
    use(reader);
    const packed = deflateSync(JSON.stringify(RECORD));
    const wrongChecksum = packed.with(-1, packed.at(-1) ^ 1);
    for (const bytes of [packed.subarray(0, 900), packed.subarray(0, -2), wrongChecksum, []])
      await expect(parseLink(Buffer.from(bytes).toString('base64url'))).rejects.toThrow('cut off or damaged');
  });

  test('a link that unpacks past the limit is refused', async () => {
    use(reader);
    const link = deflateSync(Buffer.alloc(LIMITS.fileBytes + 1, ' ')).toString('base64url');
    await expect(parseLink(link)).rejects.toThrow('past the limit');
  });
});

test('a link round-trips, and any cut or change is refused', async () => {
  const record = { ...deal(rulesOf('coloring'), {}, 1), moves: [[0, 1]] };
  const link = await makeLink(record);
  expect((await parseLink(link)).record).toEqual(record);
  await fc.assert(
    fc.asyncProperty(fc.nat(link.length - 3), fc.boolean(), async (at, isCut) => {
      const damaged = link.slice(0, at) + (isCut ? '' : (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1));
      await expect(parseLink(damaged)).rejects.toThrow('cut off or damaged');
    }),
    runs(100),
  );
});

test('a link keeps a resignation, where there could have been one', async () => {
  const resignedIn = async (game) => (await parseLink(await makeLink(deal(rulesOf(game), {}, 1), 'blue'))).resigned;
  expect([await resignedIn('coloring'), await resignedIn('swap')]).toEqual(['blue', undefined]);
});

test('a link of version 1 still opens', async () => {
  const { link, expected } = JSON.parse(readFileSync('test/fixtures/stored/browser-v1.json', 'utf8'));
  expect((await parseLink(link)).record).toEqual(expected.linked);
});
