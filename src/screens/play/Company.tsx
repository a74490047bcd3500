// At the start of a two-player game: who to play against. The board takes a move all the while.
import type { VNode } from 'preact';
import { startingLevel } from '../../controller/ladder';
import { makeLink } from '../../formats/link';
import { HOT_SEAT, hasHuman, isHotSeat, recordOf } from '../../history/game';
import { modeOf } from '../../history/origin';
import { NETWORK_PATH } from '../../ui/paths';
import { goToUnlessLeft } from '../../ui/router';
import type { View } from './view';

export function offerOverNetwork({ game, position }: View): void {
  const goTo = goToUnlessLeft();
  const isUntouched = position.result !== null || !game.isBegun;
  void makeLink(recordOf(game, isUntouched ? game.fixed : game.cursor)).then((link) => goTo(`${NETWORK_PATH}/${link}`));
}

/** Not in the middle of a series, where the company is settled. */
export function offersCompany({ rules, game, can, phase }: View): boolean {
  const { isBegun, seats, series, origin, line } = game;
  const isAtStart = !isBegun && phase !== 'over' && (modeOf(origin) === 'play' || line.length === 0);
  const isSettled = series.firstLeg !== null || series.wins[0] + series.wins[1] > 0;
  return rules.players === 2 && can.SEATS === true && isAtStart && hasHuman(seats) && !isSettled;
}

export function Company({ view, onNames }: { view: View; onNames(): void }): VNode {
  const { game, send } = view;
  const isFriend = isHotSeat(game.seats);
  const chooseAi = (): void => send({ type: 'SEATS', seats: { red: 'human', blue: startingLevel(game.game) } });
  return (
    <div class="company" role="group" aria-label="Play against">
      <button aria-pressed={!isFriend} onClick={() => isFriend && chooseAi()}>
        The AI
      </button>
      <button aria-pressed={isFriend} onClick={() => isFriend || send({ type: 'SEATS', seats: HOT_SEAT })}>
        A friend here
      </button>
      <button onClick={() => offerOverNetwork(view)}>Network</button>
      {isFriend && (
        <button class="aside" onClick={onNames}>
          Names
        </button>
      )}
    </div>
  );
}
