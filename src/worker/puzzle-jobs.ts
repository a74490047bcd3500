// All that a game of one player needs. A puzzle is analysed as it is played.
import type { Analysis, AnalysisOptions } from '../../ai/analysis';
import { deal } from '../../ai/deal';
import type { DealOptions } from '../../ai/deal/options';
import { type SwapLevel, swapLevel, swapRecipe } from '../../ai/deal/swap';
import { dragAll, solvedLayout } from '../../ai/planarity/analyze';
import { analyzePuzzle } from '../../ai/puzzle';
import { seededRandom } from '../../games/random';
import { type GameRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';

/** Beyond this, the list of pairs would take a page hundreds of megabytes, and none of them could be judged. */
const MAX_POINTS_OF_LISTED_PAIRS = 500;

export const puzzleJobs = {
  deal: (game: string, options: DealOptions, seed: string): GameRecord => deal(rulesOf(game), options, seed),

  swapSteps: (options: DealOptions, seed: string): SwapLevel => swapLevel(swapRecipe(options), seededRandom(seed)),

  analyze(record: GameRecord, options: AnalysisOptions, onProgress?: (partial: Analysis) => void): Analysis {
    const { rules, position } = replay(record);
    return analyzePuzzle(rules, position, { ...options, onProgress }, MAX_POINTS_OF_LISTED_PAIRS);
  },

  /** Planarity's solution alone, without the count and the hint of a full analysis. */
  untangle(record: GameRecord): Analysis {
    const { rules, position } = replay(record);
    const solved = solvedLayout(position);
    return solved
      ? { kind: 'planarity', exact: true, solvable: true, solution: [dragAll(solved)] }
      : analyzePuzzle(rules, position, { timeMs: 5000 });
  },
};
