// The rows that run the built page in Chromium.
import { chromium, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { findBrowser } from '../../scripts/browser.js';
import { HOST, serve } from '../../src/cli/serve';
import { codeField, hotspots, panel } from '../page';
import { amount, longFile, PACKAGES, ROOT, timed, type Figure, type Row } from './row';

const FOLDER = join(ROOT, 'dist/page');
const PATIENCE = 120_000;

function inBrowser(measure: (page: Page) => Promise<Figure[]>): Row {
  return async () => {
    const server = await serve(FOLDER, 0);
    const browser = await chromium.launch({ executablePath: findBrowser() });
    try {
      const baseURL = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
      const page = await browser.newPage({ baseURL, serviceWorkers: 'block' });
      page.setDefaultTimeout(PATIENCE);
      return await measure(page);
    } finally {
      await browser.close();
      server.close();
    }
  };
}

async function open(page: Page): Promise<void> {
  await page.goto('./');
  await panel(page).getByRole('region', { name: 'Verdict' }).waitFor();
}

const monacoIn = (page: Page): Promise<void> => page.locator('.monaco-editor .view-line').first().waitFor();

function kilobytesOf(paths: string[]): number {
  const sizes = paths.map(
    (path) => gzipSync(readFileSync(join(FOLDER, path.replace(/\/$/, '/index.html')))).length,
  );
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

export const download = inBrowser(async (page) => {
  const fetched = new Set<string>();
  page.context().on('request', (request) => fetched.add(new URL(request.url()).pathname));
  // What follows the first result is held back, so that the result cannot rest on it.
  const later = /\/(MonacoEditor|advice)-[^/]*$/;
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(later, (route) => released.then(() => route.continue()));
  await open(page);
  const first = [...fetched].filter((path) => !later.test(path));
  release();
  await monacoIn(page);
  const monaco = [...fetched].filter((path) => path.includes('Monaco'));
  return [
    amount('Download before the first result, gzipped', kilobytesOf(first), 500, 'KB'),
    amount('Download of Monaco, gzipped', kilobytesOf(monaco), 1000, 'KB'),
  ];
});

/** The browser reports only tasks of over 50 ms. */
const WATCH_TASKS = `self.tasks = [];
new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' })`;

export const typing = inBrowser(async (page) => {
  await open(page);
  await monacoIn(page);
  const { path, text } = longFile();
  await page
    .getByLabel('Open files')
    .setInputFiles({ name: path, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await hotspots(page).getByRole('button', { name: '__pow__' }).first().click();
  await panel(page).getByRole('heading', { level: 2, name: '__pow__' }).waitFor();
  await page.locator('.view-line', { hasText: /def\s__pow__/ }).click();
  await codeField(page).press('End');
  await page.waitForTimeout(3000);
  await page.evaluate(WATCH_TASKS);
  // Pauses between the words let results arrive while the typing goes on.
  for (const word of '\nif other and modulo or self: return other + modulo + 1'.split(/(?= )/)) {
    await page.keyboard.type(word, { delay: 80 });
    await page.waitForTimeout(400);
  }
  await page.waitForTimeout(1500);
  const tasks = await page.evaluate<number[]>('tasks');
  const figure = amount(
    'Longest main-thread task while typing in 10,000 lines',
    Math.max(0, ...tasks),
    50,
    'ms',
  );
  return [
    {
      ...figure,
      measured: tasks.length ? `${figure.measured} (${tasks.length} over 50)` : 'none over 50 ms',
    },
  ];
});

export const folder = inBrowser(async (page) => {
  const drag = { x: 600, y: 300, data: { items: [], files: [PACKAGES.go()], dragOperationsMask: 1 } };
  await open(page);
  await monacoIn(page);
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  const time = await timed(async () => {
    await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
    await page.waitForFunction(() =>
      document.querySelector('[aria-label=Hotspots]')?.textContent.includes('.go'),
    );
  });
  return [amount('First hotspots after dropping all of Go’s source', time / 1000, 2, 's')];
});
