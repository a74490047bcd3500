import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { gestureMachine } from '../../src/board/gestures';
import { pickingMachine } from '../../src/board/picking';

const KINDS = ['mouse', 'pen', 'touch', 'touch', 'touch'];

const steps = fc.array(
  fc.record({
    type: fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom('DOWN', 'MOVE', 'UP') },
      { weight: 1, arbitrary: fc.constantFrom('CANCEL', 'CHORD', 'INTERRUPT', 'RESET') },
    ),
    id: fc.nat(KINDS.length - 1),
    spot: fc.tuple(fc.nat(99), fc.nat(99)),
  }),
  { size: 'large', maxLength: 60 },
);

/** Both machines, joined as on a board that has a target in every ten pixels. */
function board(isPair) {
  const [calls, picks] = [[], []];
  const picking = createActor(pickingMachine, {
    input: { isPair: () => isPair, onPick: (targets) => picks.push(targets) },
  }).start();
  const gestures = createActor(gestureMachine, { input: () => {} }).start();
  const tell = (name, type) => (spot) => {
    calls.push(name);
    picking.send({ type, target: spot ? Math.floor(spot[0] / 10) : picking.getSnapshot().context.aim });
  };
  const gripAt = (spot) => ({
    press: () => tell('press', 'PRESS')(spot),
    move: tell('move', 'AIM'),
    tap: tell('tap', 'RELEASE'),
    drop: tell('drop', 'RELEASE'),
    cancel: tell('cancel', 'INTERRUPT'),
  });
  return { calls, picks, gestures, gripAt };
}

test.each([false, true])('only a whole gesture of one pointer plays, and every one does (pairs: %s)', (isPair) => {
  const seen = { whole: 0, broken: 0, picks: 0 };
  fc.assert(
    fc.property(steps, (script) => {
      const { calls, picks, gestures, gripAt } = board(isPair);
      const down = new Set<number>();
      /** The pointer that nothing has come in the way of, and whether it had the board to itself when it came. */
      let lone = null;
      for (const { type, id, spot } of script) {
        const isForAll = type === 'INTERRUPT' || type === 'RESET';
        const kind = KINDS[id];
        if (!isForAll && (down.has(id) === (type === 'DOWN') || (type === 'CHORD' && kind === 'touch'))) continue;
        const isPrimary = ![...down].some((other) => KINDS[other] === kind);
        const [callsBefore, picksBefore] = [calls.length, picks.length];
        const pointer = { id, kind, spot, buttons: type === 'CHORD' ? 3 : 1 };
        gestures.send({ type: type === 'CHORD' ? 'MOVE' : type, pointer, isPrimary, grip: gripAt(spot) });

        const plays = calls.slice(callsBefore).some((name) => name === 'tap' || name === 'drop');
        const endsLone = type === 'UP' && lone?.id === id;
        if (!endsLone) expect([plays, picks.length]).toEqual([false, picksBefore]);
        else if (lone.wasAlone) expect(plays).toBe(true);
        if (type === 'UP') seen[endsLone ? 'whole' : 'broken']++;

        if (type === 'DOWN') lone = isPrimary ? { id, wasAlone: down.size === 0 } : null;
        else if (isForAll || (type !== 'MOVE' && lone?.id === id)) lone = null;
        if (type === 'DOWN') down.add(id);
        if (type === 'UP' || type === 'CANCEL') down.delete(id);
      }
      for (const id of down) gestures.send({ type: 'CANCEL', pointer: { id } });
      expect(gestures.getSnapshot().value).toBe('idle');
      expect(calls.join(' ')).toMatch(/^(press (tap|(move )+drop|(move )*cancel) ?)*$/);
      seen.picks += picks.length;
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

test('a palm plays nothing, whether it lands before the pen or after it', () => {
  const { picks, gestures, gripAt } = board(false);
  const send = (script) =>
    script.split(', ').forEach((step) => {
      const [type, kind] = step.split(' ');
      const spot = [kind === 'pen' ? 10 : 50, 0];
      gestures.send({ type, pointer: { id: kind, kind, spot, buttons: 1 }, isPrimary: true, grip: gripAt(spot) });
    });
  send('DOWN pen, DOWN touch, UP touch, DOWN touch, UP touch, UP pen');
  expect(picks).toEqual([]);
  send('DOWN touch, DOWN pen, UP touch, UP pen');
  expect(picks).toEqual([[1]]);
});
