// What the play screen says. Players' words come first; the mathematics is in the analysis panel.
import type { Analysis, MoveAnalysis } from '../../../ai/analysis';
import type { Evaluation, MoveReview } from '../../../ai/review';
import { type Player, type Position, type Result, type Rules, opponent } from '../../../games/rules';
import { capitalised, counted } from '../../../games/words';
import { moveName } from '../../../games/notation';
import type { Seats } from '../../history/sitting';
import type { Names } from './view';

const isSoleHuman = (seats: Seats, player: Player): boolean =>
  seats[player] === 'human' && seats[opponent(player)] !== 'human';

/** "You" and "The AI" against the AI; colours otherwise. */
function nameOf(seats: Seats, player: Player): string {
  if (isSoleHuman(seats, player)) return 'You';
  return isSoleHuman(seats, opponent(player)) ? 'The AI' : capitalised(player);
}

export const namesOf = (seats: Seats): Names => ({ red: nameOf(seats, 'red'), blue: nameOf(seats, 'blue') });

const doing = (name: string, verb: string): string => `${name} ${verb}${name === 'You' ? '' : 's'}`;

export function headlineOf({ verdict }: Result, names: Names): string {
  if (verdict === 'red' || verdict === 'blue') return doing(names[verdict], 'win');
  return { draw: 'A draw', solved: 'Solved', failed: 'Not this time' }[verdict];
}

export function turnOf(names: Names, { toMove }: Position, movesAgain: boolean, isAway: boolean): string {
  const name = names[toMove];
  if (isAway) return `${name} is thinking…`;
  if (movesAgain) return `${doing(name, 'move')} again`;
  return name === 'You' ? 'Your turn' : `${name}’s turn`;
}

const by = (margin?: number): string => (margin ? ` by ${Math.abs(margin)}` : '');

export function verdictOf({ outcome, margin, shortfall }: Omit<MoveAnalysis, 'move'>): string {
  if (!outcome) return 'not proven';
  return shortfall ? `${outcome}, ${shortfall} short of the best` : outcome + by(margin);
}

/** Who stands how. */
export function prospectOf(analysis: Analysis, names: Names, edgeCount: number, isWorking: boolean): string {
  const { outcome, margin, toMove, solvable, maxGreen, fewest } = analysis;
  if (outcome === 'draw') return 'Best play is a draw.';
  if (outcome) return `${names[outcome === 'win' ? toMove! : opponent(toMove!)]} can force a win${by(margin)}.`;
  if (solvable === false) return 'This can no longer be won.';
  if (fewest !== undefined) return `The shortest way from here is ${counted(fewest, 'move')}.`;
  if (maxGreen !== undefined) return `This can be won, with at most ${maxGreen} of ${edgeCount} edges green.`;
  if (solvable) return 'This can still be won.';
  return isWorking ? 'Nothing is proven yet. Still working…' : 'This position is too large to prove.';
}

export function hintOf(rules: Rules, hint: Analysis): string {
  const mode = rules.modes?.find(({ value }) => value === hint.best?.[2]);
  return (mode ? `${mode.label} it. ` : '') + reasonFor(rules, hint);
}

function reasonFor({ gesture }: Rules, hint: Analysis): string {
  const { exact, outcome, margin, solvable, solution, fewest, maxGreen, obstruction, best } = hint;
  if (gesture === 'drag') {
    if (solvable)
      return best!.length === 1
        ? 'This leaves fewer crossings.'
        : `Moving these ${best!.length} dots leaves fewer crossings.`;
    if (!obstruction) return 'This graph is not planar, so it cannot be untangled.';
    const pattern =
      obstruction.kind === 'K5'
        ? 'five blue dots are all linked (K₅)'
        : 'six blue dots are linked three to three (K₃,₃)';
    return `It cannot be untangled: the ${pattern}.`;
  }
  if (outcome === 'win') return `This move forces a win${by(margin)}.`;
  if (outcome === 'draw') return 'This move holds the draw.';
  if (outcome === 'loss') return 'Best play beats every move. Try this.';
  if (solvable === false) return 'This can no longer be won.';
  if (fewest !== undefined) return fewest === 1 ? 'This move solves it.' : `${fewest} moves to go.`;
  if (maxGreen !== undefined) return `This move leads to ${maxGreen} green edges.`;
  if (solvable && solution && !exact) return `A way in ${counted(solution.length, 'move')}, not proven shortest.`;
  return solvable ? 'This move leads to a win.' : 'A good guess, but not proven.';
}

export function reviewOf(review: MoveReview, names: Names, rules: Rules): string {
  if (review.verdict === 'unproven') return 'Nothing was proven about this move.';
  const said = rules.players === 1 ? puzzleReviewOf(review, rules) : duelReviewOf(review, names[review.mover]);
  return review.better ? `${said} Better was ${moveName(rules, review.better)}.` : said;
}

function puzzleReviewOf({ verdict, before, after }: MoveReview, { family }: Rules): string {
  if (verdict === 'blunder') return 'This threw away the win.';
  if (verdict === 'slip')
    return `This cost ${counted((before.amount ?? 0) - (after.amount ?? 0), family === 'untangling' ? 'extra move' : 'green edge')}.`;
  if (before.outcome === 'loss') return 'It was already lost.';
  return verdict === 'best' ? 'A best move.' : 'This kept the win within reach; it is not proven best.';
}

function duelReviewOf({ verdict, before, after }: MoveReview, name: string): string {
  const worth = ({ outcome, amount }: Evaluation): string => verdictOf({ outcome, margin: amount });
  if (verdict === 'slip' || verdict === 'blunder') return `${name} turned a ${worth(before)} into a ${worth(after)}.`;
  if (before.outcome === 'loss') return `${name} had no way to save the game.`;
  return `${name} kept the ${after.outcome}${verdict === 'best' ? '' : ', perhaps by less than was possible'}.`;
}

export function clockOf(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
