// The AI as an opponent, in four strengths.
import { type Random, pick } from '../../games/random';
import { type Move, type Position, type Rules, play } from '../../games/rules';
import { type Budget, withinBudget } from '../budget';
import { anyMove, candidateMoves, isLarge } from './candidates';
import { isSettled } from './root-search';
import { methodsFor } from './methods';
import type { Strength } from './strengths';
import { gainOf, tacticalValue } from './tactics';
import { beginThought, thinkThrough } from './schedule';
import { trickiest } from './traps';

export function chooseDuelMove(
  rules: Rules,
  position: Position,
  strength: Strength,
  random: Random,
  budget: Budget,
): Move {
  const byEye = (value: (move: Move) => number): Move => bestByEye(rules, position, value, random, budget);
  const greedy = (): Move => byEye((move) => gainOf(position, play(rules, position, move)));
  const careful = (): Move => byEye((move) => tacticalValue(rules, position, move, random, budget));
  switch (strength) {
    case 'beginner': {
      // Like a person who mostly sees what there is to take, and only sometimes what a move gives away.
      const mood = random();
      return mood < 0.25 ? byEye(() => 0) : mood < 0.65 ? greedy() : careful();
    }
    case 'casual':
      return careful();
    case 'strong':
      return random() < 0.15
        ? careful()
        : searched(rules, position, false, random, budget.share(isLarge(position) ? 1 : 0.05));
    case 'master':
      return searched(rules, position, true, random, budget);
  }
}

function bestByEye(
  rules: Rules,
  position: Position,
  value: (move: Move) => number,
  random: Random,
  budget: Budget,
): Move {
  let best: Move | undefined;
  let bestValue = -Infinity;
  for (const move of candidateMoves(rules, position, random)) {
    const seen = withinBudget(() => value(move)) ?? -Infinity;
    if (!best || seen > bestValue) [best, bestValue] = [move, seen];
    if (budget.isTimeUp) break;
  }
  return best!;
}

function searched(rules: Rules, position: Position, setsTraps: boolean, random: Random, budget: Budget): Move {
  const heaps = methodsFor(rules).heaps?.(position);
  const winning = heaps?.winningMove(random);
  if (winning) return winning;
  // On a large board any safe move leaves the win hard enough to find.
  if (heaps && isLarge(position)) return heaps.safeMove(random) ?? anyMove(rules, position, random);

  const { deliberation, best } = beginThought(rules, position, random, budget);
  if (heaps) deliberation.capAt(-1);
  thinkThrough(deliberation, budget);
  const { bounds, options } = deliberation;
  if (best().winsAtOnce || !isSettled(bounds)) return best().move;

  // The proof names one best move. Look for its equals, for variety and for traps.
  deliberation.settleAll(budget.share(0.25), ({ high }) => high >= bounds.low);
  const equals = options.filter(({ low }) => low === bounds.low);
  return bounds.low > 0 || !setsTraps ? pick(random, equals).move : trickiest(deliberation, equals, budget).move;
}
