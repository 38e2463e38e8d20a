import { expect, type Page } from '@playwright/test';
import { button, expectSelected, hotspots, panel, tab, visit, waitForMonaco } from './page';
import { notices, status, TABLET } from './saved-work';
import { test } from './static-host';

/** Keeping the page is some two hundred requests, one after another. */
const WHOLE_PAGE = { timeout: 60_000 };

async function waitUntilKept(page: Page): Promise<void> {
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), WHOLE_PAGE)
    .toBe('activated');
}

async function openExample(page: Page, name: string): Promise<void> {
  await button(page, 'Examples').click();
  await page.getByRole('menuitem', { name }).click();
}

test('from a sub-path, one visit is enough to reload and analyse with the server stopped', async ({
  page,
  host,
}) => {
  test.slow();
  await visit(page, host.address);
  await waitUntilKept(page);
  expect(host.strays).toEqual([]);
  host.stop();

  await page.reload();
  await expect(hotspots(page)).toContainText('dispatchOrder');
  await waitForMonaco(page);
  await tab(page, 'Sketches').click();
  await button(panel(page), 'Apply').first().click();
  await expect(hotspots(page)).not.toContainText('dispatchOrder');

  await button(page, 'Lessons').click();
  await page.getByRole('dialog').getByRole('listitem').getByRole('button').first().click();
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toBeVisible();

  await button(page, 'Make available offline').click();
  await expect(notices(page)).toContainText('Not everything is available offline');
  await host.start();
  await button(notices(page), 'Try again').click();
  await expect(notices(page)).toContainText('in every language', WHOLE_PAGE);
  host.stop();

  await page.reload();
  await expect(status(page)).toContainText('Available offline');
  await openExample(page, 'Rust');
  await expect(hotspots(page).getByRole('listitem')).toHaveText([
    /load_schedule\s+Accidental/,
    /next_state\s+Essential/,
  ]);

  const [licences] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  for (const name of [
    'tree-sitter-rust',
    'tree-sitter-swift',
    'monaco-editor',
    'isomorphic-git',
    'Permission is hereby granted',
  ])
    expect(await licences.locator('pre').textContent()).toContain(name);
});

test.describe(() => {
  test.use(TABLET);

  test('an update waits to be asked, spares open tabs, and keeps the grammars', async ({
    page,
    context,
    host,
  }) => {
    test.slow();
    await visit(page, host.address);
    await waitUntilKept(page);
    await openExample(page, 'A plan in three steps');
    await expectSelected(page, 'Deliver');
    const script = page.locator('script[type=module]');

    host.deployNewVersion();
    const other = await context.newPage();
    await visit(other, host.address);
    await page.bringToFront();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(page, 'Reload to update').click(WHOLE_PAGE);
    await expect(notices(page)).toContainText('Close your other Untangle tabs');
    await tab(page, 'Errors').click();
    await button(page, 'Share').click();
    await expect(page.getByRole('textbox', { name: 'Share link' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(script).toHaveAttribute('src', /assets\//);

    await other.close();
    host.stop();
    // The service worker may count the closed tab for a moment longer, and refuse once more.
    await expect(async () => {
      await button(page, 'Reload to update')
        .click({ timeout: 2_000 })
        .catch(() => undefined);
      await expect(script).toHaveAttribute('src', /next\//, { timeout: 5_000 });
    }).toPass({ timeout: 40_000 });
    await expectSelected(page, 'Deliver');
  });
});
