// Fresh boards. They are dealt here, and not with the rules, because a puzzle needs a solver to vouch for it.
import { afterRandomFlips } from '../../games/boards/flips';
import { LEVEL_FAMILIES, planarityLevel } from '../../games/boards/levels';
import { checkSize, readShape, triangulatedBoard } from '../../games/boards/shapes';
import { InputError } from '../../games/errors';
import type { Board } from '../../games/geometry/basics';
import { type Random, seededRandom } from '../../games/random';
import { quote } from '../../games/reading';
import { type GameRecord, makeRecord } from '../../games/record';
import type { Rules, Shape } from '../../games/rules';
import { wholeNumber } from './checks';
import type { DealOptions } from './options';
import { ALL_GREEN, GREEN_WINS, type Solitaire, solitaireBoard } from './solitaire';
import { swapLevel, swapRecipe } from './swap';

interface Dealer {
  takes: readonly (keyof DealOptions)[];
  deal(rules: Rules, options: DealOptions, random: Random): Board;
}

function shapeAndSize(rules: Rules, options: DealOptions): [Shape, number] {
  const shape = options.shape === undefined ? rules.boards[0].shape : readShape(options.shape);
  const { sizes } = rules.boards.find((offer) => offer.shape === shape) ?? rules.boards[1];
  const pointCount = options.points ?? sizes[1];
  checkSize(shape, pointCount);
  return [shape, pointCount];
}

const barePoints: Dealer = {
  takes: ['shape', 'points'],
  deal: (rules, options, random) => ({
    points: triangulatedBoard(...shapeAndSize(rules, options), random).points,
    edges: [],
  }),
};

const triangulation: Dealer = {
  takes: ['shape', 'points', 'flips'],
  deal(rules, options, random) {
    const board = triangulatedBoard(...shapeAndSize(rules, options), random);
    return options.flips ? afterRandomFlips(board, wholeNumber('flips', options.flips, 0, 1_000_000), random) : board;
  },
};

const winnable = (goal: Solitaire): Dealer => ({
  takes: ['shape', 'points'],
  deal: (rules, options, random) => solitaireBoard(rules, goal, ...shapeAndSize(rules, options), random),
});

const DEALERS: Record<string, Dealer> = {
  'all-green': winnable(ALL_GREEN),
  'green-wins': winnable(GREEN_WINS),
  planarity: {
    takes: ['level', 'family'],
    deal(rules, { level = 1, family = 'lines' }, random) {
      if (!Object.hasOwn(LEVEL_FAMILIES, family))
        throw new InputError(
          `there is no family ${quote(family)}; the families are ${Object.keys(LEVEL_FAMILIES).join(', ')}`,
        );
      return planarityLevel(LEVEL_FAMILIES[family], wholeNumber('level', level, 1, rules.levels!), random);
    },
  },
  swap: {
    takes: ['level', 'points', 'edges', 'swaps', 'delta', 'flips', 'threshold'],
    deal: (_, options, random) => swapLevel(swapRecipe(options), random).steps[4],
  },
};

/** The same seed and options give the same record. */
export function deal(rules: Rules, options: DealOptions, seed: string | number): GameRecord {
  const { takes, deal: dealBoard } =
    DEALERS[rules.id] ?? (rules.family === 'constructing' ? barePoints : triangulation);
  for (const [name, value] of Object.entries(options))
    if (value !== undefined && !takes.includes(name as keyof DealOptions))
      throw new InputError(`${rules.id} has no option "${name}"; it takes ${takes.join(', ')}`);
  return makeRecord(rules.id, dealBoard(rules, options, seededRandom(seed)));
}
