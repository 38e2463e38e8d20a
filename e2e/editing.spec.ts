import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { NESTED } from './nested';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  hotspots,
  panel,
  paste,
  replaceCode,
  tab,
  visit,
  waitForMonaco,
  withoutMonaco,
} from './page';

test('Monaco shows costs, follows the selection, and takes a quick fix as one undo step', async ({
  page,
}) => {
  await visit(page);
  await waitForMonaco(page);
  const line = (text: string) => page.locator('.view-line', { hasText: text });

  await expect(page.locator('.monaco-editor .lens').first()).toContainText('effort 25');
  await expect(page.locator('.monaco-editor .cost[title="+6"]')).toHaveCount(1);
  await expectAccessible(page);
  await line('if (shelf)').locator('.increment').hover();
  await expect(page.getByText('+6 effort (1, and 5 for its depth)')).toBeVisible();
  await panel(page).getByRole('listitem').first().hover();
  await expect(page.locator('.monaco-editor .lit-line').first()).toBeVisible();

  await hotspots(page)
    .getByRole('button', { name: /trackParcel/ })
    .click();
  await expect(line("case 'LOCKER'")).toBeInViewport();
  await codeField(page).focus();
  await page.keyboard.press('ControlOrMeta+Home');
  await expectSelected(page, 'dispatchOrder');

  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText(/guard/i);
  await page.keyboard.press('Enter');
  await expect(line('if (!order.paid)')).toBeVisible();
  await expect(hotspots(page)).not.toContainText('dispatchOrder');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(hotspots(page)).toContainText('dispatchOrder');
  await expect(page.locator('.monaco-editor .lens').first()).toContainText('effort 25');
});

test('a sketch made for older text is never applied', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
  await paste(page, NESTED);
  await expectSelected(page, 'renew_loan');
  await tab(page, 'Sketches').click();
  const apply = button(panel(page), 'Apply').first();
  await expect(apply).toBeEnabled();

  // The edit and the press come in one task, before the page can disable the button.
  const edited = `# moved down\n${NESTED}`;
  await apply.evaluate((stale: HTMLElement, text) => {
    const area = document.querySelector<HTMLTextAreaElement>('[aria-label=Code]')!;
    area.value = text;
    area.dispatchEvent(new Event('input', { bubbles: true }));
    stale.click();
  }, edited);
  await expect(page.getByText('so it was not applied')).toBeVisible();
  await expect(codeField(page)).toHaveValue(edited);

  await apply.click();
  await expect(codeField(page)).toHaveValue(/^# moved down\n.*\n {4}if loan is None:/);
  await button(page, 'Undo the last change').click();
  await expect(codeField(page)).toHaveValue(edited);
});

test('linter output starts a plan, which one undo takes back', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
  await paste(page, NESTED);
  await expectSelected(page, 'renew_loan');
  await tab(page, 'Sketches').click();
  await button(page, 'From linter output…').click();
  await page
    .getByLabel('Linter output', { exact: true })
    .fill('loans.py:2:5: PLR1702 Too many nested blocks (5 > 3)');
  await button(page, 'Start planning').click();

  const plan = page.getByRole('dialog', { name: 'Plan for renew_loan' });
  await expect(plan.getByRole('group', { name: 'Before and after' })).toContainText('if loan is None:');
  await plan.getByRole('radio', { name: /Report/ }).check();
  await expect(plan).toContainText('The profile is met');
  await plan.getByRole('button', { name: /^Apply (all|the plan)/ }).click();
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(0);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(codeField(page)).toHaveValue(NESTED);
});

for (const name of ['js', 'ts', 'py', 'go', 'rs', 'java'].map((extension) => `invoice.${extension}`)) {
  test(`a plan clears the deep function of ${name}, and one undo restores it`, async ({ page }) => {
    const buffer = readFileSync(new URL(`../src/engine/sketches/testdata/${name}`, import.meta.url));
    await withoutMonaco(page);
    await visit(page);
    await page.getByLabel('Open files').setInputFiles({ name, mimeType: 'text/plain', buffer });
    await expect(panel(page).getByRole('heading', { level: 2 })).toContainText('invoice');
    await tab(page, 'Sketches').click();
    await button(page, 'Plan a refactoring').click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Apply (all|the plan)/ })
      .click();
    await expect(hotspots(page).getByRole('listitem')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+z');
    await expect(codeField(page)).toHaveValue(buffer.toString());
  });
}

test('a file opens on its top function', async ({ page }) => {
  await visit(page);
  await waitForMonaco(page);
  const buffer = Buffer.from('# A long preamble.\n'.repeat(200) + NESTED);
  await page.getByLabel('Open files').setInputFiles({ name: 'loans.py', mimeType: 'text/plain', buffer });
  await expect(page.locator('.view-line', { hasText: 'renew_loan' })).toBeInViewport();
});

test('an overruled verdict and its note follow the function as it moves and is renamed', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
  await paste(page, NESTED);
  await expectSelected(page, 'renew_loan');
  await button(page, 'Overrule').click();
  await button(panel(page), 'Essential').click();
  await page.getByRole('textbox', { name: 'Note' }).fill('<b>The rule book</b> has this shape');

  await codeField(page).fill(`def first():\n    pass\n\n${NESTED.replace('renew_loan', 'extend')}`);
  await expect(hotspots(page).getByRole('listitem')).toHaveText([/extend\s+Essential/]);
  await hotspots(page)
    .getByRole('button', { name: /extend/ })
    .click();
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue(
    '<b>The rule book</b> has this shape',
  );
});

test('bad input gets a plain message', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);

  const fenced = `\`\`\`python\n${NESTED}\`\`\`\n`;
  await paste(page, fenced);
  await expect(page.getByText('Removed Markdown fences.')).toBeVisible();
  await expect(codeField(page)).toHaveValue(/^def renew_loan/);
  await button(page, 'Undo').click();
  await expect(codeField(page)).toHaveValue(fenced);

  await codeField(page).fill('');
  await expect(panel(page)).toContainText('Nothing to analyse yet');

  await replaceCode(
    page,
    'Dear team, the build was late again on Tuesday.\nPlease look at it before the meeting.',
  );
  await expect(panel(page)).toContainText('This does not read as code');

  await replaceCode(page, 'export const limit = 3;\nexport const names = [];\n');
  await expect(panel(page)).toContainText('No functions found');

  await replaceCode(
    page,
    'function broken(a) {\n  if (a) return a +* 2;\n}\n\nfunction whole(b) {\n  return b;\n}\n',
  );
  await expect(button(page, '1 syntax error')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Other functions' }).getByRole('listitem')).toHaveText([
    /broken\s+partly parsed/,
    /whole\s+effort 0/,
  ]);
});

test('selected lines are extracted under a name of your own', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
  await paste(page, NESTED);
  await expectSelected(page, 'renew_loan');
  await tab(page, 'Sketches').click();
  await codeField(page).focus();
  await page.keyboard.press('ControlOrMeta+Home');
  for (let line = 0; line < 9; line++) await page.keyboard.press(line < 6 ? 'ArrowDown' : 'Shift+ArrowDown');
  await button(page, 'Extract the selected lines 7–9').click();

  const card = panel(page).getByRole('article').first();
  await card.getByLabel('Helper name').fill('not a name');
  await expect(card.getByRole('alert')).toBeVisible();
  await expect(button(card, 'Apply')).toBeDisabled();
  await card.getByLabel('Helper name').fill('extend_due_date');
  await expect(card.getByRole('group', { name: 'Before and after' })).toContainText('def extend_due_date(');
  await button(card, 'Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /def renew_loan[^]*def extend_due_date|def extend_due_date[^]*def renew_loan/,
  );
  await button(card, 'Apply').click();
  await expect(page.getByRole('region', { name: 'Other functions' })).toContainText('extend_due_date');
});
