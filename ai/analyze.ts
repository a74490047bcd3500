import type { Position, Rules } from '../games/rules';
import type { Analysis, AnalysisOptions } from './analysis';
import { Budget } from './budget';
import { analyzeDuel } from './duel/analyze';
import type { Recruit } from './duel/teammate';
import { analyzePuzzle } from './puzzle';

/** For arguments that are known to be sound. With `recruit`, other threads may share the moves of a game for two. */
export const analyzePosition = (
  rules: Rules,
  position: Position,
  options: AnalysisOptions,
  recruit?: Recruit,
): Analysis =>
  rules.players === 1
    ? analyzePuzzle(rules, position, options)
    : analyzeDuel(rules, position, options, new Budget(options.timeMs), recruit);
