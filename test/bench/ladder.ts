// The levels play each other on every two-player game's default vetted boards, each board once from each side.
import { LEVELS, chooseMove, deal } from '../../ai';
import { valueSoFar } from '../../ai/duel/values';
import { countWhere, range } from '../../games/lists';
import { replay } from '../../games/record';
import { GAMES } from '../../games/registry';
import { play } from '../../games/rules';
import { median, ms, percentile, table } from './report';

/** Scales the number of boards in every match. */
const SCALE = Number(process.env.BENCH_SCALE ?? 1);
const SEED = process.env.BENCH_SEED ?? 'ladder';
const DUELS = GAMES.filter(({ players }) => players === 2);

/** Processor time, so that other programs do not count. */
const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
const moveTimes = new Map(LEVELS.map((level) => [level, []]));
const starts = new Map();

function startOf(rules, board) {
  const seed = `${SEED}/${rules.id}/${board}`;
  if (!starts.has(seed)) starts.set(seed, replay(deal(rules, { vetted: 'red' }, seed)).position);
  return starts.get(seed);
}

/** The final value for `side`: its lead, or 1, 0 or −1. */
function playGame(rules, start, side, ours, theirs, seed) {
  let position = start;
  for (let turn = 0; !position.result; turn++) {
    const strength = position.toMove === side ? ours : theirs;
    const began = cpuMs();
    // Only `casual` has a clock, and it never needs this long.
    const move = chooseMove(rules, position, { strength, timeMs: 60_000, seed: `${seed}/${turn}` });
    moveTimes.get(strength)?.push(cpuMs() - began);
    position = play(rules, position, move);
  }
  return valueSoFar(position, side);
}

/** For each board, our points in its two games: 1, ½ or 0. Both legs of a two-leg game count as their sum does. */
const playMatch = (rules, ours, theirs, boards) =>
  range(Math.max(2, Math.round(boards * SCALE))).map((board) => {
    const values = ['red', 'blue'].map((side) =>
      playGame(rules, startOf(rules, board), side, ours, theirs, `${SEED}/${ours}/${theirs}/${board}/${side}`),
    );
    return values.map((value) => (Math.sign(rules.legs ? values[0] + values[1] : value) + 1) / 2);
  });

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const percent = (share) => `${Math.round(100 * share)}%`;

/** The mean of `measure` over the games, with its 95% margin. A board's two games are one sample. */
function shareOf(boards, measure = (points) => points) {
  const samples = boards.map((games) => mean(games.map(measure)));
  const share = mean(samples);
  const margin = 1.96 * Math.sqrt(mean(samples.map((sample) => (sample - share) ** 2)) / (samples.length - 1));
  return { share, text: `${percent(share)} ± ${(100 * margin).toFixed(1)}` };
}

function tally(boards) {
  const [won, drawn, lost] = [1, 0.5, 0].map((points) => countWhere(boards.flat(), (found) => found === points));
  return `${2 * boards.length} games: ${won} won, ${drawn} drawn, ${lost} lost`;
}

/** Boards of each game, for each level from 2 up against the one below. The slow levels get fewer. */
const STEP_BOARDS = [100, 100, 80, 60, 50, 30, 16];

function steps() {
  const row = table('Each level against the one below, all games together');
  for (const level of LEVELS.slice(1)) {
    const boards = DUELS.flatMap((rules) => playMatch(rules, level, level - 1, STEP_BOARDS[level - 2]));
    const { share, text } = shareOf(boards);
    const isMet = share >= 0.57 && share <= 0.75;
    row(`Level ${level}`, `${text} of the points; ${tally(boards)}`, `Level ${level - 1}`, '57–75%', isMet);
  }
  const boards = DUELS.flatMap((rules) => playMatch(rules, 1, 'casual', 50));
  const { share, text } = shareOf(boards, (points) => Number(points === 0));
  row('Level 1', `${text} of the games lost; ${tally(boards)}`, '`casual`', '75%', share >= 0.75);

  const timeRow = table('Processor time for a move in those games');
  for (const [level, times] of moveTimes) {
    const spread = `median ${ms(median(times))}, 99th percentile ${ms(percentile(times, 0.99))}`;
    timeRow(`Level ${level}`, `${spread}, worst ${ms(percentile(times, 1))}`, '', '', null);
  }
}

function games() {
  const row = table('Level 6 against level 2, game by game');
  for (const rules of DUELS) {
    const boards = playMatch(rules, 6, 2, 60);
    const { share, text } = shareOf(boards);
    row(`\`${rules.id}\``, `${text} of the points; ${tally(boards)}`, 'Level 2', '75%', share >= 0.75);
  }
}

export function ladder(only) {
  for (const [name, part] of Object.entries({ steps, games })) if (!only || only === name) part();
}
