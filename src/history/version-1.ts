// Reads the saves of storage version 1, which kept one game a slot in localStorage. A large board and long runs of
// moves lie in parts, which the slot names.
import * as v from 'valibot';
import { InputError, messageOf } from '../../games/errors';
import { seededRandom } from '../../games/random';
import { parseJson, replay } from '../../games/record';
import { keysUnder, readText, remove, setAside } from '../storage/local';
import { endingAt, newGame } from './game';
import type { Leftover } from './journal';
import { type Origin, isOrigin } from './origin';
import { Count, Deal, Seats, parseVersioned } from './stored';

const Slot = v.object({
  savedAt: v.number(),
  /** Which link or challenge a slot that serves many is holding. */
  origin: v.optional(v.string()),
  /** The record with no moves, or the name of the part that holds it. */
  board: v.union([v.string(), v.looseObject({})]),
  /** The names of the parts that hold the earlier moves. */
  runs: v.array(v.string()),
  tail: v.array(v.unknown()),
  cursor: Count,
  seats: Seats,
  deal: Deal,
  reviewing: v.boolean(),
  assisted: v.boolean(),
  elapsedMs: v.number(),
  fixed: v.optional(Count, 0),
  retries: v.optional(Count, 0),
});

function readPart(name: string): unknown {
  const text = readText(`part.${name}`);
  if (text === null) throw new InputError('a part of it is missing');
  return parseJson(text);
}

function originOf(slot: string, held: string | undefined, game: string): Origin {
  const origin = slot === 'shared' ? `shared/${held}` : `challenges/${held?.replace('.', '/')}`;
  return held !== undefined && isOrigin(origin) ? origin : `play/${game}`;
}

function readSlot(slot: string, text: string): Leftover {
  const { savedAt, origin: held, board, runs, tail, ...settings } = parseVersioned(Slot, 1, parseJson(text));
  const fields = typeof board === 'string' ? Object(readPart(board)) : board;
  const { record, position } = replay({ ...fields, moves: [...runs.flatMap(readPart), ...tail] });
  const origin = originOf(slot, held, record.game);
  const cursor = Math.min(settings.cursor, record.moves.length);
  const game = newGame(record, origin, {
    ...settings,
    // The same for every tab that reads this slot, so that it makes one game.
    id: `v1-${seededRandom(origin + JSON.stringify(fields))()}`,
    cursor,
    fixed: Math.min(settings.fixed, cursor),
    ending: endingAt(position, settings),
    isBegun: record.moves.length > settings.fixed,
    playedAt: savedAt,
  });
  const discard = (): void => {
    if (readText(`game.${slot}`) !== text) return;
    remove(`game.${slot}`);
    for (const part of typeof board === 'string' ? [board, ...runs] : runs) remove(`part.${part}`);
  };
  return { game, discard };
}

export function version1Saves(): Leftover[] {
  return keysUnder('game.').flatMap((slot) => {
    const text = readText(`game.${slot}`);
    try {
      return text === null ? [] : [readSlot(slot, text)];
    } catch (error) {
      setAside(`game.${slot}`, 'A saved game', messageOf(error));
      return [];
    }
  });
}
