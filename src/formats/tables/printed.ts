// A matrix of numbers as a program prints it: R's with "[1,]" down the side, or numpy's and Python's in brackets.
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { countOf } from '../text';
import { type Grid, MOST_CELLS, type Row } from './rows';

/** R's labels of rows and columns as its write.table gives them. Any other text comes back as it is. */
export function withPlainLabels(text: string): string {
  if (!/^ *\[1,\] +[^\s[]/m.test(text.slice(0, 5000))) return text;
  const [rows, columns] = [/\[(\d+),\]/g, /\[,(\d+)\]/g];
  const isSquare = text.includes('[,3]') && text.match(rows)!.length === text.match(columns)!.length;
  return text.replace(rows, '"$1"').replace(columns, isSquare ? '"$1"' : '"V$1"');
}

/** None unless its rows hold more than a pair, which is left to `pairGrid`. */
export function nestedGrid(text: string): Grid | undefined {
  const inside = text.replace(/^\s*(np\.)?(array|matrix)\(/, (start) => start.replace(/\S/g, ''));
  if (!/^\s*\[\s*\[/.test(inside) || /[^-+\d.e\s,[\])]/.test(inside)) return undefined;
  const rows: Row[] = [];
  let [line, position, total] = [1, 0, 0];
  for (const { 1: numbers, index } of inside.matchAll(/\[([^[\]]*)\]/g)) {
    line += countOf('\n', inside.slice(position, index));
    position = index;
    const cells = numbers.split(/[\s,]+/, LIMITS.convexPoints).filter(Boolean);
    if (rows.length === 0 && cells.length <= 2) return undefined;
    refuseBeyond((total += cells.length), MOST_CELLS, 'or more cells');
    refuseBeyond(rows.push({ line, cells }), LIMITS.convexPoints, 'or more rows');
  }
  // A text that is cut off would lose its last row.
  const isWhole = countOf('[', inside) === rows.length + 1 && countOf(']', inside) === rows.length + 1;
  return isWhole ? { rows, delimiter: ' ', isBracketed: true } : undefined;
}
