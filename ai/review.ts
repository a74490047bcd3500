// Judges each move of a game by comparing what was proven before it with what was proven after it.
import type { GameRecord } from '../games/record';
import { type Move, type Player, type Position, type Rules, opponent, play } from '../games/rules';
import { analyze } from '.';
import type { Analysis, Outcome } from './analysis';

/** What a position is proven to be worth to one player. A puzzle is a win while it can be solved. */
export interface Evaluation {
  outcome?: Outcome;
  /** Higher is better: the final lead, the most green edges, or minus the fewest moves in all. */
  amount?: number;
}

/**
 * - `best`: no other move is better.
 * - `sound`: the outcome is unchanged, but another move may win by more, or sooner.
 * - `slip`: the amount fell.
 * - `blunder`: the outcome fell.
 * - `unproven`: none of these was proven in time.
 */
export type ReviewVerdict = 'best' | 'sound' | 'slip' | 'blunder' | 'unproven';

export interface MoveReview {
  index: number;
  mover: Player;
  before: Evaluation;
  after: Evaluation;
  verdict: ReviewVerdict;
  /** Given for a slip or a blunder. */
  better?: Move;
}

const OPPOSITE = { win: 'loss', draw: 'draw', loss: 'win' } as const;

function evaluate(analysis: Analysis, player: Player, movesMade: number): Evaluation {
  if (analysis.kind === 'finished-duel') {
    const { winner, score } = analysis;
    return {
      outcome: winner === player ? 'win' : winner === opponent(player) ? 'loss' : 'draw',
      amount: score && (player === 'red' ? score[0] - score[1] : score[1] - score[0]),
    };
  }
  if (analysis.kind === 'duel') {
    const { toMove, outcome, margin } = analysis;
    if (toMove === player) return { outcome, amount: margin };
    return { outcome: outcome && OPPOSITE[outcome], amount: margin === undefined ? undefined : 0 - margin };
  }
  const outcome = analysis.solvable === undefined ? undefined : analysis.solvable ? 'win' : 'loss';
  if (analysis.kind === 'tangle' && analysis.fewest !== undefined)
    return { outcome, amount: -(movesMade + analysis.fewest) };
  return { outcome, amount: analysis.maxGreen };
}

/** `isOutcomeAll` is for two-player games without a score, where all moves with one outcome are equally good. */
function verdictOn(before: Evaluation, after: Evaluation, isOutcomeAll: boolean): ReviewVerdict {
  if (before.outcome && after.outcome && before.outcome !== after.outcome) return 'blunder';
  if (before.amount !== undefined && after.amount !== undefined) return after.amount < before.amount ? 'slip' : 'best';
  // No move improves on best play. So a lost position stays lost, and one that is won now was won before.
  const isOutcomeKept = (before.outcome && after.outcome) || before.outcome === 'loss' || after.outcome === 'win';
  if (!isOutcomeKept) return 'unproven';
  return isOutcomeAll ? 'best' : 'sound';
}

/** Yields the moves from the last to the first, since the late ones are quickest to judge. */
export function* reviewGame(rules: Rules, record: GameRecord, timeMsEach: number): Generator<MoveReview> {
  const positions: Position[] = [rules.start(record)];
  for (const [index, move] of record.moves.entries()) positions.push(play(rules, positions[index], move));
  const isOutcomeAll = rules.players === 2 && !positions[0].score;
  let later = analyze(rules, positions[record.moves.length], { timeMs: timeMsEach });
  for (let index = record.moves.length - 1; index >= 0; index--) {
    // Once a position is out of reach, earlier ones nearly always are.
    const earlier = analyze(rules, positions[index], { timeMs: later.exact ? timeMsEach : timeMsEach / 4 });
    const mover = positions[index].toMove;
    const [before, after] = [evaluate(earlier, mover, index), evaluate(later, mover, index + 1)];
    const verdict = verdictOn(before, after, isOutcomeAll);
    const better = verdict === 'slip' || verdict === 'blunder' ? earlier.best : undefined;
    yield { index, mover, before, after, verdict, better };
    later = earlier;
  }
}
