// An adjacency matrix in JSON, which could pass for lists of neighbours or for weighted edges.
import { range } from '../../../games/lists';
import { type Fields, type Lists, isFields } from './json-graph';

const isEntry = (value: unknown): boolean => typeof value === 'number' || typeof value === 'boolean' || value === null;

/** None unless the rows are a square of 0 and 1, or are symmetric about zeros. Any entry but 0 is an edge. */
export function matrixOf(rows: readonly unknown[], nodes: readonly unknown[] = range(rows.length)): Lists | undefined {
  const isRow = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.length === nodes.length && row.every(isEntry);
  if (rows.length < 3 || rows.length !== nodes.length || !rows.every(isRow)) return undefined;
  const isSymmetric = rows.every((row, v) => !row[v] && row.every((entry, w) => entry === rows[w][v]));
  if (!isSymmetric && !rows.every((row) => row.every((entry) => !entry || Number(entry) === 1))) return undefined;
  const edges = rows.flatMap((row, v) => row.flatMap((entry, w) => (entry ? [[nodes[v], nodes[w]]] : [])));
  const directed = rows.some((row, v) => row.some((entry, w) => entry && !rows[w][v]));
  return { format: 'JSON adjacency matrix', nodes, edges, directed, mirrored: true };
}

/** A row under each vertex: a list, or as pandas writes it, an entry for each vertex. */
export function keyedMatrixOf(fields: Fields): Lists | undefined {
  const names = Object.keys(fields);
  const isFull = (row: unknown): row is Fields => isFields(row) && names.every((name) => Object.hasOwn(row, name));
  const rows = Object.values(fields);
  if (!rows.every(isFull)) return matrixOf(rows, names);
  // Every pair has an entry, so a weight in any of them is still no list of neighbours.
  const entries = rows.map((row) => names.map((name) => (isEntry(row[name]) ? Boolean(row[name]) : row[name])));
  return matrixOf(entries, names);
}
