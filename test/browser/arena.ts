// Plays the page as a person does. It reads the saved game only to know which moves there are.
import { test as base, expect } from '@playwright/test';
import { analyze } from '../../ai';
import { between, distanceToSegment } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import { replay } from '../../games/record';
import { toScreen } from '../../src/board/camera';
import { wholeViewOf } from '../../src/board/tangle/framing';

export const HOT_SEAT = { red: 'human', blue: 'human' };

export class Arena {
  page;
  game = '';

  constructor(page) {
    this.page = page;
  }

  async open(game) {
    this.game = game;
    await this.page.goto(`./#/play/${game}`);
    await this.settled();
  }

  /** Opens a given record as the saved game. */
  async openRecord({ moves = [], ...board }, seats = HOT_SEAT, deal = null) {
    const head = { version: 1, savedAt: 0, isOver: false, runs: [], reviewing: false, assisted: false, elapsedMs: 0 };
    await this.page.goto('./#/none');
    await this.page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [
        `triarena.game.${board.game}`,
        JSON.stringify({ ...head, board, tail: moves, cursor: moves.length, seats, deal }),
      ],
    );
    await this.open(board.game);
  }

  async settled() {
    await this.page
      .locator('.play:is([data-phase=waiting], [data-phase=over], [data-phase=reviewing]) .surface')
      .waitFor();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(name) {
    await this.button(name).click();
  }

  async expectMoves(count) {
    await expect(this.page.locator('.play')).toHaveAttribute('data-moves', String(count));
  }

  async state() {
    const record = await this.page.evaluate((game) => {
      const read = (key) => JSON.parse(localStorage.getItem(`triarena.${key}`));
      const { board, runs, tail, cursor } = read(`game.${game}`);
      const moves = [...runs.flatMap((name) => read(`part.${name}`)), ...tail].slice(0, cursor);
      return { ...(typeof board === 'string' ? read(`part.${board}`) : board), moves };
    }, this.game);
    return replay(record);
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
  arena: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(new Arena(page));
    expect(errors).toEqual([]);
  },
});
