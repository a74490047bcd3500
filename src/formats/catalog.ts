// The formats that take up a whole file, in the order in which they are told apart. What none of them claims is a
// record, a table, or one graph a line (lines.ts).
import { headOf, isGeoJson, refuseForeignBytes, refuseForeignText, xmlRootOf } from './foreign';
import { type Part, type Reader, type TextFile, extensionOf } from './part';
import { firstOf, linesOf } from './text';
import { isTriangleFile, parseTriangleFiles } from './triangle';
import { isUntangleSave, parseUntangleSave } from './untangle';

export interface Format {
  name: string;
  matches(file: TextFile): boolean;
  load(): Promise<Reader>;
}

/** Without the comments of DOT and GML. */
const codeOf = (text: string): string =>
  headOf(text).replace(/\/\*[^]*?(\*\/|$)|(\/\/|#).*|"[^"]*"/g, (all) => (all[0] === '"' ? '""' : ' '));

const GRAPH_KEYS =
  /"(nodes|elements|links|edges|points|points_x|vertices|vertices_coords|coordinates|coords|outer_boundary|edge_i|adjacency|graph|[xX]|source|from)"\s*:/;

/** A list of numbers in pairs, each pair on one line, is left to the table reader, which can show a preview. */
function isPlainJson(text: string): boolean {
  if (/^\s*\[\s*\[\s*("|\[|[^\s\]][^\]\n]{0,99}\n)/.test(headOf(text))) return true;
  if (!/^\s*(\[\s*)?\{\s*"/.test(text) || isGeoJson(headOf(text))) return false;
  // Names, each with its neighbours or its place.
  if (!GRAPH_KEYS.test(text))
    return /^\s*\{\s*"[^"]*"\s*:\s*[[{]/.test(text) && !/"(format|game|cell_type)"\s*:\s*[^\s[{]/.test(text);
  return !/"format"\s*:\s*\d/.test(text) && (!/"game"\s*:/.test(text) || /"(nodes|elements)"\s*:/.test(text));
}

/** Lines such as "e 1 2" with no problem line, perhaps under comments and counts. */
function isBareDimacs(text: string): boolean {
  const lines = firstOf(linesOf(text), 100, ({ content }) => !/^([%#]|c$|c\s+[^\s\d])/.test(content));
  const first = lines.findIndex(({ content }) => !/^\d+(\s+\d+)?$/.test(content));
  if (first < 0 || first > 2 || lines.length < first + 2) return false;
  return lines.slice(first).every(({ content }) => /^e\s+\d+\s+\d+(\s+\d+)?$/.test(content));
}

const FORMATS: readonly Format[] = [
  {
    name: 'Untangle save file',
    matches: ({ text }) => isUntangleSave(text),
    load: async () => (files) => [{ read: () => parseUntangleSave(files[0].text) }],
  },
  {
    name: 'GraphML',
    matches: ({ text }) => xmlRootOf(text) === 'graphml',
    load: async () => (await import('./readers/graphml')).readGraphml,
  },
  {
    name: 'Ipe',
    matches: ({ text }) => /^ipe(selection)?$/.test(xmlRootOf(text) ?? ''),
    load: async () => (await import('./readers/ipe')).readIpe,
  },
  {
    name: 'JSON',
    matches: ({ text }) => isPlainJson(text),
    load: async () => (await import('./readers/json')).readJson,
  },
  {
    name: 'DOT',
    matches: ({ text }) => /^(strict\s+)?(di)?graph\b\s*([^\s{[,;=]+\s*)?\{/i.test(codeOf(text).trimStart()),
    load: async () => (await import('./readers/dot')).readDot,
  },
  {
    name: 'GML',
    matches: ({ text }) => /^([a-z]\w*\s+[^\s[]+\s+){0,20}graph\s*\[/i.test(codeOf(text).trimStart()),
    load: async () => (await import('./readers/gml')).readGml,
  },
  {
    name: 'DIMACS',
    matches: ({ text }) =>
      /^[ \t]*p[ \t]+(edges?|col|clq|sp|aux sp co|tw|td|ds|cep|max|min|mat)[ \t]+\d+([ \t]+\d+)?[ \t]*$/m.test(
        headOf(text),
      ) && /^\s*[cp%#]/.test(text),
    load: async () => (await import('./readers/dimacs')).readDimacs,
  },
  {
    name: 'DIMACS',
    matches: ({ text }) => isBareDimacs(text),
    load: async () => (await import('./readers/dimacs')).readBareDimacs,
  },
  {
    name: 'Rome graph',
    matches: ({ text }) => /^(\d+ 0 *\n)+# *\n\d+ 0 \d+ \d+ *(\n|$)/.test(headOf(text)),
    load: async () => (await import('./readers/rome')).readRome,
  },
  {
    name: 'TSPLIB',
    matches: ({ text }) =>
      /^[ \t]*(NODE_COORD|DISPLAY_DATA|EDGE_DATA|EDGE_WEIGHT|TOUR)_SECTION[ \t:]*$|^DIMENSION ?: ?\d+ *$/m.test(
        headOf(text),
      ),
    load: async () => (await import('./readers/tsplib')).readTsplib,
  },
  {
    name: 'table of vertices and edges',
    matches: ({ text }) => /^\s*"?element"?([,;\t])"?id"?\1.*\n"?vertex"?\1/.test(headOf(text)),
    load: async () => (await import('./readers/csv')).readElements,
  },
  {
    name: 'Triangle',
    matches: ({ name, text }) => isTriangleFile(text, name),
    load: async () => (files) => [{ read: () => parseTriangleFiles(files) }],
  },
];

/** Refuses a format that is known and not read. */
export function formatOf(file: TextFile): Format | undefined {
  const format = FORMATS.find(({ matches }) => matches(file));
  if (!format) refuseForeignText(file);
  return format;
}

/** The parts of a file, or of a file and its partner. None if no format here claims it. */
export async function textParts(
  files: readonly TextFile[],
  expected?: 'points' | 'edges',
): Promise<Part[] | undefined> {
  return (await formatOf(files[0])?.load())?.(files, expected);
}

/** Comes before decoding. None if the file may be text. Refuses a format that is known and not read. */
export async function binaryParts(file: { name?: string; bytes: Uint8Array }): Promise<Part[] | undefined> {
  if (/^b(08|16)$/.test(extensionOf(file.name)))
    return (await import('./readers/order-types')).readOrderTypes(file.name!, file.bytes);
  refuseForeignBytes(file);
  return undefined;
}

const PARTNERS = new Map([
  ['node', 'ele'],
  ['ele', 'node'],
  ['poly', 'node'],
  ['gr', 'co'],
  ['co', 'gr'],
]);

/** The name of the file that is read with this one, if it is there: mesh.node for mesh.ele. */
export function partnerOf(name: string): string | undefined {
  const partner = PARTNERS.get(extensionOf(name));
  return partner && name.replace(/\w+$/, partner);
}
