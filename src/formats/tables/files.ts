// One table as a board, or a node table and an edge table as one drawing.
import { InputError, orRefusal } from '../../../games/errors';
import { LIMITS } from '../../../games/limits';
import { at, quote } from '../../../games/reading';
import { counted } from '../../../games/words';
import { unknownFormat } from '../foreign';
import type { TextFile } from '../part';
import { Doubt, type Note, type Reading, type TableOptions, type TablePreview } from '../reading';
import { type Source, summaryOf } from '../source';
import { firstOf, linesOf } from '../text';
import { gridOf } from './dialect';
import { namedPairs } from './headings';
import { joinEdges } from './join';
import type { Expected } from './kinds';
import { isNumber } from './numbers';
import { columnOf, refuseLongTable } from './rows';
import { type Table, endsOf, formatOfTable, headerWords, isDirected, previewOf, readTable, understand } from './table';

export interface TableFile extends TextFile {
  /** Its place among the files given. */
  index: number;
  options: TableOptions;
}

export interface TableResult {
  reading: Reading;
  source: Source | InputError;
}

interface Opened {
  preview: TablePreview;
  table: Table | InputError;
}

function open(
  file: TableFile,
  expected: Expected,
  options = file.options,
  mostRows: number = LIMITS.convexPoints,
): Opened {
  const preview = previewOf(file.index, []);
  const table = orRefusal(() => {
    refuseLongTable(file.text, mostRows);
    const grid = gridOf(file);
    if (!grid) throw noTable(file.text);
    Object.assign(preview, previewOf(file.index, grid.rows));
    return understand(grid, options, expected, preview, file.name);
  });
  return { preview, table };
}

function noTable(text: string): InputError {
  const [{ line, content }] = firstOf(linesOf(text), 1);
  return /^(x|y|source|target|from|to)$/i.test(content)
    ? new InputError(`line ${line}: a table needs two columns, and this has only ${quote(content)}`)
    : unknownFormat(content);
}

function resultOf(preview: TablePreview, format: string, notes: Note[], source: Source | InputError): TableResult {
  const table = preview.rows.length > 0 ? preview : undefined;
  if (source instanceof InputError) return { source, reading: { summary: format, notes, table } };
  const summary = summaryOf({ ...source, format });
  return { source, reading: { summary, notes: [...notes, ...(source.notes ?? [])], table } };
}

export function readTableFile(file: TableFile, expected: Expected): TableResult {
  const { preview, table } = open(file, expected);
  if (table instanceof InputError) return resultOf(preview, preview.rows.length > 0 ? 'table' : 'text', [], table);
  const { kind, body, edgeRows, notes } = table;
  if (kind === 'nodes') {
    const summary = `${formatOfTable(table)}, ${counted(body.length, 'vertex', 'vertices')}`;
    return {
      source: new Doubt(
        'this is a node table with no columns x and y, so it needs its edge table too',
        'kind',
        'give both files, or pass --kind edges if its rows are edges',
      ),
      reading: { summary, notes, table: preview, awaits: 'edge table' },
    };
  }
  const source = orRefusal(() =>
    edgeRows
      ? joinEdges(table, readTable(table), endsOf({ body: edgeRows, pair: [0, 1], comments: [] }))
      : readTable(table),
  );
  const result = resultOf(preview, formatOfTable(table), notes, source);
  if (kind === 'points' && !edgeRows && expected === 'edges') {
    result.reading.awaits = 'edge table';
    result.reading.notes.push({ text: 'for edges of your own, give an edge table with this one' });
  }
  return result;
}

function hintIn(name = ''): Expected {
  const base = name.split(/[\\/]/).at(-1)!;
  const [isEdges, isPoints] = [/edge|link|arcs/i.test(base), /node|point|vert|coord|pos|xy/i.test(base)];
  return isEdges === isPoints ? undefined : isEdges ? 'edges' : 'points';
}

/** A triangulation in convex position has twice as many edges as points. */
const MOST_ROWS_IN_PAIR = 2 * LIMITS.convexPoints;

/** Columns that were chosen for both files go to the one that they suit. */
function openInPair(file: TableFile, expected: Expected, shared: TableOptions['columns']): Opened {
  const { columns } = file.options;
  const chosen = open(file, expected, file.options, MOST_ROWS_IN_PAIR);
  if (!columns || columns !== shared) return chosen;
  const areHeadings = columns.some((column) => !/^\d+$/.test(String(column)));
  const { table } = chosen;
  const suits = !(table instanceof InputError) && (areHeadings || namedPairs(table.header?.cells ?? []).length === 0);
  return suits ? chosen : open(file, expected, { ...file.options, columns: undefined }, MOST_ROWS_IN_PAIR);
}

const roleOf = ({ table }: Opened): Expected =>
  table instanceof InputError
    ? undefined
    : table.kind === 'edges'
      ? 'edges'
      : table.pair.length > 0 || table.kind === 'nodes'
        ? 'points'
        : undefined;

/** What may be a node table is one if it lists every end of the other table. Bare numbers may do that by chance. */
function asNodesOf(table: Opened['table'], edges: Opened['table']): Opened['table'] {
  if (table instanceof InputError || edges instanceof InputError || edges.kind !== 'edges') return table;
  const { labelsAsNodes: labels, header, body, pair, notes } = table;
  if (!labels || (!header && body[0].cells.every(isNumber))) return table;
  const ids = new Set(columnOf(body, pair[0]));
  if (!edges.pair.every((column) => columnOf(edges.body, column).every((end) => ids.has(end)))) return table;
  return { ...table, kind: 'nodes', pair: [], labels, notes: notes.filter(({ remedy }) => remedy?.option !== 'kind') };
}

/** None unless one holds vertices and the other edges. `expected` is what each would be taken for alone. */
export function readTablePair(
  files: TableFile[],
  expected: Expected,
  shared: TableOptions['columns'],
): TableResult | undefined {
  const opened = files.map((file) => openInPair(file, hintIn(file.name), shared));
  const refused = opened.findIndex(({ table }) => table instanceof InputError);
  const isGuess = ({ table }: Opened): boolean =>
    (table as Table).notes.some(({ remedy }) => remedy?.option === 'kind');
  const areBothPoints = opened.every((one) => roleOf(one) === 'points');
  const unsure = areBothPoints && !opened.every(isGuess) ? opened.findIndex(isGuess) : refused;
  const partner = opened[1 - unsure]?.table;
  if (unsure >= 0 && !(partner instanceof InputError)) {
    const wanted = partner.kind === 'edges' ? 'points' : 'edges';
    // Bare pairs are the other half only if the game would not take both files for boards of their own.
    if (partner.kind === 'nodes' || expected !== roleOf(opened[1 - unsure]))
      opened[unsure] = openInPair(files[unsure], wanted, shared);
  }
  for (const [k, one] of opened.entries()) one.table = asNodesOf(one.table, opened[1 - k].table);
  const [nodesAt, edgesAt] = (['points', 'edges'] as const).map((role) => opened.map(roleOf).indexOf(role));
  if (nodesAt < 0 || edgesAt < 0) return undefined;

  const [nodes, edges] = [opened[nodesAt].table as Table, opened[edgesAt].table as Table];
  const notes = [nodes, edges].flatMap((table) =>
    table.notes.map((note) => ({ ...note, text: `in the ${table === nodes ? 'node' : 'edge'} table, ${note.text}` })),
  );
  const source = orRefusal(() => {
    const vertices = at('the node table', () => readTable(nodes));
    const ends = at('the edge table', () => endsOf(edges));
    return joinEdges(nodes, vertices, ends, isDirected(edges));
  });
  const format = `node table (${headerWords(nodes)}) and edge table (${headerWords(edges)})`;
  return resultOf(opened[edgesAt].preview, format, notes, source);
}
