import { afterEach, beforeEach, vi } from 'vitest';
import { fivePoints } from '../../games/examples';
import { makeRecord, replay } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { localController } from '../../src/controller/local';
import { endingAt, newGame } from '../../src/history/game';
import { GameStore } from '../../src/history/store';
import { freshBrowser } from './storage';

export const VERSUS = { red: 'human', blue: 'master' };
export const moves = (text) => (text ? text.split(' ').map(([u, v]) => [Number(u), Number(v)]) : []);

export function useFreshBrowser() {
  beforeEach(() => {
    freshBrowser();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  });
  afterEach(() => vi.useRealTimers());
}

export function gameOf(id, line, settings, board = fivePoints) {
  const { record, position } = replay(makeRecord(id, board, moves(line)));
  const game = newGame(record, `play/${id}`, { isBegun: line !== '', ...settings });
  return { ...game, ending: endingAt(position, game) };
}

/** A controller whose worker answers only when the test says so, even after it was told to stop. */
export function open(game, { store = new GameStore(), ...options } = {}) {
  const asked = [];
  const ask = (signal, name, ...args) =>
    new Promise((resolve, reject) => asked.push({ signal, name, args, resolve, reject }));
  const controller = localController({ rules: rulesOf(game.game), game, store, ask, motionMs: 0, ...options });
  const send = (type, more) => controller.send({ type, ...more });
  return {
    ...{ asked, store, send, state: controller.getState, stop: controller.stop },
    play: (text) => moves(text).forEach((move) => send('MOVE', { move })),
    played: () =>
      controller
        .getState()
        .record.moves.map((move) => move.join(''))
        .join(' '),
    async answer(index, value) {
      asked.at(index).resolve(value);
      await vi.advanceTimersByTimeAsync(600);
    },
  };
}

/** Lets the database and the channel between tabs finish. */
export async function settle() {
  for (let turn = 0; turn < 40; turn++) await new Promise(setImmediate);
}

export const begunGames = async () =>
  (await settle(), await new GameStore().list()).heads.filter(({ isBegun }) => isBegun);
