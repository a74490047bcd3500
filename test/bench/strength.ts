import { MCTSBot } from 'boardgame.io/ai';
import { Client } from 'boardgame.io/client';
import { chooseMove } from '../../ai';
import { deal } from '../../ai/deal';
import { makeGame, positionOf } from '../../games/adapter';
import { rulesOf } from '../../games/registry';
import { table } from './report';

const MOVE_MS = Number(process.env.BENCH_MOVE_MS ?? 100);
const GAMES_EACH = Number(process.env.BENCH_GAMES ?? 20);

/** Each is past the reach of a 2 s proof. */
const POINTS = {
  complete: 13,
  triangle: 20,
  'bichromatic-complete': 12,
  'bichromatic-triangle': 12,
  flipping: 22,
  'flipping-triangle': 22,
  'bichromatic-flipping': 30,
  coloring: 28,
  'bichromatic-coloring': 18,
  'four-cycle': 18,
  nimstring: 18,
};

async function botMove(rules, game, state, seed) {
  const deadline = performance.now() + MOVE_MS;
  const bot = new MCTSBot({
    game,
    seed,
    playoutDepth: 1000,
    enumerate: (G) => rules.legalMoves(positionOf(G)).map((move) => ({ move: 'play', args: [move] })),
    // The bot has no clock. It compares its count with this before each iteration, so the limit falls to 1 on time.
    iterations: () => ({ valueOf: () => (performance.now() < deadline ? Infinity : 1) }),
  });
  return (await bot.play(state, state.ctx.currentPlayer)).action.payload.args[0];
}

/** Returns the verdict. Each board is played twice, once from each side. */
async function duel(rules, round, ours) {
  const game = makeGame(rules, deal(rules, { shape: 'scattered', points: POINTS[rules.id] }, round >> 1));
  const client = Client({ game, numPlayers: 2, debug: false });
  for (let turn = 0; ; turn++) {
    const state = client.store.getState();
    const position = positionOf(state.G);
    if (position.result) return position.result.verdict;
    const seed = `${round}/${turn}`;
    client.moves.play(
      position.toMove === ours
        ? chooseMove(rules, position, { strength: 'master', timeMs: MOVE_MS, seed })
        : await botMove(rules, game, state, seed),
    );
  }
}

export async function strength(only) {
  const row = table(`Master against MCTSBot, ${MOVE_MS} ms a move each`);
  for (const id of Object.keys(POINTS).filter((name) => !only || only === name)) {
    let [won, drawn, lost] = [0, 0, 0];
    // The one close match needs more games for its share to mean much.
    for (let round = 0; round < (id === 'bichromatic-flipping' ? 5 : 1) * GAMES_EACH; round++) {
      const ours = round % 2 ? 'blue' : 'red';
      const verdict = await duel(rulesOf(id), round, ours);
      if (verdict === 'draw') drawn++;
      else if (verdict === ours) won++;
      else lost++;
    }
    const share = won / (won + lost);
    row(
      `\`${id}\`, ${POINTS[id]} points`,
      `${won} won, ${drawn} drawn: ${Math.round(100 * share)}% of decisive games`,
      `${lost} won by the bot`,
      '90%',
      share >= 0.9,
    );
  }
}
