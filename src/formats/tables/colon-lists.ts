// Adjacency lists as people type them, "a: b, c", and as Python prints a dictionary.
import { InputError } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { type Line, linesOf } from '../text';
import { asTitle } from './header';
import { isMeasure, isNumber } from './numbers';
import { COMMENT_MARK, type Grid, MOST_CELLS, type Row, most, unquoted } from './rows';

const COLON = /^([^\s:,;()]{1,200}|[^:,;()\t]{1,200}(?=: |:$)) ?:(?![^\s\w[{])/;

const withoutRemark = (content: string): string => content.replace(/\s(#|\/\/)(\s.*|$)|\(none\)$/i, '');

/** The first line may be a title. */
export function isColonList(sample: readonly Line[]): boolean {
  const contents = sample.map(({ content }) => withoutRemark(content));
  if (!contents[0]?.includes(':')) contents.shift();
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

const PYTHON_TOKEN = /'([^'\n]*)'|"([^"\n]*)"|[-+.\w]+|[:[\]{}()\n]/g;

/** Each vertex with a list, set or dictionary of its neighbours, or with pairs of a neighbour and a weight. */
export function dictionaryGrid(text: string): Grid | undefined {
  const start = /^\s*(\w+ ?= ?)?(?=\{\s*('[^'\n]*'|"[^"\n]*"|\d+)\s*:)/.exec(text)?.[0];
  if (start === undefined) return undefined;
  const rows: Row[] = [];
  let [line, depth, total, previous, isInValue] = [1, 0, 0, '', false];
  for (const { 0: token, 1: single, 2: double, index } of text.matchAll(PYTHON_TOKEN)) {
    if (token === '\n') line++;
    if (token === '\n' || index < start.length) continue;
    if ('[{('.includes(token)) isInValue = ++depth === 3 ? previous === ':' : isInValue;
    else if (']})'.includes(token)) depth--;
    else if (token !== ':') {
      const name = single ?? double ?? token;
      const isNeighbour = depth === 2 ? previous !== ':' : depth === 3 && !isInValue && '[('.includes(previous);
      if (depth === 0 || (depth === 1 && previous === ':' && token !== 'set')) return undefined;
      if (depth === 1 && previous !== ':') rows.push({ line, cells: [name] });
      else if (isNeighbour) rows.at(-1)!.cells.push(name);
      refuseBeyond(++total, MOST_CELLS, 'or more cells');
    }
    previous = token;
  }
  const vertices = new Set(rows.map(({ cells }) => cells[0]));
  // Pairs of numbers may be places, and a row that names itself may be a matrix's.
  const arePairs = rows.every(({ cells }) => cells.length === 3 && cells.slice(1).every(isNumber));
  const isGraph = rows.some(({ cells }) => cells.slice(1).some((cell) => vertices.has(cell)));
  const hasLoops = rows.every(({ cells }) => cells.includes(cells[0], 1));
  return depth === 0 && isGraph && !arePairs && !hasLoops
    ? { rows, delimiter: ',', kind: 'adjacency', writer: 'Python' }
    : undefined;
}
