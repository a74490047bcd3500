// Reads what a person brings, in the page or in a worker. All that it gives back is plain data.
import type { Board } from '../../../games/geometry/basics';
import type { GameRecord } from '../../../games/record';
import { counted } from '../../../games/words';
import type { Import } from '../../formats/import';
import { parseLink } from '../../formats/link';
import type { ImportOptions, InputFile, Note, Reading, TableOptions } from '../../formats/reading';
import type { OpenedSource } from '../../formats/source';
import { bytesOf } from '../../ui/files';
import { faultOf, placed, readWhatOpens } from './several-files';

export interface Delivery {
  /** Pasted text is a file with no name. */
  files: File[];
  /** Earlier files that await a partner. They are read too if these are it. */
  held: File[];
  /** Without this, a partner that does not fit is taken for a board of its own. */
  isPartnerDue?: boolean;
  options: ImportOptions;
  /** The person's corrections of each table. */
  tables: ReadonlyMap<File, TableOptions>;
}

/** One board of a delivery, or why there is none. */
export interface Found extends Pick<OpenedSource, 'added'> {
  files: string[];
  reading?: Reading;
  place?: string;
  /** The reading's notes, and this board's own. */
  notes: Note[];
  fault?: Note;
  record?: GameRecord;
  /** The record's last position. */
  board?: Board;
  /** Whether the board's decimals have been held to their word. A link's have not, nor those that moves compute. */
  isExact?: boolean;
}

export interface Findings {
  /** Of the whole delivery. */
  count: number;
  usesHeld: boolean;
  found: Found[];
}

/** Gives `length` boards, from the one at `from`. It rejects only if the code to read them is missing or broken. */
export type Reader = (from: number, length: number) => Promise<Findings>;

type Brought = Import & { isLink?: boolean };

async function linksIn({ name, bytes }: InputFile): Promise<Brought | null> {
  const text = new TextDecoder().decode(bytes);
  const links = /^\s*[{[]\s*["{[]/.test(text) ? [] : [...text.matchAll(/#\/(?:shared|edit|network|retry)\/([\w-]+)/g)];
  if (links.length === 0) return null;
  const games = await Promise.all(links.map(([, payload]) => parseLink(payload)));
  return {
    isLink: true,
    files: name ? [name] : [],
    reading: { summary: `${counted(games.length, 'link')} to the arena`, notes: [] },
    entries: games.map((game, k) => ({ place: games.length > 1 ? `link ${k + 1}` : undefined, read: () => game })),
  };
}

async function importsOf(files: File[], { options, tables }: Delivery): Promise<Brought[]> {
  const inputs = await Promise.all(
    files.map(async (file) => ({ name: file.name || undefined, bytes: await bytesOf(file), table: tables.get(file) })),
  );
  const linked = await Promise.all(inputs.map(linksIn));
  const others = inputs.filter((_, k) => !linked[k]);
  const imports = placed(await readWhatOpens(others, options), others, inputs);
  return [...linked.flatMap((links) => links ?? []), ...imports];
}

async function load(delivery: Delivery): Promise<{ imports: Brought[]; usesHeld: boolean }> {
  const { files, held, isPartnerDue } = delivery;
  const alone = isPartnerDue ? undefined : await importsOf(files, delivery);
  if (held.length > 0 && (!alone || alone[0].reading.table?.kind === 'edges')) {
    const together = await importsOf([...held, ...files], delivery).catch((error: unknown) => void faultOf(error));
    if (together?.length === 1 && (isPartnerDue || !foundAt(together, 0).fault))
      return { imports: together, usesHeld: true };
  }
  return { imports: alone ?? (await importsOf(files, delivery)), usesHeld: false };
}

function foundAt(imports: readonly Brought[], index: number): Found {
  const [{ files, reading, entries, isLink }, ...later] = imports;
  if (index >= entries.length) return foundAt(later, index - entries.length);
  const { place, read } = entries[index];
  const found: Found = { files, reading, place, notes: [...reading.notes] };
  try {
    const { record, position, added } = read((note) => found.notes.push(note));
    const board = { points: position.points, edges: position.edges };
    return { ...found, record, added, board, isExact: !isLink && record.moves.length === 0 };
  } catch (error) {
    return { ...found, fault: faultOf(error) };
  }
}

export function readerOf(delivery: Delivery): Reader {
  let loading: ReturnType<typeof load> | undefined;
  return async (from, length) => {
    try {
      const { imports, usesHeld } = await (loading ??= load(delivery));
      const count = imports.reduce((sum, { entries }) => sum + entries.length, 0);
      const found = Array.from({ length: Math.min(length, count - from) }, (_, k) => foundAt(imports, from + k));
      return { count, usesHeld, found };
    } catch (error) {
      const files = delivery.files.flatMap(({ name }) => name || []);
      return { count: 1, usesHeld: false, found: [{ files, notes: [], fault: faultOf(error) }] };
    }
  };
}
