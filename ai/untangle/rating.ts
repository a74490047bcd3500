// How hard a swap puzzle is. The four facts are exact; the difficulty that is made of them is our own rule of thumb.
import { type Board, type Edge, neighbourLists } from '../../games/geometry/basics';
import { countCrossings } from '../../games/geometry/crossings';
import type { Budget } from '../budget';
import { swapPlacements } from './solvers';
import { goalsOf, routeOfLength } from './routing';

export interface Rating {
  par: number;
  /** Sequences of `par` swaps that solve it. */
  shortestSolutions: number;
  /** Pairs of swaps in a shortest solution with no vertex in common and no edge between them. */
  independentPairs: number;
  /** Whether every shortest solution starts by adding crossings. */
  mustWorsenFirst: boolean;
  difficulty: 'easy' | 'medium' | 'hard' | 'fiendish';
}

export function rateSwapPuzzle(board: Board, par: number, budget: Budget): Rating {
  const { points, edges } = board;
  const { distances, placements } = swapPlacements(board);
  const firstSwaps = new Set<Edge>();
  let [shortestSolutions, independentPairs] = [0, 0];
  const known = new Map<string, number>();

  const routesFrom = (goals: Int32Array, left: number): number => {
    const totalDistance = goals.reduce((sum, goal, v) => sum + distances[v][goal], 0);
    if (totalDistance > 2 * left || left === 0) return Number(totalDistance === 0);
    const key = `${left} ${goals}`;
    budget.spend(30 * edges.length);
    const routesBy = (edge: Edge): number => {
      const [u, v] = edge;
      const count = routesFrom(goals.with(u, goals[v]).with(v, goals[u]), left - 1);
      if (count > 0 && left === par) firstSwaps.add(edge);
      return count;
    };
    if (!known.has(key))
      known.set(
        key,
        edges.reduce((sum, edge) => sum + routesBy(edge), 0),
      );
    return known.get(key)!;
  };
  placements.search(
    2 * par,
    (place) => {
      const route = routeOfLength(edges, distances, goalsOf(place), par, budget);
      if (route) {
        shortestSolutions += routesFrom(goalsOf(place), par);
        independentPairs = Math.max(independentPairs, independentPairsIn(route, board));
      }
      return false;
    },
    budget,
  );

  const crossings = countCrossings(board);
  const mustWorsenFirst = [...firstSwaps].every(
    ([u, v]) => countCrossings({ edges, points: points.with(u, points[v]).with(v, points[u]) }) > crossings,
  );
  const score = par + Number(mustWorsenFirst) - Math.log2(shortestSolutions) / 4 - independentPairs / par;
  const difficulty = score < 2 ? 'easy' : score < 3.5 ? 'medium' : score < 5 ? 'hard' : 'fiendish';
  return { par, shortestSolutions, independentPairs, mustWorsenFirst, difficulty };
}

function independentPairsIn(route: readonly Edge[], { points, edges }: Board): number {
  const neighbours = neighbourLists(points.length, edges);
  const areApart = (first: Edge, second: Edge): boolean =>
    first.every((u) => second.every((v) => u !== v && !neighbours[u].includes(v)));
  return route.reduce((sum, swap, k) => sum + route.slice(0, k).filter((earlier) => areApart(earlier, swap)).length, 0);
}
