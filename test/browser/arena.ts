// Plays the page as a person does. It reads the saved game only to know which moves there are.
import { test as base, expect } from '@playwright/test';
import { analyze } from '../../ai';
import { between, distanceToSegment } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import { seededRandom } from '../../games/random';
import { replay } from '../../games/record';
import { toScreen } from '../../src/board/camera';
import { wholeViewOf } from '../../src/board/tangle/framing';
import { AI_PAUSE_MS } from '../../src/controller/local/work';
import { HOT_SEAT, endingBy, newGame } from '../../src/history/game';
import { storedGame } from '../../src/history/stored';

export { HOT_SEAT };

export class Arena {
  page;

  constructor(page) {
    this.page = page;
  }

  async open(game) {
    await this.page.goto(`./#/play/${game}`);
    await this.settled();
  }

  /** Opens a given record as the saved game. */
  async openRecord(record, seats = HOT_SEAT, deal = null) {
    const { result } = replay(record).position;
    const ending = result && endingBy('rules', result, { seats, assisted: false });
    const game = newGame({ moves: [], ...record }, `play/${record.game}`, {
      seats,
      deal,
      ending,
      isBegun: record.moves?.length > 0,
    });
    await this.page.goto('./#/none');
    await this.page.evaluate(
      (saved) => localStorage.setItem(`triarena.journal.${saved.id}`, JSON.stringify(saved)),
      storedGame(game),
    );
    await this.page.goto(`./#/games/${game.id}`);
    await this.settled();
  }

  async settled() {
    await this.page
      .locator('.play:is([data-phase=waiting], [data-phase=over], [data-phase=reviewing]):not([data-opening]) .surface')
      .waitFor();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(name) {
    await this.button(name).click();
  }

  /** Takes both steps of a hint. */
  async showHint() {
    await this.press('Hint');
    await this.press('Show move');
  }

  async playHint() {
    await this.showHint();
    await this.press('Play it');
  }

  async expectMoves(count) {
    await expect(this.page.locator('.play')).toHaveAttribute('data-moves', String(count));
  }

  /** The stored games, each with its board: all of them, or the one on show. */
  storedGames(onlyShown = false) {
    return this.page
      .evaluate(async (isOne) => {
        const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await answer(indexedDB.open('triarena'));
        const transaction = database.transaction(['heads', 'boards']);
        const [heads, boards] = await Promise.all(
          ['heads', 'boards'].map((name) =>
            answer(transaction.objectStore(name).getAll(isOne ? history.state.game : null)),
          ),
        );
        database.close();
        return JSON.stringify(heads.map((head, k) => ({ ...head, board: boards[k] })));
      }, onlyShown)
      .then(JSON.parse);
  }

  async state() {
    const [{ board, line, cursor }] = await this.storedGames(true);
    return replay({ ...board, moves: line.slice(0, cursor) });
  }

  /** Where the points are on the page. */
  pixels(kind = '.point') {
    return this.page.locator(`.surface ${kind}`).evaluateAll((dots) =>
      dots.map((dot) => {
        const { x, y, width, height } = dot.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      }),
    );
  }

  /** The spot on an edge that is farthest from every other edge. */
  async spotOn([u, v]) {
    const [pixels, { position }] = [await this.pixels(), await this.state()];
    const others = position.edges.filter((edge) => !(edge.includes(u) && edge.includes(v)));
    return maxBy(
      [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((share) => between(pixels[u], pixels[v], share)),
      (spot) => Math.min(...others.map(([a, b]) => distanceToSegment(spot, pixels[a], pixels[b]))),
    );
  }

  async tap([x, y]) {
    const hasTouch = await this.page.evaluate(() => navigator.maxTouchPoints > 0);
    await (hasTouch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
  }

  async drag(from, ...stops) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    for (const stop of stops) await this.page.mouse.move(...stop, { steps: 3 });
    await this.page.mouse.up();
  }

  /** Board to page coordinates on the Planarity board, while it is fitted to these points. */
  async projection(points) {
    const box = await this.page.locator('.surface').boundingBox();
    const camera = wholeViewOf(points, box);
    return (point) => toScreen(camera, point).map((value, axis) => value + (axis ? box.y : box.x));
  }

  async play(move) {
    const { rules, position, record } = await this.state();
    if (rules.modes)
      await this.page.getByRole('radio', { name: rules.modes.find(({ value }) => value === move[2]).label }).check();
    if (rules.gesture === 'put')
      await this.drag((await this.pixels())[move[0]], (await this.pixels('.target'))[move[1]]);
    else if (rules.gesture === 'pick') await this.tap(await this.spotOn(move));
    else if (rules.gesture === 'join') for (const v of move) await this.tap((await this.pixels())[v]);
    else {
      const project = await this.projection(record.points);
      await this.drag(project(position.points[move[0][0]]), project(move[0].slice(1)));
    }
  }

  /** Puzzles are played by the solver's answer, and games by `choose`. */
  async playToEnd(choose, afterMove = async () => {}) {
    const { rules } = await this.state();
    for (let { position, record } = await this.state(); !position.result; { position, record } = await this.state()) {
      const { best, solution } =
        rules.players === 1
          ? analyze(rules, position, { timeMs: 20_000 })
          : { best: choose(rules.legalMoves(position), rules, position) };
      const moves = rules.gesture === 'drag' ? solution[0].map((step) => [step]) : [best];
      for (const move of moves) if (!(await this.state()).position.result) await this.play(move);
      await expect.poll(async () => (await this.state()).record.moves.length).toBeGreaterThan(record.moves.length);
      await this.settled();
      await afterMove();
    }
    return this.state();
  }
}

/** Every test also fails on an error in the page. */
export const test = base.extend({
  /** The AI's pause is there for people, and would add minutes to the run. */
  skipsPause: [true, { option: true }],
  arena: async ({ page, skipsPause }, use) => {
    if (skipsPause)
      await page.context().addInitScript((pause) => {
        const wait = setTimeout;
        window.setTimeout = (effect, ms, ...rest) => wait(effect, ms === pause ? 0 : ms, ...rest);
      }, AI_PAUSE_MS);
    // A fresh deal is seeded from this, and may come with opening moves. Each run must get the same.
    await page.addInitScript(`Math.random = (${seededRandom})('deals');`);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(new Arena(page));
    expect(errors).toEqual([]);
  },
});
