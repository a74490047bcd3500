// What the worker can be asked. Positions travel as records.
import { type LevelOptions, type MoveOptions, analyze, chooseMove } from '../../ai';
import type { Analysis, AnalysisOptions } from '../../ai/analysis';
import { deal } from '../../ai/deal';
import type { DealOptions } from '../../ai/deal/options';
import { type SwapLevel, swapLevel, swapRecipe } from '../../ai/deal/swap';
import { dragAll, solvedLayout } from '../../ai/planarity/analyze';
import { dailyLevel } from '../../ai/packs/daily';
import { type MoveReview, reviewGame } from '../../ai/review';
import { type Theory, theoryOf } from '../../ai/theory';
import { seededRandom } from '../../games/random';
import { type GameRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import type { Move } from '../../games/rules';

export const jobs = {
  deal: (game: string, options: DealOptions, seed: string): GameRecord => deal(rulesOf(game), options, seed),

  daily: dailyLevel,

  swapSteps: (options: DealOptions, seed: string): SwapLevel => swapLevel(swapRecipe(options), seededRandom(seed)),

  move(record: GameRecord, options: MoveOptions | LevelOptions): Move {
    const { rules, position } = replay(record);
    return chooseMove(rules, position, options);
  },

  analyze(record: GameRecord, options: AnalysisOptions, onProgress?: (partial: Analysis) => void): Analysis {
    const { rules, position } = replay(record);
    return analyze(rules, position, { ...options, onProgress });
  },

  /** Planarity's solution alone, without the count and the hint of a full analysis. */
  untangle(record: GameRecord): Analysis {
    const { rules, position } = replay(record);
    const solved = solvedLayout(position);
    return solved
      ? { kind: 'planarity', exact: true, solvable: true, solution: [dragAll(solved)] }
      : analyze(rules, position, { timeMs: 5000 });
  },

  theory(record: GameRecord, timeMs: number): Theory | null {
    const { rules, position } = replay(record);
    return theoryOf(rules, position, timeMs);
  },

  review(record: GameRecord, timeMsEach: number, onMove: (review: MoveReview) => void): void {
    for (const review of reviewGame(rulesOf(record.game), record, timeMsEach)) onMove(review);
  },
};

export type Jobs = typeof jobs;

/** Runs a job. Aborting ends it at once, and its promise then never settles. */
export type Ask = <Name extends keyof Jobs>(
  signal: AbortSignal,
  name: Name,
  ...args: Parameters<Jobs[Name]>
) => Promise<ReturnType<Jobs[Name]>>;
