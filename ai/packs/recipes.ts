// What goes into each pack. `progress` runs from 0 at its first level to 1 at its last.
import { boxAround, distance, neighbourLists } from '../../games/geometry/basics';
import { isDrag } from '../../games/moves';
import { pick, seededRandom } from '../../games/random';
import { type GameRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { play } from '../../games/rules';
import { deal } from '../deal';
import type { DealOptions } from '../deal/options';
import { findEquivalence } from '../untangle/equivalence';
import { MAX_LUCK } from './daily';
import { type Level, gradeLevel } from './level';

export const PACK_SIZE = 30;

interface PackRecipe {
  candidate(index: number, progress: number, seed: string): GameRecord;
  /** The levels after the first are put in this order. */
  difficulty(level: Level): number;
  accepts?(level: Level, index: number): boolean;
}

const dealt = (game: string, options: DealOptions, seed: string): GameRecord => deal(rulesOf(game), options, seed);
const interpolate = (from: number, to: number, progress: number): number => Math.round(from + (to - from) * progress);
const bySize = ({ record, luck }: Level): number => record.points.length - luck;

/** Each game with its points at the start and the end of the pack. */
const DUELS: [string, number, number][] = [
  ['coloring', 9, 16],
  ['triangle', 8, 12],
  ['flipping', 11, 14],
  ['four-cycle', 8, 11],
  ['complete', 7, 9],
  ['nimstring', 8, 11],
];

/** A few random moves into a game. */
function midGame(index: number, progress: number, seed: string): GameRecord {
  const [game, least, most] = DUELS[index % DUELS.length];
  const [rules, random] = [rulesOf(game), seededRandom(seed)];
  const record = dealt(
    game,
    index === 0 ? { shape: 'zigzag', points: 6 } : { shape: 'scattered', points: interpolate(least, most, progress) },
    seed,
  );
  const moves = [];
  let position = rules.start(record);
  for (let left = index === 0 ? 0 : 2 * Math.floor(2.5 * random()); left > 0 && !position.result; left--) {
    moves.push(pick(random, rules.legalMoves(position)));
    position = play(rules, position, moves.at(-1)!);
  }
  return { ...record, moves };
}

/** Whether one drag solves it, to a spot inside the board and well clear of every dot. */
function isOnePlainDrag({ record: { points }, solution }: Level): boolean {
  const [first] = solution;
  if (solution.length !== 1 || !isDrag(first)) return false;
  const [[, x, y]] = first;
  const { minX, minY, maxX, maxY } = boxAround(points);
  const isInside = x > minX && x < maxX && y > minY && y < maxY;
  return isInside && points.every((point) => distance(point, [x, y]) > (maxX - minX) / 7);
}

const VARIANTS = ['swap-any', 'rotate', 'collapse', 'stretch', 'point-set'];

export const RECIPES: Record<string, PackRecipe> = {
  planarity: {
    candidate: (index, progress, seed) =>
      dealt(
        'planarity',
        { level: index === 0 ? 1 : interpolate(2, 8, progress), family: ['lines', 'sparse', 'delaunay'][index % 3] },
        seed,
      ),
    difficulty: ({ par }) => par,
    accepts: (level, index) => index > 0 || isOnePlainDrag(level),
  },
  swap: {
    candidate: (index, progress, seed) =>
      dealt(
        'swap',
        { points: interpolate(6, 13, progress), swaps: index === 0 ? 1 : interpolate(2, 7, progress) },
        seed,
      ),
    difficulty: (level) => 100 * level.par + bySize(level),
  },
  'all-green': {
    candidate: (index, progress, seed) =>
      dealt(
        'all-green',
        index === 0 ? { shape: 'zigzag', points: 6 } : { points: interpolate(10, 24, progress) },
        seed,
      ),
    difficulty: bySize,
  },
  'green-wins': {
    candidate: (index, progress, seed) => ({
      ...dealt(
        index === 0 ? 'green-wins' : 'flipping',
        index === 0 ? { shape: 'fan', points: 6 } : { points: interpolate(11, 22, progress), flips: 3 },
        seed,
      ),
      game: 'green-wins',
    }),
    difficulty: bySize,
  },
  'winning-moves': {
    candidate: midGame,
    difficulty: ({ par, luck }) => par / luck,
    accepts({ record, par, solution }) {
      const { rules, position } = replay(record);
      // A triangle that is there for the taking is no puzzle.
      const next = play(rules, position, solution[0]);
      return par <= 3 && !next.result && next.toMove !== position.toMove;
    },
  },
  mixed: {
    candidate: (index, progress, seed) =>
      dealt(VARIANTS[index % VARIANTS.length], { level: index === 0 ? 1 : interpolate(3, 20, progress) }, seed),
    // Point Set's par is its number of dots, which is not on the others' scale.
    difficulty: ({ record, par }) => record.points.length + (record.targets ? record.points.length / 3 : par),
  },
};

const degreesOf = ({ points, edges }: GameRecord): string => {
  const around = neighbourLists(points.length, edges);
  return String(
    around
      .map((list) =>
        list
          .map((w) => around[w].length)
          .sort()
          .join(''),
      )
      .sort(),
  );
};

/** Errs on the side of calling two puzzles the same. */
export function isSamePuzzle(a: GameRecord, b: GameRecord): boolean {
  if (a.game !== b.game || a.moves.length !== b.moves.length) return false;
  if (a.game === 'planarity' || a.targets) return degreesOf(a) === degreesOf(b);
  return findEquivalence(a, b) !== null;
}

/** The first level teaches the move, so only it may often be solved by random play. */
export function* packLevels(id: string): Generator<Level> {
  const { candidate, accepts } = RECIPES[id];
  const made: Level[] = [];
  for (let attempt = 0; made.length < PACK_SIZE; attempt++) {
    const index = made.length;
    const record = candidate(index, index / (PACK_SIZE - 1), `${id} ${attempt}`);
    const level = made.some((other) => isSamePuzzle(other.record, record)) ? null : gradeLevel(record);
    if (!level || (index > 0 && level.luck > MAX_LUCK) || accepts?.(level, index) === false) continue;
    made.push(level);
    yield level;
  }
}
