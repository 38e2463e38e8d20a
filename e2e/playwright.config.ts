import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';

const port = Number(process.env.UNTANGLE_TEST_PORT ?? 4173);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, cwd: '..', port },
});
