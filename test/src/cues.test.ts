import { expect, test } from 'vitest';
import { fivePoints, pairs } from '../../games/examples';
import { makeRecord, replay } from '../../games/record';
import { HOT_SEAT, newGame } from '../../src/history/game';
import { cueFor } from '../../src/screens/play/cues';

const VERSUS = { red: 'human', blue: 'master' };

test.each([
  ['complete', '01 23', 1, 2, HOT_SEAT, 'move'],
  ['complete', '01 23', 1, 2, VERSUS, 'turn'],
  ['complete', '01 12 02', 2, 3, VERSUS, 'capture'],
  ['triangle', '01 12 02', 2, 3, VERSUS, 'win'],
  ['triangle', '01 12 02', 2, 3, { red: 'remote', blue: 'human' }, 'loss'],
  ['triangle', '01 12 02', 3, 2, HOT_SEAT, null],
  ['triangle', '01 12 02', 3, 3, HOT_SEAT, null],
])('in %s after %s, going from move %i to %i with %o sounds %s', (id, line, from, to, seats, cue) => {
  const game = newGame(makeRecord(id, fivePoints, pairs(line)), `play/${id}`, { seats });
  const at = (cursor) => ({
    game: { ...game, cursor },
    ...replay({ ...game.start, moves: game.line.slice(0, cursor) }),
  });
  expect(cueFor(at(from), at(to))).toBe(cue);
});
