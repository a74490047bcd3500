import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import type { Move, Position, Rules } from '../../games/rules';
import type { AnalysisOptions, DuelAnalysis, FinishedDuelAnalysis, MoveAnalysis } from '../analysis';
import { type Budget, withinBudget } from '../budget';
import type { HeapSum } from '../nim/heaps';
import { anyMove } from './candidates';
import { Deliberation, isSettled } from './root-search';
import { methodsFor } from './methods';
import { beginThought, thinkThrough } from './schedule';
import { type Bounds, provenOutcome } from './values';

const PROGRESS_INTERVAL_MS = 80;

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
  const listing = new Deliberation(rules, position, null, random, budget.share(0.6));
  if (!listing.hasEveryMove) return { ...analysis, exact: false };
  const judge = (move: Move): MoveAnalysis => ({ move, outcome: heaps.isWinning(endsOf(move)) ? 'win' : 'loss' });
  return { ...analysis, moves: inOrder(listing.options.map(({ move }) => judge(move))) };
}

function fromSearch(
  rules: Rules,
  position: Position,
  options: AnalysisOptions,
  random: Random,
  budget: Budget,
): DuelAnalysis {
  const { deliberation, best } = beginThought(rules, position, random, budget);
  const { statesNimValue } = methodsFor(rules);
  let nimValue: number | null | undefined;

  const proven = (bounds: Bounds): Omit<MoveAnalysis, 'move'> => ({
    outcome: provenOutcome(bounds),
    margin: position.score && isSettled(bounds) ? bounds.low + 0 : undefined,
  });
  const isExact = (): boolean =>
    isSettled(deliberation.bounds) &&
    (!statesNimValue || nimValue !== undefined) &&
    (!options.moves || (deliberation.hasEveryMove && deliberation.options.every(isSettled)));
  const report = (): DuelAnalysis => ({
    ...runningDuel(position, isExact()),
    ...proven(deliberation.bounds),
    nimValue: nimValue ?? undefined,
    best: best().move,
    moves:
      options.moves && deliberation.hasEveryMove
        ? inOrder(deliberation.options.map((option) => ({ move: option.move, ...proven(option) })))
        : undefined,
  });
  let lastReport = -Infinity;
  const progress = (): void => {
    if (!options.onProgress || performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    options.onProgress(report());
    lastReport = performance.now();
  };

  if (options.moves) deliberation.settleAll(budget.share(0.1), undefined, progress);
  progress();
  thinkThrough(deliberation, budget.share(options.moves ? 0.7 : 1));
  progress();
  if (statesNimValue)
    nimValue = withinBudget(() => deliberation.solver!.nimValue!(position, budget.share(options.moves ? 0.6 : 1)));
  if (options.moves) deliberation.settleAll(budget, undefined, progress);
  return report();
}

function inOrder(moves: MoveAnalysis[]): MoveAnalysis[] {
  const end = ({ move }: MoveAnalysis, k: 0 | 1): number => endsOf(move)[k];
  return moves.sort((a, b) => end(a, 0) - end(b, 0) || end(a, 1) - end(b, 1));
}
