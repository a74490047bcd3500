// Tables with a row for each vertex: adjacency lists and adjacency matrices.
import { InputError } from '../../../games/errors';
import type { Edge } from '../../../games/geometry/basics';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { range } from '../../../games/lists';
import { quote } from '../../../games/reading';
import { foldEdges } from '../fold';
import { namesFor } from '../numbering';
import { type Note, doubtful } from '../reading';
import type { Source } from '../source';
import { unusedColumns } from './columns';
import { type Headed, asHeader, recurs } from './header';
import { isIdHeading, isLabelHeading, isNeighbourHeading, isUnnamed, namedPairs } from './headings';
import { isMeasure, isNumber, valueOf } from './numbers';
import { type Row, areDistinct, columnOf, most, widthOf } from './rows';
import { type Spelling, numberVertices } from './vertices';

/** An edge may be listed from both of its ends. */
const MOST_ENTRIES = 2 * 3 * LIMITS.planarityVertices;

/** Whether each vertex has one row, and rows of one width, which could be weighted edges, name each other. */
export function isAdjacencyList(rows: readonly Row[]): boolean {
  if (rows.length < 2 || rows.length > LIMITS.planarityVertices) return false;
  const lists = new Map(rows.map(({ cells }) => [cells[0], cells]));
  if (lists.size < rows.length || lists.has('') || [...lists.keys()].some(isMeasure)) return false;
  if (!rows.every(({ cells }) => cells.every((cell) => cell === '' || lists.has(cell)))) return false;
  if (rows.some((row) => widthOf(row) !== widthOf(rows[0]))) return true;
  if (widthOf(rows[0]) < 3 || rows.length * widthOf(rows[0]) > MOST_ENTRIES + rows.length) return false;
  const mayBeWeights = rows.some(({ cells }) => isNumber(cells[2]));
  const isMutual = ({ cells }: Row): boolean => cells.every((cell) => lists.get(cell)?.includes(cells[0]));
  return rows.every((row) => areDistinct(row.cells) && (!mayBeWeights || isMutual(row)));
}

const MOST_HEADED_COLUMNS = 200;

/**
 * A class list, such as Name, Friend 1, Friend 2: a row for each vertex, and several columns that are headed as its
 * neighbours or that mostly name other rows. Only those columns are kept.
 */
export function headedList({ header, body, notes }: Headed): Headed | undefined {
  if (!header || body.length < 2 || namedPairs(header.cells).length > 0) return undefined;
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  if (width < 3 || width > MOST_HEADED_COLUMNS) return undefined;
  const isOfWords = (column: number): boolean => !body.some(({ cells }) => isNumber(cells[column]));
  const headed = header.cells.findIndex((cell, column) => isLabelHeading(cell) && isOfWords(column));
  const headingAt = (column: number): string => header.cells[Math.min(column, widthOf(header) - 1)];
  for (const own of new Set([0, Math.max(0, headed)])) {
    const names = columnOf(body, own);
    if (names.includes('') || !areDistinct(names) || isNeighbourHeading(headingAt(own))) continue;
    const [known, isNamed] = [new Set(names), isOfWords(own)];
    const columns = range(width).filter((column) => {
      const filled = body.filter(({ cells }) => cells[column]);
      if (column === own || isOfWords(column) !== isNamed) return false;
      const namesOther = ({ cells }: Row): boolean => known.has(cells[column]) && cells[column] !== cells[own];
      return isNeighbourHeading(headingAt(column)) || (isNamed && most(filled, namesOther));
    });
    if (columns.length < 2) continue;
    const kept = [own, ...columns];
    const cut = ({ line, cells }: Row): Row => ({ line, cells: kept.map((column) => cells[column] ?? '') });
    return { header: cut(header), body: body.map(cut), notes: [...notes, ...unusedColumns(header, body, kept)] };
  }
  return undefined;
}

/** The rows of what is known to be an adjacency list. A first row that shares no name with the rest may head it. */
export function underListHeader(rows: Row[]): Headed {
  const [first, ...body] = rows;
  if (body.length === 0 || widthOf(first) < 2 || first.cells.some(isNumber) || recurs(first, body))
    return { body: rows, notes: [] };
  const isHeader =
    isIdHeading(first.cells[0]) ||
    isLabelHeading(first.cells[0]) ||
    first.cells.some(isNeighbourHeading) ||
    namedPairs(first.cells).length > 0 ||
    body.every(({ cells }) => isNumber(cells[0]));
  if (isHeader) return { header: first, body, notes: [asHeader(first)] };
  const text = `line ${first.line} was read as data, though it shares no name with another line and may be a header`;
  return { body: rows, notes: [doubtful(text, 'header', 'if so, pass --header')] };
}

const NO_NEIGHBOUR = /^(none|nobody|nothing|null|nil|[-–—∅])$/i;

/** Takes out what stands for no vertex, since it has no row: a 0 or −1 that closes every list, or a word for an empty one. */
function dropMarks(lists: Row[]): Note[] {
  const vertices = new Set(columnOf(lists, 0));
  for (const { cells } of lists)
    if (cells.length === 2 && NO_NEIGHBOUR.test(cells[1]) && !vertices.has(cells[1])) cells.pop();
  const closes = (mark: string): boolean =>
    !vertices.has(mark) && lists.every(({ cells }) => cells.indexOf(mark) === cells.length - 1);
  const mark = lists.length > 1 && lists.some(({ cells }) => cells.length > 2) && ['0', '-1'].find(closes);
  if (!mark) return [];
  for (const { cells } of lists) cells.pop();
  return [{ text: `the ${mark} that ends every row was read as an end mark; if it is a vertex, give it a row` }];
}

export function readAdjacencyList(rows: readonly Row[], spelling: Spelling): Source {
  const lists = rows.map(({ line, cells }) => ({ line, cells: cells.filter(Boolean) }));
  const marks = dropMarks(lists);
  const entries = lists.reduce((sum, { cells }) => sum + cells.length - 1, 0);
  refuseBeyond(entries, MOST_ENTRIES, 'neighbours');
  const { names, count, indexOf, notes } = numberVertices(lists, spelling);
  const pairs = lists.flatMap(({ cells }) => cells.slice(1).map((cell): Edge => [indexOf(cells[0]), indexOf(cell)]));
  const lines = lists.flatMap(({ line, cells }) => cells.slice(1).map(() => line));
  const folded = foldEdges(pairs, { mirrored: true, lines, names });
  return { count, names, ...folded, notes: [...marks, ...notes, ...folded.notes] };
}

/** A square of numbers that are 0 or 1, or symmetric about a diagonal of zeros. */
export function isMatrix(rows: readonly Row[]): boolean {
  const size = rows.length;
  if (size < 3 || !rows.every((row) => widthOf(row) === size)) return false;
  const everyCell = (holds: (value: number, row: number, column: number) => boolean): boolean =>
    rows.every(({ cells }, row) => cells.every((cell, column) => column >= size || holds(valueOf(cell), row, column)));
  return (
    everyCell((value) => value === 0 || value === 1) ||
    everyCell((value, row, column) => value === (row === column ? 0 : valueOf(rows[column].cells[row])))
  );
}

/** A matrix under a header of its vertices, which may also stand down the side, as pandas, R and Gephi write it. */
export function headedMatrix(rows: Row[]): Headed | undefined {
  const size = rows.length - 1;
  const width = widthOf(rows[0]);
  if (size < 3 || (width !== size && width !== size + 1)) return undefined;
  const [names, body] = [rows[0].cells.slice(width - size, width), rows.slice(1)];
  const hasSide = body.every(
    ({ cells }, k) => cells.length === size + 1 && (cells[0] === names[k] || (size > 3 && isUnnamed(names[k]))),
  );
  const isSquare = hasSide
    ? body.every(({ cells }) => cells.every((cell, k) => k === 0 || cell === '' || isNumber(cell)))
    : width === size && isMatrix(body);
  if (!isSquare || !areDistinct(names)) return undefined;
  return { header: { line: rows[0].line, cells: hasSide ? ['', ...names] : names }, body, notes: [] };
}

function hasLoops(rows: readonly Row[]): boolean {
  const side = Number(rows.some((row) => widthOf(row) > rows.length));
  return rows.some(({ cells }, k) => valueOf(cells[side + k] ?? '') !== 0);
}

/** The lists of a complete graph are a square too, and their first row and column could pass for its labels. */
export function areListsRatherThanMatrix(rows: readonly Row[]): boolean {
  if (!isNumber(rows[0].cells[0]) || widthOf(rows[0]) !== rows.length) return false;
  const body = rows.slice(1);
  const isBinary = body.every(({ cells }) => cells.slice(1).every((cell) => [0, 1].includes(valueOf(cell))));
  if (isBinary && !hasLoops(body)) return false;
  const hasNoRepeats = rows.every(({ cells }) => areDistinct(cells.filter(Boolean)));
  return (hasNoRepeats && isAdjacencyList(rows)) || (!isBinary && hasLoops(body));
}

/** Rows of numbers are surely a matrix only if they hold 0 and 1, and no loop. */
export function matrixDoubts(rows: readonly Row[]): Note[] {
  if (!rows.every(({ cells }) => isNumber(cells[0]))) return [];
  const mayBeVertex = (cell: string): boolean => valueOf(cell) > 1 && Number.isInteger(valueOf(cell));
  if (!hasLoops(rows) && !rows.some(({ cells }) => cells.slice(1).some(mayBeVertex))) return [];
  const text = 'the rows were read as a matrix, though they may be lists of neighbours or weighted edges';
  return [doubtful(text, 'kind', 'if so, pass --kind adjacency or --kind edges')];
}

export function readMatrix(rows: readonly Row[], header?: Row): Source {
  const count = rows.length;
  const side = rows.every(({ cells }) => cells.length === count + 1) && (header || widthOf(rows[0]) > count) ? 1 : 0;
  const labels = side ? columnOf(rows, 0) : header?.cells.slice(0, count);
  const names = namesFor(labels?.length === count ? labels : range(count));
  const [pairs, lines]: [Edge[], number[]] = [[], []];
  let isWeighted = false;
  rows.forEach((row, u) => {
    if (row.cells.length < count + side || widthOf(row) > count + side)
      throw new InputError(`line ${row.line}: a matrix of ${count} rows needs ${count} numbers in each`);
    for (let v = 0; v < count; v++) {
      const cell = row.cells[side + v];
      const value = valueOf(cell);
      if (Number.isNaN(value)) throw new InputError(`line ${row.line}: ${quote(cell)} is not a number`);
      if (value === 0) continue;
      isWeighted ||= value !== 1;
      lines.push(row.line);
      refuseBeyond(pairs.push([u, v]), MOST_ENTRIES, 'or more entries that are not 0');
    }
  });
  const directed = pairs.some(([u, v]) => valueOf(rows[v].cells[side + u]) === 0);
  const folded = foldEdges(pairs, { directed, mirrored: true, lines, names });
  const weights = isWeighted ? [{ text: 'every entry that is not 0 was read as an edge' }] : [];
  return { count, names, ...folded, notes: [...weights, ...folded.notes] };
}
