import { expect, test, type Locator, type Page } from '@playwright/test';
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

const DELETE_USER = `def delete_user(user_id):
    if user_id not in users:
        raise UserNotFound(f"user {user_id} not found")
    try:
        users.remove(user_id)
    except ConnectionError as e:
        log.error("Lost the connection: %s", e)
        return False
    except TimeoutError as e:
        log.error("Timed out: %s", e)
        return False
    except ValueError as e:
        log.error("Bad record: %s", e)
        return False
    return True
`;
const JOINED = 'except (ConnectionError, TimeoutError, ValueError) as e:';

const condition = (page: Page, text: string): Locator =>
  panel(page).getByRole('rowgroup').filter({ hasText: text });
const readerTick = (page: Page): Locator =>
  page.getByRole('checkbox', { name: 'A reader needs less context' });

async function open(page: Page, code: string, name: string): Promise<void> {
  await withoutMonaco(page);
  await visit(page);
  await replaceCode(page, code);
  await expectSelected(page, name);
  await tab(page, 'Errors').click();
}

test('errors are walked, asked about, gated by the checklist, and shared', async ({ page, browser }) => {
  test.slow();
  await open(page, DELETE_USER, 'delete_user');
  const [absent, handlers] = [condition(page, 'Throws'), condition(page, 'Catches')];
  await expect(handlers).toContainText(/Aggregate\s*PASS/);
  await expect(handlers).toContainText('Handlers 3 → 1');
  await expect(handlers.getByRole('list', { name: 'Items that remain' })).toContainText(
    'A reader needs less context',
  );
  await expect(absent).toContainText(/Define out\s*OPEN/);
  await button(absent, 'Skip this level…').click();
  await absent.getByRole('combobox').selectOption('tell-apart');
  await expect(absent).toContainText('Show one.');
  await expectAccessible(page);

  await button(absent, 'No').click();
  await expect(absent).toContainText(/Expose\s*PASS/);
  await button(absent, 'Take back').click();
  await button(absent, 'Yes').click();
  await button(absent.getByRole('group', { name: /in normal use/ }), 'Yes').click();
  await expect(absent).toContainText(/Define out\s*PASS/);
  await expect(panel(page)).not.toContainText(JOINED);

  await button(handlers, 'Open the checklist').click();
  await page.getByRole('checkbox', { name: 'Callers do less' }).check();
  await expect(panel(page)).toContainText('1 item to go');
  await expect(panel(page)).not.toContainText(JOINED);
  await expectAccessible(page);
  await readerTick(page).check();
  await expect(panel(page)).toContainText(JOINED);

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  const fresh = await (await browser.newContext()).newPage();
  await withoutMonaco(fresh);
  await visit(fresh, link);
  await expect(readerTick(fresh)).toBeChecked();
  await tab(fresh, 'Errors').click();
  await expect(condition(fresh, 'Throws')).toContainText(/Define out\s*PASS/);

  await button(condition(fresh, 'Catches'), 'Apply').click();
  expect(await codeField(fresh).inputValue()).toContain(JOINED);
  await tab(fresh, 'Checklist').click();
  await expect(panel(fresh)).toContainText('The code has changed since you ticked this.');
  await expect(readerTick(fresh)).not.toBeChecked();
});

test('a library may not exit, and an application is asked', async ({ page }) => {
  await open(
    page,
    'def read_port(env):\n    if "PORT" not in env:\n        sys.exit("no port")\n    return int(env["PORT"])\n',
    'read_port',
  );
  await expect(condition(page, 'Exits')).toContainText(/Crash\s*FAIL/);
  await page.getByRole('combobox', { name: 'This code is' }).selectOption('application');
  await expect(condition(page, 'Exits')).toContainText(/Crash\s*OPEN/);
  await expect(panel(page)).toContainText('Nothing to fix');
});
