// Tells a file's format from its content, and splits it into entries that are read one by one.
import { regularPolygon } from '../../games/boards/rings';
import { InputError } from '../../games/errors';
import { quote } from '../../games/reading';
import { FORMAT, type Replay, parseJson, replay } from '../../games/record';
import { planarity } from '../../games/untangling/planarity';
import { GRAPH6_HEADER, parseGraph6 } from './graph6';
import { isUntangleSave, parseUntangleId, parseUntangleSave } from './untangle';

export interface Entry {
  /** Where it stands in a file of several. */
  place?: string;
  /** Throws an InputError if this entry is bad; the others are unaffected. */
  read(): Replay;
}

/** `game` names the game to play, in place of any that the file names. A bare graph is Planarity by default. */
export function entriesOf(input: string, game?: string): Entry[] {
  // Text copied from a chat or a README keeps its code fence. No graph6 line is that short and starts so.
  const text = input.replace(/^```[a-z]*$/gm, '');
  const lines = text
    .split('\n')
    .map((content, index) => ({ content: content.trim(), line: index + 1 }))
    .filter(({ content }) => content !== '' && content !== GRAPH6_HEADER);
  if (lines.length === 0) throw new InputError('the input is empty');
  const asGame = (value: unknown): Replay =>
    replay(game && typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value, game } : value);

  if (isUntangleSave(text))
    return [{ read: () => asGame({ format: FORMAT, game: planarity.id, ...parseUntangleSave(text) }) }];
  const list = /^\s*\[\s*\{\s*"/.test(text) && isJson(text) ? (JSON.parse(text) as unknown[]) : null;
  if (list) return list.map((value, index) => ({ place: `record ${index + 1}`, read: () => asGame(value) }));
  // A record spread over many lines has none that is a whole record.
  const isSpread =
    lines.length > 1 &&
    isJsonLike(text.trim()) &&
    (!lines.some(({ content }) => /^\{".*\}$/s.test(content)) || isJson(text));
  if (isSpread) return [{ read: () => asGame(parseJson(text)) }];
  return lines.map(({ content, line }) => ({
    place: lines.length > 1 ? `line ${line}` : undefined,
    read: () => asGame(valueOfLine(content)),
  }));
}

// A graph6 line may start with a bracket too, but it has no quote mark.
const isJsonLike = (text: string): boolean =>
  /^[[{]/.test(text) && (text.includes('"') || text === '{}' || text === '[]');

function valueOfLine(line: string): unknown {
  if (isJsonLike(line)) return parseJson(line);
  if (/^(>>(sparse6|digraph6)<<|[:&][?-~]+$)/.test(line))
    throw new InputError('this is sparse6 or digraph6; convert it to graph6, for example with "copyg -g" from nauty');
  const parse = /^\d+\s*[:#]/.test(line) ? parseUntangleId : /^(>>graph6<<|[?-~]\S*$)/.test(line) ? parseGraph6 : null;
  if (!parse) throw new InputError(`${quote(line)} is not a JSON record, a graph6 line or an Untangle game ID`);
  const { count, edges } = parse(line);
  return { format: FORMAT, game: planarity.id, points: regularPolygon(count), edges };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
