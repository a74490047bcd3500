// Finds a table's header: in known words, in a comment, or by how its first row differs from the rest.
import { InputError } from '../../../games/errors';
import { type Note, doubtful } from '../reading';
import {
  type Named,
  isAttributeHeading,
  isIndexHeading,
  isKeyHeading,
  isLabelHeading,
  isUnnamed,
  isWeightHeading,
  namedPairs,
  namesNodes,
  weakPairAt,
} from './headings';
import { isDigits, isFormula, isNumber, isSpreadsheetError, valueOf } from './numbers';
import { headingsIn, headingsInComment, unprovenIn, withoutUnits } from './phrases';
import { type Grid, type Row, areDistinct, columnOf, isSequence, most, splitRows, usualWidth, widthOf } from './rows';

export interface Headed {
  /** Its cells stand over their columns. */
  header?: Row;
  body: Row[];
  notes: Note[];
  /** Why the first row, which was kept as data, may be a header. */
  doubt?: string;
}

const MOST_TITLE_ROWS = 50;
const SAMPLE_ROWS = 100;

const sameCells = (a: Row, b: Row): boolean =>
  a.cells[0] === b.cells[0] && widthOf(a) === widthOf(b) && a.cells.every((cell, k) => cell === (b.cells[k] ?? ''));

/** Whether one of `words` is also a cell in another row, as the name of a vertex would be. */
export function recurs(row: Row, rows: readonly Row[], words = row.cells): boolean {
  const wanted = new Set(words.filter(Boolean));
  return rows.some((other) => other.cells.some((cell) => wanted.has(cell)) && !sameCells(row, other));
}

/** A header that names a pair of columns, perhaps under a title. */
export function knownHeader(rows: Row[], grid: Grid, isSure: boolean): Headed | undefined {
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const isPhrase = grid.delimiter === ' ' && !row.startsQuoted;
    const cells = isPhrase ? headingsIn(row.cells, rows.slice(index + 1, index + SAMPLE_ROWS)) : row.cells;
    const named: Named | undefined = namedPairs(cells)[0];
    if (!named) continue;
    const body = rows.slice(index + 1).filter((other) => !sameCells(row, other));
    const words = named.columns.map((column) => cells[column]);
    const hasNumbers = body.some((other) => named.columns.slice(0, 2).every((column) => isNumber(other.cells[column])));
    const isInDoubt = !isSure && !hasNumbers && recurs(row, rows, words);
    const above = rows.slice(0, index).filter((other) => widthOf(other) === widthOf(row) && other.cells.every(Boolean));
    // Vertices may be called x and y, or node1 and node2.
    if (isInDoubt && (named.kind === 'points' || index > 0 || cells.some((cell) => /\d$/.test(cell)))) return undefined;
    // A title may speak of x and y.
    if (grid.delimiter === ' ' && index + 1 < rows.length && withoutUnits(cells).length > usualWidth(body) + 1)
      continue;
    if (body.length === 0) throw new InputError(`line ${row.line}: nothing follows the header`);
    const isShortened = cells.length < withoutUnits(row.cells).length;
    const headed = isShortened ? fitted({ ...row, cells }, body) : aligned({ ...row, cells }, body, grid);
    if (isInDoubt) headed.notes.push(asHeader(row));
    if (above.length > 0) headed.notes.push({ text: `line ${above[0].line} is above the header, and was left out` });
    else if (index > 0) headed.notes.push(asTitle(rows.slice(0, index)));
    return headed;
  }
  return undefined;
}

/** R's write.table gives its row names no heading. */
function aligned(row: Row, body: Row[], { delimiter }: Grid): Headed {
  const header = delimiter === ' ' ? { ...row, cells: withoutUnits(row.cells) } : row;
  const first = columnOf(body, 0);
  const isQuoted = body.every(({ startsQuoted }) => startsQuoted);
  const isShort = body.every((other) => widthOf(other) === header.cells.length + 1);
  // pandas prints named rows so too.
  const areNames =
    isQuoted || (delimiter === ' ' && namedPairs(header.cells)[0]?.kind === 'points' && !first.some(isNumber));
  if (!isShort || !(areNames ? areDistinct(first) : isSequence(first))) return { header, body, notes: [] };
  return { header: { ...header, cells: ['', ...header.cells] }, body, notes: areNames ? [] : [asRowNumbers(row)] };
}

const asRowNumbers = ({ line }: Row): Note =>
  doubtful(
    `the header on line ${line} is one cell short, so column 1 was read as row numbers`,
    'columns',
    'if it is not, pass --columns 1,2',
  );

/** As numpy and SNAP write it: "# x y". The mark may also head a column of row numbers. */
export function commentHeader(comments: readonly Row[], body: Row[], { delimiter }: Grid): Headed | undefined {
  const width = usualWidth(body);
  const sample = body.slice(0, SAMPLE_ROWS);
  const above = comments.filter(({ line }) => line < body[0].line).slice(-MOST_TITLE_ROWS);
  for (const { line, marked = '' } of above.reverse()) {
    const text = marked
      .slice(0, 5000)
      .replace(/^[#%/]+\s*(\w+: )?/, '')
      .replaceAll('"', '');
    for (const separator of new Set([delimiter, ',', ' '])) {
      const words = splitRows(text, separator)[0]?.cells ?? [];
      const cells = separator === ' ' ? headingsInComment(words, sample) : withoutUnits(words);
      const isWeak = cells.length === width && weakPairAt(cells) >= 0;
      const wordForColumn = inDoubtOfColumns(`the comment on line ${line} was read as a word for each column`);
      if (!isWeak && cells.length === width && headsNumberedPairs(cells, body))
        return { header: { line, cells }, body, notes: [wordForColumn] };
      if (!isWeak && (namedPairs(cells).length === 0 || cells.filter(Boolean).length > width)) continue;
      if (cells.length > width) cells.splice(0, cells.findIndex(Boolean));
      const headed = fitted({ line, cells }, body);
      if (headed.notes.length === 0 && unprovenIn(cells, sample).length > 0) headed.notes.push(wordForColumn);
      return headed;
    }
  }
  return undefined;
}

/** As in "# idx a b": a heading for the rows' numbers, and two in unknown words. "# no self loops" is a remark. */
function headsNumberedPairs([first, ...others]: readonly string[], body: readonly Row[]): boolean {
  const isKnown = (cell: string): boolean => isWeightHeading(cell) || isAttributeHeading(cell) || isNumber(cell);
  if (others.length < 2 || others.slice(0, 2).some(isKnown) || namedPairs([first, ...others]).length > 0) return false;
  const isNumbering = (isIndexHeading(first) && !/^(no)?$/i.test(first)) || /^(id|edge_?id)$/i.test(first);
  return isNumbering && areDistinct(columnOf(body, 0));
}

export const inDoubtOfColumns = (text: string): Note => doubtful(text, 'columns', 'to choose others, pass --columns');

/** Headings that are fewer than the columns name the first ones, or those after a column of names or row numbers. */
function fitted({ line, cells }: Row, body: Row[]): Headed {
  const width = usualWidth(body);
  if (cells.length >= width) return { header: { line, cells }, body, notes: [] };
  const first = columnOf(body, 0);
  const isPoints = namedPairs(cells)[0].kind === 'points';
  const isLabels = isPoints && !first.some(isNumber);
  // The sources of a path or a cycle count up too.
  const mayBeEnds = !isPoints && body.every(({ cells: [u, v] }) => isDigits(v) && u !== v);
  const header = { line, cells: ['', ...cells] };
  if (cells.length === width - 1 && (isLabels || (isSequence(first) && !mayBeEnds)))
    return { header, body, notes: isLabels ? [] : [asRowNumbers(header)] };
  const short = `the header on line ${line} names only the first ${cells.length} of ${width} columns`;
  return {
    header: { line, cells: [...cells, ...Array<string>(width - cells.length).fill('')] },
    body,
    notes: [inDoubtOfColumns(short)],
  };
}

/** Leaves out the rows of words above the table, which have another width. */
export function withoutTitle(rows: Row[]): Headed {
  const width = usualWidth(rows);
  const isOfNumbers = most(rows, ({ cells }) => cells.filter(isNumber).length >= 2);
  const sample = rows.slice(0, SAMPLE_ROWS);
  const isOverRowNames = (row: Row, k: number): boolean =>
    widthOf(row) === width - 1 && width > 2 && Boolean(row.startsQuoted && rows[k + 1]?.startsQuoted);
  const isTitle = (row: Row, k: number): boolean => {
    const filled = row.cells.filter(Boolean);
    if (filled.every(isNumber) || isOverRowNames(row, k)) return false;
    // Over a list of numbered neighbours, one cell may be the usual width.
    const below = sample.slice(k + 1);
    const isOverNumbers =
      below.some((other) => widthOf(other) > 1) && below.every(({ cells }) => cells.every(isNumber));
    if (filled.length === 1 && widthOf(row) === 1 && isOverNumbers) return true;
    // A row of an adjacency list has its own width too, but its names come back.
    const comesBack = (cell: string): boolean => !isNumber(cell) && recurs(row, sample, [cell]);
    if (!isOfNumbers && filled.length > 1 && most(filled.slice(0, 20), comesBack)) return false;
    // A header is wider than its rows where the last columns are empty, as Gephi leaves them.
    const isOverBlanks =
      widthOf(row) > width && (row.cells.length === rows[k + 1]?.cells.length || namesNodes(row.cells));
    if (widthOf(row) !== width) return !isOverBlanks;
    // Over numbers, words are a title if another row of words follows.
    return isOfNumbers && !filled.some(isNumber) && rows[k + 1]?.cells.some(isNumber) === false && !recurs(row, rows);
  };
  const first = rows.slice(0, MOST_TITLE_ROWS).findIndex((row, k) => !isTitle(row, k));
  if (first <= 0) return { body: rows, notes: [] };
  return { body: rows.slice(first), notes: [asTitle(rows.slice(0, first))] };
}

export function asTitle(rows: readonly Row[]): Note {
  const lines = rows.length > 1 ? `lines ${rows[0].line} to ${rows.at(-1)!.line} were` : `line ${rows[0].line} was`;
  return { text: `${lines} left out as a title` };
}

export const asHeader = ({ line }: Row): Note =>
  doubtful(`line ${line} was read as a header, though it may be data`, 'header', 'if so, pass --no-header');

/**
 * pandas writes every number of a column of floats with a point. Whoever writes 5.0 would have written the row 0,1 as
 * 0.0,1.0; and it is a stranger among computed numbers, unless they are sines and cosines.
 */
function areFloatsOfPandas(columns: readonly string[][]): boolean {
  const floats = columns.filter((column) => column.some((cell) => isNumber(cell) && /[.,e]/i.test(cell))).flat();
  if (columns.length < 2 || floats.length === 0 || !floats.every((cell) => /[.,e]/i.test(cell))) return false;
  if (floats.some((cell) => /^-?\d+[.,]0+$/.test(cell))) return true;
  const [xs, ys] = columns.map((column) => column.map(valueOf));
  const isOnUnitCircle = xs.every((x, k) => Math.abs(Math.hypot(x, ys[k]) - 1) < 1e-4);
  return most(floats, (cell) => /[.,]\d{6}/.test(cell)) && !isOnUnitCircle;
}

/** Whether a first row in unknown words is a header. `isPlainList` if nothing suggests that pandas wrote the file. */
export function guessedHeader(rows: Row[], grid: Grid, isSure: boolean, isPlainList: boolean): Headed {
  const [row, body] = [rows[0], rows.slice(1)];
  if (isSure && body.length === 0) throw new InputError(`line ${row.line}: nothing follows the header`);
  if (body.length === 0) return { body: rows, notes: [] };
  const header = (isInDoubt = false): Headed => {
    const headed = aligned(
      row,
      body.filter((other) => isDigits(row.cells.at(-1)) || !sameCells(row, other)),
      grid,
    );
    return { ...headed, notes: [...(isInDoubt ? [asHeader(row)] : []), ...headed.notes] };
  };
  const data = (doubt?: string): Headed => ({ body: rows, notes: [], doubt });
  if (isSure) return header();
  const cells = row.cells.slice(0, widthOf(row));
  const width = usualWidth(body);
  const columns = cells.slice(0, 20).map((_, column) => columnOf(body, column));
  const isOverIndex = cells.length > 2 && cells[0] === '' && columns[0].every(Boolean);
  if (isOverIndex || (row.startsQuoted && cells.length === width - 1 && width > 2)) return header();

  if (cells.length === width && cells.every((cell, k) => cell === String(k))) {
    // pandas heads columns 0, 1, …. But that is a sound row too, so only strong signs count against it.
    const isTyped = /[ |]/.test(grid.delimiter) || grid.isBracketed || row.hasSpacedComma || grid.rows[0] !== row;
    const isFloats = !isTyped && body.length > 2 && areFloatsOfPandas(columns);
    const isOfNames = columns.slice(0, 2).some((column) => !column.some(isNumber));
    if (isFloats || isOfNames || body.some((other) => sameCells(row, other))) return header(true);
    return data(isPlainList ? undefined : 'it may be the header that pandas writes');
  }
  if (cells.some((cell) => isNumber(cell) || isFormula(cell) || isSpreadsheetError(cell))) return data();
  const isNamedLikeHeader =
    weakPairAt(cells) === 0 || namedPairs(cells).length > 0 || (/^V1$/.test(cells[0]) && cells.every(isUnnamed));
  const isOverNumbers = columns.some(
    (column) => column.every((cell) => cell === '' || isNumber(cell)) && column.some(Boolean),
  );
  const isOverWeights = columns.length > 2 && columns[2].every(isNumber);
  if (!isOverWeights && recurs(row, body)) return data(isNamedLikeHeader ? 'it may be a header' : undefined);
  if (isOverNumbers || columns.every((column) => most(column, isNumber))) return header();
  if (namesNodes(cells)) return header();
  // As in city1,city2, unless the vertices are named so too.
  const stemOf = (cell = ''): string => cell.slice(0, -1).toLowerCase();
  const stem = stemOf(cells[0]);
  const isNumbered =
    stem !== '' && stem === stemOf(cells[1]) && /^(12|01|ab)$/i.test(cells[0].at(-1)! + cells[1].at(-1)!);
  const isOwnStem = isNumbered && !body.some((other) => stemOf(other.cells[0]) === stem);
  if (isOwnStem || (isNamedLikeHeader && !isNumbered) || isKeyHeading(cells[0]) || isLabelHeading(cells[0]))
    return header(true);
  return data('it shares no name with another line and may be a header');
}
