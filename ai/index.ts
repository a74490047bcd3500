// The AI's entry points: a position and a time budget in, an analysis or a move out.
import { checkBoard, checkPosition, checkRules, readOptions } from '../games/arguments';
import { InputError } from '../games/errors';
import type { Board } from '../games/geometry/basics';
import { seededRandom } from '../games/random';
import type { Move, Position, Rules } from '../games/rules';
import type { Analysis, AnalysisOptions } from './analysis';
import { analyzePosition } from './analyze';
import { Budget } from './budget';
import { type Deal, deal as dealChecked } from './deal';
import type { DealOptions } from './deal/options';
import { chooseLevelMove } from './duel/levels';
import { chooseDuelMove } from './duel/opponent';
import { type AiLevel, LEVELS, STRENGTHS, type Strength } from './duel/strengths';
import { DEFAULT_MOVE_MS, readAnalysisOptions, readDealOptions, readSeed, readTime } from './options';
import { type Equivalence, findEquivalence as findChecked } from './untangle/equivalence';

// What this file exports is the library's `triangulation-arena/ai`, and must keep working.
export type {
  Analysis as AnalysisByKind,
  FlatAnalysis as Analysis,
  AnalysisOptions,
  DuelAnalysis,
  FinishedDuelAnalysis,
  Limit,
  MoveAnalysis,
  Outcome,
  PlanarityAnalysis,
  PuzzleAnalysis,
  SolitaireAnalysis,
  TangleAnalysis,
} from './analysis';
export type { DealOptions } from './deal/options';
export { type AiLevel, LEVELS, STRENGTHS, type Strength } from './duel/strengths';

/** The same seed and options give the same record. Leaving the seed out is one more seed, and not a random one. */
export function deal(rules: Rules, options?: DealOptions, seed?: string | number): Deal {
  checkRules(rules);
  return dealChecked(rules, readDealOptions(options), readSeed(seed));
}

/** A matching under which two swap puzzles play alike, or null. */
export function findEquivalence(first: Board, second: Board): Equivalence | null {
  checkBoard(first);
  checkBoard(second);
  return findChecked(first, second);
}

/**
 * What can be proven of a position in about `timeMs`, 5,000 by default. When time runs out, `exact` is false, the
 * unproven fields are left out, and `best` is a guess.
 */
export function analyze(rules: Rules, position: Position, given?: Partial<AnalysisOptions>): Analysis {
  checkPosition(rules, position);
  return analyzePosition(rules, position, readAnalysisOptions(given));
}

export interface MoveOptions {
  strength: Strength | AiLevel;
  timeMs: number;
  /** Decides between equal moves. */
  seed?: string | number;
}

export interface LevelOptions extends Omit<MoveOptions, 'strength' | 'timeMs'> {
  strength: AiLevel;
  /** Has no effect, since a level is limited by work. */
  timeMs?: number;
}

/** The AI's move in a running two-player game, by default the master's in a second. Any other position is an InputError. */
export function chooseMove(rules: Rules, position: Position, options?: Partial<MoveOptions>): Move {
  checkPosition(rules, position);
  const { strength = 'master', timeMs, seed = 0 } = readOptions(options);
  const [time, random] = [readTime(timeMs, DEFAULT_MOVE_MS), seededRandom(readSeed(seed))];
  if (rules.players !== 2) throw new InputError(`${rules.id} has no opponent; analyze gives its best move`);
  if (![...STRENGTHS, ...LEVELS].includes(strength))
    throw new InputError(`the strengths are ${STRENGTHS.join(', ')}, and the whole numbers from 1 to ${LEVELS.length}`);
  if (position.result) throw new InputError('the game is already over');
  return typeof strength === 'number'
    ? chooseLevelMove(rules, position, strength, random)
    : chooseDuelMove(rules, position, strength, random, new Budget(time));
}
