// The page's requests to its host, and the seats that this browser holds.
import { readText, writeText } from '../storage/local';
import type { GameRecord } from '../../games/record';
import type { Action, HostInfo, MatchSummary, SeatData } from './protocol';

export interface Ticket {
  playerID: string;
  credentials: string;
}

const TIMEOUT_MS = 8000;

async function request<T>(path: string, body?: object): Promise<T> {
  const sent = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const patience = new AbortController();
  setTimeout(() => patience.abort(), TIMEOUT_MS);
  const response = await fetch(path, { ...sent, signal: patience.signal }).catch(() => {
    throw new Error('the host cannot be reached');
  });
  const answer = (await response.json().catch(() => null)) as (T & { error?: string }) | null;
  if (response.ok && answer) return answer;
  throw new Error(answer?.error ?? 'this page is not served by a host');
}

export const hostInfo = (): Promise<HostInfo> => request('arena/info');
export const listMatches = (): Promise<MatchSummary[]> => request('arena/matches');
export const findMatch = (id: string): Promise<MatchSummary> => request(`arena/matches/${encodeURIComponent(id)}`);
export const act = (id: string, ticket: Ticket, action: Action): Promise<SeatData> =>
  request(`arena/matches/${id}/${action}`, ticket);

export async function createMatch(game: string, setupData?: GameRecord): Promise<string> {
  return (await request<{ matchID: string }>(`games/${game}/create`, { setupData })).matchID;
}

export async function joinMatch(game: string, id: string, playerName: string, seat?: string): Promise<Ticket> {
  const { playerID, playerCredentials } = await request<{ playerID: string; playerCredentials: string }>(
    `games/${game}/${id}/join`,
    { playerName, playerID: seat },
  );
  writeText('name', playerName);
  return keepTicket(id, { playerID, credentials: playerCredentials });
}

export const lastName = (): string => readText('name') ?? '';

/** Also in memory, so that a seat can be played where storage is blocked. */
const tickets = new Map<string, Ticket>();

export function keepTicket(id: string, ticket: Ticket): Ticket {
  tickets.set(id, ticket);
  writeText(`seat.${id}`, `${ticket.playerID} ${ticket.credentials}`);
  return ticket;
}

export function ticketFor(id: string): Ticket | undefined {
  const [playerID, credentials] = readText(`seat.${id}`)?.split(' ') ?? [];
  return tickets.get(id) ?? (credentials ? { playerID, credentials } : undefined);
}
