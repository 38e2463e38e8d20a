import { expect, test, type Page } from '@playwright/test';
import { frozen, sample } from '../src/workspace/storage/frozen';
import { codeField, button, expectAccessible, hotspots } from './page';
import {
  choose,
  downloaded,
  listWorkspaces,
  nested,
  notices,
  status,
  TABLET,
  typeAndSave,
  workspaceMenu,
} from './saved-work';

test.use(TABLET);

/** Fills the database before the app has run. As JSON, because `evaluate` drops keys named `__proto__`. */
async function seed(page: Page, entries: object): Promise<void> {
  await page.goto('./favicon.svg');
  await page.evaluate(async (json) => {
    const request = indexedDB.open('untangle');
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('workspaces');
      for (const [key, value] of Object.entries(JSON.parse(json))) store.put(value, key);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, JSON.stringify(entries));
}

test('workspaces are renamed, duplicated, deleted, restored, exported and imported', async ({ page }) => {
  await page.goto('./');
  await typeAndSave(page, nested('first'));
  await choose(page, 'Rename');
  await page.getByRole('textbox', { name: 'Workspace name' }).fill('<b>Mine</b>');
  await page.keyboard.press('Enter');
  const rows = page.getByRole('dialog').getByRole('listitem');
  await button(page, 'Duplicate <b>Mine</b>').click();
  await expect(rows).toHaveText([/^<b>Mine<\/b> \(copy\)/, /^<b>Mine<\/b> Open/]);

  await button(page, 'Delete <b>Mine</b>').click();
  await expect(rows).toHaveText([/\(copy\) Open/]);
  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expect(rows).toHaveCount(2);
  await expectAccessible(page);

  const file = await downloaded(page, button(page, 'Export <b>Mine</b>'));
  const upload = (text: string) =>
    page
      .getByLabel('Workspace file')
      .setInputFiles({ name: 'w.json', mimeType: '', buffer: Buffer.from(text) });
  await upload(file.slice(0, -40));
  await expect(notices(page)).toContainText('“w.json” is cut short or damaged.');
  await upload(file.replace('function first', 'function imported'));
  await expect(hotspots(page)).toContainText('imported');

  await page.reload();
  await expect(codeField(page)).toHaveValue(nested('imported'));
  await expect(await listWorkspaces(page)).toHaveCount(3);
});

test('the frozen record opens whole, and a keystroke rewrites one file', async ({ page }) => {
  await seed(page, JSON.parse(frozen('v1.record.json')));
  await page.goto('./');
  await expect(hotspots(page)).toContainText('constructor');
  await workspaceMenu(page).click();
  const file = await downloaded(page, page.getByRole('menuitem', { name: 'Export workspace file' }));
  expect({ ...JSON.parse(file).workspace, id: 'sample' }).toEqual(sample());

  const written = await page.evaluateHandle(() => {
    const keys: unknown[] = [];
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      keys.push(key);
      return put.call(this, value, key);
    };
    return keys;
  });
  await typeAndSave(page, `${sample().files[0]!.text}# more\n`);
  expect(await written.jsonValue()).toEqual(['workspace:sample', 'part:sample:file:src/orders.py']);
});

test('damaged and newer records are reported, kept and downloadable', async ({ page }) => {
  const record = JSON.parse(frozen('v1.record.json'));
  await seed(page, {
    ...record,
    'part:sample:field:profile': 'scrambled',
    'workspace:later': { version: 2, name: 'From the future' },
    'workspace:junk': 42,
  });
  await page.goto('./');
  await expect(notices(page)).toContainText('“Café orders” is damaged: “profile” is missing or not valid.');
  await typeAndSave(page, nested('working'));
  const rows = await listWorkspaces(page);
  await expect(rows).toHaveCount(4);
  await expect(rows.filter({ hasText: 'From the future' })).toContainText('Newer version');
  await expect(rows.filter({ hasText: 'Unnamed workspace' })).toContainText('Damaged');
  const kept = await downloaded(page, page.getByRole('button', { name: 'Download Café orders' }));
  expect(JSON.parse(kept).parts['file:src/orders.py'].text).toBe(sample().files[0]!.text);
});

test('a tab that closes just after typing loses nothing', async ({ page, context }) => {
  await page.goto('./');
  await typeAndSave(page, nested('before'));
  // No write can end before the tab does.
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => ({}) as IDBRequest));
  await codeField(page).fill(nested('lastWords'));
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);

  const next = await context.newPage();
  await next.goto('./');
  await expect(codeField(next)).toHaveValue(nested('lastWords'));
  await codeField(next).fill(nested('reloaded'));
  await next.reload();
  await expect(codeField(next)).toHaveValue(nested('reloaded'));
  await expect(await listWorkspaces(next)).toHaveCount(1);
});

test('two tabs never overwrite each other', async ({ page, context }) => {
  await page.goto('./');
  await typeAndSave(page, nested('shared'));
  const other = await context.newPage();
  await other.goto('./');
  await typeAndSave(other, nested('second'));
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(codeField(page)).toHaveValue(nested('second'));

  await other.getByRole('tab', { name: 'Sketches' }).click();
  await typeAndSave(page, nested('left'));
  await expect(page.getByRole('alert')).toHaveCount(0);
  await typeAndSave(other, nested('right'));
  await expect(notices(other)).toContainText('Both versions are kept');
  await typeAndSave(other, nested('rightAgain'));

  await Promise.all([page.reload(), other.reload()]);
  await expect(codeField(page)).toHaveValue(nested('left'));
  await expect(codeField(other)).toHaveValue(nested('rightAgain'));
  await expect(await listWorkspaces(other)).toHaveText([/conflicting copy\) Open/, /1 file/]);
});

test('with storage full the page works on, and saves when there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const origin = new URL(baseURL!).origin;
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto('./');
  await codeField(page).fill(nested('precious'));
  await expect(notices(page)).toContainText('storage is full');
  await expect(status(page)).toContainText('Not saving');
  await expect(hotspots(page)).toContainText('precious');
  expect(await downloaded(page, notices(page).getByRole('button', { name: 'Export' }))).toContain('precious');

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(status(page)).toContainText('Saved');
  await page.reload();
  await expect(codeField(page)).toHaveValue(nested('precious'));
});

test('with storage blocked the page works on, and keeps workspaces in memory', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      const get = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      Object.defineProperty(window, name, { get });
    }
  });
  await page.goto('./');
  await expect(notices(page)).toContainText('storage is blocked');
  await codeField(page).fill(nested('precious'));
  await choose(page, 'New workspace');
  await expect(codeField(page)).toHaveValue('');
  const rows = await listWorkspaces(page);
  await rows.filter({ hasNotText: 'Untitled' }).getByRole('button', { name: 'not saved' }).click();
  await expect(hotspots(page)).toContainText('precious');
});

test('when the site’s data is cleared, the next edit stores everything again', async ({
  page,
  context,
  baseURL,
}) => {
  await page.goto('./');
  await typeAndSave(page, nested('before'));
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.clearDataForOrigin', {
    origin: new URL(baseURL!).origin,
    storageTypes: 'indexeddb',
  });
  await typeAndSave(page, nested('after'));
  const next = await context.newPage();
  await next.goto('./');
  await expect(codeField(next)).toHaveValue(nested('after'));
});
