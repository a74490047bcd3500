// Reads files that a person chose together, of which some may be the wrong ones.
import { InputError } from '../../../games/errors';
import { type Import, readFiles } from '../../formats/import';
import { Doubt, type ImportOptions, type InputFile, type Note } from '../../formats/reading';

export function faultOf(error: unknown): Note {
  if (error instanceof Doubt) return error.note;
  // A file may be a folder, or have gone since it was chosen.
  if (error instanceof DOMException && /^Not(Found|Readable)/.test(error.name))
    return { text: 'the file could not be opened; choose it again' };
  if (error instanceof InputError) return { text: error.message };
  throw error;
}

/** Makes the previews count their files among `all`, where they counted among `some`. */
export function placed(imports: Import[], some: readonly InputFile[], all: readonly InputFile[]): Import[] {
  for (const { table } of imports.map(({ reading }) => reading)) if (table) table.file = all.indexOf(some[table.file]);
  return imports;
}

/** A node table and an edge table make one drawing also among other files, if those are no tables. */
async function readWithPair(inputs: InputFile[], options: ImportOptions): Promise<Import[]> {
  const imports = await readFiles(inputs, options);
  const tables = imports.flatMap(({ reading: { table } }) => (table ? inputs[table.file] : []));
  if (inputs.length === 2 || tables.length !== 2) return imports;
  const pair = placed(await readFiles(tables, options), tables, inputs);
  return pair.length === 1 ? [...pair, ...imports.filter(({ reading }) => !reading.table)] : imports;
}

/** Among several files, one that is refused whole comes last, as a board with a fault, and keeps no other from being read. */
export async function readWhatOpens(inputs: InputFile[], options: ImportOptions): Promise<Import[]> {
  if (inputs.length === 0) return [];
  try {
    return await readWithPair(inputs, options);
  } catch (error) {
    if (inputs.length === 1 || !(error instanceof InputError)) throw error;
    const faults = await Promise.all(inputs.map((input) => readFiles([input], options).then(() => null, faultOf)));
    const sound = inputs.filter((_, k) => !faults[k]);
    if (sound.length === inputs.length) throw error;
    const imports = placed(await readWhatOpens(sound, options), sound, inputs);
    const refused = inputs.flatMap(({ name }, k) => (faults[k] ? [refusedImport(name, faults[k])] : []));
    imports[0]?.reading.notes.push({ text: `not read: ${refused.flatMap(({ files }) => files).join(', ')}` });
    return [...imports, ...refused];
  }
}

const refusedImport = (name: string | undefined, { text }: Note): Import => ({
  files: name ? [name] : [],
  reading: { summary: 'text', notes: [] },
  entries: [
    {
      read: () => {
        throw new InputError(text);
      },
    },
  ],
});
