// Edges as people write them: "A-B", "Ann - Bob", "Old Town -> Bern", one a line or several with commas between.
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { linesOf } from '../text';
import { COMMENT_MARK, type Grid, type Row, tidy, unquoted } from './rows';

export const ARROW = /^(--?|<?--?>|[–—→↔])$/;
export const hasDirection = (arrow: string): boolean => /^-+>|→/.test(arrow);

const SPACED = /^(.+?) (--?|<?--?>|[–—→↔]) (.+)$/;
/** A bare hyphen may be part of a name or a number, so there must be no other and no space. */
const TIGHT = /^([^\s<>–—→↔-]+)(--?|<?--?>|[–—→↔])([^\s<>–—→↔-]+)$/;
const LONGEST_EDGE = 500;

function edgeIn(item: string): [from: string, arrow: string, to: string] | undefined {
  const found = item.length <= LONGEST_EDGE && !/[\t|]/.test(item) && (SPACED.exec(item) ?? TIGHT.exec(item));
  return found && !SPACED.test(found[3]) ? [found[1], found[2], found[3]] : undefined;
}

/** None unless all that the text holds is such edges. */
export function arrowGrid(text: string): Grid | undefined {
  const rows: Row[] = [];
  const widths: number[] = [];
  let isDirected = false;
  for (const { line, content } of linesOf(text)) {
    if (COMMENT_MARK.test(content)) {
      rows.push({ line, cells: [content], marked: content });
      continue;
    }
    const items = content
      .split(/[,;]/, LIMITS.convexPoints)
      .map(tidy)
      .filter(Boolean)
      .flatMap((item) => (edgeIn(item) ? [item] : item.split(/ +/, LIMITS.convexPoints)));
    for (const item of items) {
      const [from, arrow, to] = edgeIn(item) ?? [];
      if (!arrow) return undefined;
      isDirected ||= hasDirection(arrow);
      const cells = [from!, to!].map((name) => unquoted(name.trim()));
      refuseBeyond(rows.push({ line, cells }), 2 * LIMITS.convexPoints, 'or more edges');
    }
    if (items.length > 0) widths.push(items.length);
  }
  const edges = rows.filter(({ marked }) => !marked);
  // Two on every line are the ends of an edge, with hyphens in their names. And "a - b 5" has a weight.
  const hasNumber = (end: number): boolean => edges.every(({ cells }) => / [-\d.]+$/.test(cells[end]));
  if (widths.every((width) => width === 2) || (hasNumber(1) && !hasNumber(0))) return undefined;
  return { rows, delimiter: ' ', kind: 'edges', isDirected };
}
