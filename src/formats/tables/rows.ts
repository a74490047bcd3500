// Splits a table's text into cells by one delimiter.
import Papa from 'papaparse';
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { counted } from '../../../games/words';
import type { Note } from '../reading';
import { countOf, linesOf } from '../text';
import { isNumber } from './numbers';

export interface Row {
  line: number;
  cells: string[];
  /** The whole line, if it starts as a comment does. */
  marked?: string;
  startsQuoted?: boolean;
  hasSpacedComma?: boolean;
}

export interface Grid {
  rows: Row[];
  delimiter: string;
  /** What the way of writing shows the rows to be. */
  kind?: 'edges' | 'adjacency';
  /** Who wrote it, if that is known. A program spells each name one way, and adds no header. */
  writer?: string;
  isDirected?: boolean;
  isBracketed?: boolean;
  notes?: Note[];
}

export const MOST_CELLS = 5_000_000;
/** A spreadsheet may save all of its million rows, though they are empty. */
const MOST_LINES = 2 ** 21;
/** Room for a title, a header and comments. */
const SPARE_ROWS = 1000;

export const COMMENT_MARK = /^(#|%|\/\/)/;

/** Counts before anything is split, since cells take many times the memory of their text. */
export function refuseLongTable(text: string, mostRows: number): void {
  const lines = countOf('\n', text) + Number(!text.endsWith('\n'));
  if (lines <= mostRows) return;
  let rows = 0;
  for (const { line, content } of linesOf(text)) {
    if (/[^\s,;]/.test(content) && ++rows > mostRows + SPARE_ROWS) refuseBeyond(lines, mostRows, 'lines');
    if (line > MOST_LINES) break;
  }
  refuseBeyond(lines, MOST_LINES, 'lines');
}

export function tidy(cell: string): string {
  let end = cell.length;
  while (end > 0 && cell.charCodeAt(end - 1) < 32) end--;
  return cell
    .slice(0, end)
    .replace(/[\u200b\ufeff]/g, '')
    .trim();
}

export const unquoted = (cell: string): string => (/^("[^"]*"|'[^']*'|“[^”]*”)$/.test(cell) ? cell.slice(1, -1) : cell);

/** The rule under a Markdown table's header holds no data. */
const holdsData = (cells: readonly string[]): boolean => cells.some((cell) => /[^-:|]/.test(cell));

/** Rows are added to `rows` as they are read, so those before a fault are there when it is thrown. */
export function splitRows(text: string, delimiter: string, rows: Row[] = []): Row[] {
  if (delimiter === ' ') return splitAtSpaces(text, rows);
  refuseBeyond(countOf(delimiter, text), MOST_CELLS, 'cells');
  // A comment's quotation marks open no cell.
  const source = text.includes('"') ? text.replace(/^(?:[#%] |\/\/).*/gm, (line) => line.replaceAll('"', '')) : text;
  let [line, position] = [1, 0];
  Papa.parse<string[]>(source, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, meta, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes' || code === 'InvalidQuotes'))
        throw new InputError(`line ${line}: a quotation mark is never closed at the end of its cell`);
      const raw = source.slice(position, meta.cursor);
      // Papa sees no quotation after a space.
      const cells = data.map((cell) => (cell.startsWith(' "') ? unquoted(tidy(cell)) : tidy(cell)));
      if (raw.includes('#') && !raw.slice(0, raw.indexOf('#')).includes('"')) dropTrailingComment(cells);
      if (holdsData(cells) && !/^sep=/i.test(cells[0])) rows.push(rowOf(line, cells, raw.trim()));
      line += countOf('\n', raw);
      position = meta.cursor;
    },
  });
  return rows;
}

function rowOf(line: number, cells: string[], content: string): Row {
  if (COMMENT_MARK.test(content)) return { line, cells, marked: content };
  if (/^\d+, /.test(content)) return { line, cells, hasSpacedComma: true };
  return content.startsWith('"') ? { line, cells, startsQuoted: true } : { line, cells };
}

/** As in "1,2 # a remark". */
function dropTrailingComment(cells: string[]): void {
  const column = cells.findIndex((cell) => cell.includes(' #'));
  const before = cells[column]?.split(' #', 1)[0].trim();
  if (column > 0 && isNumber(before) && isNumber(cells[column - 1])) cells.splice(column, Infinity, before);
}

/** A quotation, a tuple such as networkx names the vertices of a grid by, or a word. */
const WORD = /"((?:[^"\\]|\\.|""){0,1000})"(?!\S)|\((?:[^()]|\([^()]{0,99}\)){0,99}\)(?!\S)|\S+/g;

function splitAtSpaces(text: string, rows: Row[]): Row[] {
  let total = 0;
  for (const { line, content } of linesOf(text)) {
    const cells: string[] = [];
    for (let word = ((WORD.lastIndex = 0), WORD.exec(content)); word; word = WORD.exec(content)) {
      const [whole, inside] = word;
      if (cells.length > 0 && whole.startsWith('#') && (whole === '#' || (isNumber(cells[0]) && isNumber(cells[1]))))
        break;
      const cell = inside === undefined ? tidy(whole) : inside.replace(/["\\]"/g, '"').trim();
      if (cell || inside !== undefined) cells.push(cell);
      if (cells.length > LIMITS.convexPoints) refuseBeyond(cells.length, LIMITS.convexPoints, 'or more cells in a row');
    }
    refuseBeyond((total += cells.length), MOST_CELLS, 'or more cells');
    if (holdsData(cells)) rows.push(rowOf(line, cells, content));
  }
  return rows;
}

/** Up to the last cell that is not empty. */
export const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** The commonest width. Of two that are as common, the later. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const row of rows) {
    const width = widthOf(row);
    counts.set(width, (counts.get(width) ?? 0) + 1);
    if (counts.get(width)! >= (counts.get(usual) ?? 0)) usual = width;
  }
  return usual;
}

export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? '');

export const areDistinct = (cells: readonly string[]): boolean => new Set(cells).size === cells.length;

export const isSequence = (cells: readonly string[]): boolean =>
  [0, 1].some((base) => cells.every((cell, k) => cell !== '' && Number(cell) === base + k));

export const most = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
  2 * items.reduce((count, item) => count + Number(holds(item)), 0) > items.length;

export const isNumericColumn = (rows: readonly Row[], column: number): boolean =>
  most(columnOf(rows, column), isNumber);

/** The subject of a note on some lines, which takes a verb in the singular. */
export const lineAndOthers = ([first, ...rest]: readonly number[]): string =>
  `line ${first}${rest.length > 0 ? `, like ${counted(rest.length, 'other')},` : ''}`;
