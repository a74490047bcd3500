// The AI as an opponent, in four strengths.
import { type Random, pick } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { type Budget, withinBudget } from '../budget';
import { anyMove, candidateMoves, isLarge } from './candidates';
import { methodsFor } from './methods';
import type { Strength } from './strengths';
import { gainOf, tacticalValue } from './tactics';
import { prepareSearch, runSearch } from './schedule';
import { trickiestMove } from './traps';
import { isExact } from './values';

/** A legal move in an unfinished position, however small the budget. */
export function chooseDuelMove(
  rules: Rules,
  position: Position,
  strength: Strength,
  random: Random,
  budget: Budget,
): Move {
  const bestBy = (value: (move: Move) => number): Move => highestValued(rules, position, value, random, budget);
  const greedy = (): Move => bestBy((move) => gainOf(position, play(rules, position, move)));
  const careful = (): Move => bestBy((move) => tacticalValue(rules, position, move, random, budget));
  switch (strength) {
    case 'beginner': {
      // Like a person who mostly sees what there is to take, and only sometimes what a move gives away.
      const roll = random();
      return roll < 0.25 ? bestBy(() => 0) : roll < 0.65 ? greedy() : careful();
    }
    case 'casual':
      return careful();
    case 'strong':
      return random() < 0.15
        ? careful()
        : searchedMove(rules, position, false, random, budget.share(isLarge(position) ? 1 : 0.05));
    case 'master':
      return searchedMove(rules, position, true, random, budget);
  }
}

/** The move of highest `value`, among as many as there is time to look at. */
function highestValued(
  rules: Rules,
  position: Position,
  value: (move: Move) => number,
  random: Random,
  budget: Budget,
): Move {
  let best: Move | undefined;
  let bestValue = -Infinity;
  for (const move of candidateMoves(rules, position, random)) {
    const found = withinBudget(() => value(move)) ?? -Infinity;
    if (!best || found > bestValue) [best, bestValue] = [move, found];
    if (budget.isTimeUp) break;
  }
  return best!;
}

export function searchedMove(
  rules: Rules,
  position: Position,
  setsTraps: boolean,
  random: Random,
  budget: Budget,
): Move {
  const heaps = methodsFor(rules).heaps?.(position);
  const winning = heaps?.winningMove(random);
  if (winning) return winning;
  // The position is lost. On a large board, any safe move leaves the opponent's win hard enough to find.
  if (heaps && isLarge(position)) return heaps.safeMove(random) ?? anyMove(rules, position, random);

  const { search, best } = prepareSearch(rules, position, random, budget);
  if (heaps) search.applyUpperBound(-1);
  runSearch(search, budget);
  const { bounds, moves } = search;
  if (best().winsAtOnce || !isExact(bounds)) return best().move;

  // The proof gives one best move. Find the equally good ones, to vary between them or to choose the trickiest.
  search.solveMoves(budget.share(0.25), ({ high }) => high >= bounds.low);
  const equals = moves.filter(({ low }) => low === bounds.low);
  return bounds.low > 0 || !setsTraps ? pick(random, equals).move : trickiestMove(search, equals, budget).move;
}
