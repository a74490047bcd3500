// What a table holds, and in which columns. The options say, or else the header, or else the cells and the game.
import { InputError } from '../../../games/errors';
import { range } from '../../../games/lists';
import { quote } from '../../../games/reading';
import { counted } from '../../../games/words';
import { Doubt, type Note, type TableOptions } from '../reading';
import { ADD_HEADER, areTimedEdges, hasGapsIn, kindOf, mayBeOther, ofThree } from './bare-columns';
import { endColumns } from './end-places';
import { type Headed, inDoubtOfColumns } from './header';
import {
  isAxisHeading,
  isIdHeading,
  isIndexHeading,
  isLabelHeading,
  isUnnamed,
  isWeightHeading,
  namedPairs,
  weakPairAt,
} from './headings';
import type { Columns, Expected } from './kinds';
import { isNodeTable, nodesIn, orNodes } from './nodes';
import { isDigits, isMeasure, isNumber, wholeOf } from './numbers';
import { type Row, areDistinct, columnOf, isNumericColumn, widthOf } from './rows';

const MOST_COLUMNS = 5000;

export function columnsOf(table: Headed, options: TableOptions, expected: Expected): Columns {
  const { header, body } = table;
  const kind = options.kind as Expected;
  const named = namedPairs(header?.cells ?? []);
  if (options.columns) {
    const [first, second, name] = options.columns.map((column) => findColumn(column, table));
    if (first === second) throw new InputError('the two columns must differ');
    const pair = [first, second];
    const labels = name === undefined ? labelColumns(table, pair) : [name];
    const headed = named.find(({ columns }) => pair.every((column) => columns.includes(column)))?.kind;
    const sure = kind ?? headed ?? (name === undefined ? undefined : 'points');
    const found = sure ? { kind: sure, notes: [] } : kindOf(body, pair, expected);
    if (found.kind === 'points' && name === undefined) labels.push(...numbering(body, pair, labels));
    return { ...found, pair, labels };
  }
  if (header) refuseWideRows(header, body);
  const wanted = kind ?? (endColumns(header?.cells ?? []) && 'edges');
  const fitting = named.length > 1 && wanted ? named.filter((one) => one.kind === wanted) : named;
  if (fitting.length > 1 || fitting[0]?.columns.length > 2)
    throw new Doubt(
      `line ${header!.line}: the header names more than one pair of columns`,
      'columns',
      'keep one, or choose it with --columns',
    );
  if (fitting.length === 0) return unnamedColumns(table, kind, expected);
  const pair = fitting[0].columns;
  const labels = labelColumns(table, pair);
  const hasNames = labels.some((column) => !isNumber(body[0].cells[column]));
  if (!hasNames && fitting[0].kind === 'points') labels.unshift(...onlyTextColumn(table, pair));
  if (fitting[0].kind === 'points') labels.push(...numbering(body, pair, labels));
  return { kind: kind ?? fitting[0].kind, pair, labels, notes: [] };
}

function findColumn(column: number | string, { header, body }: Headed): number {
  const headings = header?.cells ?? [];
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  const places =
    typeof column === 'number'
      ? [column]
      : [
          // Were the headings 0, 1 of pandas matched, "1,2" would mean two things.
          isDigits(column) && Number(column) <= width ? Number(column) - 1 : -1,
          headings.indexOf(column),
          headings.findIndex((heading) => heading.toLowerCase() === column.toLowerCase()),
        ];
  const found = places.find((place) => place >= 0 && place < width);
  if (found !== undefined && column !== '0') return found;
  const choices = header ? `, headed ${quote(headings)}` : '';
  throw new InputError(`there is no column ${quote(column)}: the table has columns 1 to ${width}${choices}`);
}

/** Unquoted decimal commas in a comma-separated file shift the columns. */
function refuseWideRows(header: Row, body: readonly Row[]): void {
  const wide = body.find((row) => widthOf(row) > header.cells.length);
  if (wide)
    throw new InputError(
      `line ${wide.line}: it has more cells than the header; with decimal commas, separate the cells by semicolons, and quote a name that holds the separator`,
    );
}

const MOST_LISTED = 6;

/** Names the headed columns that were left out, but for those that plainly change no board: weights, IDs and constants. */
export function unusedColumns({ cells: headings }: Row, body: readonly Row[], used: readonly number[]): Note[] {
  const isPlain = (cell: string): boolean => [isWeightHeading, isIndexHeading, isUnnamed].some((is) => is(cell));
  const unused = headings.slice(0, MOST_COLUMNS).filter((cell, column) => {
    if (used.includes(column) || isPlain(cell) || /^(id|key)$/i.test(cell)) return false;
    return body.some(({ cells }) => (cells[column] ?? '') !== (body[0].cells[column] ?? ''));
  });
  if (unused.length === 0) return [];
  const listed = unused.slice(0, MOST_LISTED).map(quote).join(', ') + (unused.length > MOST_LISTED ? ' and more' : '');
  return [{ text: `not used: the column${unused.length > 1 ? 's' : ''} ${listed}` }];
}

/** Numbers tell rows apart only if none repeats: a column "label" of classes does not. */
function labelColumns({ header, body }: Headed, pair: readonly number[]): number[] {
  const headings = header?.cells.slice(0, MOST_COLUMNS) ?? [];
  const isIndex = (cell: string, column: number): boolean => column === 0 && isIndexHeading(cell);
  return [isLabelHeading, isIdHeading, isIndex].flatMap((isWanted) =>
    [...headings.keys()].filter((column) => {
      if (pair.includes(column) || !isWanted(headings[column], column)) return false;
      const cells = columnOf(body, column);
      return cells.some((cell) => cell && !isNumber(cell)) || (cells.every(Boolean) && areDistinct(cells));
    }),
  );
}

/** A first column of distinct whole numbers numbers the points, whatever its heading, unless another does. */
function numbering(body: readonly Row[], pair: readonly number[], labels: readonly number[]): number[] {
  const isWhole = (column: number): boolean => columnOf(body, column).every(wholeOf);
  return !pair.includes(0) && !labels.some(isWhole) && isWhole(0) && areDistinct(columnOf(body, 0)) ? [0] : [];
}

/** Such as Town, in a table of towns and their numbers. */
function onlyTextColumn({ header, body }: Headed, pair: readonly number[]): number[] {
  const texts = range(Math.min(header!.cells.length, MOST_COLUMNS)).filter(
    (column) => !pair.includes(column) && body.every(({ cells }) => cells[column] && !isNumber(cells[column])),
  );
  const distinct = texts.filter((column) => areDistinct(columnOf(body, column)));
  return distinct.length === 1 ? distinct : [];
}

function unnamedColumns(table: Headed, kind: Expected, expected: Expected): Columns {
  const { header, body } = table;
  const headings = header?.cells ?? [];
  const width = body.slice(0, 100).reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  const used = range(Math.min(width, MOST_COLUMNS)).filter((column) => body.some(({ cells }) => cells[column]));
  const labels = labelColumns(table, []);
  const isNumeric = (column: number): boolean => isNumericColumn(body, column);
  const result = (pair: number[], notes: Note[] = [], sure = kind, names = labels): Columns => {
    const found = sure ? { kind: sure, notes: [] } : kindOf(body, pair, expected);
    return {
      kind: found.kind,
      pair,
      labels: names.filter((column) => !pair.includes(column)),
      notes: [...notes, ...found.notes],
    };
  };
  const guess: typeof result = (pair, ...rest) => {
    const nodes = !kind && pair[0] === used.find((k) => !header || headings[k]) && nodesIn(table, pair, labels);
    if (nodes && nodes.isLikely) return { kind: 'nodes', pair: [], labels: nodes.labels, notes: [] };
    const found = result(pair, ...rest);
    return nodes && (found.kind === 'edges' || nodes.isKeyed) ? orNodes(found, nodes.labels) : found;
  };

  const weak = weakPairAt(headings);
  if (weak >= 0) {
    const isEdges =
      expected !== 'points' && !body.some(({ cells }) => isMeasure(cells[weak]) || isMeasure(cells[weak + 1] ?? ''));
    const pair = [weak, weak + 1];
    const isOpen = isEdges && !kind && !expected && pair.every(isNumeric);
    const hasGaps = isOpen && hasGapsIn(body, pair);
    const isLikePoints =
      body.some(({ cells }) => cells[weak] === cells[weak + 1]) ||
      (weak > 0 && !isNumeric(0)) ||
      (hasGaps && body[0].hasSpacedComma);
    if (isOpen && isLikePoints) return result(pair, [mayBeOther('points')], 'points');
    const isInDoubt = isOpen && (hasGaps || isAxisHeading(headings[weak]));
    return result(pair, isInDoubt ? [mayBeOther('edges')] : [], kind ?? (isEdges ? 'edges' : undefined));
  }
  if (!kind && isNodeTable(table, labels, used)) return { kind: 'nodes', pair: [], labels, notes: [] };
  if (!header) refuseRaggedRows(body);
  if (used.length === 2) return guess(used);
  const rest = used.filter((column) => !labels.includes(column) && !isWeightHeading(headings[column] ?? ''));
  if (rest.length === 2) {
    const isNamed = labels.some((column) => !isNumeric(column)) && rest.every(isNumeric);
    return guess(rest, [], kind ?? (isNamed ? 'points' : undefined));
  }

  const isSpeaking = rest.some((column) => headings[column] && !isUnnamed(headings[column]));
  const chosen = rest.length === 3 ? ofThree(body, rest, kind ?? expected, isSpeaking) : undefined;
  if (chosen) {
    const { pair, name, isInDoubt } = chosen;
    const what = chosen.kind === 'points' ? 'x and y' : 'the ends of edges';
    const text = `columns ${pair[0] + 1} and ${pair[1] + 1} were read as ${what}`;
    const notes = isInDoubt ? [inDoubtOfColumns(text)] : [];
    return guess(pair, notes, kind ?? chosen.kind, name === undefined ? labels : [name, ...labels]);
  }
  if (used.length < 2) throw new InputError(`line ${body[0].line}: a table needs two columns`);
  if (!header && (kind || (expected !== 'points' && used.length === 4 && areTimedEdges(body)))) {
    const text = `only the first two of the ${used.length} columns were read`;
    return result(used.slice(0, 2), [inDoubtOfColumns(text)], kind ?? 'edges');
  }
  const seconds = new Set(columnOf(body, used[1]));
  const mayBeNumberedEdges = columnOf(body, used[2]).some((cell) => seconds.has(cell));
  const nodes = header && !kind && !mayBeNumberedEdges && nodesIn(table, used.slice(0, 2), labels);
  if (nodes && nodes.isKeyed && nodes.isLikely) return { kind: 'nodes', pair: [], labels: nodes.labels, notes: [] };
  throw new Doubt(
    `line ${body[0].line}: which two of the ${used.length} columns are meant is in doubt`,
    'columns',
    `${ADD_HEADER}, or pass --columns`,
  );
}

function refuseRaggedRows(body: readonly Row[]): void {
  const odd = body.find((row) => widthOf(row) !== widthOf(body[0]));
  if (!odd) return;
  const text = `line ${odd.line}: it has ${counted(widthOf(odd), 'cell')}, and line ${body[0].line} has ${widthOf(body[0])}`;
  const mayBeLists = areDistinct(columnOf(body, 0)) && !body.some(({ cells }) => cells.some(isMeasure));
  throw mayBeLists
    ? new Doubt(text, 'kind', 'if each row is a vertex and its neighbours, pass --kind adjacency')
    : new InputError(text);
}
