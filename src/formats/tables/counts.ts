// Programming contests put counts above the data: "n" above points, "n m" above edges, or both lists under their counts.
import { InputError } from '../../../games/errors';
import { counted } from '../../../games/words';
import { type Note, doubtful } from '../reading';
import { isDigits, isNumber } from './numbers';
import { type Row, areDistinct, usualWidth, widthOf } from './rows';

export interface Counted {
  body: Row[];
  /** The first line of counts, if the rows start with one. */
  countLine?: number;
  /** Set if the counts show the rows to be edges. */
  isEdges?: boolean;
  /** If the rows are edges, this many vertices are numbered, those with no edge among them. */
  vertexCount?: number;
  /** The edges of a drawing, whose points are the body. */
  edgeRows?: Row[];
  notes: Note[];
}

const countsIn = (row: Row | undefined): number[] =>
  row && widthOf(row) <= 2 && row.cells.slice(0, widthOf(row)).every(isDigits)
    ? row.cells.slice(0, widthOf(row)).map(Number)
    : [];

/** Whether the rows start with two of `count` vertices, numbered from 0 or from 1. */
function areEdgesOn(count: number, rows: readonly Row[]): boolean {
  const within = (base: number): boolean =>
    rows.every(({ cells: [u, v] }) => [u, v].every((end) => isDigits(end) && +end >= base && +end < count + base));
  return rows.length > 0 && (within(0) || within(1));
}

const areSimple = (rows: readonly Row[]): boolean =>
  rows.every(({ cells: [u, v] }) => u !== v) && areDistinct(rows.map(({ cells }) => String(cells.slice(0, 2).sort())));

/** `isSure` if the first line is known to be no data. */
export function takeCounts(rows: Row[], expected: string | undefined, isSure: boolean): Counted {
  const [first, second] = [countsIn(rows[0]), countsIn(rows[1])];
  if (first.length === 0 || first[0] === 0 || rows.length < 2) return { body: rows, notes: [] };
  if (first.length === 2) return underTwoCounts(rows, 1, first, expected, isSure);
  const [count] = first;
  const { line } = rows[0];
  // A contest's file may count its cases first.
  const onlyCase = count === 1 && second.length > 0 && second[0] > 1 && takeCounts(rows.slice(1), expected, isSure);
  if (onlyCase && onlyCase.countLine)
    return { ...onlyCase, notes: [{ text: `line ${line} was read as the number of cases` }, ...onlyCase.notes] };
  if (second.length === 1 && second[0] === rows.length - 2)
    // Qhull gives the dimension first.
    return count === 2
      ? { body: rows.slice(2), countLine: line, notes: [] }
      : underTwoCounts(rows, 2, [count, second[0]], expected, true);

  const body = rows.slice(1);
  const later = countsIn(body[count]);
  if (later.length === 1 && later[0] === body.length - count - 1 && areEdgesOn(count, body.slice(count + 1)))
    return { body: body.slice(0, count), edgeRows: body.slice(count + 1), countLine: line, notes: [] };
  const isUniform = body.every((row) => widthOf(row) === widthOf(body[0]));
  const areEdges = isUniform && areEdgesOn(count, body);
  const said = (what: string): Note[] => [{ text: `line ${line} was read as the number of ${what}` }];
  if (count === body.length)
    return {
      body,
      countLine: line,
      vertexCount: areEdges && hasLast(count, body) ? count : undefined,
      notes: said('rows'),
    };
  if (areEdges && expected !== 'points')
    return { body, countLine: line, isEdges: true, vertexCount: count, notes: said('vertices') };
  if (isUniform && !isSure && body.every(({ cells }) => cells.some(isNumber)))
    throw new InputError(`line ${line}: it announces ${counted(count, 'row')}, and ${body.length} follow`);
  return { body: rows, notes: [] };
}

const hasLast = (count: number, rows: readonly Row[]): boolean =>
  rows.some(({ cells }) => cells.slice(0, 2).some((end) => Number(end) >= count - 1));

function underTwoCounts(
  rows: Row[],
  height: number,
  [n, m]: number[],
  expected: string | undefined,
  isSure: boolean,
): Counted {
  const { line } = rows[0];
  const body = rows.slice(height);
  const isNarrower = usualWidth(body) > 2 && body.every((row) => widthOf(row) === widthOf(body[0]));
  const said = (what: string): Note[] => {
    const text = `line ${line} was read as the counts of ${counted(n, 'vertex', 'vertices')} and ${counted(m, 'edge')}`;
    return [isSure || isNarrower ? { text } : doubtful(text, 'header', `if it is ${what}, pass --no-header`)];
  };
  // No program writes its counts as "4, 5", and any pair may fit one edge by chance.
  const isLikely = isSure || isNarrower || (!rows[0].hasSpacedComma && m > 1);
  const edgeRows = body.slice(n);
  if (isLikely && body.length === n + m && n >= 3 && m >= n - 1 && areEdgesOn(n, edgeRows) && areSimple(edgeRows))
    return { body: body.slice(0, n), edgeRows, countLine: line, notes: said('a point or an edge') };

  const areEdges = areEdgesOn(n, body);
  const fits = areEdges && (m === body.length || (2 * m === body.length && !areSimple(body)));
  if (isLikely && fits && (expected !== 'points' || isSure || isNarrower))
    return { body, countLine: line, isEdges: true, vertexCount: n, notes: said('an edge') };
  const names = m === body.length ? new Set(body.flatMap(({ cells }) => cells.slice(0, 2))) : undefined;
  if (names && names.size <= n && ![...names].some(isNumber))
    return { body, countLine: line, isEdges: true, notes: said('an edge') };
  if (isSure) return { body: rows, notes: [] };
  if (areEdges && isNarrower)
    throw new InputError(`line ${line}: it announces ${counted(m, 'edge')}, and ${body.length} follow`);
  const isStranger = !body.some(({ cells }) => cells.includes(rows[0].cells[1]));
  const mayCount =
    expected === 'points'
      ? fits || (n === body.length && m === 2)
      : fits || (areEdges && (isStranger || Math.abs(m - body.length) === 1)) || (m === body.length && isStranger);
  const text = `line ${line} was read as data, though it may hold counts`;
  return { body: rows, notes: mayCount ? [doubtful(text, 'header', 'if so, pass --header')] : [] };
}
