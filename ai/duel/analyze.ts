import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import type { Move, Position, Rules } from '../../games/rules';
import type { AnalysisOptions, DuelAnalysis, FinishedDuelAnalysis, MoveAnalysis } from '../analysis';
import { type Budget, withinBudget } from '../budget';
import type { HeapSum } from '../nim/heaps';
import { anyMove } from './candidates';
import { RootSearch } from './root-search';
import { methodsFor } from './methods';
import { prepareSearch, runSearch } from './schedule';
import { type Bounds, isExact, provenOutcome } from './values';

const PROGRESS_INTERVAL_MS = 80;

/** Answers from the Nim-value tables where they apply, and otherwise by a search within the budget. */
export function analyzeDuel(
  rules: Rules,
  position: Position,
  options: AnalysisOptions,
  random: Random,
  budget: Budget,
): DuelAnalysis | FinishedDuelAnalysis {
  const { result, score } = position;
  if (result) {
    const winner = result.verdict === 'red' || result.verdict === 'blue' ? result.verdict : null;
    return { kind: 'finished-duel', exact: true, over: true, winner, score };
  }
  const heaps = methodsFor(rules).heaps?.(position);
  return heaps
    ? fromHeaps(rules, position, heaps, options, random, budget)
    : fromSearch(rules, position, options, random, budget);
}

const runningDuel = ({ toMove, score }: Position, exact: boolean) =>
  ({ kind: 'duel', exact, over: false, toMove, score }) as const;

function fromHeaps(
  rules: Rules,
  position: Position,
  heaps: HeapSum,
  { moves }: AnalysisOptions,
  random: Random,
  budget: Budget,
): DuelAnalysis {
  const winning = heaps.winningMove(random);
  const analysis: DuelAnalysis = {
    ...runningDuel(position, true),
    outcome: winning ? 'win' : 'loss',
    nimValue: heaps.nimValue ?? undefined,
    best: winning ?? heaps.safeMove(random) ?? anyMove(rules, position, random),
  };
  if (!moves) return analysis;
  const listed = new RootSearch(rules, position, null, random, budget.share(0.6));
  if (!listed.hasEveryMove) return { ...analysis, exact: false };
  const judge = (move: Move): MoveAnalysis => ({ move, outcome: heaps.isWinning(endsOf(move)) ? 'win' : 'loss' });
  return { ...analysis, moves: sortedByEdge(listed.moves.map(({ move }) => judge(move))) };
}

function fromSearch(
  rules: Rules,
  position: Position,
  options: AnalysisOptions,
  random: Random,
  budget: Budget,
): DuelAnalysis {
  const { search, best } = prepareSearch(rules, position, random, budget);
  const { statesNimValue } = methodsFor(rules);
  let nimValue: number | null | undefined;

  const provenOf = (bounds: Bounds): Omit<MoveAnalysis, 'move'> => ({
    outcome: provenOutcome(bounds),
    margin: position.score && isExact(bounds) ? bounds.low + 0 : undefined,
  });
  const isAllProven = (): boolean =>
    isExact(search.bounds) &&
    (!statesNimValue || nimValue !== undefined) &&
    (!options.moves || (search.hasEveryMove && search.moves.every(isExact)));
  const currentAnalysis = (): DuelAnalysis => ({
    ...runningDuel(position, isAllProven()),
    ...provenOf(search.bounds),
    nimValue: nimValue ?? undefined,
    best: best().move,
    moves:
      options.moves && search.hasEveryMove
        ? sortedByEdge(search.moves.map((rootMove) => ({ move: rootMove.move, ...provenOf(rootMove) })))
        : undefined,
  });
  let lastReport = -Infinity;
  const reportProgress = (): void => {
    if (!options.onProgress || performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    options.onProgress(currentAnalysis());
    lastReport = performance.now();
  };

  // The easy moves come first, so that there is soon something to show. The position's own value is next in importance.
  if (options.moves) search.solveMoves(budget.share(0.1), undefined, reportProgress);
  reportProgress();
  runSearch(search, budget.share(options.moves ? 0.7 : 1));
  reportProgress();
  if (statesNimValue)
    nimValue = withinBudget(() => search.solver!.nimValue!(position, budget.share(options.moves ? 0.6 : 1)));
  if (options.moves) search.solveMoves(budget, undefined, reportProgress);
  return currentAnalysis();
}

function sortedByEdge(moves: MoveAnalysis[]): MoveAnalysis[] {
  const end = ({ move }: MoveAnalysis, k: 0 | 1): number => endsOf(move)[k];
  return moves.sort((a, b) => end(a, 0) - end(b, 0) || end(a, 1) - end(b, 1));
}
