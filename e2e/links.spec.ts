import { expect, test } from '@playwright/test';
import { createHash } from 'node:crypto';
import { frozen, sample } from '../src/workspace/storage/frozen';
import { codeField, expectAccessible, hotspots } from './page';
import {
  downloaded,
  linkTo,
  linkToFiles,
  listWorkspaces,
  nested,
  notices,
  TABLET,
  typeAndSave,
} from './saved-work';

test.use(TABLET);

const FROZEN_LINK = `./${frozen('v1.link.txt').trim()}`;

test('a link pasted into an open tab makes a new workspace, which keeps later edits', async ({ page }) => {
  await page.goto('./');
  await typeAndSave(page, nested('mine'));
  await page.goto(FROZEN_LINK);
  await expect(codeField(page)).toHaveValue(sample().files[0]!.text);
  await expect(page.getByRole('tab', { name: 'Sketches' })).toHaveAttribute('aria-selected', 'true');
  await typeAndSave(page, 'def edited():\n    pass\n');
  await page.reload();
  await expect(codeField(page)).toHaveValue('def edited():\n    pass\n');
  await expect(await listWorkspaces(page)).toHaveCount(2);
});

test('a bad link says why, and saved work is untouched', async ({ page }) => {
  await page.goto('./');
  await typeAndSave(page, nested('mine'));
  for (const [link, cause] of [
    [linkTo('{"name":"x","files":7}'), '“files” is missing or not valid'],
    [linkTo(' '.repeat(30 * 2 ** 20)), 'more than the limit of 20 MB'],
    ['./#v7.abc', 'a newer version of Untangle'],
  ] as const) {
    await page.goto(link);
    await expect(notices(page)).toContainText(cause);
  }
  await page.goto('about:blank');
  await page.goto(FROZEN_LINK.slice(0, 300));
  await expect(notices(page)).toContainText('cut short or damaged');
  await expect(codeField(page)).toHaveValue(nested('mine'));
  await expect(await listWorkspaces(page)).toHaveCount(1);
});

test('a long link warns, and offers the file, the function or the workspace file', async ({
  page,
  browser,
}) => {
  const noise = Array.from(
    { length: 400 },
    (_, n) => `// ${createHash('sha256').update(`${n}`).digest('hex')}\n`,
  );
  const method = nested('run').replace('function ', '');
  await page.goto(linkToFiles({ 'job.js': `class Job {\n${method}}\n`, 'noise.js': noise.join('') }));
  await expect(hotspots(page)).toContainText('Job.run');
  await page.getByRole('button', { name: 'Share' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The link contains the code');
  await expect(dialog).toContainText('Chat tools may cut');
  await expectAccessible(page);
  expect(await downloaded(page, dialog.getByRole('button', { name: 'Download' }))).toContain('noise.js');
  await dialog.getByRole('radio', { name: 'This file only' }).check();
  await expect(dialog).not.toContainText('Chat tools may cut');
  await dialog.getByRole('radio', { name: 'This function only' }).check();

  const receiver = await browser.newPage(TABLET);
  await receiver.goto(await dialog.getByRole('textbox', { name: 'Share link' }).inputValue());
  await expect(codeField(receiver)).toHaveValue(method);
  await expect(hotspots(receiver)).toContainText('run');
  await receiver.close();
});
