// The fewest swaps: for each length in turn, list the plane placements that so many swaps could reach, and route to them.
import { type Board, type Edge, neighbourLists } from '../../games/geometry/basics';
import { range } from '../../games/lists';
import { type Clock, inTime } from '../clock';
import { distancesFrom } from '../graph';
import { MOST_VERTICES, Placements } from './placements';
import { goalsOf, routeOfLength, routeOneByOne } from './routing';

export interface SwapAnswer {
  /** Undefined when time ran out first. */
  solvable?: boolean;
  solution?: Edge[];
  isShortest: boolean;
}

// Longer searches are slow enough that it pays to first make sure that there is a solution at all.
const QUICK_LENGTHS = 10;

export class SwapSolver {
  private readonly neighbours: number[][];
  private readonly distances: Int32Array[];
  private readonly placements: Placements;

  constructor(private readonly board: Board) {
    this.neighbours = neighbourLists(board.points.length, board.edges);
    this.distances = range(board.points.length).map((v) => distancesFrom(this.neighbours, v));
    this.placements = new Placements(board, this.distances);
  }

  /** A solution of exactly `length` swaps, given that there is no shorter one. */
  solutionOfLength(length: number, clock: Clock): Edge[] | null {
    let route: Edge[] | null = null;
    // A swap moves two points one edge each.
    this.placements.search(
      2 * length,
      (place) => Boolean((route = routeOfLength(this.board.edges, this.distances, goalsOf(place), length, clock))),
      clock,
    );
    return route;
  }

  /** The shortest solution, or null if it takes more than `most` swaps. */
  shortestWithin(most: number, clock: Clock): Edge[] | null {
    for (let length = 0; length <= most; length++) {
      const route = this.solutionOfLength(length, clock);
      if (route) return route;
    }
    return null;
  }

  anySolution(clock: Clock): Edge[] | null {
    let route: Edge[] | null = null;
    this.placements.search(
      Infinity,
      (place) => Boolean((route = routeOneByOne(this.neighbours, goalsOf(place)))),
      clock,
    );
    return route;
  }
}

export function solveSwap(board: Board, clock: Clock): SwapAnswer {
  if (board.points.length > MOST_VERTICES) return { isShortest: false };
  const solver = new SwapSolver(board);
  let length = 0;
  const searchUpTo = (most: number, share: number): Edge[] | null | undefined => {
    const part = clock.share(share);
    return inTime(() => {
      for (; length <= most; length++) {
        const route = solver.solutionOfLength(length, part);
        if (route) return route;
      }
      return null;
    });
  };
  const quick = searchUpTo(QUICK_LENGTHS, 0.6);
  if (quick) return { solvable: true, solution: quick, isShortest: true };
  const any = inTime(() => solver.anySolution(clock.share(0.7)));
  if (any === null) return { solvable: false, isShortest: false };
  const shortest = searchUpTo(any ? any.length - 1 : Infinity, 1);
  const solution = shortest ?? any;
  return { solvable: solution && true, solution, isShortest: shortest !== undefined };
}
