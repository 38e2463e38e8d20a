import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { NESTED } from './nested';
import { button, codeField, expectSelected, hotspots, panel, paste, tab, visit, waitForMonaco } from './page';

const figure = (page: Page, name: string) =>
  panel(page).getByRole('button', { name: new RegExp(`^${name}`) });

test('paste, read why, apply, reload and share, with no request leaving the origin', async ({
  page,
  context,
  browser,
  baseURL,
}) => {
  const requests: string[] = [];
  const faults: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));

  await visit(page);
  await expect(hotspots(page).getByRole('listitem')).toHaveText([
    /dispatchOrder\s+Accidental/,
    /trackParcel\s+Essential/,
  ]);
  await expect(page.getByText('Paste your own code')).toBeVisible();
  await waitForMonaco(page);

  await paste(page, NESTED);
  await expect(button(page, 'Language: Python')).toBeVisible();
  await expect(hotspots(page).getByRole('listitem')).toHaveText([/renew_loan\s+Accidental/]);
  await expect(panel(page).getByRole('region', { name: 'Verdict' })).toContainText('Accidental');
  await expect(panel(page).getByRole('heading', { name: 'Structural, and can go' })).toBeVisible();
  await expect(figure(page, 'Nesting')).toHaveText(/Nesting\s+5/);
  await expect(panel(page)).toContainText(/\d+ of the \d+ effort points can go/);
  await button(panel(page), 'See the sketch: Guard clause').click();
  await expect(page.getByRole('dialog')).toContainText('Guard clause');
  await page.keyboard.press('Escape');

  await tab(page, 'Sketches').click();
  await button(panel(page), 'Apply').first().click();
  await tab(page, 'Why').click();
  await expect(figure(page, 'Nesting')).toHaveText(/Nesting\s+1/);
  await expect(panel(page).getByRole('region', { name: 'Verdict' })).toContainText('Simple');
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(0);

  await expect(page.getByRole('contentinfo')).toContainText('Saved');
  await page.reload();
  await expectSelected(page, 'renew_loan');
  await expect(figure(page, 'Nesting')).toHaveText(/Nesting\s+1/);

  await button(page, 'Share').click();
  const field = page.getByRole('textbox', { name: 'Share link' });
  await expect(field).toHaveValue(/#v1\./);
  const receiver = await (await browser.newContext()).newPage();
  receiver.context().on('request', (request) => requests.push(request.url()));
  await visit(receiver, await field.inputValue());
  await expectSelected(receiver, 'renew_loan');
  await expect(figure(receiver, 'Nesting')).toHaveText(/Nesting\s+1/);
  await receiver.context().close();

  expect(requests.filter((url) => new URL(url).origin !== new URL(baseURL!).origin)).toEqual([]);
  expect(faults).toEqual([]);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /^default-src 'self';(?!.*(\*|https?:))/,
  );
});

test('the first result needs 500 KB and no Monaco, which then keeps what was typed', async ({
  page,
  context,
}) => {
  const fetched = new Set<string>();
  const gzipped = (paths: string[]) =>
    paths.reduce(
      (sum, path) => sum + gzipSync(readFileSync(`dist/page${path.replace(/\/$/, '/index.html')}`)).length,
      0,
    );
  context.on('request', (request) => fetched.add(new URL(request.url()).pathname));
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  // Monaco and the engine's advice are held back, so the result cannot rest on them.
  const later = /\/(MonacoEditor|advice)-[^/]*$/;
  await context.route(later, (route) => released.then(() => route.continue()));

  await visit(page);
  await expect(panel(page).getByRole('region', { name: 'Verdict' })).toBeVisible();
  expect(gzipped([...fetched].filter((path) => !later.test(path)))).toBeLessThan(500_000);

  await codeField(page).focus();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('// typed early');
  release();
  await waitForMonaco(page);
  await page.keyboard.type(' and late\n');
  await expect(page.locator('.view-line').first()).toHaveText('// typed early and late');
  expect(gzipped([...fetched].filter((path) => path.includes('Monaco')))).toBeLessThan(1_000_000);
});
