import { type Level, isMet } from '../../../ai/packs/level';
import type { Position, Rules } from '../../../games/rules';
import type { Sitting } from '../../history/sitting';
import type { Solve } from '../../storage/progress';

/** Whether a level is scored by its number of moves. The others have one length, and are scored by second tries. */
export const countsMoves = ({ family, reads }: Rules): boolean => family === 'untangling' && reads !== 'budget';

/** Null if the finished game did not meet the level. */
export function solveOf(
  level: Level,
  rules: Rules,
  { cursor, retries, assisted }: Sitting,
  position: Position,
): Solve | null {
  if (!isMet(level, position)) return null;
  const [over, leeway] = countsMoves(rules) ? [cursor - level.par, Math.max(2, level.par / 2)] : [retries, 2];
  return { stars: over <= 0 ? 3 : over <= leeway ? 2 : 1, hinted: assisted };
}
