// JSON that is keyed by its vertices: each with its neighbours, in a list or as keys, or each with its place.
import { refuseBeyond } from '../../../games/limits';
import { Doubt } from '../reading';
import type { Expected } from '../tables/kinds';
import { describe } from './attributes';
import { type Fields, type Lists, isFields, isJsonNumber, isScalar } from './json-graph';
import { READ_LIMITS } from './limits';

const isPlace = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length === 2 && value.every(isJsonNumber)
    : isFields(value) && Boolean(describe(Object.entries(value).map(([key, item]) => [key, scalarText(item)])).place);

const scalarText = (value: unknown): string => (isScalar(value) ? String(value) : '');

function neighboursIn(value: unknown): string[] | undefined {
  if (isFields(value)) return Object.keys(value);
  return Array.isArray(value) && value.every(isScalar) ? value.map(String) : undefined;
}

/** None if it is neither. `isLastResort` if the keys mean nothing else, so that fewer neighbours need a row of their own. */
export function dictionaryOf(fields: Fields, expected: Expected, isLastResort: boolean): Lists | undefined {
  const rows = new Map<string, Set<string>>();
  const edges: string[][] = [];
  for (const [vertex, value] of Object.entries(fields)) {
    const neighbours = neighboursIn(value);
    if (!neighbours) return undefined;
    refuseBeyond(edges.length + neighbours.length, READ_LIMITS.edges, 'or more edges');
    rows.set(vertex, new Set(neighbours));
    for (const other of neighbours) edges.push([vertex, other]);
  }
  const known = edges.filter(([, other]) => rows.has(other)).length;
  const isGraph = known > (isLastResort ? 0 : edges.length / 2);
  if (Object.values(fields).every(isPlace) && rows.size > 2 && (isLastResort || isGraph)) {
    const isMutual = edges.every(([vertex, other]) => vertex !== other && rows.get(other)?.has(vertex));
    const mayBeGraph =
      isMutual || (isGraph && edges.every(([vertex, other]) => vertex !== other && /^\d+$/.test(other)));
    if (!mayBeGraph || expected === 'points') return { nodes: fields };
    if (!isMutual && !expected)
      throw new Doubt('these pairs could be places or neighbours', 'game', 'choose a game with --game');
  }
  if (!isGraph) return undefined;
  return {
    nodes: [...new Set([...rows.keys(), ...edges.flat()])],
    edges,
    mirrored: true,
    format: 'JSON adjacency list',
  };
}
