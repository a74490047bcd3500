// The order in which one position is worked on, and each step's share of the time.
import { sameEdge } from '../../games/geometry/basics';
import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import type { Position, Rules } from '../../games/rules';
import type { Budget } from '../budget';
import { sampleMoves } from './forecasts';
import { methodsFor, solverFor } from './methods';
import { type RootMove, RootSearch } from './root-search';
import { isExact } from './values';

export interface PreparedSearch {
  search: RootSearch;
  /**
   * The move to play, by what is known when it is called. A known strategy's move is kept unless proof says otherwise.
   */
  best(): RootMove;
}

/** Lists the moves, and records what the rules and any known strategy say of them without a search. */
export function prepareSearch(
  rules: Rules,
  position: Position,
  random: Random,
  budget: Budget,
  listing?: Budget,
): PreparedSearch {
  const methods = methodsFor(rules);
  const solver = solverFor(rules, position);
  const search = new RootSearch(rules, position, solver, random, listing ?? budget.share(0.2));
  search.markTerminalMoves(budget.share(0.2));

  const advice =
    methods.strategy?.(position, random) ?? (solver ? null : methods.partialSearch?.(position, budget.share(0.6)));
  if (!advice) return { search, best: () => search.bestMove };
  const { moves } = search;
  let advised = moves.find(({ move }) => sameEdge(endsOf(move), advice.move));
  // On a huge board, the listing may have stopped before it.
  if (!advised) moves.push((advised = { ...moves[0], move: advice.move, low: -Infinity, high: Infinity }));
  advised.low = Math.max(advised.low, advice.low ?? -Infinity);
  search.applyUpperBound(advice.high ?? Infinity);
  const best = (): RootMove => {
    const { bestMove } = search;
    const isProvenBetter =
      isExact(search.bounds) || bestMove.low > advised.high || bestMove.low > Math.max(0, advised.low);
    return isProvenBetter ? bestMove : advised;
  };
  return { search, best };
}

/**
 * Takes turns at proving and estimating until the value is proven, so that there is a good move even if it never is.
 */
export function runSearch(search: RootSearch, budget: Budget): void {
  for (const step of stepsFor(search, budget)) if (!isExact(search.bounds)) step();
}

function stepsFor(search: RootSearch, budget: Budget): (() => unknown)[] {
  const { solver, position } = search;
  // In a game of sums, whoever first finds a proof usually wins, so guessing gets little time.
  if (solver?.forecast)
    return [
      () => search.scanMoves(budget.share(0.3)),
      () => search.prove(budget.share(0.87)),
      () => search.scanMoves(budget.share(0.2)),
      () => sampleMoves(search, budget),
    ];
  // With a score, estimates come from a selective search, which near the end is almost as good as a proof.
  if (solver?.estimate && position.score)
    return [
      () => search.deepen(budget.share(0.05), 0, 2),
      () => search.prove(budget.share(0.25)),
      () => search.deepen(budget.share(0.98)),
      () => search.prove(budget),
    ];
  return [
    () => search.scanMoves(budget.share(solver ? 0.3 : 1)),
    () => search.deepen(budget.share(0.01)),
    () => search.prove(budget.share(0.35)),
    () => search.deepen(budget.share(0.35)),
    () => search.prove(budget.share(0.96)),
    // An unfinished proof leaves results in the solver's cache, which may still rule out some moves.
    () => solver && search.scanMoves(budget),
  ];
}
