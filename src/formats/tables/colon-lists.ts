// Adjacency lists as people type them, such as "a: b, c".
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { type Line, linesOf } from '../text';
import { asTitle } from './header';
import { namedPairs } from './headings';
import { isMeasure, isNumber } from './numbers';
import { COMMENT_MARK, type Grid, MOST_CELLS, type Row, most, unquoted } from './rows';

const COLON = /^([^\s:,;()]{1,200}|[^:,;()\t]{1,200}(?=: |:$)) ?:(?![^\s\w[{])/;

const withoutRemark = (content: string): string => content.replace(/\s(#|\/\/)(\s.*|$)|\(none\)$/i, '');

/** The first line may be a title, but not a table's header. */
export function isColonList(sample: readonly Line[]): boolean {
  const contents = sample.map(({ content }) => withoutRemark(content));
  const title = contents[0]?.includes(':') ? undefined : contents.shift();
  if (title && namedPairs(title.split(/[\s,;]+/, 50)).length > 0) return false;
  // Times and names such as db:7 hold a colon too, but then more cells follow that have one.
  const isListed = (content: string): boolean =>
    COLON.test(content) && !content.includes('(') && content.indexOf(':') === content.lastIndexOf(':');
  return contents.length > 1 && contents.every(isListed) && most(contents, (content) => /:(\s|$)|^\d+:/.test(content));
}

/** Where commas part the names, a name may have spaces, unless its words are vertices themselves. */
function neighboursIn(list: string, hasCommas: boolean, vertices: ReadonlySet<string>): string[] {
  const links = vertices.has('and') ? /[,;[\]{}]/ : /[,;[\]{}]|\s(?:and|&)\s/;
  const neighbours = list.split(links, LIMITS.convexPoints).flatMap((cell) => {
    const name = unquoted(cell.trim());
    const words = cell.split(/\s+/, LIMITS.convexPoints).filter(Boolean).map(unquoted);
    const isOne = vertices.has(name) || (hasCommas && !words.every((word) => vertices.has(word) || isNumber(word)));
    return isOne ? [name] : words;
  });
  refuseBeyond(neighbours.length, 2 * LIMITS.planarityVertices, 'or more neighbours');
  return neighbours;
}

export function colonGrid(text: string): Grid {
  const lists: { line: number; vertex: string; list: string }[] = [];
  const title: Row[] = [];
  for (const { line, content } of linesOf(text)) {
    if (COMMENT_MARK.test(content)) continue;
    const [start, vertex] = COLON.exec(content) ?? [];
    if (start) lists.push({ line, vertex: unquoted(vertex.trim()), list: withoutRemark(content).slice(start.length) });
    else if (lists.length === 0) title.push({ line, cells: [content] });
    else throw new InputError(`line ${line}: expected a vertex, a colon and its neighbours`);
  }
  // In "Vertex 0: 1, 2" the vertex is 0.
  const noun = /\b(vertex|node) (?=\S)/gi;
  if (lists.every(({ vertex }) => vertex.search(noun) === 0))
    for (const row of lists) [row.vertex, row.list] = [row.vertex.replace(noun, ''), row.list.replace(noun, '')];
  const vertices = new Set(lists.map(({ vertex }) => vertex));
  const hasCommas = lists.some(({ list }) => /[,;]\s*\S/.test(list));
  let total = 0;
  const rows = lists.map(({ line, vertex, list }): Row => {
    const cells = [vertex, ...neighboursIn(list, hasCommas, vertices)];
    refuseBeyond((total += cells.length), MOST_CELLS, 'or more cells');
    return { line, cells };
  });
  // "A: 3, 4" is a point.
  const isPoints =
    rows.every(({ cells }) => cells.length === 3 && cells.slice(1).every(isNumber)) &&
    rows.some(({ cells }) =>
      cells.slice(1).some((cell) => isMeasure(cell) || cell === cells[0] || !vertices.has(cell)),
    );
  return {
    rows,
    delimiter: ',',
    kind: isPoints ? undefined : 'adjacency',
    notes: title.length > 0 ? [asTitle(title)] : [],
  };
}
