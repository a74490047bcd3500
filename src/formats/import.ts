// Tells what each file is, and splits it into entries that are read one by one.
import { InputError, orRefusal, unlessRefused } from '../../games/errors';
import { LIMITS, refuseBeyond } from '../../games/limits';
import { type Replay, parseJson } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { counted } from '../../games/words';
import { binaryParts, formatOf, partnerOf, textParts } from './catalog';
import { JSON_RECORDS, batchFormat, holdsEntry, isJsonLike, isRecordLine, readLine } from './entry-lines';
import { unknownJson } from './foreign';
import { lineFormatOf } from './lines';
import { checkImport } from './options';
import type { Part } from './part';
import { type ImportOptions, type InputFile, type Note, type Reading, doubtful } from './reading';
import { readRecord } from './records';
import { type OpenedSource, openSource, summaryOf } from './source';
import { type TableFile, type TableResult, readTableFile, readTablePair } from './tables/files';
import type { Expected } from './tables/kinds';
import { decodeText, firstOf, linesOf } from './text';

export { lineFormat, readLine } from './entry-lines';

export interface Entry {
  /** Where it stands in a file of several, in words and as a number from 1. */
  place?: string;
  line?: number;
  record?: number;
  /** Throws an InputError if this entry is bad; the others are unaffected. `onNote` hears what the reading does not say. */
  read(onNote?: (note: Note) => void): OpenedSource;
}

/** What one file holds, or several that belong together. */
export interface Import {
  /** The names of those files. */
  files: string[];
  reading: Reading;
  /** At least one. A refused table has one, whose `read` throws. */
  entries: Entry[];
}

type Content = Omit<Import, 'files'>;

interface Decoded extends TableFile {
  notes: Note[];
  /** Set for a binary format, which has no text. */
  parts?: Part[];
}

const SAMPLE_LINES = 100;
const MOST_ENTRIES = 1_000_000;

/** Throws an InputError for a wrong option, or for a file that is empty, too large, or in a format known and not read. */
export async function readFiles(files: readonly InputFile[], options: ImportOptions = {}): Promise<Import[]> {
  checkImport(files, options);
  const expected = expectedBy(options);
  const inFile = async <T>({ name }: { name?: string }, work: () => Promise<T>): Promise<T> =>
    work().catch((error: unknown) => {
      if (files.length === 1 || !name || !(error instanceof InputError)) throw error;
      throw new InputError(`${name}: ${error.message}`);
    });
  const decoded: Decoded[] = [];
  for (const [index, file] of files.entries()) decoded.push(await inFile(file, () => decode(file, index, options)));

  const pair = decoded.length === 2 && decoded.every(mayBeTable) && readTablePair(decoded, expected, options.columns);
  if (pair) return [importOf(decoded, fromTable(pair, options))];
  const imports: Import[] = [];
  for (const group of groupsOf(decoded))
    imports.push(importOf(group, await inFile(group[0], () => contentOf(group, options, expected))));
  return imports;
}

const expectedBy = ({ game }: ImportOptions): Expected =>
  game ? (rulesOf(game).family === 'untangling' ? 'edges' : 'points') : undefined;

async function decode(file: InputFile, index: number, options: ImportOptions): Promise<Decoded> {
  if (file.bytes.length > LIMITS.fileBytes)
    throw new InputError(`the file is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  const common = { name: file.name, index, options: { ...options, ...file.table } };
  const parts = await binaryParts(file);
  if (parts) return { ...common, text: '', notes: [], parts: [...parts] };
  const { text, doubt } = decodeText(file.bytes, options.encoding);
  const notes = doubt ? [doubtful(doubt, 'encoding', 'or pass --encoding')] : [];
  return { ...common, text: withoutFence(text), notes };
}

/** Text copied from a chat or a README keeps its code fence. No graph6 line is that short and starts so. */
function withoutFence(fenced: string): string {
  const text = fenced.includes('```') ? fenced.replace(/^```[a-z]*$/gm, '') : fenced;
  if (firstOf(linesOf(text), 1, holdsEntry).length === 0) throw new InputError('the input is empty');
  return text;
}

/** Each file with the partners that its name calls for, such as mesh.node with mesh.ele. */
function groupsOf(files: readonly Decoded[]): Decoded[][] {
  const calls = (a: Decoded, b: Decoded): boolean => Boolean(a.name && b.name && partnerOf(a.name) === b.name);
  const groups: Decoded[][] = [];
  for (const file of files) {
    const isPartner = (other: Decoded): boolean => calls(file, other) || calls(other, file);
    const group = groups.find((others) => others.some(isPartner) && others.every(({ name }) => name !== file.name));
    if (group) group.push(file);
    else groups.push([file]);
  }
  return groups;
}

const importOf = (files: readonly Decoded[], { reading, entries }: Content): Import => ({
  files: files.flatMap(({ name }) => name ?? []),
  reading: { ...reading, notes: [...files.flatMap(({ notes }) => notes), ...reading.notes] },
  entries,
});

/** Triangle's files are bare numbers too, so the options may say that a file is a table instead. */
const isToldToBeTable = (file: Decoded): boolean =>
  Boolean(file.options.kind ?? file.options.columns) &&
  /^Triangle/.test(formatOf(file)?.name ?? '') &&
  !partnerOf(file.name ?? '');

const mayBeTable = (file: Decoded): boolean =>
  !file.parts &&
  unlessRefused(
    () => !formatOf(file) || isToldToBeTable(file),
    () => false,
  ) &&
  !isJsonLike(file.text.trim()) &&
  !batchFormat(firstOf(linesOf(file.text), SAMPLE_LINES, holdsEntry));

async function contentOf(group: Decoded[], options: ImportOptions, expected: Expected): Promise<Content> {
  const [file] = group;
  const wanted = file.options.kind === 'points' || file.options.kind === 'edges' ? file.options.kind : expected;
  const parts = file.parts ?? (isToldToBeTable(file) ? undefined : await textParts(group, wanted));
  if (!parts) return fromText(file, options, expected);
  const content = fromParts(parts, options, file.parts ? 'order types' : formatOf(file)!.name);
  const partner = group.length === 1 && file.name && partnerOf(file.name);
  return partner ? { ...content, reading: { ...content.reading, awaits: partner } } : content;
}

function fromText(file: TableFile, options: ImportOptions, expected: Expected): Content {
  const { text } = file;
  const sample = firstOf(linesOf(text), SAMPLE_LINES, holdsEntry);
  if (isJsonLike(text.trim())) {
    const value = orRefusal(() => parseJson(text));
    if (!(value instanceof InputError)) return fromJson(value, options);
    // A record spread over many lines has none that is a whole record.
    if (sample[0].content.startsWith('[') || !sample.some(({ content }) => isRecordLine(content)))
      return fromTable({ reading: { summary: 'JSON', notes: [] }, source: value }, options);
  }
  const format = batchFormat(sample);
  if (!format) return fromTable(readTableFile(file, expected), options);
  const [{ content }] = sample;
  const graphs = sample.length === 1 && !isJsonLike(content) && lineFormatOf(content);
  if (graphs) return fromParts([{ read: () => graphs.parse(content) }], options, format);

  const lines = firstOf(linesOf(text), MOST_ENTRIES + 1, holdsEntry);
  refuseBeyond(lines.length, MOST_ENTRIES, 'or more lines');
  return {
    reading: { summary: `${format}, ${counted(lines.length, 'line')}`, notes: [] },
    entries: lines.map(({ content: entry, line }) => ({
      ...(lines.length > 1 && { place: `line ${line}`, line }),
      read: (onNote) => readLine(entry, options, onNote),
    })),
  };
}

function fromJson(value: unknown, { game }: ImportOptions): Content {
  const isRecord = (item: unknown): boolean => typeof item === 'object' && item !== null && 'points' in item;
  if (Array.isArray(value) && value.some(isRecord))
    return {
      reading: { summary: `${JSON_RECORDS}, a list of ${value.length.toLocaleString('en')}`, notes: [] },
      entries: value.map((item, index) => ({
        place: `record ${index + 1}`,
        record: index + 1,
        read: (onNote) => readRecord(item, game, onNote),
      })),
    };
  if (!['format', 'game'].some((key) => Object.hasOwn(Object(value), key)))
    return fromTable({ reading: { summary: 'JSON', notes: [] }, source: unknownJson() }, {});
  const reading: Reading = { summary: 'JSON record', notes: [] };
  let ready = unlessRefused(
    () => readRecord(value, game, (note) => reading.notes.push(note)),
    () => undefined,
  );
  if (ready) {
    const { game: id, points, edges, moves } = ready.record;
    reading.summary = summaryOf({
      format: `JSON record of ${id}`,
      count: points.length,
      edges: edges.length > 0 ? edges : undefined,
      moves,
    });
  }
  const read = (): Replay => {
    // A position can be played on, so no two callers share one.
    const replay = ready ?? readRecord(value, game);
    ready = undefined;
    return replay;
  };
  return { reading, entries: [{ read }] };
}

function fromTable({ reading, source }: TableResult, options: ImportOptions): Content {
  const read: Entry['read'] = (onNote) => {
    if (source instanceof InputError) throw source;
    // The reading has the source's own notes.
    return openSource({ ...source, notes: [] }, options, onNote);
  };
  return { reading, entries: [{ read }] };
}

function fromParts(parts: readonly Part[], options: ImportOptions, format: string): Content {
  if (parts.length === 0) throw new InputError('the file holds no graph and no points');
  const source = orRefusal(() => parts[0].read());
  const sound = source instanceof InputError ? undefined : { ...source, format: source.format ?? format };
  if (parts.length === 1)
    return fromTable(
      { source, reading: { summary: sound ? summaryOf(sound) : format, notes: [...(sound?.notes ?? [])] } },
      options,
    );
  return {
    reading: { summary: `${sound?.format ?? format}, ${counted(parts.length, 'board')}`, notes: [] },
    entries: parts.map(({ place, read }, index) => ({
      place,
      record: index + 1,
      read: (onNote) => openSource(read(), options, onNote),
    })),
  };
}
