// What the game's own solver proves of a bare board. No search reads the clock.
import { Budget, withinBudget } from '../../../ai/budget';
import { solverFor } from '../../../ai/duel/methods';
import { isExact, valueSoFar, widestBounds } from '../../../ai/duel/values';
import { analyzeGreenWins } from '../../../ai/solitaire/analyze';
import type { Board } from '../../../games/geometry/basics';
import { rulesOf } from '../../../games/registry';
import type { Rules } from '../../../games/rules';
import { greenWins } from '../../../games/transforming/green-wins';
import { remembered } from './cache';

/** Closes in on the value by null-window searches, also where a theorem has the answer. */
function prove(rules: Rules, board: Board, budget: Budget): number {
  const position = rules.start(board);
  if (position.result) return valueSoFar(position, 'red');
  const [solver, bounds] = [solverFor(rules, position)!, widestBounds(position)];
  for (let guess = 1; !isExact(bounds);) {
    const target = Math.max(bounds.low + 1, Math.min(bounds.high, guess));
    guess = solver.bound(position, target, budget);
    bounds[guess < target ? 'high' : 'low'] = guess;
  }
  return bounds.low + 0;
}

/** Red's final lead under best play, or in a game without a score 1, 0 or −1. */
export const redValue = (game: string, board: Board): number =>
  remembered(game, ['value', board.points, board.edges], () => prove(rulesOf(game), board, new Budget(Infinity)));

/** Null if so much work does not prove it. */
export const redValueWithin = (work: number, game: string, board: Board): number | null =>
  remembered(
    game,
    ['value', board.points, board.edges, work],
    () => withinBudget(() => prove(rulesOf(game), board, new Budget(Infinity, work))) ?? null,
  );

export const nimValue = (game: string, board: Board): number =>
  remembered(game, ['Nim value', board.points, board.edges], () => {
    const rules = rulesOf(game);
    const position = rules.start(board);
    return position.result ? 0 : solverFor(rules, position)!.nimValue!(position, new Budget(Infinity))!;
  });

/** The most edges that the flips of either solitaire can turn green. */
export const mostGreen = (board: Board): number =>
  analyzeGreenWins(greenWins.start(board), new Budget(Infinity)).maxGreen!;
