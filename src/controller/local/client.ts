import { Client } from 'boardgame.io/client';
import { makeGame, positionOf } from '../../../games/adapter';
import type { GameRecord } from '../../../games/record';
import type { Move, Position, Rules } from '../../../games/rules';

/** A position, held by a boardgame.io client. */
export interface GameClient {
  record: GameRecord;
  position: Position;
  /** The client after the move, or null if it refused the move. This one is then spent. */
  play(move: Move): GameClient | null;
}

export function openClient(rules: Rules, start: GameRecord): GameClient {
  const client = Client<GameRecord>({ game: makeGame(rules, start), numPlayers: rules.players, debug: false });
  // Only a multiplayer client is ever without a state.
  const currentRecord = (): GameRecord => client.getState()?.G ?? start;
  const at = (record: GameRecord): GameClient => ({
    record,
    position: positionOf(record),
    play(move) {
      client.moves.play(move);
      return currentRecord().moves.length > record.moves.length ? at(currentRecord()) : null;
    },
  });
  return at(currentRecord());
}
