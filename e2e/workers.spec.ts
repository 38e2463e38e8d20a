import { expect, test, type Page } from '@playwright/test';
import { button, codeField, hotspots, panel } from './page';
import { linkToFiles, nested, status, TABLET } from './saved-work';

test.use(TABLET);

const engine = (page: Page) => page.workers().findLast((worker) => worker.url().includes('engine.worker'))!;

test('a worker that dies is replaced, and given the workspace again', async ({ page }) => {
  await page.goto(linkToFiles({ 'a.js': nested('first'), 'b.js': nested('second') }));
  await expect(hotspots(page)).toContainText('second');
  await engine(page).evaluate(() => void setTimeout(() => close()));
  await codeField(page).fill(nested('afterwards'));
  await expect(hotspots(page)).toContainText('afterwards');
  await hotspots(page).getByRole('button', { name: 'second' }).click();
  await expect(page.getByRole('tabpanel').last()).toContainText('second');
});

test('a file that hangs its worker is reported, and the next text is analysed', async ({ page }) => {
  await page.clock.install();
  await page.goto(linkToFiles({ 'a.js': nested('first') }));
  await expect(hotspots(page)).toContainText('first');
  await engine(page).evaluate(() => {
    const { postMessage } = self;
    self.postMessage = (message: unknown) => {
      while (JSON.stringify(message).includes('endless'));
      postMessage(message);
    };
  });
  await codeField(page).fill(nested('endless'));
  await expect(async () => {
    await page.clock.fastForward(3_000);
    await expect(page.getByText('limit of 30 s for one file').first()).toBeVisible({ timeout: 200 });
  }).toPass({ intervals: [0] });
  await codeField(page).fill(nested('mended'));
  await expect(hotspots(page)).toContainText('mended');
});

test('a grammar that fails to load is fetched again unasked', async ({ page, context }) => {
  await context.route(/javascript.*\.wasm$/, (route) => route.abort());
  await page.goto(linkToFiles({ 'a.js': nested('patient') }));
  await expect(page.getByText('The JavaScript grammar could not be loaded').first()).toBeVisible();
  await context.unrouteAll();
  await expect(hotspots(page)).toContainText('patient');
});

test('advice that fails to load is fetched again on request', async ({ page, context }) => {
  await context.route(/\/advice-/, (route) => route.abort());
  await page.goto(linkToFiles({ 'a.js': nested('patient') }));
  await expect(panel(page)).toContainText('Part of the analyser could not be loaded');
  await context.unrouteAll();
  await button(panel(page), 'Try again').click();
  await expect(panel(page).getByText('to simplify it')).toBeVisible();
});

test('a scan shows its progress, and can be cancelled and resumed', async ({ page, context }) => {
  const texts = Array.from({ length: 40 }, (_, n) => [
    `${n}.js`,
    `${nested(`f${n}`)}// ${'-'.repeat(5_000)}\n`,
  ]);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route(/javascript.*\.wasm$/, (route) => released.then(() => route.continue()));
  await page.goto(linkToFiles(Object.fromEntries(texts)));
  await expect(status(page)).toContainText('0 of 39 files');
  await status(page).getByRole('button', { name: 'Cancel' }).click();
  release();
  await expect(status(page)).toContainText('39 files not analysed');
  await status(page).getByRole('button', { name: 'Resume' }).click();
  await expect(status(page)).toContainText('40 functions');
  await expect.poll(() => page.workers().length).toBe(1);
});
