// Adjacency lists as people type them: "a: b, c".
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { type Line, linesOf } from '../text';
import { isMeasure, isNumber } from './numbers';
import { COMMENT_MARK, type Grid, MOST_CELLS, type Row, most, unquoted } from './rows';

const COLON = /^([^\s:,;()]{1,200}) ?:(?![^\s\w[{])/;

function colonCells(content: string): string[] | undefined {
  const [start, vertex] = COLON.exec(content) ?? [];
  if (!start) return undefined;
  const neighbours = content.slice(start.length).split(/[\s,;[\]{}]+/, LIMITS.convexPoints);
  refuseBeyond(neighbours.length, 2 * LIMITS.planarityVertices, 'or more neighbours');
  return [vertex, ...neighbours.filter(Boolean)].map(unquoted);
}

export function isColonList(sample: readonly Line[]): boolean {
  // Times and names such as db:7 hold a colon too, but then more cells follow that have one.
  const isListed = ({ content }: Line): boolean =>
    COLON.test(content) && !content.includes('(') && content.indexOf(':') === content.lastIndexOf(':');
  const isSpaced = ({ content }: Line): boolean => /:(\s|$)|^\d+:/.test(content);
  return sample.length > 1 && sample.every(isListed) && most(sample, isSpaced);
}

export function colonGrid(text: string): Grid {
  const rows: Row[] = [];
  let total = 0;
  for (const { line, content } of linesOf(text)) {
    if (COMMENT_MARK.test(content)) continue;
    const cells = colonCells(content);
    if (!cells) throw new InputError(`line ${line}: expected a vertex, a colon and its neighbours`);
    refuseBeyond((total += cells.length), MOST_CELLS, 'or more cells');
    rows.push({ line, cells });
  }
  // "A: 3, 4" is a point.
  const vertices = new Set(rows.map(({ cells }) => cells[0]));
  const isPoints =
    rows.every(({ cells }) => cells.length === 3 && cells.slice(1).every(isNumber)) &&
    rows.some(({ cells }) =>
      cells.slice(1).some((cell) => isMeasure(cell) || cell === cells[0] || !vertices.has(cell)),
    );
  return { rows, delimiter: ',', kind: isPoints ? undefined : 'adjacency' };
}
