// A spreadsheet's last rows may sum up the others. But a vertex or a point may be called Total too.
import type { Note } from '../reading';
import { isNumber, valueOf } from './numbers';
import { type Row, columnOf } from './rows';

const [SUM, MEAN] = [/^(grand total|totals?|sum):?$/i, /^(average|mean):?$/i];
const MOST_TOTALS = 5;

const wordOf = ({ cells }: Row): string => cells.find(Boolean) ?? '';
const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
const typeOf = (cell = ''): string => (cell === '' ? 'empty' : isNumber(cell) ? 'number' : 'text');
/** Whether it has several numbers, and each is the sum or the mean of its column, to the digits shown. */
function addsUp(row: Row, data: readonly Row[]): boolean {
  const columns = [...row.cells.keys()].filter((column) => isNumber(row.cells[column]));
  const divisor = MEAN.test(wordOf(row)) ? data.length : 1;
  const isRight = (column: number): boolean => {
    const cell = row.cells[column];
    const sum = columnOf(data, column).reduce((total, other) => total + (valueOf(other) || 0), 0);
    return Math.abs(sum / divisor - valueOf(cell)) <= 0.51 / 10 ** Math.min(6, cell.split(/[.,]/)[1]?.length ?? 0);
  };
  return columns.length > 1 && columns.every(isRight);
}

/** Removes those that could be no data, or that do add up. */
export function dropTotals(rows: Row[]): Note[] {
  const isCandidate = (row: Row): boolean => (SUM.test(wordOf(row)) || MEAN.test(wordOf(row))) && hasNumber(row);
  let first = rows.length;
  while (first > Math.max(1, rows.length - MOST_TOTALS) && isCandidate(rows[first - 1])) first--;
  if (first === rows.length) return [];
  const candidates = rows.splice(first);
  const data = rows.filter(hasNumber);
  const notes: Note[] = [];
  for (const row of candidates) {
    const { line, cells } = row;
    const fits = (cell: string, column: number): boolean =>
      data.some((other) => typeOf(other.cells[column]) === typeOf(cell));
    const isVertex = rows.some((other) => other.cells.includes(wordOf(row)));
    const isEdge = cells.slice(0, 2).every((cell, column) => typeOf(cell) === 'text' && fits(cell, column));
    if (isVertex || isEdge) rows.push(row);
    else if (!cells.every(fits) || addsUp(row, data)) notes.push({ text: `line ${line} was left out as a total` });
    else {
      rows.push(row);
      notes.push({ text: `line ${line} was read as data, since it does not add up; if it is a total, remove it` });
    }
  }
  return notes;
}
