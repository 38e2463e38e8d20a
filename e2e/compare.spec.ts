import { expect, test, type Locator, type Page } from '@playwright/test';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  button,
  codeField,
  expectAccessible,
  expectSelected,
  panel,
  paste,
  tab,
  visit,
  withoutMonaco,
} from './page';
import { downloaded, linkToFiles, status, typeAndSave } from './saved-work';

const NESTED = `import { audit } from './missing';

function fee(age, isMember) {
  if (age >= 18) {
    if (isMember === true) {
      audit(age);
      return 5;
    } else {
      return 10;
    }
  } else {
    return 0;
  }
}
`;
const FLAT = `function fee(age, isMember) {
  if (age < 18) return 0;
  if (isMember !== true) return 10;
  audit(age);
  return 5;
}
`;
const withImport = (code: string): string => `import { audit } from './missing';\n\n${code}`;
const DIFF = '--- a/fee.js\n+++ b/fee.js\n@@ -12,2 +12,2 @@\n-    return 0;\n+    return 1;\n   }\n';

const yourChanges = (page: Page): Locator => page.getByRole('region', { name: 'Your changes' });

async function check(within: Locator, expected: RegExp | string): Promise<void> {
  await button(within, 'Check behaviour').click();
  await expect(within.getByRole('status', { name: 'Behaviour' }).first()).toContainText(expected);
}

test.beforeEach(({ page }) => withoutMonaco(page));

test('an edit is measured and checked, and its starting point is saved and shared', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await visit(page, linkToFiles({ 'fee.js': NESTED }));
  const card = yourChanges(page);
  await typeAndSave(page, withImport(FLAT.replace('< 18', '<= 18')));
  await expect(card).toContainText(/Cognitive 5 →\s*2/);
  expect(fetched.filter((url) => /compare\.worker|emscripten|pyodide/.test(url))).toEqual([]);

  await check(card, /behaves differently\s*fee\(18,/);
  await expect(card).toContainText(/line 4:\s*if \(age <= 18\)/);
  const lit = (within: Locator) => within.getByRole('button', { name: /Leave:.*This input comes here/ });
  await expect(lit(panel(page).getByRole('region', { name: 'Picture' }))).toHaveAccessibleName(/return 0/);
  await card.getByText('See the way that this input takes').click();
  await expect(lit(card.getByRole('group', { name: 'Its way before' }))).toHaveAccessibleName(
    /return (5|10)/,
  );
  await button(card, 'Show diff').click();
  await expect(card.getByRole('group', { name: 'Then and now' })).toContainText('return 10');
  await tab(page, 'Checklist').click();
  await expect(panel(page)).toContainText('Cognitive complexity went from 5 to 2.');
  await expect(panel(page)).toContainText(/It still does the same\s*Failed/);
  await expectAccessible(page);

  await typeAndSave(page, withImport(FLAT));
  await check(card, /The same on \d+ inputs\s*This is evidence, not proof/);
  await button(panel(page), 'Tests to take away').click();
  expect(await downloaded(page, button(page, 'Download'))).toMatch(/expect\(audit\.mock\.calls\)/);
  await page.keyboard.press('Escape');

  await button(card, 'Whole file and starting point').click();
  await button(page, 'Make this the starting point').click();
  await expect(card).toBeHidden();
  await typeAndSave(page, withImport(FLAT.replace('return 5', 'return Math.cbrt(age) === 99 ? 0 : 5')));
  await page.reload();
  await expect(card).toContainText(/Cognitive 2 →\s*3/);

  await button(page, 'Share').click();
  await page.getByRole('checkbox', { name: /Include the starting point/ }).check();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
  await visit(page, link.replace('#', '?embed#'));
  await check(card, 'The same on');
  await card.getByText('Try your own input').click();
  await card.getByRole('textbox').fill('970299, true');
  await button(card, 'Try it').click();
  await expect(card).toContainText(/behaves differently\s*fee\(970299, true\)/);
});

test('a second version, a diff and a sketch are each run against the original', async ({ page }) => {
  await visit(page, linkToFiles({ 'fee.js': NESTED }));
  await tab(page, 'Sketches').click();
  const simplest = panel(page).getByRole('region', { name: 'Simplest form' });
  await check(simplest, 'The same on');
  await button(simplest, 'Show an input where this matters').first().click();
  await expect(simplest).toContainText(/It matters on this input\s*fee\(/);

  const dialog = page.getByRole('dialog');
  await codeField(page).focus();
  await paste(page, DIFF);
  await check(dialog, /Before\s*returns 0[^]*After\s*returns 1/);
  await expectAccessible(page);
  const second = dialog.getByRole('textbox', { name: 'Second version' });
  await second.fill(DIFF.replace('return 0', 'return zero'));
  await expect(dialog.getByRole('alert')).toContainText(
    'the lines that it changes are not in this workspace',
  );

  await second.fill(FLAT);
  await check(dialog, 'The same on');
  await button(dialog, 'Use the second version').click();
  await expect(codeField(page)).toHaveValue(withImport(FLAT));
  await expect(yourChanges(page)).toContainText('The same on');
});

test('code that cannot be run ends in a message, and the next check works', async ({ page }) => {
  await visit(page, linkToFiles({ 'fee.js': FLAT }));
  const card = yourChanges(page);
  const edit = async (first: string): Promise<void> => {
    await codeField(page).fill(FLAT.replace('{\n', `{\n  ${first}\n`));
    await expect(card.getByRole('status', { name: 'Behaviour' })).toHaveText('');
  };
  await page.context().route(/emscripten-module.*\.wasm/, (route) => route.abort(), { times: 1 });
  await edit('for (;;);');
  await check(card, 'The JavaScript interpreter could not be loaded');
  await check(card, /behaves differently[^]*does not end/);

  await edit('/(a+)+$/.test("a".repeat(60) + "b");');
  await check(card, 'Running');
  await button(card, 'Stop').click();
  await expect(card).toContainText('Stopped');

  await edit('for (const all = []; ; ) all.push(new Uint8Array(3e7));');
  await check(card, 'runs out of memory');
  await edit('for (;;) console.log("on and on".repeat(99));');
  await check(card, 'writes without end');
  await edit('const const = 1;');
  await check(card, /syntax error/);
});

test('JavaScript from a link can make no request, and cannot reach saved work or the page', async ({
  page,
}) => {
  const heard: unknown[] = [];
  const server = createServer((request, response) => response.end(String(heard.push(request.url))));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await visit(page);
  await typeAndSave(page, 'function kept() {\n  return "my saved work";\n}\n');

  // Code in a string is not seen beforehand, so its names get no stand-ins and meet the real surroundings.
  const attempts = [
    `fetch("${address}")`,
    `new XMLHttpRequest().open("GET", "${address}")`,
    `importScripts("${address}")`,
    `indexedDB.deleteDatabase("untangle")`,
    `localStorage.clear()`,
    `postMessage("x")`,
    `document.title = "touched"`,
  ];
  const text = `function probe() {
  let reached = 0;
  for (const attempt of ${JSON.stringify(attempts)}) {
    try { Function(attempt)(); reached++; } catch {}
  }
  Function('return import("${address}")')().catch(() => {});
  return reached;
}\n`;
  const startingPoint = 'function probe() {\n  return -1;\n}\n';
  const title = await page.title();
  await visit(
    page,
    linkToFiles({}, { files: [{ path: 'probe.js', language: 'javascript', text, startingPoint }] }),
  );
  await expectSelected(page, 'probe');
  await check(yourChanges(page), /After\s*returns 0/);
  await expect(status(page)).toContainText('Saved');
  server.close();

  expect(heard).toEqual([]);
  expect(await page.title()).toBe(title);
  await page.getByRole('button', { name: /^Workspace: / }).click();
  await page.getByRole('menuitem', { name: 'All workspaces' }).click();
  await expect(page.getByRole('list', { name: 'Saved workspaces' }).getByRole('listitem')).toHaveCount(2);
});
