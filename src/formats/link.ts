// A record as the tail of a link: its JSON, deflated with a checksum, in URL-safe base64.
import { InputError } from '../../games/errors';
import { LIMITS } from '../../games/limits';
import { type GameRecord, type Replay, parseJson, replay } from '../../games/record';

export async function makeLink(record: GameRecord): Promise<string> {
  const packed = new Blob([JSON.stringify(record)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function parseLink(payload: string): Promise<Replay> {
  let text = '';
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
      char.charCodeAt(0),
    );
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    for (let piece = await reader.read(); !piece.done && text.length <= LIMITS.fileBytes; piece = await reader.read())
      text += piece.value;
  } catch {
    throw new InputError('the link is cut off or damaged; ask for it again, and copy all of it');
  }
  if (text.length > LIMITS.fileBytes)
    throw new InputError(`the link unpacks past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  return replay(parseJson(text));
}
