// The editor's text and the stored text are one, whatever Monaco does by itself.
import { expect, test, type Page } from '@playwright/test';
import fc from 'fast-check';
import { ShownText } from '../src/ui/editor/shown-text';
import {
  button,
  codeField,
  expectSelected,
  panel,
  paste,
  tab,
  visit,
  waitForMonaco,
  withoutMonaco,
} from './page';
import { exported } from './saved-work';

const NAMES = ['pack', 'ship', 'bill'];

const deep = (name: string, comment = ''): string => `function ${name}(order) {
  if (order.open) {
    log(order);${comment}
    if (order.paid) {
      book(order);
      if (order.packed) {
        weigh(order);
        if (order.address) {
          label(order);
          send(order);
          close(order);
        }
      }
    }
  }
}
`;

const PREAMBLE = 'const rates = {\n  near: 1,\n};\n';

async function open(page: Page, content: string | Buffer): Promise<void> {
  const file = { name: 'shop.js', mimeType: 'text/plain', buffer: Buffer.from(content) };
  await page.getByLabel('Open files').setInputFiles(file);
  await expectSelected(page, 'pack');
  await tab(page, 'Sketches').click();
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  await codeField(page).focus();
  for (const key of keys) await page.keyboard.press(key);
}

const toEndOfLine = (page: Page, line: number): Promise<void> =>
  press(page, 'ControlOrMeta+Home', ...Array<string>(line - 1).fill('ArrowDown'), 'End');

async function inMonaco(page: Page): Promise<string> {
  await press(page, 'ControlOrMeta+a', 'ControlOrMeta+c', 'ControlOrMeta+u');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  return process.platform === 'win32' ? copied.replaceAll('\r\n', '\n') : copied;
}

function inDatabase(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('untangle'));
    const parts = await done(database.transaction('workspaces').objectStore('workspaces').getAll());
    database.close();
    return parts.find((part) => part?.path === 'shop.js' && 'text' in part)?.text ?? '';
  });
}

async function expectAgreement(page: Page): Promise<string> {
  const shown = await inMonaco(page);
  await expect.poll(async () => new ShownText().of(await inDatabase(page)), { intervals: [100] }).toBe(shown);
  return shown;
}

/** False when the function has no sketch left. */
async function apply(page: Page, name: string): Promise<boolean> {
  await page
    .getByRole('button', { name: new RegExp(`^${name}\\b`) })
    .first()
    .click();
  await expectSelected(page, name);
  // Monaco tidies up after Enter only along with an edit at the cursor.
  await press(page, 'ArrowDown', 'ArrowDown');
  const first = button(panel(page), 'Apply').first();
  if (!(await first.isVisible())) return false;
  await first.click();
  return true;
}

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

test('Apply and Undo leave the indentation of a new line, and the code, as they were', async ({ page }) => {
  await visit(page);
  await waitForMonaco(page);
  await open(page, PREAMBLE + deep('pack'));
  await toEndOfLine(page, 2);
  await press(page, 'Enter');
  await page.locator('.view-line', { hasText: 'book(order)' }).click();
  await button(panel(page), 'Apply').first().click();
  await expect(page.locator('.view-line', { hasText: '!order.open' })).toBeVisible();
  await button(page, 'Undo the last change').click();
  await press(page, 'ControlOrMeta+End', ';');
  const saved = String(await exported(page, 'Save this file'));
  expect(saved.replace(/\n *\n/, '\n')).toBe(`${PREAMBLE}${deep('pack')};`);
});

for (const editor of ['Monaco', 'the text area']) {
  test(`${editor} keeps a second byte-order mark, a lone CR and a stray byte`, async ({ page }) => {
    const [head = '', tail = ''] = `\ufeff\ufeff${deep('pack', ' /* ééé \r \u2028 ¤ */')}`.split('¤');
    const bytes = Buffer.concat([Buffer.from(head), Buffer.from([0xff]), Buffer.from(tail)]);
    if (editor !== 'Monaco') await withoutMonaco(page);
    await visit(page);
    if (editor === 'Monaco') await waitForMonaco(page);
    await open(page, bytes);
    await button(panel(page), 'Apply').first().click();
    await press(page, 'ControlOrMeta+z', 'ControlOrMeta+End', ';');
    expect(await exported(page, 'Save this file')).toEqual(Buffer.concat([bytes, Buffer.from(';')]));
  });
}

test('random typing, pasting, Apply, Undo and Redo never part the two texts', async ({ page }) => {
  test.slow();
  const pastes = [' /* a\r\n b\r c */', ' /* \u2028\u0085 😀 */', ' /* \ufeff\u00a0 */', '\n\t\n  '];
  const step = fc.record({
    line: fc.integer({ min: 1, max: 12 }),
    edit: fc.constantFrom('enter', 'enter', 'type', 'paste'),
    pasted: fc.constantFrom(...pastes),
    name: fc.constantFrom(...NAMES),
    then: fc.array(fc.constantFrom('ControlOrMeta+z', 'ControlOrMeta+Shift+z', 'button'), { maxLength: 3 }),
  });
  await visit(page);
  await waitForMonaco(page);
  await open(page, PREAMBLE + NAMES.map((name) => deep(name, ' /* \r */')).join('\n'));

  let applied = 0;
  for (const { line, edit, pasted, name, then } of fc.sample(step, { seed: 12, numRuns: 8 })) {
    await toEndOfLine(page, line);
    if (edit === 'enter') await page.keyboard.press('Enter');
    else if (edit === 'type') await page.keyboard.type(' // (x');
    else await paste(page, pasted);
    const before = await expectAgreement(page);

    if (await apply(page, name)) {
      applied++;
      const after = await expectAgreement(page);
      expect(after).not.toBe(before);
      await press(page, 'ControlOrMeta+z');
      expect(await expectAgreement(page)).toBe(before);
      await press(page, 'ControlOrMeta+Shift+z');
      expect(await inMonaco(page)).toBe(after);
    }
    for (const key of then) {
      const undo = button(page, 'Undo the last change');
      if (key !== 'button') await press(page, key);
      else if (await undo.isVisible()) await undo.click();
      await expectAgreement(page);
    }
  }
  expect(applied).toBeGreaterThan(2);
});
