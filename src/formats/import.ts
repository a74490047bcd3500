// Tells a file's format from its content, and splits it into entries that are read one by one.
import { InputError } from '../../games/errors';
import { type Replay, parseJson, replay } from '../../games/record';

export interface Entry {
  /** Where it stands in a file of several. */
  line?: number;
  /** Throws an InputError if this entry is bad; the others are unaffected. */
  read(): Replay;
}

/** `game` names the game to play, in place of any that the file names. */
export function entriesOf(text: string, game?: string): Entry[] {
  const lines = text
    .split('\n')
    .map((content, index) => ({ content: content.trim(), line: index + 1 }))
    .filter(({ content }) => content !== '');
  if (lines.length === 0) throw new InputError('the input is empty');
  const asGame = (value: unknown): Replay =>
    replay(game && typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value, game } : value);
  // A record spread over many lines has none that is a whole object.
  const isBatch =
    lines.length > 1 && lines.some(({ content }) => content.startsWith('{') && content.endsWith('}')) && !isJson(text);
  if (!isBatch) return [{ read: () => asGame(parseJson(text)) }];
  return lines.map(({ content, line }) => ({ line, read: () => asGame(parseJson(content)) }));
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
