import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { deal } from '../../ai/deal';
import { range } from '../../games/lists';
import { rulesOf } from '../../games/registry';
import { startServer } from '../browser/server';
import { Guest } from '../support/host';
import { ms, percentile, table } from './report';

const MATCHES = 500;
const SECONDS = 25;

/** Each match makes one move a second, evenly spread, for a fixed time. */
async function load(command) {
  const record = deal(rulesOf('nimstring'), { points: 14 }, 1);
  const { url, pid, stop } = await startServer({ command });
  const guest = new Guest(url);
  try {
    const duels = [];
    while (duels.length < MATCHES) duels.push(...(await Promise.all(range(20).map(() => guest.duel(record)))));
    const [trips, began] = [[], performance.now() + 500];
    const playing = duels.map(async (seats, index) => {
      for (const [second, move] of record.edges.slice(0, SECONDS).entries()) {
        await sleep(began + 1000 * (second + index / MATCHES) - performance.now());
        const sent = performance.now();
        if ((await seats[seats[0].state.ctx.currentPlayer].play(move)) === null) trips.push(performance.now() - sent);
      }
    });
    await Promise.race([Promise.all(playing), sleep(2000 * SECONDS, null, { ref: false })]);
    const peak =
      process.platform === 'linux'
        ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024
        : Number.NaN;
    return {
      slow: percentile(trips, 0.95),
      done: trips.length,
      rate: (1000 * trips.length) / (performance.now() - began),
      peak,
    };
  } finally {
    guest.leave();
    await stop();
  }
}

export async function network() {
  const row = table(`Network: ${MATCHES} matches on loopback for ${SECONDS} s`);
  const [ours, stock] = [await load(), await load([fileURLToPath(new URL('stock.js', import.meta.url))])];
  const both = (words) => [words(ours), `${words(stock)}, stock in memory`];
  row(
    'Moves acknowledged',
    ...both(({ done, rate }) => `${done} at ${Math.round(rate)} a second`),
    MATCHES * SECONDS,
    ours.done === MATCHES * SECONDS,
  );
  row('95th-percentile round trip, storage on', ...both(({ slow }) => ms(slow)), '25 ms', ours.slow < 25);
  row(
    'Peak memory of the server',
    ...both(({ peak }) => `${Math.round(peak)} MB`),
    '300 MB',
    Number.isNaN(ours.peak) ? null : ours.peak < 300,
  );
}
