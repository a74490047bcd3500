// Lets through only a sync or a legal move by the holder of a seat, and rebuilds each from its checked parts.
import type { Socket } from 'socket.io';
import { extendRecord } from '../../games/adapter';
import { InputError } from '../../games/errors';
import { HOST_SEAT, RACE, RACE_MOVES, RACE_SEATS } from '../../games/race';
import { quote } from '../../games/reading';
import { NETWORK_LIMITS, REFUSED } from '../network/protocol';
import { Allowance } from './refusal';
import { authenticatedSeat, checkInPlay, findMatch, namesIn } from './seats';
import type { Match, MatchStore } from './store';

type Packet = [event: string, ...args: unknown[]];

export function guardSocket(socket: Socket, game: string, store: MatchStore): void {
  const allowance = new Allowance(NETWORK_LIMITS.messagesPerSecond, NETWORK_LIMITS.messageBurst);
  let joined: unknown;
  socket.use((packet, next) => {
    try {
      allowance.take();
      const [event, ...args] = packet;
      const text = JSON.stringify(packet);
      if (text.length > NETWORK_LIMITS.messageBytes)
        throw new InputError(`the message is past the limit of ${NETWORK_LIMITS.messageBytes} bytes`);
      if (event !== 'sync' && event !== 'update') throw new InputError(`this host takes no ${quote(event)} messages`);
      const checked = event === 'sync' ? checkSync(store, game, args) : checkUpdate(store, game, args);
      // Every match that a socket has watched would stay on its list of rooms.
      if (event === 'sync' && joined !== args[0]) void socket.leave(joined as string);
      if (event === 'sync') joined = args[0];
      packet.splice(0, packet.length, ...checked);
    } catch (error) {
      return void socket.emit(REFUSED, error instanceof InputError ? error.message : 'the message could not be read');
    }
    next();
  });
}

function checkSync(store: MatchStore, game: string, [id, seat, credentials]: unknown[]): Packet {
  const match = findMatch(store, id, game);
  return seat === undefined || seat === null
    ? ['sync', id, null]
    : ['sync', id, authenticatedSeat(match, seat, credentials), credentials];
}

function checkUpdate(store: MatchStore, game: string, [action, stateId, id, claimed]: unknown[]): Packet {
  const match = findMatch(store, id, game);
  const { type, payload } = (action ?? {}) as { type?: unknown; payload?: Record<string, unknown> | null };
  if (type !== 'MAKE_MOVE' || !payload) throw new InputError(`this host takes only moves, not ${quote(type)}`);
  const { type: name, args, playerID, credentials } = payload;
  const seat = authenticatedSeat(match, claimed, credentials);
  if (playerID !== seat) throw new InputError('the move names another seat than its sender');
  if (typeof name !== 'string' || !Array.isArray(args))
    throw new InputError('a move has a name and a list of arguments');
  checkInPlay(match);
  const kept = game === RACE ? checkRaceMove(match, seat, name, args) : checkDuelMove(match, seat, name, args, stateId);
  return ['update', { type, payload: { type: name, args: kept, playerID, credentials } }, stateId, id, seat];
}

function checkDuelMove(match: Match, seat: string, name: string, [move]: unknown[], stateId: unknown): unknown[] {
  const { G, ctx, _stateID } = match.state;
  if (name !== 'play') throw new InputError(`there is no move ${quote(name)}`);
  if (namesIn(match).includes(null)) throw new InputError('the other player has not joined yet');
  if (stateId !== _stateID) throw new InputError('that move was made on an older position');
  if (seat !== ctx.currentPlayer) throw new InputError('it is not your turn');
  return [extendRecord(G, move).moves.at(-1)];
}

function checkRaceMove(match: Match, seat: string, name: string, args: unknown[]): unknown[] {
  if (!Object.hasOwn(RACE_MOVES, name)) throw new InputError(`there is no move ${quote(name)}`);
  const { hostRaces } = RACE_MOVES[name](match.state.G, seat, ...args.slice(0, 2));
  const racers = namesIn(match).filter((racer, place) => racer && (hostRaces || String(place) !== HOST_SEAT)).length;
  if (name === 'start' && (racers < 2 || racers >= RACE_SEATS))
    throw new InputError(`a race takes 2 to ${RACE_SEATS - 1} people`);
  return args.slice(0, 2);
}
