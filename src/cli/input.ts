import { createReadStream, existsSync } from 'node:fs';
import { InputError, messageOf } from '../../games/errors';
import { LIMITS } from '../../games/limits';
import { decodeText } from '../formats/text';
import { NEXT_FILE } from '../formats/triangle';

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** The text of a file, or of standard input for "-". A Triangle .node or .ele file brings its partner along. */
export async function readInput(file: string, encoding?: string): Promise<string> {
  const stem = /^(.*)\.(node|ele)$/.exec(file)?.[1];
  const pair = [`${stem}.node`, `${stem}.ele`];
  const texts: string[] = [];
  for (const name of stem !== undefined && pair.every(existsSync) ? pair : [file]) {
    const { text, doubt } = decodeText(await readBytes(name), encoding);
    if (doubt) console.error(`triarena: note: ${doubt}, or pass --encoding`);
    texts.push(text);
  }
  return texts.join(NEXT_FILE);
}

/** Stops as soon as the size limit is passed. */
async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.fileBytes)
        throw new Error(`it is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
    }
  } catch (error) {
    const cause = FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`cannot read ${file === '-' ? 'standard input' : file}: ${cause}`);
  }
  return Buffer.concat(chunks);
}
