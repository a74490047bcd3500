// What every registered game must do.
import { Client } from 'boardgame.io/client';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../ai';
import { deal } from '../../ai/deal';
import { makeGame, positionOf } from '../../games/adapter';
import { below, pick, seededRandom } from '../../games/random';
import { objectionTo, replay } from '../../games/record';
import { GAMES } from '../../games/registry';
import { play } from '../../games/rules';
import { runs } from '../support/boards';

const visible = ({ points, edges, colors, claims, toMove, score, result }) =>
  structuredClone({ points, edges, colors, claims, toMove, score, result });

/** A tangle can be wandered in for ever, so after a random move the solver finishes it. */
function nextMove(rules, position, made, random) {
  if (rules.family === 'untangling' && made >= 1) {
    const { best, solvable } = analyze(rules, position, { timeMs: 5000 });
    if (solvable) return best;
  }
  if (rules.gesture !== 'drag') return pick(random, rules.legalMoves(position));
  return [[below(random, position.points.length), below(random, 1000), below(random, 1000)]];
}

describe.each(GAMES)('$id', (rules) => {
  test('plays through boardgame.io to an end, purely, and replays from JSON', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = seededRandom(seed);
        const offer = rules.levels ? null : pick(random, rules.boards);
        const options = offer
          ? { shape: offer.shape, points: offer.sizes[below(random, 2)] }
          : { level: 1 + below(random, 3) };
        const client = Client({
          game: makeGame(rules, deal(rules, options, seed)),
          numPlayers: rules.players,
          debug: false,
        });
        let position = positionOf(client.getState().G);
        expect(position.result).toBeNull();
        for (let made = 0; !position.result; made++) {
          expect(made).toBeLessThan(150);
          expect(client.getState().ctx.gameover).toBeUndefined();
          expect(client.getState().ctx.currentPlayer).toBe(position.toMove === 'red' ? '0' : '1');
          const legal = rules.legalMoves(position);
          expect(new Set(legal.map(String)).size).toBe(legal.length);
          expect(legal.filter((move) => rules.objection(position, move))).toEqual([]);

          const [move, before] = [nextMove(rules, position, made, random), visible(position)];
          const next = play(rules, position, move);
          client.moves.play(move);
          expect(visible(position)).toEqual(before);
          expect(visible(positionOf(client.getState().G))).toEqual(visible(next));
          position = next;
        }
        const { G, ctx } = client.getState();
        const { verdict } = position.result;
        expect(ctx.gameover).toEqual({ red: { winner: '0' }, blue: { winner: '1' } }[verdict] ?? { [verdict]: true });
        expect(visible(replay(JSON.parse(JSON.stringify(G))).position)).toEqual(visible(position));
        if (rules.family !== 'untangling')
          expect(objectionTo(rules, position, G.moves[0]).cause).toBe('the game is already over');
      }),
      runs(10),
    );
  });

  test('has illustrated rules whose example is a legal, finished game', () => {
    const { example, figures } = rules.guide;
    expect(replay({ format: 1, game: rules.id, ...example }).position.result).not.toBeNull();
    expect(figures.at(-1).after).toBe(example.moves.length);
  });

  test('refuses a malformed move and a record of another game, without throwing', () => {
    const game = makeGame(rules, deal(rules, {}, 1));
    const { G } = Client({ game, numPlayers: rules.players, debug: false }).getState();
    for (const move of [null, 'x', [0], [0, -1], [0, 999], [[0, Number.NaN, 0]], {}])
      expect(game.moves.play({ G }, move)).toBe('INVALID_MOVE');
    const other = deal(GAMES[GAMES.indexOf(rules) === 0 ? 1 : 0], {}, 1);
    expect(makeGame(rules).validateSetupData(other)).toMatch(/this is a record of/);
    expect(makeGame(rules).validateSetupData(G)).toBeUndefined();
  });
});
