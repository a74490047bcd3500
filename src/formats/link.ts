// A record as the tail of a link: its JSON, deflated with a checksum, in URL-safe base64.
import { InputError } from '../../games/errors';
import { LIMITS } from '../../games/limits';
import { type GameRecord, type Replay, parseJson, replay } from '../../games/record';
import type { Player } from '../../games/rules';
import { deflate, inflate } from './zlib';

export interface Linked extends Replay {
  /** Who gave up after the last move. The moves cannot tell that. */
  resigned?: Player;
}

export async function makeLink(record: GameRecord, resigned?: Player): Promise<string> {
  const bytes = await deflate(JSON.stringify({ ...record, resigned }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const damaged = (): InputError =>
  new InputError('the link is cut off or damaged; ask for it again, and copy all of it');

function bytesOf(payload: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  } catch {
    throw damaged();
  }
}

export async function parseLink(payload: string): Promise<Linked> {
  const decoder = new TextDecoder();
  let text = '';
  const isWhole = await inflate(bytesOf(payload), (piece) => {
    text += decoder.decode(piece, { stream: true });
    if (text.length > LIMITS.fileBytes)
      throw new InputError(`the link unpacks past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  });
  if (!isWhole) throw damaged();
  const value = parseJson(text);
  const [game, { resigned }] = [replay(value), Object(value)];
  const couldResign = game.rules.players === 2 && !game.position.result;
  return couldResign && (resigned === 'red' || resigned === 'blue') ? { ...game, resigned } : game;
}
