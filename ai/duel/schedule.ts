// How the time for one position is shared out.
import { sameEdge } from '../../games/geometry/basics';
import { endsOf } from '../../games/moves';
import type { Random } from '../../games/random';
import type { Position, Rules } from '../../games/rules';
import type { Budget } from '../budget';
import { Deliberation, type Option, isSettled } from './root-search';
import { methodsFor } from './methods';

export interface Thought {
  deliberation: Deliberation;
  /** The move to play, as things stand when it is called. */
  best(): Option;
}

/** Lists the moves, and notes what theory and the rules say of them without a search. */
export function beginThought(rules: Rules, position: Position, random: Random, budget: Budget): Thought {
  const methods = methodsFor(rules);
  const solver = methods.solver?.(position, rules) ?? null;
  const deliberation = new Deliberation(rules, position, solver, random, budget.share(0.2));
  deliberation.noteEndings(budget.share(0.2));

  const advice = methods.strategy?.(position, random);
  if (!advice) return { deliberation, best: () => deliberation.favourite };
  const { options } = deliberation;
  let advised = options.find(({ move }) => sameEdge(endsOf(move), advice.move));
  if (!advised) options.push((advised = { ...options[0], move: advice.move, low: -Infinity, high: Infinity }));
  advised.low = Math.max(advised.low, advice.low ?? -Infinity);
  deliberation.capAt(advice.high ?? Infinity);
  const best = (): Option => {
    const { favourite } = deliberation;
    const isProvenBetter =
      isSettled(deliberation.bounds) || favourite.low > advised.high || favourite.low > Math.max(0, advised.low);
    return isProvenBetter ? favourite : advised;
  };
  return { deliberation, best };
}

/** Tries for a proof, and makes sure of a good guess in case none comes. */
export function thinkThrough(deliberation: Deliberation, budget: Budget): void {
  const steps = [
    () => deliberation.glance(budget.share(deliberation.solver ? 0.3 : 1)),
    () => deliberation.deepen(budget.share(0.01)),
    () => deliberation.prove(budget.share(0.35)),
    () => deliberation.deepen(budget.share(0.35)),
    () => deliberation.prove(budget.share(0.96)),
    () => deliberation.solver && deliberation.glance(budget),
  ];
  for (const step of steps) if (!isSettled(deliberation.bounds)) step();
}
