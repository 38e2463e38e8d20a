import { expect, test, type Page } from '@playwright/test';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  panel,
  replaceCode,
  tab,
  visit,
  withoutMonaco,
} from './page';

const MESSY = `def ticket_kind(age, day, is_member):
    if day == "fri" or day == "sat" or day == "sun":
        if is_member == True:
            return "weekend, member"
        return "weekend"
    return "weekday"
`;

async function simplestFormOf(page: Page, code: string) {
  await withoutMonaco(page);
  await visit(page);
  await replaceCode(page, code);
  await expectSelected(page, 'ticket_kind');
  await tab(page, 'Sketches').click();
  return panel(page).getByRole('region', { name: 'Simplest form' });
}

test('a function that is no hotspot gets its simplest form, which applies as one undo step', async ({
  page,
}) => {
  const card = await simplestFormOf(page, MESSY);
  await expect(card).toContainText('Exact if');
  await expect(card.locator('.added .string').first()).toHaveText('"fri"');
  await expectAccessible(page);

  await button(card, 'Apply all steps').click();
  await expect(codeField(page)).toHaveValue(/day (not )?in \("fri", "sat", "sun"\)[^]*if is_member:/);
  await expect(card).toBeHidden();
  await codeField(page).press('ControlOrMeta+z');
  await expect(codeField(page)).toHaveValue(MESSY);
});

test('each step gives its reason, and a first part can be applied', async ({ page }) => {
  const card = await simplestFormOf(page, MESSY);
  await card.getByRole('button', { name: /^1\./ }).click();
  await expect(card).toContainText(/line \d/);
  await expect(card.getByRole('group', { name: 'Step 1' })).toBeVisible();
  await button(card, 'Apply up to step 1').click();
  await expect(codeField(page)).not.toHaveValue(MESSY);
  await expect(card.getByRole('button', { name: /^Apply (all steps|this step)$/ })).toBeEnabled();
});

test('unticking an assumption does without the steps that need it', async ({ page }) => {
  const card = await simplestFormOf(page, MESSY);
  const assumption = card.getByRole('checkbox', { name: 'is_member is always True or False' });
  await assumption.uncheck();
  await expect(card.getByText('Exact', { exact: true })).toBeVisible();
  await expect(assumption).not.toBeChecked();
  await card.getByRole('button', { name: /^Apply (all steps|this step)$/ }).click();
  await expect(codeField(page)).toHaveValue(/day (not )?in \([^]*is_member == True/);
});
