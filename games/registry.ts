import { bichromaticComplete } from './constructing/bichromatic-complete';
import { bichromaticTriangle } from './constructing/bichromatic-triangle';
import { complete } from './constructing/complete';
import { triangle } from './constructing/triangle';
import { InputError } from './errors';
import { bichromaticColoring } from './marking/bichromatic-coloring';
import { coloring } from './marking/coloring';
import { fourCycle } from './marking/four-cycle';
import { nimstring } from './marking/nimstring';
import { quote } from './reading';
import type { Rules } from './rules';
import { allGreen } from './transforming/all-green';
import { bichromaticFlipping } from './transforming/bichromatic-flipping';
import { flipping } from './transforming/flipping';
import { flippingTriangle } from './transforming/flipping-triangle';
import { greenWins } from './transforming/green-wins';
import { collapse } from './untangling/collapse';
import { planarity } from './untangling/planarity';
import { pointSet } from './untangling/point-set';
import { rotate } from './untangling/rotate';
import { stretch } from './untangling/stretch';
import { swap } from './untangling/swap';
import { swapAny } from './untangling/swap-any';

/** Every game, in the gallery's order. */
export const GAMES: readonly Rules[] = [
  planarity,
  swap,
  swapAny,
  rotate,
  stretch,
  collapse,
  pointSet,
  complete,
  triangle,
  bichromaticComplete,
  bichromaticTriangle,
  coloring,
  bichromaticColoring,
  fourCycle,
  nimstring,
  flipping,
  flippingTriangle,
  bichromaticFlipping,
  allGreen,
  greenWins,
];

export const findRules = (id: unknown): Rules | undefined => GAMES.find((rules) => rules.id === id);

export function rulesOf(id: unknown): Rules {
  const rules = findRules(id);
  if (rules) return rules;
  const fault = id === undefined ? '"game" is missing' : `there is no game ${quote(id)}`;
  throw new InputError(`${fault}; the games are ${GAMES.map((game) => game.id).join(', ')}`);
}
