import { expect } from '@playwright/test';
import { button, codeField, expectAccessible, expectSelected, hotspots, visit } from './page';
import { linkToFiles, nested, notices, TABLET } from './saved-work';
import { test } from './static-host';

test.use(TABLET);

async function stored() {
  return {
    databases: await indexedDB.databases(),
    local: localStorage.length,
    session: sessionStorage.length,
    caches: await caches.keys(),
    workers: (await navigator.serviceWorker.getRegistrations()).length,
  };
}

test('the Share dialog’s snippet shows the analysis inside another page, and stores nothing', async ({
  page,
  browser,
  host,
  baseURL,
}) => {
  const author = await browser.newPage({ ...TABLET, serviceWorkers: 'block' });
  await visit(author, host.address + linkToFiles({ 'jobs.js': nested('first') + nested('second') }));
  await hotspots(author)
    .getByRole('button', { name: /second/ })
    .click();
  await button(author, 'Share').click();
  await author.getByText('Embed in a page').click();
  const snippet = await author.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await author.close();

  await page.clock.install();
  await page.goto(`${baseURL}licences.txt`);
  await page.evaluate((html) => (document.body.innerHTML = html), snippet);
  const frame = page.frameLocator('iframe');
  const heading = frame.getByRole('heading', { level: 2 });
  await expect(heading).toHaveText('second');
  await frame.getByRole('button', { name: 'Functions' }).click();
  await frame.getByRole('menuitemradio', { name: 'first' }).click();
  await expect(heading).toHaveText('first');
  await frame.getByRole('textbox', { name: 'Code' }).fill(nested('edited'));
  await expect(heading).toHaveText('edited');
  // Past the delays after which the full page saves and registers its service worker.
  await page.clock.fastForward(15_000);
  await frame.getByRole('tab', { name: 'Sketches' }).click();
  await expect(frame.getByRole('button', { name: 'Apply' }).first()).toBeVisible();
  const nothing = { databases: [], local: 0, session: 0, caches: [], workers: 0 };
  expect(await frame.locator('body').evaluate(stored)).toEqual(nothing);

  const [full] = await Promise.all([
    page.waitForEvent('popup'),
    frame.getByRole('link', { name: 'Open in Untangle' }).click(),
  ]);
  await expect(hotspots(full)).toContainText('edited');
  await expect(codeField(full)).toHaveValue(nested('edited'));
});

test('an embed is accessible, and says when its link is damaged', async ({ page }) => {
  await visit(page, './?embed');
  await expectSelected(page, 'dispatchOrder');
  await expectAccessible(page);
  await page.goto('./?embed#v1.abc');
  await expect(page.getByRole('main')).toContainText('This analysis cannot be shown');
  await expect(notices(page)).toContainText('cut short or damaged');
});
