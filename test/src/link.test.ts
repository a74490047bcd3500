// Links are packed by the browser's own streams or by pako, and each must read the other's.
import { deflateSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fan } from '../../games/boards/convex';
import { LIMITS } from '../../games/limits';
import { range } from '../../games/lists';
import { makeRecord } from '../../games/record';
import { makeLink, parseLink } from '../../src/formats/link';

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
