// A line that starts with #, % or // may be a comment, a header, or a row whose first name starts so.
import type { Note } from '../reading';
import { namedPairs } from './headings';
import { isNumber, isSpreadsheetError } from './numbers';
import { COMMENT_MARK, type Grid, type Row, lineAndOthers, most, usualWidth, widthOf } from './rows';

export interface Sifted {
  rows: Row[];
  comments: Row[];
  notes: Note[];
}

const FEWEST_POINTS = 3;

const isSpaced = ({ marked = '', cells }: Row): boolean =>
  /^(#+|%+|\/\/+)(\s|$)|^(##|%%|#!)/.test(marked) || /^(#|%|\/\/)$/.test(cells[0]);

export function siftComments({ rows, delimiter }: Grid): Sifted {
  if (!rows.some(({ marked }) => marked)) return { rows, comments: [], notes: [] };
  const unmarked = rows.filter(({ marked }) => !marked);
  const width = usualWidth(unmarked.length > 0 ? unmarked : rows.filter((row) => !isSpaced(row)));
  const headerLine = unmarked.slice(0, 50).find(({ cells }) => namedPairs(cells).length > 0)?.line ?? 0;
  const body = unmarked.filter(({ line }) => line > headerLine);
  const startsWithNumbers = most(body, ({ cells }) => isNumber(cells[0]));
  const markedNames = new Set(
    rows.flatMap((row) => (isSpaced(row) ? [] : row.cells.slice(1).filter((cell) => COMMENT_MARK.test(cell)))),
  );
  const isOfPoints = most(body, ({ cells }) => cells.filter(isNumber).length >= 2);
  const plainNames = new Set(body.flatMap(({ cells }) => (isOfPoints ? cells.slice(0, 1) : cells)));
  // A row is put out of use by a mark before it, so a mark starts a name only in a table that has such names.
  const areMostMarked = most([...body, ...rows.filter((row) => row.marked && !isSpaced(row))], (row) => !!row.marked);
  const hasMarkedNames = isOfPoints
    ? areMostMarked && body.length < FEWEST_POINTS
    : areMostMarked || markedNames.size > 0;
  const mayBeName = (cell: string): boolean => hasMarkedNames && !plainNames.has(cell.replace(COMMENT_MARK, ''));

  const [kept, comments, keptInDoubt, droppedInDoubt]: Row[][] = [[], [], [], []];
  for (const row of rows) {
    const { line, cells, marked } = row;
    const fitsTable = widthOf(row) === width;
    if (!marked || isSpreadsheetError(cells[0]) || (markedNames.has(cells[0]) && line > headerLine)) kept.push(row);
    else if (line < headerLine || !fitsTable || namedPairs(cells).length > 0) comments.push(row);
    else if (isSpaced(row)) {
      comments.push(row);
      if (delimiter !== ' ' && !startsWithNumbers && line > (unmarked[0]?.line ?? 0)) droppedInDoubt.push(row);
    } else if (body.length === 0 || COMMENT_MARK.test(cells[1] ?? '')) kept.push(row);
    else if (startsWithNumbers || !mayBeName(cells[0]) || (delimiter === ' ' && !cells.slice(1).every(isNumber))) {
      comments.push(row);
      if (!startsWithNumbers || cells.slice(1).some(isNumber)) droppedInDoubt.push(row);
    } else {
      kept.push(row);
      keptInDoubt.push(row);
    }
  }
  return {
    rows: kept,
    comments,
    notes: [
      ...told(keptInDoubt, 'read as data; a comment needs a space after its mark'),
      ...told(droppedInDoubt, 'left out as a comment; a name that starts so needs quotation marks'),
    ],
  };
}

function told(rows: readonly Row[], fate: string): Note[] {
  if (rows.length === 0) return [];
  const mark = COMMENT_MARK.exec(rows[0].marked!)![0];
  return [{ text: `${lineAndOthers(rows.map(({ line }) => line))} starts with ${mark} and was ${fate}` }];
}
