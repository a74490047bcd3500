// Which game an address opens.
import { byResignation } from '../../../games/results';
import type { Rules } from '../../../games/rules';
import type { Linked } from '../../formats/link';
import {
  type Game,
  type GameHead,
  HOT_SEAT,
  endingBy,
  hasHuman,
  isHotSeat,
  isOver,
  newGame,
  revised,
} from '../../history/game';
import type { Origin } from '../../history/origin';
import { newSeries } from '../../history/series';
import type { GameStore } from '../../history/store';
import { lastNames, prefersFriend } from '../../storage/company';
import type { Ask } from '../../worker/jobs';
import { dealFor, defaultDeal, freshSeed, isFormerDefault, nextDeal } from '../deals';
import { climbOf, startingLevel } from '../ladder';
import { type Lineup, awaitsSecondLeg, onNewBoard } from './succession';

/** The game that this entry of the browser's history showed, if it is still there. */
export async function shownBefore(store: GameStore, origin: Origin, id: string | null): Promise<Game | null> {
  const game = id === null ? null : await store.load(id).catch(() => null);
  return game?.origin === origin ? game : null;
}

/** The players of the last game, at the level that now fits, unless the person has since chosen other company. */
function lineupAfter(rules: Rules, last: Game | null): Lineup {
  const fresh = { seats: HOT_SEAT, names: lastNames(), series: newSeries(rules.legs) };
  if (rules.players === 1) return { ...fresh, names: {} };
  const wantsFriend = prefersFriend() ?? (last !== null && isHotSeat(last.seats));
  if (last && hasHuman(last.seats) && isHotSeat(last.seats) === wantsFriend)
    return onNewBoard(last, climbOf(last)?.seats);
  return wantsFriend ? fresh : { ...fresh, seats: { red: 'human', blue: startingLevel(rules.id) } };
}

/** The game in progress, or else a new one like the last. */
export async function ownGame(store: GameStore, rules: Rules, ask: Ask, signal: AbortSignal): Promise<Game> {
  const origin = `play/${rules.id}` as const;
  const last = await store.latest(origin);
  const lineup = lineupAfter(rules, last);
  const isForOthers =
    last && !last.isBegun && isHotSeat(last.seats) !== isHotSeat(lineup.seats) && !last.series.firstLeg;
  if (last && !isForOthers && (!isOver(last) || awaitsSecondLeg(last))) return last;
  const chosen = last ? nextDeal(rules, last) : defaultDeal(rules);
  const isUnchosen = isFormerDefault(rules, chosen);
  const deal = dealFor(isUnchosen ? defaultDeal(rules) : chosen, lineup.seats);
  const series = { ...lineup.series, legs: (isUnchosen && rules.legs) || lineup.series.legs };
  const record = await ask(signal, 'deal', rules.id, deal, freshSeed());
  return newGame(record, origin, { ...lineup, series, deal, fixed: record.moves.length });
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
  const ending =
    result &&
    endingBy(resigned ? 'resignation' : 'rules', result, { seats: HOT_SEAT, assisted: false }, position.score);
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
