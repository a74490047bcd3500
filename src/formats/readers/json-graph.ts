// Makes a graph of JSON's lists of nodes and of edges, whose items come in many shapes.
import { InputError, unlessRefused } from '../../../games/errors';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { at, quote } from '../../../games/reading';
import type { TypedPoint } from '../coordinates';
import type { Source } from '../source';
import { describe } from './attributes';
import { GraphBuilder } from './builder';
import { READ_LIMITS } from './limits';
import { readDecimal } from './scanning';

export type Fields = Readonly<Record<string, unknown>>;

export interface Lists {
  format?: string;
  /** A list, or nodes by their IDs. */
  nodes?: readonly unknown[] | Fields;
  edges?: readonly unknown[];
  targets?: readonly TypedPoint[];
  directed?: boolean;
  mirrored?: boolean;
  /** The edges are the sides of triangles, so that most come twice. */
  sharesEdges?: boolean;
  /** The writer is known to give an edge's ends as places in the list of nodes. */
  linksByPlace?: boolean;
  /** The keys of other lists. */
  unused?: readonly string[];
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isScalar = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

/** A long number is kept as its text, so that no digit is lost. */
export const isJsonNumber = (value: unknown): boolean =>
  typeof value === 'number' || /^-?\d[\d.]{15}/.test(String(value));

const ID_KEYS = ['id', 'key', 'i', 'v', 'ID', 'Id'];
const END_KEYS = 'source target, from to, src dst, u v, v w, i j, start end'.split(', ').map((pair) => pair.split(' '));
/** Objects whose fields count as the item's own. */
const WRAPPERS = ['data', 'attributes', 'metadata', 'properties', 'position', 'pos', 'value'];

function flattened(item: Fields): Map<string, unknown> {
  const entries = Object.entries(item);
  const isWrapper = ([key, value]: [string, unknown]): boolean => WRAPPERS.includes(key) && isFields(value);
  const wrapped = entries.filter(isWrapper).flatMap(([, inner]) => Object.entries(inner as Fields));
  return new Map([...wrapped, ...entries.filter((entry) => !isWrapper(entry))]);
}

/** networkx writes a tuple as a list, and d3 puts the node itself in place of its ID. */
function idOf(value: unknown): string {
  const id = isFields(value) ? (value.id ?? value.index ?? value.name) : value;
  if (isScalar(id)) return String(id);
  if (Array.isArray(id) && id.every(isScalar)) return `(${id.join(', ')})`;
  throw new InputError(`${quote(value)} cannot be a vertex's ID`);
}

/** As they are listed, or else in another case or with "id" after them, as in "sourceID". */
function endKeysIn(fields: ReadonlyMap<string, unknown>): string[] | undefined {
  const plain = END_KEYS.find((pair) => pair.every((key) => fields.has(key)));
  if (plain) return plain;
  const spelt = new Map([...fields.keys()].map((key) => [key.toLowerCase().replace(/[_ ]?(id|node)$/, ''), key]));
  const pair = END_KEYS.find((keys) => keys.every((key) => key.length > 1 && spelt.has(key)));
  return pair?.map((key) => spelt.get(key)!);
}

export function endsOf(item: unknown): { ends: unknown[]; others: string[] } | undefined {
  if (Array.isArray(item)) {
    const others = isFields(item[2]) ? Object.keys(item[2]) : [];
    return item.length === 2 || item.length === 3 ? { ends: item.slice(0, 2), others } : undefined;
  }
  if (!isFields(item)) return undefined;
  const fields = flattened(item);
  const keys = endKeysIn(fields);
  if (!keys) return undefined;
  const others = [...fields.keys()].filter((key) => ![...keys, 'id', 'key', 'group', 'index'].includes(key));
  return { ends: keys.map((key) => fields.get(key)), others };
}

interface Node {
  id?: string;
  attributes: Map<string, string>;
}

function nodeOf(item: unknown): Node {
  if (isScalar(item)) return { id: String(item), attributes: new Map() };
  if (Array.isArray(item) && isFields(item[1])) return { ...nodeOf(item[1]), id: idOf(item[0]) };
  if (Array.isArray(item) && (item.length === 2 || item.length === 3) && item.every(isScalar)) {
    const id = item.length === 3 && Number.isNaN(Number(item[0])) ? String(item[0]) : undefined;
    const values = item.slice(id === undefined ? 0 : 1);
    return { id, attributes: new Map(values.map((value, k) => ['xyz'[k], readDecimal(String(value))])) };
  }
  if (!isFields(item)) throw new InputError(`expected [x,y] or an object, not ${quote(item)}`);
  const fields = flattened(item);
  const key = ID_KEYS.find((candidate) => fields.has(candidate));
  const textOf = (value: unknown): string =>
    isScalar(value) ? String(value) : Array.isArray(value) && value.every(isScalar) ? value.join(' ') : '';
  return {
    id: key && idOf(fields.get(key)),
    attributes: new Map([...fields].filter(([name]) => name !== key).map(([name, value]) => [name, textOf(value)])),
  };
}

/** None unless each item is a place. */
export function placesOf(items: readonly unknown[]): readonly TypedPoint[] | undefined {
  refuseBeyond(items.length, LIMITS.convexPoints, 'points');
  const places = unlessRefused(
    () =>
      items.flatMap((item) => {
        const { place } = describe(nodeOf(item).attributes);
        return place ? [place] : [];
      }),
    () => [],
  );
  return places.length > 0 && places.length === items.length ? places : undefined;
}

const isIndex = (id: string): boolean => /^\d+$/.test(id);

/** Nodes without IDs are referred to by name, or by their place in the list. */
function idsOf(nodes: readonly Node[], ends: readonly string[], graph: GraphBuilder): string[] {
  if (nodes.some(({ id }) => id !== undefined)) {
    const lacking = nodes.findIndex(({ id }) => id === undefined);
    if (lacking >= 0) throw new InputError(`node ${lacking} has no ID, and others have`);
    return nodes.map(({ id }) => id!);
  }
  if (!ends.every(isIndex))
    return nodes.map(({ attributes }, v) => attributes.get('name') ?? describe(attributes).label ?? String(v));
  const base = ends.includes(String(nodes.length)) && !ends.includes('0') ? 1 : 0;
  if (base) graph.note('the edges count the vertices from 1');
  return nodes.map((_, v) => String(v + base));
}

/** Whether the ends are places in the list of nodes, and that differs from taking them as IDs. */
function arePlaces(ends: readonly string[], ids: readonly string[], isKnown = false): boolean {
  if (!ends.every((end) => isIndex(end) && Number(end) < ids.length)) return false;
  if (ends.every((end) => ids[Number(end)] === end)) return false;
  // IDs that count from 1 have no 0, and a list of places nearly always has.
  return isKnown || !ids.some(isIndex) || (ends.includes('0') && !ids.includes('0'));
}

export function graphOf({
  format = 'JSON',
  nodes: listed = [],
  targets,
  edges = [],
  directed,
  mirrored,
  sharesEdges,
  linksByPlace,
  unused = [],
}: Lists): Source {
  const graph = Object.assign(new GraphBuilder(format), {
    targets,
    directed: Boolean(directed),
    mirrored: Boolean(mirrored),
  });
  const items: readonly unknown[] = isFields(listed) ? Object.values(listed) : listed;
  const keys = isFields(listed) ? Object.keys(listed) : undefined;
  refuseBeyond(items.length, LIMITS.convexPoints, 'vertices');
  refuseBeyond(edges.length, READ_LIMITS.edges, 'edges');
  const nodes = items.map((item, v) => at(`node ${keys ? quote(keys[v]) : v}`, () => nodeOf(item)));
  let ends = edges.flatMap((item, k) =>
    at(`edge ${k + 1}`, () => {
      const found = endsOf(item);
      if (!found) {
        const held = isFields(item) ? `the keys ${quote(Object.keys(item))}` : quote(item);
        throw new InputError(`expected [u,v] or a "source" and a "target", not ${held}`);
      }
      for (const key of found.others) graph.leaveOut(key);
      if (Array.isArray(item) && item.length > 2 && !isFields(item[2]))
        graph.note('the first two values of each edge were read as its ends, and the third was left out');
      return found.ends.map(idOf);
    }),
  );

  const ids = keys ?? idsOf(nodes, ends, graph);
  if (arePlaces(ends, ids, linksByPlace)) {
    graph.note("the edges were taken to give the nodes' places in their list, from 0, and not their IDs");
    ends = ends.map((end) => ids[Number(end)]);
  }
  // Cytoscape's nodes are on a screen, and may have a parent.
  const isCytoscape = isFields(items[0]) && isFields(items[0].data) && items[0].data.id !== undefined;
  graph.yPointsDown = isCytoscape && isFields((items[0] as Fields).position);
  const parents = new Set(isCytoscape ? nodes.map(({ attributes }) => attributes.get('parent')) : []);
  nodes.forEach(({ attributes }, v) =>
    graph.setAttributes(Object.assign(graph.addVertex(ids[v]), { isGroup: parents.has(ids[v]) }), attributes),
  );
  const seen = new Set<string>();
  for (let k = 0; k < ends.length; k += 2) {
    const key = sharesEdges && JSON.stringify([ends[k], ends[k + 1]].sort());
    if (!key || !seen.has(key)) graph.addEdge(ends[k], ends[k + 1]);
    if (key) seen.add(key);
  }
  for (const key of unused) graph.leaveOut(key);
  return graph.toSource();
}
