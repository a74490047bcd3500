// What a player may do besides moving. These need not wait for one's turn, so they are no boardgame.io moves.
import { randomInt } from 'node:crypto';
import type { State } from 'boardgame.io';
import { InitializeGame, createMatch } from 'boardgame.io/internal';
import { makeGame } from '../../games/adapter';
import { range } from '../../games/lists';
import { type GameRecord, moversOf } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { type Action, CODE_LENGTH, CODE_LETTERS, type SeatData } from '../network/protocol';
import { Refusal } from './refusal';
import { checkInPlay, namesIn } from './seats';
import type { MatchStore } from './store';
import type { Transport } from './transport';

export function freshCode(store: MatchStore): string {
  for (;;) {
    const code = range(CODE_LENGTH)
      .map(() => CODE_LETTERS[randomInt(CODE_LETTERS.length)])
      .join('');
    if (!store.get(code)) return code;
  }
}

export function act(store: MatchStore, transport: Transport, id: string, seat: number, action: Action): void {
  const match = store.get(id)!;
  const { state } = match;
  const metadata = store.metadataOf(id);
  const [mine, theirs] = [seat, 1 - seat].map((place): SeatData => metadata.players[place].data ?? {});
  const note = (place: number, data: SeatData): void => {
    metadata.players[place].data = data;
    store.setMetadata(id, metadata);
    transport.publishSeats(id);
  };
  const follow = (next: State): void =>
    transport.publishState(id, { ...next, deltalog: [], _stateID: state._stateID + 1 });
  const game = makeGame(rulesOf(metadata.gameName));
  if (namesIn(match).includes(null)) throw new Refusal(409, 'the other player has not joined yet');

  if (action === 'rematch') {
    if (!state.ctx.gameover) throw new Refusal(409, 'the game is not over yet');
    const agreed = [mine.rematch, theirs.rematch].find((next) => store.get(next));
    const rematch = agreed ?? freshCode(store);
    if (!agreed) {
      const next = createMatch({
        game,
        numPlayers: 2,
        setupData: metadata.setupData,
        unlisted: metadata.unlisted === true,
      });
      if ('setupDataError' in next) throw new Refusal(409, next.setupDataError);
      for (const place of [0, 1]) {
        const { name, credentials } = metadata.players[1 - place];
        next.metadata.players[place] = { id: place, name, credentials };
      }
      store.createMatch(rematch, next);
    }
    return note(seat, { rematch });
  }

  checkInPlay(match);
  if (action === 'resign')
    return follow({ ...state, ctx: { ...state.ctx, gameover: { winner: String(1 - seat), resigned: true } } });
  if (action === 'ask-takeback') {
    beforeLastMove(state.G, metadata.setupData, seat);
    if (mine.declinedAt === state._stateID) throw new Refusal(409, 'that takeback was declined');
    return note(seat, { takebackAt: state._stateID });
  }
  if (theirs.takebackAt !== state._stateID) throw new Refusal(409, 'no takeback is being asked for');
  if (action === 'decline-takeback') return note(1 - seat, { declinedAt: state._stateID });
  follow(InitializeGame({ game, numPlayers: 2, setupData: beforeLastMove(state.G, metadata.setupData, 1 - seat) }));
}

/** The moves that the match was set up with cannot be taken back. */
function beforeLastMove(record: GameRecord, setup: GameRecord, seat: number): GameRecord {
  const last = moversOf(record).lastIndexOf(seat === 0 ? 'red' : 'blue');
  if (last < setup.moves.length) throw new Refusal(409, 'you have no move to take back');
  return { ...record, moves: record.moves.slice(0, last) };
}
