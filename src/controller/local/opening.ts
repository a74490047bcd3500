// Which game an address opens.
import { byResignation } from '../../../games/results';
import type { Rules } from '../../../games/rules';
import type { Linked } from '../../formats/link';
import { type Game, type GameHead, HOT_SEAT, endingBy, isOver, newGame, revised } from '../../history/game';
import type { Origin } from '../../history/origin';
import type { GameStore } from '../../history/store';
import type { Ask } from '../../worker/jobs';
import { defaultDeal, defaultSeats, freshSeed, nextDeal } from '../deals';

/** The game that this entry of the browser's history showed, if it is still there. */
export async function shownBefore(store: GameStore, origin: Origin, id: string | null): Promise<Game | null> {
  const game = id === null ? null : await store.load(id).catch(() => null);
  return game?.origin === origin ? game : null;
}

/** The game in progress, or else a new one like the last. */
export async function ownGame(store: GameStore, rules: Rules, ask: Ask, signal: AbortSignal): Promise<Game> {
  const origin = `play/${rules.id}` as const;
  const last = await store.latest(origin);
  if (last && !isOver(last)) return last;
  const deal = last ? nextDeal(rules, last) : defaultDeal(rules);
  const record = await ask(signal, 'deal', rules.id, deal, freshSeed());
  return newGame(record, origin, { deal, seats: last?.seats ?? defaultSeats(rules) });
}

/** The game in progress on a board that is given, such as a link's, or else that board afresh. */
export async function givenGame(
  store: GameStore,
  origin: Origin,
  { record, position, resigned }: Linked,
  settings: Partial<GameHead> = {},
): Promise<Game> {
  const last = await store.latest(origin);
  if (last?.isBegun && !isOver(last)) return last;
  const result = resigned ? byResignation(resigned) : position.result;
  const ending = result && endingBy(resigned ? 'resignation' : 'rules', result, { seats: HOT_SEAT, assisted: false });
  return newGame(record, origin, { ending, ...settings });
}

export const inReview = (game: Game): Game =>
  revised(game, {
    reviewing: true,
    cursor: game.restartedFrom ?? (game.ending ? game.line.length : game.cursor),
    restartedFrom: null,
  });

/** An unfinished game that was left in review goes on from its last move. */
export const outOfReview = (game: Game): Game =>
  game.reviewing && !game.ending ? revised(game, { reviewing: false, cursor: game.line.length }) : game;
