import { createReadStream } from 'node:fs';
import { InputError, messageOf } from '../../games/errors';
import { LIMITS } from '../../games/limits';
import { decodeText } from '../formats/text';

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** The text of a file, or of standard input for "-". Stops reading as soon as the size limit is passed. */
export async function readInput(file: string): Promise<string> {
  const name = file === '-' ? 'standard input' : file;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.fileBytes)
        throw new Error(`it is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
    }
  } catch (error) {
    throw new InputError(
      `cannot read ${name}: ${FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`,
    );
  }
  return decodeText(Buffer.concat(chunks));
}
