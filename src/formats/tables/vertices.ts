// Which cells of a table name the same vertex, and how the vertices are numbered.
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { range } from '../../../games/lists';
import { quote } from '../../../games/reading';
import { namesFor } from '../numbering';
import type { Note } from '../reading';
import { isDigits, isSpreadsheetError, narrow, wholeOf } from './numbers';
import type { Row } from './rows';

export interface Spelling {
  /** A program spells each name one way, so no two spellings are merged. */
  isExact?: boolean;
  /** How many vertices a line of counts announced. */
  vertexCount?: number;
}

export interface Vertices {
  count: number;
  names?: string[];
  indexOf(cell: string): number;
  notes: Note[];
}

export const spaced = (cell: string): string => narrow(cell).normalize().replace(/\s+/g, ' ');

/** A word as people type it: bern, Bern or BERN. Not aB or AA, where case tends to carry the meaning. */
const isTypedWord = (name: string): boolean =>
  /\p{L}{3}/u.test(name) && (name === name.toUpperCase() || !/\p{L}\p{Lu}/u.test(name));

/** Each cell of these rows names a vertex. */
export function numberVertices(rows: readonly Row[], { isExact, vertexCount }: Spelling): Vertices {
  const firstLines = new Map<string, number>();
  for (const { line, cells } of rows)
    for (const cell of cells) {
      if (firstLines.has(cell)) continue;
      if (isSpreadsheetError(cell)) throw new InputError(`line ${line}: ${quote(cell)} is a spreadsheet's error`);
      firstLines.set(cell, line);
    }
  const cells = [...firstLines.keys()];
  // Spellings may merge, but not so many.
  if (cells.length > 2 * LIMITS.planarityVertices) refuseBeyond(cells.length, LIMITS.planarityVertices, 'vertices');
  const areNumbers = cells.every((cell) => wholeOf(cell) !== undefined);
  const nameOf = areNumbers ? new Map(cells.map((cell) => [cell, wholeOf(cell)!])) : typedNames(cells, rows, isExact);
  const met = [...new Set(nameOf.values())];
  const labels = areNumbers ? inOrder(met, vertexCount) : met;
  refuseBeyond(labels.length, LIMITS.planarityVertices, 'vertices');
  const indices = new Map(labels.map((label, v) => [label, v]));
  const shown = (cell: string): string => `${quote(cell)} (line ${firstLines.get(cell)})`;
  const texts = [...lookalikes(cells, nameOf, shown), ...strays(cells, shown), ...(areNumbers ? gaps(labels) : [])];
  return {
    count: labels.length,
    names: namesFor(labels),
    indexOf: (cell) => indices.get(nameOf.get(cell)!)!,
    notes: texts.map((text) => ({ text })),
  };
}

/** One name is one vertex however it is spaced or capitalised, unless an edge joins two of its spellings. */
function typedNames(cells: readonly string[], rows: readonly Row[], isExact = false): Map<string, string> {
  const folded = (cell: string): string => (isTypedWord(cell) ? spaced(cell).toLowerCase() : spaced(cell));
  const caseMatters = isExact || rows.some(({ cells: [u, v] }) => v && u !== v && u.toLowerCase() === v.toLowerCase());
  const spellings = new Map<string, string>();
  return new Map(
    cells.map((cell) => {
      const key = caseMatters ? spaced(cell) : folded(cell);
      if (!spellings.has(key)) spellings.set(key, cell);
      return [cell, spellings.get(key)!];
    }),
  );
}

const highestOf = (labels: readonly string[]): number => labels.reduce((most, label) => Math.max(most, +label), 0);

/** Numbers with wide gaps between them are names, and keep the order in which they were met. */
const isDense = (labels: readonly string[]): boolean => highestOf(labels) <= 2 * labels.length;

function inOrder(labels: string[], vertexCount?: number): string[] {
  if (vertexCount === undefined || labels.some((label) => /^0\d/.test(label)))
    return isDense(labels) ? labels.sort((a, b) => Number(a) - Number(b)) : labels;
  refuseBeyond(vertexCount, LIMITS.planarityVertices, 'vertices');
  const base = labels.includes('0') ? 0 : 1;
  return range(vertexCount).map((v) => String(v + base));
}

function gaps(labels: readonly string[]): string[] {
  const skipped = labels.findIndex((label, k) => k > 0 && Number(label) > Number(labels[k - 1]) + 1);
  if (skipped < 0 || !isDense(labels)) return [];
  return [`the numbering has gaps, such as ${Number(labels[skipped - 1]) + 1}, and no vertex was made for those`];
}

/** Without case, accents or a stop at the end. */
const lookOf = (cell: string): string =>
  spaced(cell)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[.,;:]$/g, '');

/** Says of the first two spellings that were merged, and of the first two alike that were not. */
function lookalikes(cells: readonly string[], nameOf: Map<string, string>, shown: (cell: string) => string): string[] {
  const looks = new Map<string, string>();
  const said = new Map<boolean, string>();
  for (const cell of cells) {
    const look = wholeOf(cell)?.replace(/^0+/, '') ?? lookOf(cell);
    const earlier = looks.get(look);
    if (earlier === undefined) looks.set(look, cell);
    else if (spaced(earlier) !== spaced(cell)) {
      const isMerged = nameOf.get(earlier) === nameOf.get(cell);
      const fate = isMerged
        ? 'one vertex; if they are two, rename one'
        : 'two vertices; if they are one, spell them alike';
      if (!said.has(isMerged)) said.set(isMerged, `${shown(earlier)} and ${shown(cell)} were read as ${fate}`);
    }
  }
  return [...said.values()];
}

/** Names that may be a missing value, a slip, a remark or a list of neighbours. */
function strays(cells: readonly string[], shown: (cell: string) => string): string[] {
  const words = cells.filter((cell) => !isDigits(wholeOf(cell)));
  const isAmongNumbers = words.length <= 2 && cells.length > 3 * words.length;
  const isList = (cell: string): boolean => /^\[?\d+([\s,;]+\d+){1,50}\]?$/.test(cell) && words.length < cells.length;
  const all = new Set(cells);
  const listsOthers = (cell: string): boolean =>
    /[,;]/.test(cell) && cell.split(/ ?[,;] ?/, 50).every((name) => all.has(name));
  const isOdd = (cell: string): boolean =>
    /^(NA|NaN|nan|None|NULL|null)$| # /.test(cell) || isList(cell) || listsOthers(cell);
  const stray = isAmongNumbers ? words[0] : words.find(isOdd);
  return stray === undefined ? [] : [`${shown(stray)} was read as the name of a vertex`];
}
