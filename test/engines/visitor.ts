// A person at either browser, who sees the DOM and has a mouse and a keyboard.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchFirefox } from './firefox';
import { findOverlaps } from './overlaps';
import { Processes } from './process';
import { launchWebKit } from './webkit';

export const ENGINES = { WebKit: launchWebKit, Firefox: launchFirefox };
export const SIZES = { phone: [360, 640], desktop: [1440, 900] };

const PATIENCE_MS = 30_000;

/** Runs in the page. */
function spotOfControl(name) {
  const control = [
    ...(document.querySelector('dialog[open]') ?? document).querySelectorAll('button:enabled, a, label, summary'),
  ].find(
    (element) =>
      element.checkVisibility() && (element.getAttribute('aria-label') ?? element.textContent).trim() === name,
  );
  if (!control) return null;
  control.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = control.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

export class Visitor {
  static async open(engine, base) {
    const processes = new Processes();
    try {
      return Object.assign(new Visitor(), { processes, base, driver: await ENGINES[engine](processes) });
    } catch (error) {
      await processes.stop();
      throw error;
    }
  }

  close() {
    return this.processes.stop();
  }

  run(script, ...args) {
    return this.driver.evaluate(`(${script})(...${JSON.stringify(args)})`);
  }

  /** The script's first true result. */
  async until(script, ...args) {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
      const result = await this.run(script, ...args);
      if (result) return result;
    }
    const shown = await this.run(() => document.body.innerText.replace(/\s+/g, ' '));
    throw new Error(`Waited in vain for ${args.join(' ') || script}. The page shows: ${shown}`);
  }

  async resize(size) {
    await this.driver.resize(...SIZES[size]);
    await this.until((width, height) => innerWidth === width && innerHeight === height, ...SIZES[size]);
  }

  /** Loads the page afresh, so that nothing of the last screen is taken for the new one. */
  async visit(path, selector) {
    await this.driver.navigate('about:blank');
    await this.driver.navigate(`${this.base}#/${path}`);
    await this.see(selector);
  }

  /** Waits for the element, and then until two looks in a row find every part of the page in the same place. */
  async see(selector) {
    await this.until((wanted) => document.querySelector(wanted) !== null, selector);
    await this.until(async () => {
      const layout = () =>
        JSON.stringify(
          [...document.querySelectorAll('main, dialog, .surface, .surface *')].map((part) =>
            part.getBoundingClientRect(),
          ),
        );
      await document.fonts.ready;
      const before = layout();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return before === layout();
    });
  }

  async centres(selector) {
    const boxes = await this.run(
      (wanted) => [...document.querySelectorAll(wanted)].map((element) => element.getBoundingClientRect().toJSON()),
      selector,
    );
    return boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
  }

  /** Presses at the first spot and lets go at the last. */
  point(...spots) {
    const [first, ...rest] = spots.map(([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }));
    const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }];
    return this.driver.perform([{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }]);
  }

  async press(name) {
    await this.point(await this.until(spotOfControl, name));
  }

  type(text) {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return this.driver.perform([{ type: 'key', id: 'keyboard', actions }]);
  }

  overlaps() {
    return this.run(findOverlaps);
  }
}
