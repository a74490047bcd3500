// A table of points or of edges. A header says which; without one the game decides, and a doubt is reported.
import { InputError } from '../../games/errors';
import { type Edge, type Point, edgeKey } from '../../games/geometry/basics';
import { LIMITS, refuseBeyond } from '../../games/limits';
import { at, quote } from '../../games/reading';
import { isNumber, numberReader } from './numbers';
import { type Grid, type Row, gridsOf } from './rows';
import type { Source } from './source';

export type TableKind = 'points' | 'edges';

const HEADINGS = {
  x: /^(?:(?:pos|position|coord|coordinate|point) )?x(?: ?(?:pos|position|coord|coordinate|value))?$/,
  y: /^(?:(?:pos|position|coord|coordinate|point) )?y(?: ?(?:pos|position|coord|coordinate|value))?$/,
  source: /^(?:source|from|src)(?: (?:node|vertex|id))?$/,
  target: /^(?:target|to|dst|dest|destination)(?: (?:node|vertex|id))?$/,
  name: /^(?:name|label|point|vertex|node|id)$/,
};

const headingOf = (cell: string): string =>
  cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([].*/, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** `expected` is what the game is played on, if a game was named. */
export function parseTable(text: string, expected?: TableKind): Source {
  let firstFault: InputError | undefined;
  for (const grid of gridsOf(text))
    try {
      return sourceOf(grid, expected);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstFault ??= error;
      // Once a header has shown how the cells are split, another split could only misread them.
      if (headerOf(grid.rows)) break;
    }
  throw (
    firstFault ??
    new InputError(
      `${quote(text.trim().split('\n')[0])} starts no JSON record, table, graph6 line, Untangle game or Triangle file`,
    )
  );
}

function headerOf(
  rows: readonly Row[],
): { index: number; kind: TableKind; columns: number[]; nameColumn: number } | undefined {
  for (const [index, { cells, line }] of rows.slice(0, 50).entries()) {
    const headings = cells.map(headingOf);
    const [x, y, source, target, name] = Object.values(HEADINGS).map((pattern) =>
      [...headings.keys()].filter((column) => pattern.test(headings[column])),
    );
    const [isPoints, isEdges] = [x.length > 0 && y.length > 0, source.length > 0 && target.length > 0];
    if (!isPoints && !isEdges) continue;
    const columns = isPoints ? [...x, ...y] : [...source, ...target];
    if ((isPoints && isEdges) || columns.length > 2)
      throw new InputError(`line ${line}: the header names more than one pair of columns; keep x,y or source,target`);
    const named = name.find((column) =>
      rows.slice(index + 1).some((row) => row.cells[column] && !isNumber(row.cells[column])),
    );
    return { index, kind: isPoints ? 'points' : 'edges', columns, nameColumn: named ?? -1 };
  }
  return undefined;
}

function sourceOf({ rows, delimiter }: Grid, expected?: TableKind): Source {
  refuseBeyond(rows.length, LIMITS.convexPoints + 50, 'rows');
  const isSummary = ({ cells }: Row): boolean =>
    /^(grand total|totals?|sum|average|mean):?$/i.test(cells.find(Boolean) ?? '') && cells.some(isNumber);
  while (rows.length > 1 && isSummary(rows.at(-1)!)) rows.pop();
  const header = headerOf(rows);
  if (!header) return withoutHeader({ rows, delimiter }, expected);
  const { cells: headings, line } = rows[header.index];
  const body = rows.slice(header.index + 1).filter(({ cells }) => String(cells) !== String(headings));
  if (body.length === 0) throw new InputError(`line ${line}: nothing follows the header`);
  // Unquoted decimal commas in a comma-separated file shift the columns.
  const wide = body.find(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (wide)
    throw new InputError(
      `line ${wide.line}: it has more cells than the header; with decimal commas, separate the cells by semicolons`,
    );
  return header.kind === 'points'
    ? pointsOf(body, header.columns, header.nameColumn, delimiter)
    : edgesOf(body, header.columns);
}

const ADVICE = 'add a header, x,y for points or source,target for edges';

function withoutHeader({ rows: all, delimiter }: Grid, expected?: TableKind): Source {
  const filled = all.map(({ line, cells }) => ({ line, cells: cells.filter(Boolean) }));
  const isNumeric = ({ cells }: Row): boolean => cells.filter(isNumber).length >= 2;
  const isMostlyNumeric = 2 * filled.filter(isNumeric).length > filled.length;
  // A title, or a header in other words, stands above the data.
  const width = filled.at(-1)!.cells.length;
  const first = filled.findIndex((row) => (isMostlyNumeric ? isNumeric(row) : row.cells.length === width));
  const typo = filled.slice(0, first).find(({ cells }) => cells.length === width && cells.some(isNumber));
  if (typo)
    throw new InputError(`line ${typo.line}: ${quote(typo.cells.find((cell) => !isNumber(cell)))} is not a number`);
  const rows = filled.slice(first);
  const odd = rows.find(({ cells }) => cells.length !== rows[0].cells.length);
  if (odd)
    throw new InputError(
      `line ${odd.line}: it has ${odd.cells.length} cells, and line ${rows[0].line} has ${rows[0].cells.length}`,
    );

  const start = Number(rows[0].cells[0]);
  const hasNames = rows.every(({ cells }) => !isNumber(cells[0]) && cells.slice(1).every(isNumber));
  const isLabelled =
    width === 3 &&
    (hasNames ||
      ((start === 0 || start === 1) &&
        rows.every(({ cells }, k) => Number(cells[0]) === start + k) &&
        expected === 'points'));
  if (isLabelled) return pointsOf(rows, [1, 2], hasNames ? 0 : -1, delimiter);
  if (width !== 2)
    throw new InputError(`line ${rows[0].line}: which two of the ${width} columns are meant is in doubt: ${ADVICE}`);

  const notAnEnd = rows.find(({ cells }) => cells.some((cell) => isNumber(cell) && !/^\d+$/.test(cell)));
  const kind = expected ?? (notAnEnd ? 'points' : isMostlyNumeric ? undefined : 'edges');
  if (!kind) throw new InputError(`line ${rows[0].line}: these pairs could be points or edges: ${ADVICE}`);
  if (kind === 'edges' && notAnEnd)
    throw new InputError(`line ${notAnEnd.line}: this game takes edges, but these look like coordinates: ${ADVICE}`);
  return kind === 'points' ? pointsOf(rows, [0, 1], -1, delimiter) : edgesOf(rows, [0, 1]);
}

function pointsOf(rows: readonly Row[], [x, y]: number[], nameColumn: number, delimiter: string): Source {
  const read = numberReader(
    rows.flatMap(({ cells }) => [cells[x] ?? '', cells[y] ?? '']),
    delimiter,
  );
  return {
    count: rows.length,
    points: rows.map(({ cells, line }) =>
      at(`line ${line}`, (): Point => [read(cells[x] ?? ''), read(cells[y] ?? '')]),
    ),
    names: nameColumn < 0 ? undefined : rows.map(({ cells }) => cells[nameColumn] ?? ''),
    pointLines: rows.map(({ line }) => line),
  };
}

function edgesOf(rows: readonly Row[], columns: number[]): Source {
  // One name is one vertex, however it is spaced or capitalised; but a and A, or v1 and V1, are two.
  const spellings = new Map<string, string>();
  const firstSpelling = (cell: string): string => {
    const text = cell
      .normalize('NFKC')
      .replace(/\s+/g, ' ')
      .replace(/^0*(\d+)(\.0+)?$/, '$1');
    const key = /\p{L}{2}/u.test(text) ? text.toLowerCase() : text;
    return spellings.get(key) ?? spellings.set(key, isNumber(text) ? text : cell).get(key)!;
  };
  const pairs = rows.map(({ cells, line }) => {
    const ends = columns.map((column) => firstSpelling(cells[column] ?? ''));
    if (ends.includes('')) throw new InputError(`line ${line}: an edge needs two ends`);
    if (ends[0] === ends[1]) throw new InputError(`line ${line}: ${quote(ends[0])} is joined to itself`);
    return ends;
  });
  const names = [...new Set(pairs.flat())];
  refuseBeyond(names.length, LIMITS.planarityVertices, 'vertices');
  const highest = names.reduce((most, name) => Math.max(most, /^\d+$/.test(name) ? Number(name) : Infinity), 0);
  // Numbers with wide gaps between them are names, not places in a list.
  const isNumbered = highest <= 2 * names.length;
  const base = names.includes('0') ? 0 : 1;
  const numbers = new Map(names.map((name, index) => [name, isNumbered ? Number(name) - base : index]));
  // A list may give an edge in both directions.
  const found = new Map<number, { edge: Edge; line: number }>();
  pairs.forEach(([a, b], row) => {
    const edge: Edge = [numbers.get(a)!, numbers.get(b)!];
    if (!found.has(edgeKey(...edge))) found.set(edgeKey(...edge), { edge, line: rows[row].line });
  });
  return {
    count: isNumbered ? highest + 1 - base : names.length,
    edges: [...found.values()].map(({ edge }) => edge),
    edgeLines: [...found.values()].map(({ line }) => line),
    names: isNumbered ? undefined : names,
  };
}
