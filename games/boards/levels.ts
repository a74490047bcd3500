// The families of Planarity levels. Each is planar by construction, has as many vertices as Tantalo's level of the
// same number, and starts tangled on a circle.
import { type Board, type Edge, type Point, distance, sortedEdge } from '../geometry/basics';
import { findCrossing } from '../geometry/crossings';
import { delaunayEdges } from '../geometry/delaunay';
import { range } from '../lists';
import { type Random, shuffled } from '../random';
import { arrangementEdges } from './arrangement';
import { regularPolygon } from './rings';

const linesAtLevel = (level: number): number => level + 3;

export const verticesAtLevel = (level: number): number => (linesAtLevel(level) * (linesAtLevel(level) - 1)) / 2;

interface LevelFamily {
  label: string;
  about: string;
  edges(level: number, random: Random): Edge[];
}

/** One point in each of some cells of a grid, so that no two are close, with their Delaunay edges. */
function evenMesh(count: number, random: Random): Board {
  const side = Math.ceil(Math.sqrt(count));
  const cells = shuffled(random, range(side * side)).slice(0, count);
  const points = cells.map((cell): Point => [(cell % side) + 0.8 * random(), Math.floor(cell / side) + 0.8 * random()]);
  return { points, edges: delaunayEdges(points) };
}

function thinnedDelaunay(level: number, random: Random): Edge[] {
  const { points, edges } = evenMesh(verticesAtLevel(level), random);
  const degrees = new Int32Array(points.length);
  for (const v of edges.flat()) degrees[v]++;
  // At most one edge goes at each vertex. A triangulation stays connected without such a matching.
  const hasLost = new Uint8Array(points.length);
  return shuffled(random, edges).filter(([u, v]) => {
    const goes = degrees[u] > 3 && degrees[v] > 3 && !hasLost[u] && !hasLost[v];
    if (goes) hasLost[u] = hasLost[v] = 1;
    return !goes;
  });
}

function sparse(level: number, random: Random): Edge[] {
  const { points, edges } = evenMesh(verticesAtLevel(level), random);
  const length = ([u, v]: Edge): number => distance(points[u], points[v]);
  const degrees = new Int32Array(points.length);
  const parent = range(points.length);
  const rootOf = (start: number): number => {
    let v = start;
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  };
  const kept = new Set<Edge>();
  const shortestFirst = edges.toSorted((a, b) => length(a) - length(b));
  // First the edges that connect, and then whichever others fit.
  for (const mustConnect of [true, false])
    for (const edge of shortestFirst) {
      const [u, v] = edge;
      if (kept.has(edge) || degrees[u] === 4 || degrees[v] === 4 || (mustConnect && rootOf(u) === rootOf(v))) continue;
      kept.add(edge);
      degrees[u]++;
      degrees[v]++;
      parent[rootOf(u)] = rootOf(v);
    }
  return [...kept];
}

export const LEVEL_FAMILIES: Record<string, LevelFamily> = {
  lines: {
    label: 'Classic',
    about: 'The crossings of straight lines, as in the original Planarity.',
    edges: (level, random) => arrangementEdges(linesAtLevel(level), random),
  },
  delaunay: { label: 'Mesh', about: 'A Delaunay triangulation with some edges taken out.', edges: thinnedDelaunay },
  sparse: { label: 'Sparse', about: 'No dot has more than four edges.', edges: sparse },
};

export function planarityLevel(family: LevelFamily, level: number, random: Random): Board {
  const edges = family.edges(level, random);
  const points = regularPolygon(verticesAtLevel(level));
  for (;;) {
    const names = shuffled(random, range(points.length));
    // Sorted, so that the list does not tell how the graph was built.
    const renamed = edges.map(([u, v]) => sortedEdge(names[u], names[v])).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    if (findCrossing({ points, edges: renamed })) return { points, edges: renamed };
  }
}
