import { expect, type Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { git, inWindows1252, pyramid, test, write } from './folders';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  hotspots,
  panel,
  paste,
  tab,
  visit,
  withoutMonaco,
} from './page';
import { exported, notices, status } from './saved-work';

test.beforeEach(async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
});

const gitApply = (folder: string, patch: Buffer): string =>
  git(folder, ['apply', '--whitespace=nowarn', '-'], patch);

async function applySketch(page: Page, name: string): Promise<void> {
  await hotspots(page).getByRole('button', { name }).click();
  await expectSelected(page, name);
  await tab(page, 'Sketches').click();
  await button(panel(page), 'Apply').first().click();
}

test('my changes apply to the folder after a reload, and the suggested rewrites on top', async ({
  page,
  folder,
}) => {
  const mixed = `# one\r\n# two\n${pyramid('ship')}\r\n${pyramid('bill').trimEnd()}`;
  write(folder, { 'src/día 1.py': mixed, 'pack.py': inWindows1252(pyramid('pack')) });
  const onDisk = (path: string): Buffer => readFileSync(join(folder, path));
  await page.getByLabel('Open folder').setInputFiles(folder);
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(3);
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'My changes' })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await applySketch(page, 'ship');
  await codeField(page).fill(`# mine\n${await codeField(page).inputValue()}`);
  await expect(status(page)).toContainText('Saved');
  await page.reload();
  await expect(codeField(page)).toHaveValue(/^# mine/);

  gitApply(folder, await exported(page, 'My changes'));
  expect(onDisk('src/día 1.py')).toEqual(await exported(page, 'Save this file'));
  expect(String(onDisk('src/día 1.py'))).toMatch(/^# mine\n# one\r\n# two\n[^]*if not order.open/);
  expect(String(onDisk('src/día 1.py')).endsWith(`\r\n${pyramid('bill').trimEnd()}`)).toBe(true);
  expect(onDisk('pack.py')).toEqual(inWindows1252(pyramid('pack')));

  gitApply(folder, await exported(page, 'Suggested rewrites'));
  await expect(notices(page)).toContainText('Apply “My changes” to your files first.');
  expect(String(onDisk('src/día 1.py')).match(/if not order.open/g)).toHaveLength(2);
  expect(String(onDisk('pack.py'))).toContain('    if not order.open:\r\n');
});

test('a paste is the starting text, and stays out of a patch for opened files', async ({ page, folder }) => {
  await paste(page, `\`\`\`\n${pyramid('ship')}\`\`\`\n`);
  await expectSelected(page, 'ship');
  const pasted = await codeField(page).inputValue();
  await applySketch(page, 'ship');
  write(folder, { 'untitled.py': pasted, 'pack.py': `\`\`\`\n${pyramid('pack')}\`\`\`\n` });
  gitApply(folder, await exported(page, 'My changes'));
  await expect(codeField(page)).toHaveValue(readFileSync(join(folder, 'untitled.py'), 'utf8'));

  await page.getByLabel('Open files').setInputFiles(join(folder, 'pack.py'));
  await applySketch(page, 'pack');
  gitApply(folder, await exported(page, 'My changes'));
  await expect(codeField(page)).toHaveValue(readFileSync(join(folder, 'pack.py'), 'utf8'));
  await expect(notices(page)).toContainText('the patch leaves out untitled.py');
});

test('a link that git tracks is skipped, and its target is patched', async ({ page, folder }) => {
  test.skip(process.platform === 'win32', 'Links need a privilege there.');
  write(folder, { 'src/ship.py': pyramid('ship') });
  symlinkSync('ship.py', join(folder, 'src/alias.py'));
  git(folder, ['init']);
  git(folder, ['add', '.']);
  // As `zip -r` packs it.
  const paths = ['.git/index', 'src/alias.py', 'src/ship.py'];
  const zip = zipSync(Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))])));
  await page
    .getByLabel('Open files')
    .setInputFiles({ name: 'shop.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) });
  await expect(notices(page)).toContainText('Opened 1 file. Listed apart, each with its cause: 1 skipped.');
  gitApply(folder, await exported(page, 'Suggested rewrites'));
  expect(readFileSync(join(folder, 'src/ship.py'), 'utf8')).toContain('if not order.open');
});

test('a symbolic link beside its target does not spoil a patch', async ({ page, folder }) => {
  test.skip(process.platform === 'win32', 'Links need a privilege there.');
  write(folder, { 'ship.py': pyramid('ship'), 'pack.py': pyramid('pack') });
  symlinkSync('ship.py', join(folder, 'alias.py'));
  // As a browser that follows links hands them over.
  await page.getByLabel('Open files').setInputFiles(
    ['alias.py', 'pack.py', 'ship.py'].map((name) => ({
      name,
      mimeType: 'text/plain',
      buffer: readFileSync(join(folder, name)),
    })),
  );
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(3);
  gitApply(folder, await exported(page, 'Suggested rewrites'));
  expect(readFileSync(join(folder, 'pack.py'), 'utf8')).toContain('if not order.open');
  await expect(notices(page)).toContainText('Left out of the patch: alias.py, ship.py.');

  const [whole] = await Promise.all([page.waitForEvent('download'), button(page, 'None is a link').click()]);
  expect(readFileSync(await whole.path(), 'utf8').match(/^\+\+\+ /gm)).toHaveLength(3);
});
