// Reads a table of points, of edges or of neighbours, and keeps what a preview needs even if it is refused.
import { InputError } from '../../../games/errors';
import type { Edge } from '../../../games/geometry/basics';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { at } from '../../../games/reading';
import { type TypedPoint, exactPoints } from '../coordinates';
import { foldEdges } from '../fold';
import { namesFor, sharedNameNotes } from '../numbering';
import { type Note, type TableOptions, type TablePreview, doubtful } from '../reading';
import type { Source } from '../source';
import { readAdjacencyList, readMatrix } from './adjacency';
import { columnsOf, unusedColumns } from './columns';
import { namesOfEnds } from './end-names';
import { endColumns, placesOfEnds } from './end-places';
import type { Columns, Expected } from './kinds';
import { type Layout, layoutOf } from './layout';
import { isDigits, numberReader, wholeOf } from './numbers';
import { type Grid, type Row, columnOf } from './rows';
import { numberVertices } from './vertices';

export interface Table extends Layout, Omit<Columns, 'kind'> {
  kind: Columns['kind'] | 'adjacency' | 'matrix';
  grid: Grid;
  /** What an edge table calls each of its IDs. */
  endNames?: Map<string, string>;
}

const [PREVIEW_ROWS, PREVIEW_COLUMNS, PREVIEW_CELL] = [8, 40, 60];

export function previewOf(file: number, rows: readonly Row[]): TablePreview {
  const shown = rows.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
    line,
    cells: cells.slice(0, PREVIEW_COLUMNS).map((cell) => cell.slice(0, PREVIEW_CELL)),
  }));
  return { file, rows: shown, width: Math.max(0, ...shown.map(({ cells }) => cells.length)), columns: [] };
}

/** Fills in `preview` step by step. */
export function understand(
  grid: Grid,
  options: TableOptions,
  expected: Expected,
  preview: TablePreview,
  name?: string,
): Table {
  const layout = layoutOf(grid, options, expected, name);
  const { header, body, shape, countLine, edgeRows, doubt } = layout;
  const top = header ?? grid.rows.find(({ line }) => line === countLine);
  Object.assign(preview, previewOf(preview.file, [...(top ? [top] : []), ...body.slice(0, PREVIEW_ROWS)]));
  preview.headerLine = top?.line;
  preview.kind = shape ?? options.kind;
  if (body.length === 0) throw new InputError('nothing follows the header');
  if (shape) return { ...layout, grid, kind: shape, pair: [], labels: [] };

  const shown = edgeRows ? 'points' : layout.isEdges || grid.kind === 'edges' ? 'edges' : undefined;
  // A single count above bare pairs is how contests give points.
  const likely = expected ?? (countLine ? 'points' : undefined);
  const columns = columnsOf(layout, { ...options, kind: options.kind ?? shown }, likely);
  const { kind, pair, labels } = columns;
  if (kind !== 'nodes') preview.kind = kind;
  preview.columns = kind === 'points' ? [...pair, ...labels.slice(0, 1)] : pair;
  const kept = `line ${body[0].line} was read as ${kind === 'points' ? 'a point' : 'an edge'}, though ${doubt}`;
  const named = kind === 'edges' && !options.columns ? namesOfEnds(layout, pair) : undefined;
  const ofEnds = [...(endColumns(header?.cells ?? [])?.places.flat() ?? []), ...(named?.columns ?? [])];
  const used = [...pair, ...(kind === 'edges' ? ofEnds : labels)];
  const notes = [
    ...layout.notes,
    ...(doubt ? [doubtful(kept, 'header', 'if so, pass --header')] : []),
    ...columns.notes,
    ...(edgeRows || grid.writer || grid.notes?.length ? [] : blockNotes(layout, grid, columns)),
    ...(header && !options.columns ? unusedColumns(header, body, used) : []),
  ];
  return { ...layout, ...columns, grid, notes, endNames: named?.names };
}

/** A break may part two boards, or points from their edges. Under a header, only the second is likely. */
function blockNotes({ header, body }: Layout, { rows }: Grid, { kind, pair }: Columns): Note[] {
  const skips = (row: Row, k: number): boolean => k > 0 && row.line > body[k - 1].line + 1;
  if (!body.some(skips)) return [];
  const taken = new Set(rows.map(({ line }) => line));
  const followsBlank = (row: Row, k: number): boolean =>
    skips(row, k) && !(taken.has(row.line - 1) && taken.has(body[k - 1].line + 1));
  const starts = body.filter(followsBlank);
  // A file may have a blank line after every row.
  if (starts.length === 0 || starts.length === body.length - 1) return [];
  const size = body.indexOf(starts[0]);
  const mayBeEdge = ({ cells }: Row): boolean =>
    pair.every((column) => isDigits(cells[column]) && +cells[column] <= size) && cells[pair[0]] !== cells[pair[1]];
  if (header && !(kind === 'points' && body.slice(size).every(mayBeEdge))) return [];
  const text = `the rows break off before line ${starts[0].line}, and were read as one table; if they are two, give each a file`;
  return [{ text }];
}

const KIND_NAMES = {
  points: 'point table',
  nodes: 'node table',
  edges: 'edge table',
  adjacency: 'adjacency list',
  matrix: 'adjacency matrix',
};

export function headerWords({ header, countLine }: Table): string {
  return header ? `header on line ${header.line}` : countLine ? `counts on line ${countLine}` : 'no header';
}

export function formatOfTable(table: Table): string {
  const { kind, grid, edgeRows } = table;
  if (grid.writer) return `${grid.writer} ${kind === 'edges' ? 'edge list' : KIND_NAMES[kind]}`;
  return `${edgeRows ? 'points and edges' : KIND_NAMES[kind]}, ${headerWords(table)}`;
}

/** The table's own notes are not among the source's. */
export function readTable(table: Table): Source {
  const { kind, body, header, grid, vertexCount, endNames } = table;
  if (kind === 'matrix') return readMatrix(body, header);
  if (kind === 'adjacency') return readAdjacencyList(body, { isExact: Boolean(grid.writer) });
  if (kind !== 'edges') return readPoints(table);
  const ends = endsOf(table);
  const { count, indexOf, notes, ...vertices } = numberVertices(ends, { isExact: Boolean(grid.writer), vertexCount });
  const names = endNames ? Array<string>(count) : vertices.names;
  endNames?.forEach((name, id) => (names![indexOf(id)] = name));
  const pairs = ends.map(({ cells: [u, v] }): Edge => [indexOf(u), indexOf(v)]);
  const folded = foldEdges(pairs, { directed: isDirected(table), lines: ends.map(({ line }) => line), names });
  const placed = placesOfEnds(table, ends, indexOf);
  return { count, names, ...folded, ...placed, notes: [...notes, ...folded.notes, ...(placed.notes ?? [])] };
}

/** The two ends of each edge, as its row spells them. */
export function endsOf({ body, pair, comments }: Pick<Table, 'body' | 'pair' | 'comments'>): Row[] {
  // KONECT numbers each side of a bipartite graph from 1.
  const sides = /^% bip\b/.test(comments[0]?.marked ?? '') ? ['L', 'R'] : ['', ''];
  return body.map(({ line, cells }) => {
    if (pair.some((column) => !cells[column])) throw new InputError(`line ${line}: an edge needs two ends`);
    return { line, cells: pair.map((column, end) => sides[end] + cells[column]) };
  });
}

/** As SNAP, KONECT and Gephi say it. */
export function isDirected({ grid, comments, header, body }: Table): boolean {
  const type = header?.cells.findIndex((cell) => /^type$/i.test(cell)) ?? -1;
  return (
    Boolean(grid.isDirected) ||
    comments.slice(0, 10).some(({ marked = '' }) => /^(# Directed\b|% asym\b)/i.test(marked)) ||
    (type >= 0 && body.some(({ cells }) => /^directed$/i.test(cells[type] ?? '')))
  );
}

/** A point with an empty label goes by its ID. */
export function labelsOf({ body, labels }: Table): string[] | undefined {
  if (labels.length === 0) return undefined;
  const names = body.map(({ cells }) => labels.map((column) => cells[column]).find(Boolean) ?? '');
  return names.every((name) => wholeOf(name) !== undefined) ? names.map((name) => wholeOf(name)!) : names;
}

function readPoints(table: Table): Source {
  const { kind, body, pair, grid } = table;
  refuseBeyond(body.length, LIMITS.convexPoints, 'points');
  const labels = labelsOf(table);
  const vertices = { count: body.length, names: labels && namesFor(labels), pointLines: body.map(({ line }) => line) };
  const naming = sharedNameNotes(vertices.names);
  if (kind === 'nodes') return { ...vertices, notes: naming };
  const [xs, ys] = pair.map((column) => columnOf(body, column));
  const cells = xs.concat(ys);
  const read = numberReader(cells, grid.delimiter);
  const typed: TypedPoint[] = [];
  at(
    () => `line ${body[typed.length].line}`,
    () => xs.forEach((x, k) => typed.push([read(x), read(ys[k])])),
  );
  const { points, notes } = exactPoints(typed, vertices.pointLines);
  return { ...vertices, points, notes: [...naming, ...(grid.delimiter === ';' ? thousandsNote(cells) : []), ...notes] };
}

/** Where semicolons part the cells, a point often marks thousands. */
function thousandsNote(cells: readonly string[]): Note[] {
  const dotted = cells.filter((cell) => /[.,]/.test(cell));
  if (dotted.length === 0 || !dotted.every((cell) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(cell))) return [];
  return [
    { text: `${dotted[0]} was read as a decimal; if it is ${dotted[0].replace('.', '')}, write it with no mark` },
  ];
}
