// What a local game leaves behind apart from itself: records, and the person's choices.
import { type Seats, hasHuman, isHotSeat } from '../../history/game';
import { bests } from '../../storage/bests';
import { rememberOpponent } from '../../storage/company';
import { levelsBeaten } from '../../storage/ladder';
import { levelKeyOf } from '../deals';
import { climbOf } from '../ladder';
import type { LocalContext } from './context';

export function recordResult({ game, position, onAttemptEnded }: LocalContext): void {
  const level = levelKeyOf(game.game, game.deal);
  if (level && position.result?.verdict === 'solved' && !game.assisted)
    bests.add(level, { moves: game.cursor, ms: game.elapsedMs });
  const climb = climbOf(game);
  if (climb?.isBeaten) levelsBeaten.add(game.game, { level: climb.level });
  onAttemptEnded?.(game, position);
}

export function noteOpponent({ rules }: LocalContext, seats: Seats): void {
  if (rules.players === 2 && hasHuman(seats)) rememberOpponent(isHotSeat(seats) ? 'friend' : 'ai');
}
