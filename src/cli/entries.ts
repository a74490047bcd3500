// The entries of a command's files, in order, each with its place.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, unlessRefused } from '../../games/errors';
import { partnerOf } from '../formats/catalog';
import { type Import, readFiles } from '../formats/import';
import { extensionOf } from '../formats/part';
import type { ImportOptions, InputFile, Note } from '../formats/reading';
import { decodeText } from '../formats/text';
import { type Content, readNoting } from './answers';
import { Commentary } from './commentary';
import { PAST_THE_LIMIT, STDIN, type Stream, labelOf, openInput } from './input';
import { oneLine } from './output';

export interface Place {
  /** As it was given, so "-" for standard input. */
  file: string;
  line?: number;
  /** Counts the file's entries from 1. None if the file itself was refused. */
  record?: number;
}

export interface PlacedEntry {
  content: Content;
  /** None if the input is this entry alone. */
  place?: Place;
  /** The place in words, such as "a.g6, line 3: ". */
  label: string;
  notes?: Note[];
  commentary: Commentary;
}

/** A file on the command line. It is opened at most once, since a pipe cannot be read again. */
interface Argument {
  file: string;
  open(): Promise<Stream | Uint8Array>;
}

function argument(file: string, { encoding }: ImportOptions): Argument {
  let opened: ReturnType<Argument['open']> | undefined;
  return { file, open: () => (opened ??= openInput(file, encoding)) };
}

/** So many entries of a whole file are read at a time. */
const BLOCK = 16;

/** Gives as many at a time as have arrived. A refused file is an entry with an error, but a lone one that holds no text throws. */
export async function* entriesIn(files: readonly string[], options: ImportOptions): AsyncGenerator<PlacedEntry[]> {
  if (files.indexOf(STDIN) !== files.lastIndexOf(STDIN)) throw new InputError('standard input can be read only once');
  for (const left = files.map((file) => argument(file, options)); left.length > 0;) {
    const { file, open } = left.shift()!;
    const isFirst = left.length === files.length - 1;
    // A file may take its partner along, so this is known only once it is open.
    const isOnly = (): boolean => isFirst && left.length === 0;
    try {
      const input = await open();
      if ('blocks' in input) yield* streamed(file, input, isOnly());
      else {
        const imports = await readWithPartner(inputFile(file, input), left, options, files.length === 2);
        for (const found of imports) yield* whole(file, found, isOnly() && imports.length === 1);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (isOnly()) {
        if (!holdsText(await open(), options)) throw error;
        yield [{ content: { error: error.message }, label: '', commentary: new Commentary('') }];
        return;
      }
      const label = error.message.startsWith('cannot read') ? '' : labelFor(file);
      yield [{ content: { error: error.message }, place: { file }, label, commentary: new Commentary(label) }];
    }
  }
}

const holdsText = (input: Stream | Uint8Array, { encoding }: ImportOptions): boolean =>
  !('blocks' in input) &&
  unlessRefused(
    () => /[^\s`]/.test(decodeText(input, encoding).text),
    () => false,
  );

/** The only entry of the files, for a command that cannot take more. */
export async function onlyEntryIn(
  files: readonly string[],
  options: ImportOptions,
  refusal: string,
): Promise<PlacedEntry[]> {
  const found: PlacedEntry[] = [];
  for await (const block of entriesIn(files, options))
    if (found.push(...block.slice(0, 2)) > 1) {
      const unread = found.find(({ place }) => !place?.record);
      throw new InputError(unread ? unread.label + (unread.content as { error: string }).error : refusal);
    }
  return found;
}

const inputFile = (file: string, bytes: Uint8Array): InputFile => ({ name: file === STDIN ? undefined : file, bytes });

function labelFor(file: string | false, where?: string): string {
  const parts = [file && oneLine(labelOf(file)), where].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}: ` : '';
}

async function* streamed(file: string, { format, blocks }: Stream, isOnly: boolean): AsyncGenerator<PlacedEntry[]> {
  const commentary = new Commentary(labelFor(!isOnly && file), { streamed: format });
  const lead = isOnly ? '' : `${oneLine(labelOf(file))}, `;
  let record = 0;
  for await (const lines of blocks)
    yield lines.map(({ number, content, note }) => ({
      content: content ?? { error: `the line is ${PAST_THE_LIMIT}` },
      place: { file, line: number, record: ++record },
      label: `${lead}line ${number}: `,
      notes: note && [note],
      commentary,
    }));
}

function* whole(file: string, { files, reading, entries }: Import, isOnly: boolean): Generator<PlacedEntry[]> {
  const named = !isOnly && (files.length > 1 ? files.join(' with ') : file);
  const commentary = new Commentary(labelFor(named), { ...reading, isOneBoard: entries.length === 1 });
  for (let from = 0; from < entries.length; from += BLOCK)
    yield entries.slice(from, from + BLOCK).map((entry, index) => {
      const notes: Note[] = [];
      const content = readNoting(entry.read, notes);
      const place = isOnly && entries.length === 1 ? undefined : { file, line: entry.line, record: from + index + 1 };
      return { content, place, label: labelFor(named, entry.place), notes, commentary };
    });
}

/**
 * Reads a file with the one that completes it: a mesh's other half on the disk, or the next table of `left`, if the two
 * are nodes and edges. That one then leaves the list. Among more than two files, neighbours that do not fit are strangers.
 */
async function readWithPartner(
  own: InputFile,
  left: Argument[],
  options: ImportOptions,
  areTwo: boolean,
): Promise<Import[]> {
  const readWith = async ({ file, open }: Argument): Promise<Import[] | undefined> => {
    const input = await open();
    const both = 'blocks' in input ? [] : await readFiles([own, inputFile(file, input)], options);
    return both.length === 1 ? both : undefined;
  };
  // Points need no mesh, which may be one that is refused.
  const isWhole = options.kind === 'points' && extensionOf(own.name) === 'node';
  const partner = own.name && !isWhole && partnerOf(own.name);
  const mesh = partner && existsSync(partner) && (await readWith(argument(partner, options)));
  if (mesh) {
    const listed = left.findIndex(({ file }) => resolve(file) === resolve(partner));
    if (listed >= 0) left.splice(listed, 1);
    return mesh;
  }
  const alone = await readFiles([own], options);
  if (!alone[0].reading.table || left.length === 0) return alone;
  const drawing = await readWith(left[0]).catch((error: unknown) => {
    // The next file is refused in its own turn.
    if (!(error instanceof InputError)) throw error;
  });
  if (!drawing || !(areTwo || unlessRefused(drawing[0].entries[0].read, () => false))) return alone;
  left.shift();
  return drawing;
}
