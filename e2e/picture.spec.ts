import { expect, test, type Locator, type Page } from '@playwright/test';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  hotspots,
  panel,
  PHONE,
  replaceCode,
  tab,
  visit,
  waitForMonaco,
  withoutMonaco,
} from './page';

const picture = (within: Page | Locator): Locator => within.getByRole('region', { name: 'Picture' });
const box = (within: Page | Locator, code: string): Locator =>
  picture(within).getByRole('button', { name: code });
const inMind = (page: Page): Locator => page.getByRole('region', { name: 'To hold in mind' });
const tip = (page: Page): Locator => page.getByRole('note');

test('the picture is linked with the code both ways, steps to the simplest form, and grows', async ({
  page,
}) => {
  test.slow();
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await visit(page);
  await waitForMonaco(page);
  await expect(box(page, 'if order.paid')).toHaveAccessibleName(/Line 3, accidental\. If yes, step 4; if no/);

  await page.locator('.view-line', { hasText: 'shelf.take' }).click();
  await expect(box(page, 'shelf.take')).toHaveAttribute('aria-current', 'true');
  await expect(box(page, 'shelf.take')).toBeInViewport();
  await expect(inMind(page)).toContainText(
    /Line 10.*order\.paid (is|was) true.*item\.digital (is|was) false.*Still needed.*parcels/s,
  );

  await box(page, 'shelf.take').focus();
  await page.keyboard.press('ArrowUp');
  await expect(box(page, 'if shelf.')).toBeFocused();
  await expect(page.locator('.monaco-editor .lit-line')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(inMind(page)).toContainText('Line 9');

  await page.locator('.monaco-editor .cost[title="+6"]').click();
  await expect(tip(page)).toContainText('costs 1, and 5 more for being nested 5 deep');

  await button(page, 'Untangle it').click();
  await button(picture(page), 'Simplest').click();
  await expect(box(page, 'if !order.paid')).toBeAttached();
  await expect(page.locator('.view-line', { hasText: 'if (order.paid)' })).toBeVisible();
  await expectAccessible(page);
  await button(picture(page), 'Your code').click();
  await button(page, 'The picture in words').click();
  await expect(picture(page).getByRole('listitem').nth(1)).toContainText('Decide: if order');

  expect(fetched.filter((url) => url.includes('flowchart'))).toEqual([]);
  await button(page, 'Larger picture').click();
  const large = page.getByRole('dialog', { name: 'dispatchOrder' });
  await expect(large.getByText('done', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await box(large, 'courier.book').click();
  await expect(large).toBeHidden();
  await expect(inMind(page)).toContainText('Line 18');
});

test('the panels speak plainly, lead with what matters, and colour their code', async ({ page }) => {
  await withoutMonaco(page);
  await visit(page);
  await expect(hotspots(page)).toContainText('nested 6 deep');
  await button(page, 'What “Accidental” means').click();
  await expect(tip(page)).toContainText('How it is written');
  await page.keyboard.press('Escape');
  await expect(tip(page)).toBeHidden();
  await panel(page)
    .getByRole('button', { name: /^Cognitive/ })
    .click();
  await expect(panel(page).getByText('The effort to follow it')).toBeInViewport({ ratio: 1 });

  await tab(page, 'Checklist').click();
  await expect(panel(page)).toContainText(/\d things? (is|are) left to do/);
  await expect(panel(page).getByRole('listitem').first().getByRole('checkbox')).not.toBeChecked();
  await expect(panel(page)).toContainText('nesting and effort');
  await expect(panel(page).getByText('Does not apply', { exact: true })).toHaveCount(0);
  await panel(page)
    .getByText(/items do not apply/)
    .first()
    .click();
  await expect(panel(page)).toContainText('Each change meets the conditions that make it safe');

  await page.keyboard.press('p');
  await expect(page.getByRole('dialog').locator('.diff .keyword').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('g');
  await expect(page.getByRole('dialog').locator('pre .keyword').first()).toHaveText('if');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a long function folds, and the text area explains its line and its marks', async ({ page }) => {
    const levels = Array.from(
      { length: 11 },
      (_, level) => `${' '.repeat(level + 1)}if a > ${level}:\n`,
    ).join('');
    const rules = Array.from({ length: 60 }, (_, n) => ` if b == ${n}:\n  if a:\n   send(${n})\n`).join('');
    await visit(page);
    await replaceCode(page, `def sort_mail(a, b):\n${levels}${' '.repeat(12)}print(b)\n${rules}`);
    await expect(page.getByRole('button', { name: /^sort_mail/ })).toBeVisible();
    await codeField(page).press('ControlOrMeta+Home');
    for (let line = 1; line < 3; line++) await page.keyboard.press('ArrowDown');
    await expect(inMind(page)).toContainText(/Line 3.*a > 0 is true/s);

    const cost = page.locator('.gutter .cost', { hasText: '+11' });
    const room = await cost.evaluate((mark) => {
      const text = new Range();
      text.selectNodeContents(mark);
      return text.getBoundingClientRect().left - mark.previousElementSibling!.getBoundingClientRect().right;
    });
    expect(room).toBeGreaterThan(2);
    await cost.tap();
    await expect(tip(page)).toContainText('Line 12: +11 effort');
    await expectAccessible(page);

    await page.getByRole('button', { name: /See why/ }).tap();
    await expectSelected(page, 'sort_mail');
    const folds = picture(page).getByRole('button', { name: /Folded: \d+ lines/ });
    await expect(folds.last()).toBeAttached();
    const decisions = picture(page).getByRole('button', { name: 'Decide:' });
    const before = await decisions.count();
    await folds.last().tap();
    await expect.poll(() => decisions.count()).toBeGreaterThan(before);
  });
});
