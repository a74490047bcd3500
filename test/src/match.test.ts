import { describe, expect, test } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { fivePoints } from '../../games/examples';
import { matchMachine } from '../../src/controller/match';
import { sittingOn } from '../../src/history/sitting';

const VERSUS = { red: 'human', blue: 'master' };

/** A match whose worker answers only when the test says so, even after it was told to stop. */
function match(game, moves, seats = VERSUS) {
  const asked = [];
  const ask = (signal, name) => new Promise((resolve, reject) => asked.push({ signal, name, resolve, reject }));
  const opening = sittingOn(makeRecord(game, fivePoints, moves), seats, null);
  const actor = createActor(matchMachine, { input: { rules: rulesOf(game), ask, opening, paceMs: 0 } }).start();
  return {
    asked,
    actor,
    send: (type, more) => actor.send({ type, ...more }),
    played: () => actor.getSnapshot().context.table.record.moves,
    reaches: (state) => waitFor(actor, (snapshot) => snapshot.matches(state), { timeout: 5000 }),
  };
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

describe('against the AI', () => {
  test('a late answer never lands on a newer position', async () => {
    const { send, asked, played, reaches } = match('triangle', []);
    send('MOVE', { move: [0, 1] });
    send('UNDO');
    send('MOVE', { move: [1, 2] });
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    asked[0].resolve([2, 3]);
    await pause();
    expect(played()).toEqual([[1, 2]]);
    asked[1].resolve([3, 4]);
    await reaches({ seated: 'waiting' });
    expect(played()).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test('a move out of turn, or an illegal one, changes nothing', () => {
    const { send, played } = match('triangle', [
      [0, 2],
      [3, 4],
    ]);
    send('MOVE', { move: [1, 3] });
    send('MOVE', { move: [0, 3] });
    send('MOVE', { move: [0, 1] });
    expect(played()).toEqual([
      [0, 2],
      [3, 4],
      [0, 3],
    ]);
  });

  test('undo goes back over a run of extra moves to your own turn, and redo returns', () => {
    const line = [
      [0, 1],
      [3, 4],
      [1, 2],
      [0, 2],
      [2, 3],
    ];
    const { send, played, asked } = match('complete', line);
    send('UNDO');
    expect(played()).toEqual(line.slice(0, 2));
    send('REDO');
    expect(played()).toEqual(line);
    expect(asked).toEqual([]);
  });

  test('undo works after the end, and not before your first turn', async () => {
    const { send, played, reaches } = match(
      'triangle',
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
      { red: 'master', blue: 'human' },
    );
    await reaches({ seated: 'over' });
    send('UNDO');
    send('UNDO');
    expect(played()).toEqual([[0, 1]]);
  });

  test('a rematch changes sides', () => {
    const { send, actor, asked } = match('triangle', [
      [0, 1],
      [1, 2],
      [0, 2],
    ]);
    send('REMATCH');
    expect(actor.getSnapshot().context.sitting).toMatchObject({ line: [], seats: { red: 'master', blue: 'human' } });
    expect(asked.map(({ name }) => name)).toEqual(['move']);
  });

  test('in review the AI waits, until play goes on from there', () => {
    const { send, asked, played } = match('triangle', [
      [0, 1],
      [1, 2],
      [0, 2],
    ]);
    send('SEEK', { cursor: 1 });
    expect([asked.length, played()]).toEqual([0, [[0, 1]]]);
    send('RESUME');
    expect(asked).toHaveLength(1);
  });

  test('a failed worker is reported, and can be tried again with the game intact', async () => {
    const { send, asked, actor, played, reaches } = match('triangle', [[0, 1]]);
    asked[0].reject(new Error('out of memory'));
    await reaches('stalled');
    expect(actor.getSnapshot().context.trouble).toBe('out of memory');
    send('RETRY');
    asked[1].resolve([2, 3]);
    await reaches({ seated: 'waiting' });
    expect(played()).toHaveLength(2);
  });
});

test('a hint that arrives after a move is dropped', async () => {
  const { send, asked, actor } = match('triangle', [], { red: 'human', blue: 'human' });
  send('HINT');
  send('MOVE', { move: [0, 1] });
  asked[0].resolve({ exact: true, best: [0, 1] });
  await pause();
  expect(actor.getSnapshot().context.hint).toBeNull();
});
