// Why a graph is not planar: a subdivision of K5 or K3,3 inside it.
import type { Edge } from '../../games/geometry/basics';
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

/** Deletes as large a share of the paths as leaves the rest non-planar, so that the graph shrinks geometrically. */
export function findObstruction(edges: readonly Edge[], random: Random, budget: Budget): Obstruction {
  let paths = simplified(edges.map((edge) => ({ ends: edge, edges: [edge], isNeeded: false })));
  for (let share = 0.5; ;) {
    const optional = shuffled(
      random,
      paths.filter(({ isNeeded }) => !isNeeded),
    );
    if (optional.length === 0) break;
    budget.spend(200 * paths.length);
    const deleted = new Set(optional.slice(0, Math.ceil(share * optional.length)));
    const rest = paths.filter((path) => !deleted.has(path));
    if (!arePlanar(rest)) [paths, share] = [simplified(rest), Math.min(0.5, 2 * share)];
    else if (deleted.size === 1) optional[0].isNeeded = true;
    else share /= 1.5;
  }
  const corners = [...new Set(paths.flatMap(({ ends }) => ends))].sort((a, b) => a - b);
  return { kind: corners.length === 5 ? 'K5' : 'K3,3', corners, edges: paths.flatMap((path) => path.edges) };
}

function arePlanar(paths: readonly Path[]): boolean {
  const names = new Map<number, number>();
  const name = (v: number): number => names.get(v) ?? names.set(v, names.size).size - 1;
  const edges = paths.map(({ ends: [u, v] }): Edge => [name(u), name(v)]);
  return isPlanar(names.size, edges);
}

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
  return [...new Set([...around.values()].flatMap((links) => [...links.values()]))];
}
