import { chromium } from '@playwright/test';
import { Arena } from '../browser/arena';
import { launchOptions } from '../browser/chromium';
import { startServer } from '../browser/server';

/** Runs `work` with the built arena open in headless Chromium at 1440 × 900. */
export async function withArena(work) {
  const { url, stop } = await startServer();
  const browser = await chromium.launch(launchOptions());
  try {
    const context = await browser.newContext({ baseURL: url, viewport: { width: 1440, height: 900 } });
    await work(new Arena(await context.newPage()), browser);
  } finally {
    await browser.close();
    await stop();
  }
}

/** Notes the time of every frame, and of every change of the match's phase, until the returned function is called. */
export async function watchFrames(page) {
  await page.evaluate(() => {
    const frames = (window.frames_ = []);
    requestAnimationFrame(function note(at) {
      const text = (selector) => document.querySelector(selector)?.textContent;
      frames.push({ at, phase: document.querySelector('.play')?.dataset.phase, count: text('.progress b') });
      if (window.frames_ === frames) requestAnimationFrame(note);
    });
  });
  return async () => {
    const frames = await page.evaluate(() => [window.frames_, (window.frames_ = null)][0]);
    return frames.map((frame, k) => ({ ...frame, ms: k === 0 ? 0 : frame.at - frames[k - 1].at }));
  };
}
