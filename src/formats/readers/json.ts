// JSON that is no record: a bare list, or points or nodes with edges or links, as networkx, d3, Cytoscape, graphology
// and CG:SHOP write them.
import { InputError, unlessRefused } from '../../../games/errors';
import { edgeKey } from '../../../games/geometry/basics';
import { convexHull } from '../../../games/geometry/hull';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { range } from '../../../games/lists';
import { quote } from '../../../games/reading';
import { parseJson } from '../../../games/record';
import { unknownJson } from '../foreign';
import { type Part, type Reader, partsOf } from '../part';
import { Doubt } from '../reading';
import type { Source } from '../source';
import type { Expected } from '../tables/kinds';
import { linesOf } from '../text';
import { dictionaryOf } from './json-dictionary';
import { rowsOfFrame } from './json-frame';
import { type Fields, type Lists, endsOf, graphOf, isFields, isJsonNumber, placesOf } from './json-graph';
import { keyedMatrixOf, matrixOf } from './json-matrix';
import { READ_LIMITS, refuseDeep, refuseManyGraphs } from './limits';

const NODE_KEYS = ['nodes', 'vertices', 'points', 'coordinates', 'coords', 'vertices_coords', 'pos', 'positions'];
const EDGE_KEYS = ['edges', 'links', 'segments', 'edges_vertices'];

const listAt = (fields: Fields, key: string): unknown[] | undefined =>
  Array.isArray(fields[key]) ? fields[key] : undefined;

function checkSize(text: string): void {
  let [depth, containers, line, isInString] = [0, 0, 1, false];
  for (let k = 0; k < text.length; k++) {
    const char = text[k];
    if (char === '\\') k++;
    else if (char === '"') isInString = !isInString;
    else if (char === '\n') line++;
    else if (isInString) continue;
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      refuseDeep(++depth, line);
      refuseBeyond(++containers, READ_LIMITS.jsonContainers, 'or more lists and objects');
    }
  }
}

/** Keeps a number of more digits than a double holds as text, so that it means what it says. */
function parseExactly(text: string): unknown {
  checkSize(text);
  const value = parseJson(text);
  if (!/\d[\d.]{16}|\d{16}/.test(text)) return value;
  let isInString = false;
  const quoted = text.replace(/\\.|"|-?\d[\d.]{15,}(e[+-]?\d+)?/gi, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || /^["\\]/.test(token) || String(Number(token)) === token ? token : `"${token}"`;
  });
  return quoted.length === text.length ? value : parseJson(quoted);
}

const cycleOf = <T>(corners: readonly T[]): T[][] => corners.map((corner, k) => [corners.at(k - 1)!, corner]);

const ADJACENCY_KEYS = /^(adjacency|adj)(_?list)?$|^(graph|neighbou?rs)$/i;

/** Names with their neighbours, under a key that says so. */
function wrappedDictionary(fields: Fields): Lists | undefined {
  const key = Object.keys(fields).find((one) => ADJACENCY_KEYS.test(one) && isFields(fields[one]));
  if (key === undefined) return undefined;
  return keyedMatrixOf(fields[key] as Fields) ?? dictionaryOf(fields[key] as Fields, 'edges', true);
}

function listsOf(fields: Fields, expected: Expected): Lists {
  const rows = rowsOfFrame(fields);
  if (rows) return sorted(rows, expected);
  const dictionary = keyedMatrixOf(fields) ?? dictionaryOf(fields, expected, false);
  if (dictionary) return dictionary;
  const used = new Set<string>();
  const take = (key: string): unknown[] | undefined => {
    if (listAt(fields, key)) used.add(key);
    return listAt(fields, key);
  };
  const zipped = (first: string, second: string): unknown[][] | undefined => {
    if (!listAt(fields, first) || !listAt(fields, second)) return undefined;
    const [a, b] = [take(first)!, take(second)!];
    if (a.length !== b.length)
      throw new InputError(`"${first}" has ${a.length} values, and "${second}" has ${b.length}`);
    return a.map((value, k) => [value, b[k]]);
  };
  // ECharts calls its nodes "data".
  const nodeKeys = listAt(fields, 'data') && listAt(fields, 'links') ? [...NODE_KEYS, 'data'] : NODE_KEYS;
  const nodesAt = nodeKeys.find((key) => typeof fields[key] === 'object' && fields[key] !== null);
  const edgesAt = EDGE_KEYS.find(
    (key) => fields[key] !== undefined && fields[key] !== null && typeof fields[key] !== 'number',
  );
  if (edgesAt && !listAt(fields, edgesAt))
    throw new InputError(`"${edgesAt}" must be a list, not ${quote(fields[edgesAt])}`);

  const lists: Lists = {
    nodes: nodesAt
      ? (take(nodesAt) ?? (fields[nodesAt] as Fields))
      : (zipped('points_x', 'points_y') ?? zipped('x', 'y')),
    edges: edgesAt ? take(edgesAt) : (zipped('edge_i', 'edge_j') ?? zipped('source', 'target') ?? zipped('from', 'to')),
    directed: fields.directed === true || (isFields(fields.options) && fields.options.type === 'directed'),
    // Early networkx, which alone wrote the graph's attributes as a list beside its links.
    linksByPlace: edgesAt === 'links' && Array.isArray(fields.graph),
  };
  const rowsOf = (key: string): unknown[][] =>
    (take(key) ?? []).map((row) => {
      if (Array.isArray(row)) return row;
      throw new InputError(`"${key}" must hold lists, not ${quote(row)}`);
    });
  if (!lists.edges && listAt(fields, 'triangles'))
    Object.assign(lists, { edges: rowsOf('triangles').flatMap(cycleOf), sharesEdges: true });
  else if (!lists.edges && listAt(fields, 'adjacency') && !isFields(lists.nodes)) {
    const rows = rowsOf('adjacency');
    const nodes = (lists.nodes ??= range(rows.length)) as readonly unknown[];
    const edges = rows.flatMap((row, v) => row.map((neighbour) => [nodes[v], neighbour]));
    Object.assign(lists, matrixOf(rows, nodes) ?? { edges, mirrored: !lists.directed });
  } else if (!lists.nodes && listAt(fields, 'outer_boundary')) {
    const rings = [take('outer_boundary')!, ...rowsOf('holes')];
    let next = 0;
    Object.assign(lists, { nodes: rings.flat(), edges: rings.flatMap((ring) => cycleOf(ring.map(() => next++))) });
  }
  if (!lists.nodes && !lists.edges) {
    const keyed = wrappedDictionary(fields) ?? dictionaryOf(fields, expected, true);
    if (!keyed) throw unknownJson();
    return keyed;
  }
  // The Graph Drawing contest gives "points" beside the nodes.
  const targetsAt = ['targets', 'points'].find((key) => key !== nodesAt && listAt(fields, key));
  lists.targets = targetsAt ? placesOf(listAt(fields, targetsAt)!) : undefined;
  if (lists.targets) used.add(targetsAt!);
  const isUnused = (key: string): boolean =>
    listAt(fields, key)
      ? listAt(fields, key)!.length > 0 && !used.has(key)
      : isFields(fields[key]) && NODE_KEYS.includes(key) && key !== nodesAt;
  return { ...lists, unused: Object.keys(fields).filter(isUnused) };
}

/** Cytoscape keeps nodes and edges in one list, and a bare list may hold either. */
function sorted(items: readonly unknown[], expected: Expected): Lists {
  if (!items.every(Array.isArray))
    return { nodes: items.filter((item) => !endsOf(item)), edges: items.filter((item) => endsOf(item)) };
  const matrix = (expected !== 'points' || items.length > 3) && matrixOf(items);
  if (matrix) return matrix;
  if (items.every(([, x, y]) => isJsonNumber(x) && isJsonNumber(y)) && items.every(([name]) => !isJsonNumber(name)))
    return { nodes: items };
  const values = items.flatMap((item) => item.slice(0, 2));
  if (!values.every((value) => typeof value !== 'object' && isJsonNumber(value))) return { edges: items };
  if (values.some((value) => !Number.isInteger(value) || value < 0)) return { nodes: items };
  if (expected) return expected === 'points' ? { nodes: items } : { edges: items };
  throw new Doubt('these pairs could be points or edges', 'game', 'choose a game with --game');
}

/** CG:SHOP may leave the hull out of a triangulation, since all have it. */
function withHull(source: Source): Source {
  const { points, edges = [], notes = [], names } = source;
  if (!points) return source;
  const known = new Set(edges.map(([u, v]) => edgeKey(u, v)));
  const missing = cycleOf(convexHull(points, names).border).filter(([u, v]) => !known.has(edgeKey(u, v)));
  if (missing.length === 0) return source;
  return {
    ...source,
    edges: [...edges, ...missing.map(([u, v]) => [u, v] as const)],
    notes: [...notes, { text: 'the edges of the convex hull were added' }],
  };
}

function readOne(value: unknown, expected: Expected): Source {
  const inner = isFields(value) ? (value.elements ?? (value.nodes ? value : (value.graph ?? value))) : value;
  if (isFields(inner)) {
    const isDirected = (value as Fields).directed === true;
    const lists = listsOf(inner.nodes || inner.edges ? inner : (value as Fields), expected);
    return graphOf({ ...lists, directed: lists.directed || isDirected });
  }
  if (!Array.isArray(inner)) throw new InputError(`expected points or a graph, not ${quote(inner)}`);
  refuseBeyond(inner.length, 4 * LIMITS.convexPoints, 'items');
  return graphOf(sorted(inner, expected));
}

const isWholeGraph = (item: unknown): boolean =>
  Array.isArray(item)
    ? item.length > 2 && item.every((pair) => Array.isArray(pair))
    : isFields(item) &&
      ['nodes', 'points', 'vertices', 'edges', 'links'].some((key) => listAt(item, key)) &&
      !('x' in item);

function partsIn(value: unknown, expected: Expected): Part[] {
  const triangulations = isFields(value) && listAt(value, 'triangulations');
  if (triangulations && triangulations.length > 0) {
    refuseManyGraphs(triangulations.length);
    return partsOf(
      'triangulation',
      triangulations.map((edges) => () => withHull(readOne({ ...value, triangulations: [], edges }, expected))),
    );
  }
  const list = isFields(value) ? value.graphs : value;
  const graphs = Array.isArray(list) && (list !== value || isWholeGraph(list[0])) && list.length > 0 ? list : [value];
  refuseManyGraphs(graphs.length);
  return partsOf(
    'graph',
    graphs.map((graph) => () => readOne(graph, expected)),
  );
}

export const readJson: Reader = ([{ text }], expected) => {
  const [first, second] = linesOf(text);
  if (
    !second ||
    unlessRefused(
      () => parseExactly(first.content),
      () => undefined,
    ) === undefined
  )
    return partsIn(parseExactly(text), expected);
  const parts: Part[] = [];
  for (const { content, line } of linesOf(text))
    refuseManyGraphs(parts.push({ place: `line ${line}`, read: () => readOne(parseExactly(content), expected) }));
  return parts;
};
