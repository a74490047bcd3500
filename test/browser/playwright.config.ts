import { defineConfig } from '@playwright/test';
import { launchOptions } from './chromium';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../.cache/browser',
  globalSetup: './setup.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: process.env.ARENA_URL,
    viewport: { width: 1440, height: 900 },
    contextOptions: { reducedMotion: 'reduce' },
    // Each test has a fresh profile, where the offline copy would only cost time.
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
});
