// An adjacency list as Python prints a dictionary.
import { refuseBeyond } from '../../../games/limits';
import { isNumber } from './numbers';
import { type Grid, MOST_CELLS, type Row } from './rows';

const TOKEN = /'([^'\n]*)'|"([^"\n]*)"|[-+.\w]+|[:[\]{}()\n]/g;

/** Each vertex with a list, set or dictionary of its neighbours, or with pairs of a neighbour and a weight. */
export function dictionaryGrid(text: string): Grid | undefined {
  const start = /^\s*(\w+ ?= ?)?(?=\{\s*('[^'\n]*'|"[^"\n]*"|\d+)\s*:)/.exec(text)?.[0];
  if (start === undefined) return undefined;
  const rows: Row[] = [];
  let [line, depth, total, previous, isInValue] = [1, 0, 0, '', false];
  for (const { 0: token, 1: single, 2: double, index } of text.matchAll(TOKEN)) {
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
