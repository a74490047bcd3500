// Why a graph is not planar: a subdivision of K5 or K3,3 inside it.
import type { Edge } from '../../games/geometry/basics';
import { filled } from '../../games/lists';
import { type Random, shuffled } from '../../games/random';
import type { Obstruction } from '../analysis';
import type { Budget } from '../budget';
import { isPlanar } from './embed';

/** A path of the graph's edges, standing in as one edge between its ends. */
interface Path {
  ends: Edge;
  edges: Edge[];
  /** Without it, what is left is planar. */
  isNeeded: boolean;
}

/** Vertices below this fit in a set of bits. */
const FEW_VERTICES = 31;

/** Deletes as large a share of the paths as leaves the rest non-planar, so that the graph shrinks geometrically. */
export function findObstruction(edges: readonly Edge[], random: Random, budget: Budget): Obstruction {
  let paths: Path[] = [];
  for (const edge of edges) paths.push({ ends: edge, edges: [edge], isNeeded: false });
  paths = reduced(paths);
  // Half of a small graph is seldom enough.
  const mostShare = paths.length > 30 ? 0.5 : 0.1;
  // A graph that is not planar, and has nothing to simplify, is K3,3 if it has nine edges.
  for (let share = mostShare; paths.length > 9;) {
    const optional = shuffled(
      random,
      paths.filter(({ isNeeded }) => !isNeeded),
    );
    if (optional.length === 0) break;
    budget.spend(200 * paths.length);
    const deleted = new Set(optional.slice(0, Math.ceil(share * optional.length)));
    const rest = paths.filter((path) => !deleted.has(path));
    if (!arePlanar(rest)) [paths, share] = [reduced(rest), Math.min(mostShare, 2 * share)];
    else if (deleted.size === 1) optional[0].isNeeded = true;
    else share /= 1.5;
  }
  const corners = new Set<number>();
  const used: Edge[] = [];
  for (const path of paths) {
    corners.add(path.ends[0]).add(path.ends[1]);
    for (const edge of path.edges) used.push(edge);
  }
  return { kind: corners.size === 5 ? 'K5' : 'K3,3', corners: [...corners].sort((a, b) => a - b), edges: used };
}

function arePlanar(paths: readonly Path[]): boolean {
  const names: number[] = [];
  let count = 0;
  const edges: Edge[] = [];
  for (const { ends } of paths) edges.push([(names[ends[0]] ??= count++), (names[ends[1]] ??= count++)]);
  return isPlanar(count, edges);
}

function reduced(paths: readonly Path[]): Path[] {
  const plain = plainK33(paths);
  if (plain) return plain;
  const simple = simplified(paths);
  return (simple.length < paths.length && plainK33(simple)) || simple;
}

/** Nine of the paths that are K3,3 as they stand, as in most small graphs that are not planar. */
function plainK33(paths: readonly Path[]): Path[] | undefined {
  const around = filled(FEW_VERTICES, 0);
  let count = 0;
  for (const { ends } of paths) {
    count = Math.max(count, ends[0] + 1, ends[1] + 1);
    if (count > FEW_VERTICES) return undefined;
    around[ends[0]] |= 1 << ends[1];
    around[ends[1]] |= 1 << ends[0];
  }
  for (let a = 0; a < count; a++)
    for (let b = 0; b < a; b++)
      for (let c = 0; c < b; c++) {
        const common = around[a] & around[b] & around[c];
        const pastTwo = withoutLowest(withoutLowest(common));
        if (!pastTwo) continue;
        const [near, far] = [(1 << a) | (1 << b) | (1 << c), common ^ withoutLowest(pastTwo)];
        return paths.filter(({ ends }) => {
          const both = (1 << ends[0]) | (1 << ends[1]);
          return both & near && both & far;
        });
      }
  return undefined;
}

const withoutLowest = (bits: number): number => bits & (bits - 1);

/** Drops dead ends and second paths between two vertices, and joins the paths that meet two at a vertex. */
function simplified(paths: readonly Path[]): Path[] {
  const around = new Map<number, Map<number, Path>>();
  const link = (path: Path): void => {
    const [u, v] = path.ends;
    if (around.get(u)?.has(v)) return;
    around.set(u, (around.get(u) ?? new Map<number, Path>()).set(v, path));
    around.set(v, (around.get(v) ?? new Map<number, Path>()).set(u, path));
  };
  paths.forEach(link);
  for (const pending = [...around.keys()]; pending.length > 0;) {
    const v = pending.pop()!;
    const links = around.get(v);
    if (!links || links.size > 2) continue;
    around.delete(v);
    for (const w of links.keys()) around.get(w)!.delete(v);
    pending.push(...links.keys());
    if (links.size < 2) continue;
    const [[u, shorter], [w, longer]] = [...links].sort(([, a], [, b]) => a.edges.length - b.edges.length);
    for (const edge of shorter.edges) longer.edges.push(edge);
    link({ ends: [u, w], edges: longer.edges, isNeeded: shorter.isNeeded || longer.isNeeded });
  }
  const left: Path[] = [];
  around.forEach((links, v) => links.forEach((path, w) => v < w && left.push(path)));
  return left;
}
