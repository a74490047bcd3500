import { timingSafeEqual } from 'node:crypto';
import type { Server } from 'boardgame.io';
import { quote } from '../../games/reading';
import { Refusal } from './refusal';
import type { Match, MatchStore } from './store';

/** An empty seat has no credentials, so nothing matches it. */
export function holdsSeat(credentials: unknown, seat?: Server.PlayerMetadata): boolean {
  if (typeof credentials !== 'string' || !seat?.credentials) return false;
  const [given, wanted] = [Buffer.from(credentials), Buffer.from(seat.credentials)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

export function findMatch(store: MatchStore, id: unknown, game?: string): Match {
  const match = store.get(id);
  if (match && (game === undefined || match.metadata.gameName === game)) return match;
  throw new Refusal(404, `there is no ${game ? `${game} ` : ''}match ${quote(id)} here; it may have expired`);
}

export function readSeat({ metadata }: Match, seat: unknown): string {
  if (typeof seat === 'string' && Object.hasOwn(metadata.players, seat)) return seat;
  throw new Refusal(404, `the match has no seat ${quote(seat)}`);
}

export function authenticatedSeat(match: Match, claimed: unknown, credentials: unknown): string {
  const seat = readSeat(match, claimed);
  if (holdsSeat(credentials, match.metadata.players[Number(seat)])) return seat;
  throw new Refusal(403, 'those are not the credentials of that seat');
}

export const namesIn = ({ metadata }: Match): (string | null)[] =>
  Object.values(metadata.players).map(({ name }) => name ?? null);

export function checkInPlay(match: Match): void {
  if (match.state.ctx.gameover) throw new Refusal(409, 'the game is already over');
}
