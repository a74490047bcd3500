// The AI's choice of method for each two-player game. A game that is not listed is searched through its rules.
import type { Position, Rules } from '../../games/rules';
import type { Solver } from '../solver';
import { RulesSolver } from './rules-solver';
import { CONSTRUCTING } from './constructing-methods';
import type { Methods } from './method-types';
import { MARKING } from './marking-methods';
import { TRANSFORMING } from './transforming-methods';

const UNLISTED: Methods = { solver: (_, rules) => new RulesSolver(rules) };

export const methodsFor = ({ id }: Rules): Methods => CONSTRUCTING[id] ?? MARKING[id] ?? TRANSFORMING[id] ?? UNLISTED;

/**
 * V8 drops the optimised code for a class once no object of it is left. Holding the last solver spares the next search
 * about 0.2 s of compiling.
 */
const lastUsed: { solver?: Solver | null } = {};

/** Null if the position is too large for the game's solver. */
export function solverFor(rules: Rules, position: Position): Solver | null {
  lastUsed.solver = methodsFor(rules).solver?.(position, rules) ?? null;
  return lastUsed.solver;
}
