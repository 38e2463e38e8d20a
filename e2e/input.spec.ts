import { expect, type Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFile } from '../src/engine/text/encode';
import { git, inWindows1252, pyramid, test, write } from './folders';
import { button, codeField, expectAccessible, expectSelected, hotspots, visit, withoutMonaco } from './page';
import { exported, notices, status } from './saved-work';

const MEGABYTE = 2 ** 20;

test.beforeEach(async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
});

function choose(page: Page, files: Record<string, string | Uint8Array>): Promise<void> {
  const payloads = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(content),
  }));
  return page.getByLabel('Open files').setInputFiles(payloads);
}

/** A real drag from outside the browser, so that the page is given folders and not only files. */
async function drop(page: Page, path: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 600, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(page.getByText('Drop files, folders or a zip')).toBeVisible();
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
}

test('a Windows file is read, saved and patched in its own encoding', async ({ page, folder }) => {
  const bytes = inWindows1252(pyramid('ship'));
  await choose(page, { 'ship.py': bytes, 'logo.py': new Uint8Array(64) });
  await expectSelected(page, 'ship');
  await expect(codeField(page)).toHaveValue(pyramid('ship'));
  await expect(notices(page)).toContainText('logo.py: It is a binary file.');

  expect(await exported(page, 'Save this file')).toEqual(bytes);
  expect(String(await exported(page, 'Markdown'))).toContain('## 1. `ship` at `ship.py:2`');
  expect(JSON.parse(String(await exported(page, 'JSON')))).toMatchObject({
    files: [{ path: 'ship.py', encoding: 'windows-1252', functions: [{ name: 'ship', hotspot: true }] }],
    skipped: [{ path: 'logo.py' }],
  });
  write(folder, { 'ship.py': bytes });
  git(folder, ['apply', '--whitespace=nowarn', '-'], await exported(page, 'Suggested rewrites'));
  expect(readFileSync(join(folder, 'ship.py'), 'latin1')).toMatch(
    /^# Café orders\r\n.*\r\n {4}if not order.open:\r\n/,
  );

  await codeField(page).fill('# a → b\n');
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Save this file' }).click();
  await expect(notices(page)).toContainText('Windows-1252 has no “→”.');
});

test('files join the workspace, replace nothing, and have their clean-up undone', async ({ page }) => {
  await choose(page, { 'a.py': pyramid('first') });
  await expectSelected(page, 'first');
  const fenced = `\`\`\`python\n${pyramid('second')}\`\`\``;
  await choose(page, { 'a.py': fenced });
  await expectSelected(page, 'second');
  await expect(hotspots(page)).toContainText('first');
  await expect(page.getByRole('tree', { name: 'Files' })).toContainText('a (2).py');
  await expect(notices(page)).toContainText('Removed Markdown fences.');
  await button(notices(page), 'Undo').click();
  await expect(codeField(page)).toHaveValue(fenced);
});

test('a dropped repository is ranked by its history, which a pasted log can also give', async ({
  page,
  folder,
}) => {
  write(folder, {
    '.gitignore': 'out',
    'out/built.py': pyramid('built'),
    'a.py': pyramid('calm'),
    'tests/a.py': pyramid('check'),
  });
  git(folder, ['init']);
  for (const round of [1, 2, 3]) {
    write(folder, { 'src/b.py': `${pyramid('busy')}# ${round}\n` });
    git(folder, ['add', '.']);
    git(folder, ['commit', '-m', 'Change']);
    if (round === 2) git(folder, ['gc']);
  }
  const ranked = /busy.*3 commits, 1 author.*calm.*1 commit,/s;
  await drop(page, folder);
  await expect(status(page)).toContainText('2 hotspots');
  await expect(hotspots(page)).toHaveText(ranked);

  const openDialog = async (): Promise<void> => {
    await button(page, 'Open').click();
    await page.getByRole('menuitem', { name: /^Git history/ }).click();
  };
  await openDialog();
  await button(page, 'Remove history').click();
  await expect(hotspots(page)).toHaveText(/calm.*busy/s);
  await openDialog();
  const dialog = page.getByRole('dialog', { name: 'Git history' });
  await dialog.getByRole('textbox').fill('no log at all');
  await button(dialog, 'Use this history').click();
  await expect(dialog.getByRole('alert')).toContainText('not the output of this command');
  await expectAccessible(page);
  const command = await dialog.getByText(/^git /).innerText();
  await dialog.getByRole('textbox').fill(git(folder, command.split(' ').slice(1)));
  await button(dialog, 'Use this history').click();
  await expect(hotspots(page)).toHaveText(ranked);
});

test('a chosen folder and a zip each make a workspace', async ({ page, folder }) => {
  write(
    folder,
    Object.fromEntries(
      Array.from({ length: 150 }, (_, index) => [`src/f${index}.py`, `def f${index}():\n    pass\n`]),
    ),
  );
  await page.getByLabel('Open folder').setInputFiles(folder);
  await expect(status(page)).toContainText('150 functions');
  await choose(page, { 'till.zip': zipSync({ 'till-main/pay.py': strToU8(pyramid('pay')) }) });
  await expectSelected(page, 'pay');
  await expect(status(page)).toContainText('1 function ');
  await expect(button(page, 'Workspace: till')).toBeVisible();
});

test('input beyond a limit is refused by name, and the workspace stays as it was', async ({
  page,
  folder,
}) => {
  await choose(page, { 'mine.py': pyramid('mine') });
  const expectRefusal = async (cause: string): Promise<void> => {
    await expect(notices(page).getByRole('alert')).toContainText(new RegExp(`Nothing was opened.*${cause}`));
    await button(notices(page).getByRole('alert'), 'Dismiss').click();
    await expect(codeField(page)).toHaveValue(pyramid('mine'));
    await expect(status(page)).toContainText('1 function ');
  };
  const numbered = <T>(count: number, content: T) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.py`, content]));

  write(folder, { 'large.py': 10 * MEGABYTE + 1, ...numbered(21, 10 * MEGABYTE) });
  await page.getByLabel('Open files').setInputFiles(join(folder, 'large.py'));
  await expectRefusal('limit of 10 MB for a file');
  await page
    .getByLabel('Open files')
    .setInputFiles(Object.keys(numbered(21, 0)).map((name) => join(folder, name)));
  await expectRefusal('limit of 200 MB');
  // These come first, so the folder is already on show when it passes the limit.
  write(join(folder, '0-small'), numbered(64, 'x = 1'));
  await drop(page, folder);
  await expectRefusal('limit of 200 MB');
  await choose(page, { 'many.zip': zipSync(numbered(20_001, new Uint8Array()), { level: 0 }) });
  await expectRefusal('limit of 20,000 source files');
  await choose(page, { 'cut.zip': 'PK' });
  await expectRefusal('damaged');
  await page.reload();
  await expect(codeField(page)).toHaveValue(pyramid('mine'));
});

test('a guessed encoding is announced, can be changed, and keeps the bytes', async ({ page }) => {
  const bytes = encodeFile(`# 注文を表示する\n${pyramid('ship').replace('é', 'e')}`, {
    encoding: 'shift_jis',
    bom: false,
    newline: '\r\n',
  });
  await choose(page, { 'ship.py': bytes, 'twin.py': bytes });
  await expect(codeField(page)).toHaveValue(/^# 注文を表示する\n/);
  await expect(notices(page)).toContainText('guessed: Shift JIS for ship.py and 1 other file');
  await button(page, 'Encoding: Shift JIS (guessed)').click();
  await expectAccessible(page);
  await page.getByRole('menuitemradio', { name: /^Windows-1251/ }).click();
  await expect(codeField(page)).toHaveValue(/^# ’Ќ•¶/);
  await button(notices(page), 'Also 1 other guessed file').click();
  expect(await exported(page, 'Save this file')).toEqual(Buffer.from(bytes));
  const { files } = JSON.parse(String(await exported(page, 'JSON')));
  expect(files).toMatchObject([{ encoding: 'windows-1251' }, { encoding: 'windows-1251' }]);

  await expect(status(page)).toContainText('Saved');
  await page.reload();
  await button(page, 'Encoding: Windows-1251').click();
  await page.getByRole('menuitemradio', { name: /^Shift JIS.*注文を表示する/ }).click();
  await expect(codeField(page)).toHaveValue(/^# 注文を表示する\n/);
});

test('a folder without dot-files is pointed out before it is shared', async ({ page, folder }) => {
  write(folder, { 'a.py': pyramid('first') });
  await page.evaluate(() => Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' }));
  await drop(page, folder);
  await expect(notices(page)).toContainText('This browser hands over no .gitignore');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('This folder came without dot-files');
  await page.keyboard.press('Escape');

  git(folder, ['init']);
  await drop(page, folder);
  await expect(page.getByRole('button', { name: /^Workspace: shop/ })).toBeVisible();
  await button(page, 'Share').click();
  await expect(page.getByLabel('Share link')).toBeVisible();
  await expect(page.getByRole('dialog')).not.toContainText('dot-files');
});
