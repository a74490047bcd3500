// The page's side of the worker, against workers that never finish and, like Chromium's, linger for 2 s.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let askWorker, running, peak, started;
beforeEach(async () => {
  [running, peak, started] = [0, 0, []];
  vi.resetModules();
  vi.stubGlobal(
    'Worker',
    class {
      postMessage({ args: [label] }) {
        started.push(label);
        peak = Math.max(peak, ++running);
      }
      terminate() {
        setTimeout(() => running--, 1999);
      }
    },
  );
  ({ askWorker } = await import('../../src/worker/ask'));
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Asks 20 times, each time in place of the last. */
async function hurry(gapMs, name, ...rest) {
  let last;
  for (let step = 1; step <= 20; step++) {
    last?.abort();
    last = new AbortController();
    void askWorker(last.signal, name, step, ...rest);
    await vi.advanceTimersByTimeAsync(gapMs);
  }
}

test.each([30, 150, 300, 700])('analyses %i ms apart keep two workers at most, and a move never waits', async (gap) => {
  await hurry(gap, 'analyze', {}, () => {});
  expect(peak).toBe(2 - Number(gap < 250));
  void askWorker(new AbortController().signal, 'move', 'reply', {});
  await vi.advanceTimersByTimeAsync(0);
  expect(started.at(-1)).toBe('reply');
  await vi.advanceTimersByTimeAsync(2000);
  expect(started).toContain(20);
});

test('after a run of undos only the last position is analysed, a moment later', async () => {
  await hurry(100, 'theory', 500);
  await vi.advanceTimersByTimeAsync(150);
  expect(started).toEqual([1, 20]);
});

test('moves that are cancelled one after another keep three workers at most', async () => {
  await hurry(100, 'move', {});
  await vi.advanceTimersByTimeAsync(2000);
  expect([peak, started.at(-1)]).toEqual([3, 20]);
});
