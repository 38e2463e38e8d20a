import { expect, test } from '@playwright/test';
import { codeField, expectAccessible, hotspots } from './page';
import { linkToFiles, nested, notices, status, TABLET } from './saved-work';

test.use(TABLET);

const file = (path: string, name: string, excluded?: string) => ({
  path,
  language: 'javascript',
  text: nested(name),
  excluded,
});

const LINK = linkToFiles(
  {},
  {
    files: [
      file('main.js', 'start'),
      file('lib/<img src=x>.js', 'marked'),
      file('lib/pay.js', 'pay'),
      file('pay.spec.js', 'checkPay', 'test'),
    ],
    skipped: [{ path: 'logo.png', reason: 'It is a binary file.' }],
    history: {
      'main.js': { commits: 2, authors: 1, recent: 0 },
      'lib/pay.js': { commits: 40, authors: 5, recent: 9 },
    },
  },
);

test('the file tree opens, removes and includes files from the keyboard', async ({ page }) => {
  await page.goto(LINK);
  await expect(status(page)).toContainText('3 hotspots');
  const tree = page.getByRole('tree', { name: 'Files' });
  const press = async (...keys: string[]) => {
    for (const key of keys) await tree.press(key);
  };
  await expect(tree).toContainText('<img src=x>.js');
  await press('ArrowUp', 'Enter');
  await expect(codeField(page)).toHaveValue(nested('pay'));
  await press('Delete');
  await expect(status(page)).toContainText('2 hotspots');
  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expect(status(page)).toContainText('3 hotspots');
  await press('End', 'ArrowUp', '+');
  await expect(hotspots(page)).toContainText('checkPay');
  await press('End', 'ArrowRight', 'ArrowDown');
  await expect(tree).toContainText('It is a binary file.');
});

test('the health view is accessible, and all of it leads to the code', async ({ page }) => {
  await page.goto(LINK);
  await expect(status(page)).toContainText('3 hotspots');
  const show = () => page.getByRole('button', { name: 'Health overview' }).click();
  const health = page.getByRole('region', { name: 'Health overview' });
  await show();
  await expect(health).toContainText('3 of 3 functions');
  await expectAccessible(page);

  await health.getByRole('button', { name: 'lib/pay.js: 40 commits' }).click();
  await expect(codeField(page)).toHaveValue(nested('pay'));
  await show();
  await health.getByRole('cell').getByRole('button', { name: 'start' }).click();
  await expect(codeField(page)).toHaveValue(nested('start'));
  await show();
  await health.getByRole('button', { name: /^lib\/: / }).press('Enter');
  await expect(health).toContainText('2 of 2 functions');
  await health.getByRole('button', { name: 'marked in lib/' }).click();
  await expect(codeField(page)).toHaveValue(nested('marked'));
});
