// Finds the moves of a game that threw a result away.
import type { GameRecord } from '../games/record';
import { type Move, type Player, type Position, type Rules, play } from '../games/rules';
import { analyze } from '.';
import type { Analysis, Outcome } from './analysis';

/** What a position is worth to one player. A puzzle is a win while it can be solved. */
export interface Standing {
  outcome?: Outcome;
  /** The final lead, the most green edges, or minus the fewest moves in all. */
  amount?: number;
}

export interface MoveReview {
  index: number;
  mover: Player;
  before: Standing;
  after: Standing;
  /** A blunder changes the outcome, and a slip only the amount. */
  verdict: 'sound' | 'slip' | 'blunder' | 'unproven';
  better?: Move;
}

const OPPOSITE = { win: 'loss', draw: 'draw', loss: 'win' } as const;

function standingOf(analysis: Analysis, player: Player, movesMade: number): Standing {
  const { over, winner, score, toMove, outcome, margin, solvable, maxGreen, fewest } = analysis;
  if (over === undefined)
    return {
      outcome: solvable === undefined ? undefined : solvable ? 'win' : 'loss',
      amount: maxGreen ?? (fewest === undefined ? undefined : -(movesMade + fewest)),
    };
  if (over)
    return {
      outcome: winner === null ? 'draw' : winner === player ? 'win' : 'loss',
      amount: score && (player === 'red' ? score[0] - score[1] : score[1] - score[0]),
    };
  if (toMove === player) return { outcome, amount: margin };
  return { outcome: outcome && OPPOSITE[outcome], amount: margin === undefined ? undefined : 0 - margin };
}

function verdictOn(before: Standing, after: Standing): MoveReview['verdict'] {
  if (before.outcome && after.outcome && before.outcome !== after.outcome) return 'blunder';
  if (before.amount !== undefined && after.amount !== undefined) return after.amount < before.amount ? 'slip' : 'sound';
  if (before.amount !== undefined || after.amount !== undefined) return 'unproven';
  // Nothing can be lost in a lost position, nor was anything by a move that still wins.
  return (before.outcome && after.outcome) || before.outcome === 'loss' || after.outcome === 'win'
    ? 'sound'
    : 'unproven';
}

/** From the last move to the first, since the late ones are quickest to judge. */
export function* reviewGame(rules: Rules, record: GameRecord, timeMsEach: number): Generator<MoveReview> {
  const positions: Position[] = [rules.start(record)];
  for (const move of record.moves) positions.push(play(rules, positions.at(-1)!, move));
  let later = analyze(rules, positions.at(-1)!, { timeMs: timeMsEach });
  for (let index = record.moves.length - 1; index >= 0; index--) {
    // Once a position is out of reach, earlier ones nearly always are.
    const earlier = analyze(rules, positions[index], { timeMs: later.exact ? timeMsEach : timeMsEach / 4 });
    const mover = positions[index].toMove;
    const [before, after] = [standingOf(earlier, mover, index), standingOf(later, mover, index + 1)];
    const verdict = verdictOn(before, after);
    yield {
      index,
      mover,
      before,
      after,
      verdict,
      better: verdict === 'slip' || verdict === 'blunder' ? earlier.best : undefined,
    };
    later = earlier;
  }
}
