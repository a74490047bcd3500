// nauty's graph6: the vertex count, then the upper triangle of the adjacency matrix column by column, six bits a character.
import { InputError } from '../../games/errors';
import type { Edge } from '../../games/geometry/basics';
import { LIMITS, refuseBeyond } from '../../games/limits';
import type { Graph } from './source';

const GRAPH6_HEADER = '>>graph6<<';
export const ZERO = 63;

const lengthFor = (count: number): number => Math.ceil((count * (count - 1)) / 12);

/** Reads the vertex count that starts at `start`, as graph6, sparse6 and digraph6 all write it. */
export function splitCount(text: string, start: number, format: string): { count: number; data: string } {
  const body = text.slice(start);
  const stray = /[^?-~]/.exec(body);
  if (stray)
    throw new InputError(
      `${format} has no character ${JSON.stringify(stray[0])}, at column ${start + stray.index + 1}`,
    );
  const [from, to] = body.startsWith('~~') ? [2, 8] : body.startsWith('~') ? [1, 4] : [0, 1];
  if (body.length < to) throw new InputError(`the ${format} line ends inside its vertex count`);
  let count = 0;
  for (let k = from; k < to; k++) count = 64 * count + body.charCodeAt(k) - ZERO;
  refuseBeyond(count, LIMITS.planarityVertices, 'vertices');
  return { count, data: body.slice(to) };
}

/** A textbook writes an edge as AB, which looks like graph6. */
const orEdge = (text: string): string =>
  /^[A-Z]{2}$/.test(text) ? `; if it is an edge, write ${text[0]}-${text[1]}` : '';

export function parseGraph6(line: string): Graph {
  const text = line.startsWith(GRAPH6_HEADER) ? line.slice(GRAPH6_HEADER.length) : line;
  const { count, data } = splitCount(text, 0, 'graph6');
  const to = text.length - data.length;
  if (data.length !== lengthFor(count))
    throw new InputError(
      `a graph6 line for ${count} vertices has ${to + lengthFor(count)} characters, and this has ${text.length}${orEdge(text)}`,
    );

  const edges: Edge[] = [];
  for (let k = to, column = 1, columnStart = 0; k < text.length; k++) {
    const bits = text.charCodeAt(k) - ZERO;
    for (let place = 0; bits && place < 6; place++) {
      if (!(bits & (32 >> place))) continue;
      const index = 6 * (k - to) + place;
      while (index >= columnStart + column) columnStart += column++;
      if (column >= count) throw new InputError(`the graph6 line has stray bits after its last vertex${orEdge(text)}`);
      refuseBeyond(edges.push([index - columnStart, column]), 3 * LIMITS.planarityVertices, 'or more edges');
    }
  }
  return { count, edges };
}

export function makeGraph6({ count, edges }: Graph): string {
  refuseBeyond(count, LIMITS.planarityVertices, 'vertices in graph6');
  const size = count < 63 ? [count] : [63, count >> 12, (count >> 6) & 63, count & 63];
  const sixes = new Uint8Array(size.length + lengthFor(count));
  sixes.set(size);
  for (const [u, v] of edges) {
    const index = (Math.max(u, v) * (Math.max(u, v) - 1)) / 2 + Math.min(u, v);
    sixes[size.length + Math.floor(index / 6)] |= 32 >> (index % 6);
  }
  return new TextDecoder().decode(sixes.map((bits) => bits + ZERO));
}
