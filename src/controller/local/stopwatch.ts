import { fromCallback } from 'xstate';

const TICK_MS = 250;
const REPORT_MS = 1000;

/** Reports the time that passes while the page is in view. */
export const stopwatch = fromCallback(({ sendBack }) => {
  let last = performance.now();
  let unreported = 0;
  const timer = setInterval(() => {
    const now = performance.now();
    // A hidden or sleeping page ticks rarely, so a long gap is not play.
    if (!globalThis.document?.hidden) unreported += Math.min(now - last, 2 * TICK_MS);
    last = now;
    if (unreported < REPORT_MS) return;
    sendBack({ type: 'TICK', ms: REPORT_MS });
    unreported -= REPORT_MS;
  }, TICK_MS);
  return () => clearInterval(timer);
});
