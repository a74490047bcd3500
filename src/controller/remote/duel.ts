// A network game for two, from one seat or as a spectator.
import * as v from 'valibot';
import { positionOf } from '../../../games/adapter';
import { type GameRecord, moversOf } from '../../../games/record';
import { rulesOf } from '../../../games/registry';
import { byResignation } from '../../../games/results';
import { type Player, opponent } from '../../../games/rules';
import { type Ending, type Seats, endingBy } from '../../history/game';
import { type Series, newSeries, withResult, withSidesChanged } from '../../history/series';
import { StoredSeries } from '../../history/stored';
import { act, keepTicket } from '../../network/api';
import type { Connection, SyncedHost } from '../../network/connection';
import type { Address, Shared } from '../../network/link';
import type { Action, Occupant } from '../../network/protocol';
import { readText, writeText } from '../../storage/local';
import type { Abilities, Command, Notice } from '../controller';
import { type HostedGame, copyOf } from './hosted';

type Duel = SyncedHost<GameRecord>;

/** By seat. */
const PLAYERS = ['red', 'blue'] as const;

const ACTIONS: Partial<Record<Command['type'], Action>> = {
  RESIGN: 'resign',
  ASK_TAKEBACK: 'ask-takeback',
  ACCEPT: 'accept-takeback',
  DECLINE: 'decline-takeback',
  REMATCH: 'rematch',
};

export const duelRevision = ({ stateId }: Shared<GameRecord>): number => stateId;

export const isFull = ({ occupants }: Duel): boolean => occupants.length > 0 && occupants.every(({ name }) => name);

const occupantOf = ({ occupants }: Duel, player: Player): Occupant => occupants[PLAYERS.indexOf(player)];
const rematchOf = ({ occupants }: Duel): string | undefined =>
  occupants.find(({ data }) => data?.rematch)?.data?.rematch;

function endingOf({ G, gameover }: Shared<GameRecord>, seats: Seats): Ending | null {
  const result = gameover?.resigned ? byResignation(PLAYERS[1 - Number(gameover.winner)]) : positionOf(G).result;
  return (
    result &&
    endingBy(gameover?.resigned ? 'resignation' : 'rules', result, { seats, assisted: false }, positionOf(G).score)
  );
}

function noticeFor(me: Player, host: Duel): Notice | null {
  const { gameover, stateId } = host.shared;
  const { data: mine } = occupantOf(host, me);
  const { data: theirs, name: rival = '' } = occupantOf(host, opponent(me));
  if (gameover) return theirs?.rematch ? { kind: 'rematch-offered', rival } : null;
  if (theirs?.takebackAt === stateId) return { kind: 'takeback-asked', rival };
  if (mine?.takebackAt === stateId) return { kind: 'takeback-awaited', rival };
  return mine?.declinedAt === stateId ? { kind: 'takeback-declined', rival } : null;
}

function abilitiesOf(me: Player, host: Duel, isWaiting: boolean, notice: Notice | null): Abilities {
  const { G, gameover } = host.shared;
  const isInPlay = !gameover && host.status !== 'cutOff';
  const isAsked = notice?.kind === 'takeback-asked';
  return {
    MOVE: isWaiting,
    ASK_TAKEBACK: isInPlay && moversOf(G).includes(me),
    RESIGN: isInPlay,
    ACCEPT: isAsked,
    DECLINE: isAsked,
    REMATCH: Boolean(gameover),
  };
}

/** The host knows nothing of a series, so each player's browser hands it on from a match to its rematch. */
function seriesIn({ id, game, ticket }: Address): Series {
  try {
    return v.parse(StoredSeries, JSON.parse(readText(`series.${id}`) ?? ''));
  } catch {
    // A spectator cannot tell a first leg from a second.
    return newSeries(ticket && rulesOf(game).legs);
  }
}

export function hostedDuel(
  connection: Connection<GameRecord>,
  openMatch: (id: string) => void,
): HostedGame<GameRecord> {
  const { address } = connection;
  const { id, ticket } = address;
  const me = ticket && PLAYERS[Number(ticket.playerID)];
  const seats: Seats = { red: me === 'red' ? 'human' : 'remote', blue: me === 'blue' ? 'human' : 'remote' };
  const series = seriesIn(address);
  return {
    connection,
    revisionOf: duelRevision,
    gameOf: (host) =>
      copyOf(address, host.shared.G, {
        seats,
        series,
        names: { red: occupantOf(host, 'red').name, blue: occupantOf(host, 'blue').name },
        ending: endingOf(host.shared, seats),
      }),
    statusOf(host, { toMove, result }) {
      const phase = result ? 'over' : toMove !== me ? 'thinking' : host.status === 'live' ? 'waiting' : 'sending';
      const notice = me ? noticeFor(me, host) : null;
      return {
        phase,
        notice,
        can: me ? abilitiesOf(me, host, phase === 'waiting', notice) : { WATCH_REMATCH: Boolean(rematchOf(host)) },
        // After the end, a player who is not here may be waiting in the rematch.
        absent:
          host.status === 'cutOff' || result ? [] : PLAYERS.filter((player) => !occupantOf(host, player).isConnected),
      };
    },
    async perform(command, host) {
      if (command.type === 'MOVE') return connection.send('play', command.move);
      if (command.type === 'WATCH_REMATCH') return openMatch(rematchOf(host) ?? id);
      const action = ACTIONS[command.type];
      if (!action || !ticket) return;
      const { rematch } = await act(id, ticket, action);
      if (action !== 'rematch' || !rematch) return;
      keepTicket(rematch, { ...ticket, playerID: String(1 - Number(ticket.playerID)) });
      const ending = endingOf(host.shared, seats);
      if (ending) writeText(`series.${rematch}`, JSON.stringify(withSidesChanged(withResult(series, ending))));
      openMatch(rematch);
    },
  };
}
