// Parts a table's rows into comments, title, counts, header and body, and tells the lists and matrices from the rest.
import { InputError } from '../../../games/errors';
import { extensionOf } from '../part';
import { type Note, type TableOptions, doubtful } from '../reading';
import {
  areListsRatherThanMatrix,
  headedList,
  headedMatrix,
  isAdjacencyList,
  isMatrix,
  matrixDoubts,
  underListHeader,
} from './adjacency';
import { siftComments } from './comments';
import { type Counted, takeCounts } from './counts';
import { type Headed, asTitle, commentHeader, guessedHeader, knownHeader, recurs, withoutTitle } from './header';
import { namedPairs } from './headings';
import type { Expected } from './kinds';
import { isDigits, isNumber } from './numbers';
import { type Grid, type Row, widthOf } from './rows';
import { dropTotals } from './totals';

export interface Layout extends Headed, Counted {
  /** Set if the rows are not simply pairs. */
  shape?: 'adjacency' | 'matrix';
  comments: Row[];
}

export function layoutOf(grid: Grid, options: TableOptions, expected: Expected, name?: string): Layout {
  const { rows, comments, notes } = siftComments(grid);
  if (rows.length === 0) throw new InputError('the file holds only comments');
  const isPlainList =
    Boolean(grid.isBracketed) ||
    (grid.delimiter === ' ' && (comments.length > 0 || /^(edgelist|edges|ncol)$/.test(extensionOf(name))));
  const totals = dropTotals(rows);
  const hasHeadings = options.columns?.some((column) => typeof column === 'string' && !isDigits(column));
  const header = options.header ?? (hasHeadings || undefined);
  const layout = arranged(rows, comments, grid, { ...options, header }, expected, isPlainList);
  const isKonect = /^% (sym|asym|bip)\b/.test(comments[0]?.marked ?? '');
  return {
    ...layout,
    isEdges: layout.isEdges || isKonect,
    comments,
    notes: [...(grid.notes ?? []), ...notes, ...layout.notes, ...totals],
  };
}

function arranged(
  all: Row[],
  comments: Row[],
  grid: Grid,
  { header, kind, columns }: TableOptions,
  expected: Expected,
  isPlainList: boolean,
): Omit<Layout, 'comments'> {
  const isSure = header === true;
  const given = kind ?? (columns ? undefined : grid.kind);
  const mayHaveHeader = header === undefined && !grid.writer;
  if (given === 'adjacency') {
    if (mayHaveHeader) return { ...underListHeader(all), shape: given };
    return { shape: given, header: isSure ? all[0] : undefined, body: all.slice(Number(isSure)), notes: [] };
  }
  if (grid.kind && !isSure) {
    const isHeaded = mayHaveHeader && namedPairs(all[0].cells)[0]?.kind === 'edges' && !recurs(all[0], all);
    return isHeaded ? { header: all[0], body: all.slice(1), notes: [] } : { body: all, notes: [] };
  }
  const isOpen = !given && !columns;
  const matrix = header !== false && (isOpen || given === 'matrix') && headedMatrix(all);
  if (matrix && (given || isSure || !areListsRatherThanMatrix(all)))
    return { ...matrix, shape: 'matrix', notes: given ? [] : matrixDoubts(matrix.body) };
  const known = header !== false && knownHeader(all, grid, isSure);
  if (known) return known;

  if (grid.delimiter === '\t') closeUpTabs(all);
  const asList = (body: Row[]): Note[] => [
    doubtful(
      `each row was read as a vertex and its neighbours, from line ${body[0].line}`,
      'kind',
      'if it is not, pass --kind or --columns',
    ),
  ];
  const titled = withoutTitle(all);
  const isOfNumbers = titled.body.every((row) => row.cells.every(isNumber));
  const mayBeList = isOpen && !isSure && (expected !== 'points' || !isOfNumbers);
  // A list's first rows are not a title, though their widths differ.
  if (mayBeList && !isOfNumbers && !all[0].cells.every(isNumber) && isAdjacencyList(all))
    return { shape: 'adjacency', body: all, notes: asList(all) };
  // Nor is the header of a class list, whose rows may be of any width.
  const mayBeHeaded = isOpen && header !== false && !all[0].cells.some(isNumber);
  const listUnder = ([top, ...rest]: Row[], notes: Note[]): Omit<Layout, 'comments'> | undefined => {
    const list =
      mayBeHeaded && widthOf(top) > 1 && !recurs(top, rest) && headedList({ header: top, body: rest, notes });
    return list ? { ...list, shape: 'adjacency', notes: [...list.notes, ...asList(rest)] } : undefined;
  };
  const list =
    listUnder(all, []) ?? (all.length > 2 && widthOf(all[0]) === 1 && listUnder(all.slice(1), [asTitle([all[0]])]));
  if (list) return list;
  const commented = header !== false && commentHeader(comments, titled.body, grid);
  if (commented) return { ...commented, notes: [...titled.notes, ...commented.notes] };

  const counted: Counted =
    header === false || grid.isBracketed
      ? { body: titled.body, notes: [] }
      : takeCounts(titled.body, kind ?? expected, isSure);
  const { body } = counted;
  const found = { ...counted, notes: [...titled.notes, ...counted.notes] };
  if (given === 'matrix' && isSure && !counted.countLine)
    return { ...found, shape: given, header: body[0], body: body.slice(1) };
  if (given === 'matrix' || (isOpen && !isSure && isMatrix(body) && (body.length > 3 || expected !== 'points')))
    return { ...found, shape: 'matrix', notes: [...found.notes, ...(given ? [] : matrixDoubts(body))] };
  if (mayBeList && !counted.isEdges && !counted.edgeRows && isAdjacencyList(body))
    return { ...counted, shape: 'adjacency', notes: [...(counted.countLine ? found : titled).notes, ...asList(body)] };
  if (header === false || counted.countLine) return found;
  const guessed = guessedHeader(body, grid, isSure, isPlainList);
  return { ...guessed, notes: [...found.notes, ...guessed.notes] };
}

/** Columns typed by hand are lined up with as many tabs as it takes. */
function closeUpTabs(rows: Row[]): void {
  const filled = (row: Row): string[] => row.cells.filter(Boolean);
  const isRagged = rows.some((row) => widthOf(row) !== widthOf(rows[0]));
  const width = isRagged && filled(rows[0]).length;
  if (isRagged && rows.every((row) => filled(row).length === width)) for (const row of rows) row.cells = filled(row);
}
