import { defineConfig } from '@playwright/test';
import { lightLaunchOptions } from './scripts/browser.js';

/** Runs against the production build in dist/, which the fixtures in e2e/support serve on a free port. */
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: {
    launchOptions: lightLaunchOptions(),
    viewport: { width: 1280, height: 800 },
    colorScheme: 'dark',
    // A click waits for its target to stop moving.
    reducedMotion: 'reduce',
    navigationTimeout: 40_000,
    // Precaching the whole app costs seconds for each test. Tests of offline use allow it.
    serviceWorkers: 'block',
  },
});
