// Which sound a change of the game makes.
import type { GameState } from '../../controller/controller';
import type { Cue } from '../../ui/sounds';

type Moment = Pick<GameState, 'game' | 'position'>;

function endingCue({ game: { seats }, position: { result } }: Moment): Cue {
  const verdict = result?.verdict;
  if (verdict !== 'red' && verdict !== 'blue')
    return verdict === 'solved' ? 'win' : verdict === 'draw' ? 'draw' : 'loss';
  const hasPersonLost = seats[verdict] !== 'human' && Object.values(seats).includes('human');
  return hasPersonLost ? 'loss' : 'win';
}

/** Going back, a review and a new board are silent. */
export function cueFor(before: Moment, after: Moment): Cue | null {
  const { game, position } = after;
  if (game.start !== before.game.start || game.reviewing || before.game.reviewing) return null;
  const steps = game.cursor - before.game.cursor;
  if (position.result && !before.position.result && steps >= 0) return endingCue(after);
  if (steps !== 1) return null;
  if (position.claims.length > before.position.claims.length) return 'capture';
  const isHandedOver = game.seats[before.position.toMove] !== 'human' && game.seats[position.toMove] === 'human';
  return isHandedOver ? 'turn' : 'move';
}
