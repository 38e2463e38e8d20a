import { expect, test } from '@playwright/test';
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

const SHOP = `import time

CONFIG = load_config()

def tax(net):
    return net * CONFIG["tax"]

def total(items):
    net = sum(items)
    return net + tax(net)

def label(name):
    return name.upper()

async def checkout(order):
    time.sleep(1)
    try:
        await order.confirm()
    except Exception:
        pass
    if order.paid:
        return total(order.items) + CONFIG["fee"]
    return 0

def main():
    print(checkout(None), total([1]))
`;

test('reviews a design, drafts a change, keeps a dismissal, and explains it all in the Guide', async ({
  page,
}) => {
  await withoutMonaco(page);
  await visit(page);
  await replaceCode(page, SHOP);
  await page
    .getByRole('button', { name: /^checkout/ })
    .first()
    .click();
  await expectSelected(page, 'checkout');
  await tab(page, 'Design').click();

  const cards = panel(page).getByRole('article').getByRole('heading', { level: 3 });
  const card = (name: string) => panel(page).getByRole('article', { name });
  await expect(cards).toHaveText(['Swallowed error', 'Blocking call', 'Global state']);
  await expect(panel(page)).toContainText('It depends on the clock');

  await button(card('Blocking call'), 'Dismiss').click();
  await expect(cards).toHaveText(['Swallowed error', 'Global state']);
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(cards).toHaveText(['Swallowed error', 'Global state']);
  await panel(page).getByText('Dismissed').click();
  await button(panel(page), 'Restore').click();
  await expect(cards).toHaveCount(3);

  await button(panel(page), 'File').click();
  await expect(panel(page)).toContainText('The rule of thumb, marked above, is 80% pure.');
  await panel(page).getByText('Map and plan').click();
  const graph = panel(page).getByRole('group', { name: 'Call graph of CONFIG' });
  await expect(graph.getByRole('button')).toHaveText(['main', 'checkout', 'total', 'tax']);
  await panel(page).getByText('Draft of the first step').click();
  await expect(panel(page)).toContainText('The code shows once the checklist is complete');
  await button(panel(page), 'Open the checklist of tax').click();
  await expectSelected(page, 'tax');
  await expect(panel(page).getByRole('checkbox').first()).toBeVisible();
  for (const box of await panel(page).getByRole('checkbox', { disabled: false }).all()) await box.check();
  await expect(panel(page).getByRole('status').first()).toHaveText('Complete');
  await expect(button(panel(page), 'Apply')).toBeEnabled();
  // The draft answers to the checklist of `tax`, though that of the selected function is still open.
  await page
    .getByRole('button', { name: /^checkout/ })
    .first()
    .click();
  await expectSelected(page, 'checkout');
  await tab(page, 'Design').click();
  await button(panel(page), 'File').click();
  await panel(page).getByText('Map and plan').click();
  await panel(page).getByText('Draft of the first step').click();
  await expect(button(panel(page), 'Apply')).toBeEnabled();
  await expectAccessible(page);
  await button(panel(page), 'Apply').click();
  await expect(codeField(page)).toHaveValue(/def tax\(config, net\):[^]*tax\(CONFIG, net\)/);

  await button(panel(page), 'Swallowed error').click();
  const guide = page.getByRole('dialog', { name: 'Guide' });
  await expect(guide.getByRole('article', { name: 'Swallowed error' })).toContainText('catch (error) {}');
  await expectAccessible(page);
  await guide.getByRole('searchbox').fill('consolidate eliminate');
  await expect(guide.getByRole('article')).toContainText('The order in which to simplify');
  await guide.getByRole('searchbox').fill('zzz');
  await expect(guide).toContainText('Nothing matches');
  await button(guide, 'Close').click();

  await button(panel(page), 'Function').click();
  await page
    .getByRole('button', { name: /^label/ })
    .first()
    .click();
  await expect(panel(page)).toContainText('In this file as a whole');
});
