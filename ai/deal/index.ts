// Fresh boards. They are dealt here, and not with the rules, because a puzzle needs a solver to prove it solvable.
import { afterRandomFlips } from '../../games/boards/flips';
import { LEVEL_FAMILIES, planarityLevel } from '../../games/boards/levels';
import { checkSize, readShape, triangulatedBoard } from '../../games/boards/shapes';
import { InputError } from '../../games/errors';
import { neighbourLists } from '../../games/geometry/basics';
import { countCrossings } from '../../games/geometry/crossings';
import { type Random, seededRandom } from '../../games/random';
import { quote } from '../../games/reading';
import { type GameRecord, makeRecord } from '../../games/record';
import type { Rules, Shape } from '../../games/rules';
import { counted } from '../../games/words';
import { findEquivalence } from '../untangle/equivalence';
import type { Rating } from '../untangle/rating';
import { wholeNumber } from './checks';
import type { DealOptions } from './options';
import { ALL_GREEN, GREEN_WINS, type SolitaireGoal, solitaireBoard } from './solitaire';
import { swapLevel, swapRecipe } from './swap';
import { VARIANT_DEALERS, pointSetLevel, variantLevel } from './variants';
import { hasVettedBoards, vettedBoard } from './vetted';
import { type Puzzle, leastLuckyTangle } from './vetted/tangles';

interface Dealer {
  takes: readonly (keyof DealOptions)[];
  deal(rules: Rules, options: DealOptions, random: Random): Puzzle & { rating?: Rating };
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

const winnable = (goal: SolitaireGoal): Dealer => ({
  takes: ['shape', 'points'],
  deal: (rules, options, random) => solitaireBoard(rules, goal, ...shapeAndSize(rules, options), random),
});

const DRAWING_OPTIONS = ['level', 'points', 'edges', 'delta', 'flips', 'threshold'] as const;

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
    takes: [...DRAWING_OPTIONS, 'swaps'],
    deal(_, options, random) {
      const { steps, rating } = swapLevel(swapRecipe(options), random);
      return { ...steps[4], rating, par: rating.par };
    },
  },
  'point-set': { takes: ['level', 'points', 'flips'], deal: pointSetLevel },
  ...Object.fromEntries(
    Object.keys(VARIANT_DEALERS).map((id) => [id, { takes: [...DRAWING_OPTIONS, 'swaps'], deal: variantLevel }]),
  ),
};

export type Deal = GameRecord & { rating?: Rating };

/** The same seed and options give the same record. */
export function deal(rules: Rules, { vetted, ...options }: DealOptions, seed: string | number): Deal {
  if (vetted !== undefined && vetted !== 'red' && vetted !== 'blue')
    throw new InputError(`vetted must be red or blue, not ${quote(vetted)}`);
  const { takes, deal: dealBoard } =
    DEALERS[rules.id] ?? (rules.family === 'constructing' ? barePoints : triangulation);
  for (const [name, value] of Object.entries(options))
    if (value !== undefined && !takes.includes(name as keyof DealOptions))
      throw new InputError(`${rules.id} has no option "${name}"; it takes ${takes.join(', ')}`);
  const random = seededRandom(seed);
  if (vetted && hasVettedBoards(rules)) {
    const [name] = Object.entries(options).find(([, value]) => value !== undefined) ?? [];
    if (name)
      throw new InputError(`a vetted ${rules.id} board has its own shape and size: leave out "${name}" or "vetted"`);
    const { moves, ...board } = vettedBoard(rules, vetted, random);
    return makeRecord(rules.id, board, moves);
  }
  const dealOne = (): ReturnType<Dealer['deal']> => dealBoard(rules, options, random);
  const { rating, ...setup } = vetted && rules.levels ? leastLuckyTangle(rules, dealOne, random) : dealOne();
  return { ...makeRecord(rules.id, setup), ...(rating && { rating }) };
}

const ON_FIXED_POINTS = ['swap', 'swap-any'];
const MAX_REPEATS = 300;

/** An endless batch. Swap puzzles that play alike come only once, and running out of new ones is an error. */
export function* dealMany(rules: Rules, options: DealOptions, seed: string | number): Generator<Deal> {
  const seen = new Map<string, Deal[]>();
  for (let attempt = 0, dealt = 0, repeats = 0; ; attempt++) {
    const record = deal(rules, options, `${seed}/${attempt}`);
    if (ON_FIXED_POINTS.includes(rules.id)) {
      const invariant = invariantOf(record);
      const similar = seen.get(invariant) ?? [];
      if (similar.some((other) => findEquivalence(record, other))) {
        if (++repeats < MAX_REPEATS) continue;
        throw new InputError(`only ${counted(dealt, 'different puzzle')} could be found: lower count, or raise points`);
      }
      seen.set(invariant, [...similar, record]);
    }
    [dealt, repeats] = [dealt + 1, 0];
    yield record;
  }
}

/** Equal for equivalent puzzles, and seldom for others. */
const invariantOf = (record: Deal): string =>
  `${countCrossings(record)} ${neighbourLists(record.points.length, record.edges)
    .map((around) => around.length)
    .sort((a, b) => a - b)}`;
