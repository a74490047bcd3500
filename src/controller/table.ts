import { Client } from 'boardgame.io/client';
import { makeGame, positionOf } from '../../games/adapter';
import type { GameRecord } from '../../games/record';
import type { Move, Position, Rules } from '../../games/rules';

/** A game in progress, held by a boardgame.io client. */
export interface Table {
  record: GameRecord;
  position: Position;
  /** The table after the move, or null if the client refused it. This table is then spent. */
  play(move: Move): Table | null;
}

export function openTable(rules: Rules, record: GameRecord): Table {
  const client = Client<GameRecord>({ game: makeGame(rules, record), numPlayers: rules.players, debug: false });
  const current = (): Table => {
    const { G } = client.getState()!;
    return {
      record: G,
      position: positionOf(G),
      play(move) {
        client.moves.play(move);
        return client.getState()!.G.moves.length > G.moves.length ? current() : null;
      },
    };
  };
  return current();
}
