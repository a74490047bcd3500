// Tells a table that describes vertices from one that joins them.
import { doubtful } from '../reading';
import type { Headed } from './header';
import { isAttributeHeading, isIndexHeading, isKeyHeading, isLabelHeading, namesNodes } from './headings';
import type { Columns } from './kinds';
import { isMeasure, isNumber, wholeOf } from './numbers';
import { areDistinct, columnOf } from './rows';

/** A column of distinct IDs, and beside it what describes them rather than other vertices. */
export function isNodeTable({ header, body }: Headed, labels: readonly number[], used: readonly number[]): boolean {
  const headings = header?.cells ?? [];
  const id = labels.findLast((column) => !isIndexHeading(headings[column]));
  if (id === undefined) return false;
  const others = used.filter((column) => !labels.includes(column) && !isAttributeHeading(headings[column] ?? ''));
  if (others.length === 2 && others.every((column) => columnOf(body, column).every(isNumber))) return false;
  const ids = new Set(columnOf(body, id));
  if (namesNodes(headings)) return true;
  return (
    ids.size === body.length &&
    !others.some((column) => columnOf(body, column).some((cell) => ids.has(cell) || wholeOf(cell)))
  );
}

/**
 * Two columns that no header calls a pair may be vertices and what describes them, if the first never repeats and the
 * second names none of them. `labels` are the columns that are headed as names or IDs.
 */
export function nodesIn(
  { header, body }: Headed,
  pair: readonly number[],
  labels: readonly number[],
): { labels: number[]; isLikely: boolean; isKeyed: boolean } | undefined {
  if (body.length < 2 || body.some(({ cells }) => isMeasure(cells[pair[0]] ?? ''))) return undefined;
  const [keys, values] = pair.map((column) => columnOf(body, column));
  const known = new Set(keys);
  if (known.size < body.length || known.has('')) return undefined;
  const [first, second] = pair.map((column) => header?.cells[column] ?? '');
  const isKeyed = isKeyHeading(first) && !isKeyHeading(second);
  const others = labels.filter((column) => !pair.includes(column));
  const isDescribed = isKeyed && (isAttributeHeading(second) || others.some((k) => isLabelHeading(header!.cells[k])));
  if (!isDescribed && values.some((value) => known.has(value))) return undefined;
  const areWords = !values.some(isNumber);
  const areNames = areWords && areDistinct(values);
  const isNumberedList = keys.every(wholeOf) && (areNames || (areWords && isKeyed));
  const shown = areNames && !isAttributeHeading(second) ? [pair[1]] : [];
  return {
    labels: [...others, ...shown, pair[0]],
    isLikely: isDescribed || isNumberedList || isLabelHeading(second),
    isKeyed,
  };
}

/** Keeps the reading, and says that a node table is possible. */
export const orNodes = (columns: Columns, labels: number[]): Columns => ({
  ...columns,
  labelsAsNodes: labels,
  notes: [
    ...columns.notes,
    doubtful(
      `the rows were read as ${columns.kind}, though they may be a node table, which needs its edge table too`,
      'kind',
      `give both files, or pass --kind ${columns.kind}`,
    ),
  ],
});
