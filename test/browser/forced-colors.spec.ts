import { expect } from '@playwright/test';
import { deal } from '../../ai/deal';
import { zigzag } from '../../games/boards/convex';
import { regularPolygon } from '../../games/boards/rings';
import { pairs } from '../../games/examples';
import { between } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { test } from './arena';

function luminance(color) {
  const [red, green, blue] = color.map((byte) => (byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colors) {
  const [dark, light] = colors.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** From a screenshot: the page's background, and near each spot the pixel that stands out most from it. */
async function inksAt(page, spots) {
  const [[paper], ...patches] = await page.evaluate(
    async ([png, places]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return places.map(([x, y]) => {
        const { data } = context.getImageData(Math.round(x) - 3, Math.round(y) - 3, 7, 7);
        return Array.from({ length: 49 }, (_, k) => [...data.slice(4 * k, 4 * k + 3)]);
      });
    },
    [(await page.screenshot()).toString('base64'), [[3, 3], ...spots]],
  );
  return { paper, inks: patches.map((patch) => maxBy(patch, (pixel) => contrast(pixel, paper))) };
}

/** Returns the inks. */
async function expectContrast(page, spots) {
  const { paper, inks } = await inksAt(page, spots);
  expect(inks.length).toBeGreaterThan(1);
  expect(Math.min(...inks.map((ink) => contrast(ink, paper)))).toBeGreaterThanOrEqual(3);
  return inks;
}

const middlesOf = (locator) =>
  locator.evaluateAll((shapes) =>
    shapes
      .map((shape) => shape.getBoundingClientRect())
      .filter(({ bottom }) => bottom < innerHeight)
      .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
  );

/** 0 for red, 1 for green and 2 for blue, if that channel leads clearly. */
const hueOf = (ink) => ink.findIndex((byte, channel) => ink.every((other, k) => k === channel || byte > other + 50));

for (const [colorScheme, theme] of [
  ['light', 'dark'],
  ['dark', 'light'],
])
  test(`forced ${colorScheme} colours keep edges and tools clear, in either theme`, async ({ page, arena }) => {
    await page.emulateMedia({ colorScheme, forcedColors: 'active' });
    const edges = (kind = '') => middlesOf(page.locator(`.surface .edge${kind}`));
    const inEitherTheme = async (check) => {
      for (const chosen of [theme, colorScheme]) {
        await page.getByRole('button', { name: /theme/i }).click();
        await expect(page.locator('html')).toHaveAttribute('data-theme', chosen);
        await check();
      }
    };

    await page.goto('./');
    await page.locator('.card .edge').first().waitFor();
    await inEitherTheme(async () => expectContrast(page, await middlesOf(page.locator('.card .edge'))));

    await arena.openRecord(makeRecord('bichromatic-flipping', zigzag(9), []));
    for (const count of [1, 2]) {
      const { rules, position } = await arena.state();
      await arena.play(rules.legalMoves(position)[0]);
      await arena.expectMoves(count);
    }
    await page.mouse.move(0, 0);
    await inEitherTheme(async () => {
      await expectContrast(page, await edges());
      expect(new Set((await expectContrast(page, await edges('.red'))).map(hueOf))).toEqual(new Set([0]));
      expect(new Set((await expectContrast(page, await edges('.blue'))).map(hueOf))).toEqual(new Set([2]));
    });
    await arena.openRecord(makeRecord('coloring', zigzag(6), pairs('01 34')));
    expect((await expectContrast(page, await edges('.green'))).map(hueOf)).toEqual([1, 1]);

    const hexagon = makeRecord('planarity', { points: regularPolygon(6), edges: pairs('03 14 05') });
    await arena.openRecord(hexagon);
    const dots = hexagon.points.map(await arena.projection(hexagon.points));
    const onEdges = hexagon.edges.map(([u, v]) => between(dots[u], dots[v], 0.3));
    await inEitherTheme(async () => expect((await expectContrast(page, onEdges)).map(hueOf)).toEqual([0, 0, -1]));

    // A dense tangle is where lines fade, when the colours are the page's own.
    const dense = deal(rulesOf('planarity'), { level: 40 }, 1);
    await arena.openRecord(dense);
    const project = await arena.projection(dense.points);
    await page.getByRole('region', { name: 'The position' }).waitFor();
    const middles = dense.edges.map(([u, v]) => project(between(dense.points[u], dense.points[v], 0.5)));
    await expect(() => expectContrast(page, middles.slice(0, 200))).toPass();

    await arena.press('Select with a box');
    await page.mouse.move(0, 0);
    const lookOf = (locator) =>
      locator.evaluate((element) => ['color', 'backgroundColor'].map((name) => getComputedStyle(element)[name]).join());
    const tools = ['Select with a box', 'Select with a lasso', 'Undo'].map((name) => lookOf(arena.button(name)));
    const [pressed, plain, disabled] = await Promise.all(tools);
    expect(new Set([pressed, plain, disabled]).size).toBe(3);
    await arena.press('Set up');
    // Text in the page's colour of paper would be lost on the backplate that the browser puts behind it.
    await expect(arena.button('Start a new game')).toHaveCSS('color', /^rgb\(.*?\)/.exec(plain)[0]);
    await arena.open('stretch');
    expect(await lookOf(page.locator('.choice :checked + span').first())).toBe(pressed);
  });
