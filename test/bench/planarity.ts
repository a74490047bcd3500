import { spawnSync } from 'node:child_process';
import { brute, bush } from 'isect';
import { deal } from '../../ai/deal';
import { CrossingTally } from '../../games/geometry/tally';
import { range } from '../../games/lists';
import { seededRandom } from '../../games/random';
import { rulesOf } from '../../games/registry';
import { watchFrames, withArena } from './page';
import { median, ms, percentile, table, timed, times } from './report';

const rules = rulesOf('planarity');
/** 1,035 vertices. */
const THOUSAND = 43;

export async function planarity(part) {
  const row = table('Planarity');
  if (part !== 'browser') {
    dragStep(row);
    generation(row);
  }
  await withArena(async (arena) => {
    for (const [level, target] of [
      [29, 17],
      [97, 33],
    ])
      await dragging(row, arena, level, target);
    await largeLevel(row, arena);
  });
}

function dragStep(row) {
  const board = deal(rules, { level: THOUSAND }, 1);
  const segments = board.edges.map(([u, v]) => ({
    from: { x: board.points[u][0], y: board.points[u][1] },
    to: { x: board.points[v][0], y: board.points[v][1] },
  }));
  // Its third method, the sweep, takes minutes on a tangle. Counting without storing is its fastest use.
  const recount = Math.min(
    ...[brute, bush].flatMap((method) =>
      range(3).map(() => timed(() => method(segments, { onFound: () => false }).run()).ms),
    ),
  );
  const [tally, random, side] = [new CrossingTally(board), seededRandom(1), board.points[0][1]];
  tally.settle();
  // Fifty drags of twenty steps each.
  const each = median(
    range(1000).map((step) => {
      const [vertex, place] = [10 * Math.floor(step / 20), [side * random(), side * random()]];
      return timed(() => (tally.move(vertex, place), tally.settle())).ms;
    }),
  );
  row(
    'Crossing update for one drag step, 1,035 vertices',
    `${ms(each)}, ${times(recount / each)} faster`,
    `${ms(recount)}, isect's best recount`,
    '200×',
    recount / each >= 200,
  );
}

function generation(row) {
  const ours = median(
    range(5).map(
      (seed) =>
        timed(() =>
          spawnSync(process.execPath, [
            'dist/cli.js',
            'new',
            'planarity',
            '--level',
            `${THOUSAND}`,
            '--seed',
            `${seed}`,
          ]),
        ).ms,
    ),
  );
  const inside = median(range(5).map((seed) => timed(() => deal(rules, { level: THOUSAND }, seed)).ms));
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/games` };
  const peer = timed(() => spawnSync('sgt-untangle', ['--generate', '1', '1000'], { env, timeout: 120_000 }));
  const measured = `${ms(ours)} for the whole command, ${ms(inside)} of it dealing`;
  if (peer.value.status !== 0)
    row('Making a level of 1,035 vertices', measured, 'sgt-untangle did not run; it is in sgt-puzzles', '100×', null);
  else
    row(
      'Making a level of 1,035 vertices',
      `${measured}; ${times(peer.ms / ours)} faster`,
      `${ms(peer.ms)}, sgt-untangle`,
      '100×',
      peer.ms / ours >= 100,
    );
}

async function openLevel(arena, level) {
  await arena.open('planarity');
  await arena.press('Set up');
  await arena.page.getByRole('spinbutton').fill(String(level));
  const stop = await watchFrames(arena.page);
  await arena.press('Start a new game');
  await arena.page.waitForTimeout(2500);
  return stop();
}

async function dragging(row, arena, level, target) {
  const { page } = arena;
  await openLevel(arena, level);
  const { points } = (await arena.state()).record;
  const project = await arena.projection(points);
  const stop = await watchFrames(page);
  for (const share of [0.1, 0.4, 0.7]) {
    await page.mouse.move(...project(points[Math.floor(share * points.length)]));
    await page.mouse.down();
    for (const k of range(100)) await page.mouse.move(520 + 200 * Math.cos(k / 9 + share), 450 + 200 * Math.sin(k / 7));
    await page.mouse.up();
  }
  const frames = await stop();
  await arena.expectMoves(3);
  const slow = percentile(
    frames.map((frame) => frame.ms),
    0.95,
  );
  const counts = new Set(frames.map(({ count }) => count)).size;
  row(
    `Dragging at level ${level}, 95th-percentile frame of ${frames.length}`,
    `${slow.toFixed(1)} ms; worst ${ms(Math.max(...frames.map((frame) => frame.ms)))}; ${counts} live counts`,
    '16.7 ms is the display rate',
    `${target} ms`,
    slow <= target,
  );
}

async function largeLevel(row, arena) {
  const span = (frames, from, to) =>
    frames.find((frame, k) => k > frames.findIndex(from) && to(frame)).at - frames[frames.findIndex(from) - 1].at;
  await openLevel(arena, 1);
  const opening = await openLevel(arena, 97);
  const opened = span(
    opening,
    ({ phase }) => phase === 'dealing',
    ({ count }) => count.length > 8,
  );
  row(
    'Level 97, from the click to the exact count',
    `${ms(opened)}; longest frame ${ms(Math.max(...opening.map((frame) => frame.ms)))}`,
    '',
    '1 s',
    opened <= 1000,
  );
  const stop = await watchFrames(arena.page);
  await arena.press('Solve');
  await arena.page.waitForTimeout(4000);
  const solved = span(
    await stop(),
    ({ phase }) => phase === 'advising',
    ({ phase }) => phase === 'animating' || phase === 'over',
  );
  row('Level 97, from the click on Solve to the checked solution', ms(solved), '', '1 s', solved <= 1000);
}
