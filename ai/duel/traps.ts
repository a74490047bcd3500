// When no move wins, prefer the one after which the opponent is likeliest to go wrong.
import { countWhere, maxBy } from '../../games/lists';
import type { Budget } from '../budget';
import { Deliberation, type Option } from './root-search';

const MOST_CANDIDATES = 40;

/** Chooses among moves of equal proven value. */
export function trickiest(deliberation: Deliberation, equals: Option[], budget: Budget): Option {
  const { solver, position } = deliberation;
  const quiet: Option[] = [];
  for (const option of equals) {
    const next = deliberation.after(option);
    if (!next.result && (next.toMove === position.toMove || !solver?.hasImmediateWin(next))) quiet.push(option);
    if (quiet.length === MOST_CANDIDATES || (quiet.length > 0 && budget.isTimeUp)) break;
  }
  // With only ruin left, at least do not end the game on the spot.
  if (quiet.length === 0) return equals.find((option) => !deliberation.after(option).result) ?? equals[0];
  let waiting = quiet.length;
  return maxBy(quiet, (option) =>
    budget.isTimeUp ? -1 : chanceOfError(deliberation, option, budget.share(1 / waiting--)),
  );
}

/** The share of plausible replies that give something back. One that could not be judged in time counts half. */
function chanceOfError(deliberation: Deliberation, option: Option, budget: Budget): number {
  const { rules, position, solver, random } = deliberation;
  const next = deliberation.after(option);
  if (next.toMove === position.toMove) return 0.5;
  const replies = new Deliberation(rules, next, solver, random, budget);
  const due = -option.low;
  replies.capAt(due);
  const plausible: Option[] = [];
  for (const reply of replies.options) {
    if (budget.isTimeUp) return 0;
    const outcome = replies.after(reply);
    if (outcome.result || outcome.toMove === next.toMove || !solver?.hasImmediateWin(outcome)) plausible.push(reply);
  }
  const wanted = new Set(plausible);
  replies.settleAll(budget, (reply) => wanted.has(reply) && reply.high === due);
  const wrong = countWhere(plausible, ({ high }) => high < due);
  const unknown = countWhere(plausible, ({ low, high }) => low < due && high === due);
  // A longer list of replies breaks ties, since it keeps the game going.
  return (wrong + unknown / 2) / (plausible.length || 1) + plausible.length / 1000;
}
