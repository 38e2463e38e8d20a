import { expect, type Locator, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { git, inWindows1252, pyramid, test, write } from './folders';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  hotspots,
  panel,
  paste,
  PHONE,
  replaceCode,
  tab,
  visit,
  waitForMonaco,
  withoutMonaco,
} from './page';
import { exported, nested, notices, status } from './saved-work';

const earlier = (page: Page): Locator => page.getByRole('navigation', { name: 'Earlier work' });

function report(folder: string, format: string): Buffer {
  const command = resolve(import.meta.dirname, '../dist/cli/untangle.js');
  return execFileSync(process.execPath, [command, 'report', '.', '--format', format], {
    cwd: folder,
    stdio: 'pipe',
  });
}

test('every paste is kept, unread text is named, and Back closes a dialog', async ({ page }) => {
  await visit(page);
  await waitForMonaco(page);
  await paste(page, pyramid('first'));
  await expectSelected(page, 'first');
  await tab(page, 'Why').click();
  await paste(page, nested('second'));
  await expectSelected(page, 'second');
  await replaceCode(page, pyramid('third'));
  await expectSelected(page, 'third');
  await expect(earlier(page).getByRole('button')).toHaveText(['second', 'first']);
  await expect(status(page)).toContainText('Saved');
  await page.reload();
  await button(earlier(page), 'first').click();
  await expectSelected(page, 'first');
  await button(earlier(page), 'third').click();
  await expectSelected(page, 'third');

  await paste(page, 'deploy() {\n  if [ -z "$1" ]; then\n    echo none\n  fi\n}\n');
  await expect(panel(page)).toContainText('This looks like Shell, which Untangle does not read');
  await expect(button(page, 'Language: Shell')).toBeVisible();
  await expect(page.getByRole('button', { name: /syntax error/ })).toBeHidden();
  await expectAccessible(page);
  await paste(page, 'https://github.com/example/shop');
  await expect(panel(page)).toContainText('Download ZIP');

  const address = page.url();
  await button(earlier(page), '1 more…').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(page.url()).toBe(address);
  await button(page, 'Share').click();
  await button(page.getByRole('dialog'), 'Close').click();
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL('about:blank');
});

test('a folder with a notebook opens on its top hotspot, and its changes go back to it', async ({
  page,
  folder,
}) => {
  const cells = ['%matplotlib inline', pyramid('plot').replace('log(order)', '!echo {order}')].map(
    (source) => ({
      cell_type: 'code',
      metadata: { tags: ['keep'] },
      outputs: [{ output_type: 'stream', text: ['shown'] }],
      source: source.split(/(?<=\n)/),
    }),
  );
  const files = {
    'about.py': Buffer.from('# Licence\n'),
    'blink.ino': Buffer.from('void loop() {\n  delay(1);\n}\n'),
    'src/plot.ipynb': Buffer.from(JSON.stringify({ cells, nbformat: 4 }, null, 1).replaceAll('\n', '\r\n')),
    'src/ship.py': inWindows1252(pyramid('ship')),
  };
  write(folder, files);
  await withoutMonaco(page);
  await visit(page);
  await page.getByLabel('Open folder').setInputFiles(folder);
  await expectSelected(page, 'plot');
  await expect(status(page)).toContainText('3 functions');
  await expect(codeField(page)).toHaveValue(/^# %% cell 1\n\n# notebook: %matplotlib inline\n/);

  const summary = String(await exported(page, 'One-page summary'));
  expect(summary).toMatch(
    /1\. \*\*`plot`\*\* at `src\/plot.ipynb:\d+` \(cell 2\)[^]*First step[^]*2\. \*\*`ship`/,
  );
  expect(String(report(folder, 'summary'))).toBe(summary);
  expect(report(folder, 'patch')).toEqual(await exported(page, 'Suggested rewrites'));

  await tab(page, 'Sketches').click();
  await button(panel(page), 'Apply').first().click();
  await hotspots(page).getByRole('button', { name: 'ship' }).click();
  await expect(codeField(page)).toHaveValue(pyramid('ship'));
  await codeField(page).fill(pyramid('post'));
  await expect(status(page)).toContainText('Saved');
  await page.reload();
  await expect(page.getByRole('tree').getByRole('img', { name: 'changed' })).toHaveCount(2);
  git(folder, ['apply', '--whitespace=nowarn', '-'], await exported(page, 'My changes'));
  const patched = readFileSync(join(folder, 'src/plot.ipynb'));
  const source = expect.arrayContaining(['    if not order.open:\n', '    !echo {order}\n']);
  expect(JSON.parse(String(patched)).cells).toEqual([cells[0], { ...cells[1], source }]);

  await button(page, '2 changed').click();
  const download = page.waitForEvent('download');
  await button(page, 'Download as a zip').click();
  expect(unzipSync(readFileSync(await (await download).path()))).toEqual({
    'src/plot.ipynb': new Uint8Array(patched),
    'src/ship.py': new Uint8Array(inWindows1252(pyramid('post'))),
  });

  // The origin's private file system stands in for the disk, where someone has edited one file.
  const edited = [...inWindows1252(pyramid('shop'))];
  await page.evaluate(
    async (onDisk) => {
      const root = await (
        await navigator.storage.getDirectory()
      ).getDirectoryHandle('shop', { create: true });
      const src = await root.getDirectoryHandle('src', { create: true });
      for (const [name, bytes] of Object.entries(onDisk)) {
        const stream = await (await src.getFileHandle(name, { create: true })).createWritable();
        await stream.write(new Uint8Array(bytes));
        await stream.close();
      }
      window.showDirectoryPicker = async () => root;
    },
    { 'plot.ipynb': [...files['src/plot.ipynb']], 'ship.py': edited },
  );
  const stored = (name: string): Promise<number[]> =>
    page.evaluate(async (wanted) => {
      const root = await window.showDirectoryPicker!({ id: '', mode: 'readwrite' });
      const file = await (await (await root.getDirectoryHandle('src')).getFileHandle(wanted)).getFile();
      return [...new Uint8Array(await file.arrayBuffer())];
    }, name);
  await button(page, 'Save to the folder…').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('Saved 1 file to shop. 1 file could not be saved.');
  await expect(dialog.getByRole('listitem')).toHaveText([/ship.py\s+It differs on disk/]);
  expect([await stored('plot.ipynb'), await stored('ship.py')]).toEqual([[...patched], edited]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, '1 changed')).toBeVisible();
  await expect(notices(page).getByRole('alert')).toBeHidden();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a wrapped line keeps its indentation, and a tap lands where it points', async ({ page }) => {
    const text = `def f(a):\n    if a:\n        return ${'alpha + '.repeat(12)}omega(1234)\n`;
    await visit(page);
    await paste(page, text);
    const [start, end] = ['return', '1234'].map((word) =>
      page.locator('.plain').getByText(word, { exact: true }),
    );
    await expect(end!).toBeVisible();
    const lefts = await start!.evaluate((word) => {
      const range = document.createRange();
      range.setStartBefore(word);
      range.setEndAfter(word.parentElement!.lastChild!);
      return [...range.getClientRects()].map(({ left }) => left);
    });
    expect(Math.min(...lefts)).toBe(lefts[0]);
    const [first, box] = [(await start!.boundingBox())!, (await end!.boundingBox())!];
    expect(box.y).toBeGreaterThan(first.y);
    await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    await page.keyboard.type('.');
    await expect(codeField(page)).toHaveValue(text.replace('1234', '12.34'));
  });
});
