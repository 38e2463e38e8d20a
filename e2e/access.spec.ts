import { expect, test, type Locator, type Page } from '@playwright/test';
import { NESTED } from './nested';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  hotspots,
  panel,
  paste,
  PHONE,
  tab,
  visit,
  waitForMonaco,
  withoutMonaco,
} from './page';

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 20; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

test('the main flow by keyboard alone', async ({ page }) => {
  await visit(page);
  await waitForMonaco(page);
  await page.keyboard.press('f');
  await page.keyboard.press('ArrowDown');
  await expectSelected(page, 'trackParcel');

  await page.keyboard.press('e');
  await expect(codeField(page)).toBeFocused();
  await paste(page, NESTED);
  await expectSelected(page, 'renew_loan');
  await page.keyboard.press('Escape');
  await expect(tab(page, 'Why')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await tabTo(page, button(panel(page), 'Apply').first());
  await page.keyboard.press('Enter');
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(hotspots(page).getByRole('listitem')).toHaveCount(1);

  await button(page, 'Profile: balanced').press('Enter');
  await expect(page.getByRole('menuitemradio', { name: /^evidence/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Profile: evidence')).toBeFocused();

  const splitter = page.getByRole('slider', { name: 'Width of the analysis' });
  const width = Number(await splitter.getAttribute('aria-valuenow'));
  await splitter.press('ArrowLeft');
  await page.keyboard.press('t');
  await expect(page.getByRole('contentinfo')).toContainText('Saved');
  await page.reload();
  await expect(splitter).toHaveAttribute('aria-valuenow', String(width + 24));
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the panels and dialogs meet WCAG AA in both themes', async ({ page }) => {
  test.slow();
  await withoutMonaco(page);
  await visit(page);
  await button(page, 'Overrule').click();
  await button(panel(page), 'Mixed').click();
  await panel(page)
    .getByRole('button', { name: /^Cognitive/ })
    .click();
  await expectAccessible(page);

  await tab(page, 'Sketches').click();
  await expect(button(panel(page), 'Apply').first()).toBeVisible();
  await expectAccessible(page);

  for (const [key, text] of [
    ['p', 'As it is now'],
    ['?', 'Leave the editor'],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toContainText(text);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  }

  await button(page, 'Profile: balanced').click();
  await page.getByRole('menuitem', { name: 'Edit thresholds…' }).click();
  await page.getByLabel('Cyclomatic, moderate').fill('20');
  await button(page.getByRole('dialog'), 'Cyclomatic').click();
  const guide = page.getByRole('dialog', { name: 'Guide' });
  await expect(guide.getByRole('article', { name: 'Cyclomatic' })).toBeVisible();
  await button(guide, 'Close').click();
  await expect(page.getByLabel('Cyclomatic, moderate')).toHaveValue('20');
  await expectAccessible(page);
  await button(page, 'Use custom').click();
  await expect(hotspots(page).getByRole('listitem')).toHaveText([/dispatchOrder/]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the main flow by touch', async ({ page }) => {
    await visit(page);
    await codeField(page).tap();
    await paste(page, NESTED);
    await tab(page, 'Functions').tap();
    await hotspots(page)
      .getByRole('button', { name: /renew_loan/ })
      .tap();
    await expect(panel(page).getByRole('region', { name: 'Verdict' })).toContainText('Accidental');

    await tab(page, 'Sketches').tap();
    const apply = button(panel(page), 'Apply').first();
    expect((await apply.boundingBox())!.height).toBeGreaterThanOrEqual(44);
    await apply.tap();
    await tab(page, 'Code').tap();
    await expect(codeField(page)).toHaveValue(/\n {4}if loan is None:/);
    await expectAccessible(page);
    await button(page, 'Undo the last change').tap();
    await expect(codeField(page)).toHaveValue(NESTED);

    await expect(page.locator('.monaco-editor')).toHaveCount(0);
    await codeField(page).fill(`${NESTED}# ${'a long remark '.repeat(20)}\n`);
    await expect(page.locator('main .comment:not(.diff *)')).toContainText('a long remark');
    const overflow = (area: HTMLElement) => [
      area.scrollWidth - area.clientWidth,
      area.scrollHeight - area.clientHeight,
    ];
    expect(await codeField(page).evaluate(overflow)).toEqual([0, 0]);

    await button(page, 'More actions').tap();
    await expect(page.getByRole('button', { name: /theme/ })).toBeInViewport({ ratio: 1 });
  });
});
