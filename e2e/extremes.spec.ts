// A worker's stack is smaller than Node's, so the depths that the engine's own tests survive are tried again here.
import { expect, test } from '@playwright/test';
import { expectSelected, panel, tab, visit, withoutMonaco } from './page';
import { notices } from './saved-work';

const times = (count: number, piece: (index: number) => string, between = '') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(between);
const named = (name: string, body: string) => `function ${name}(a) {\n${body}\n}\n`;
const ifs = (levels: number) => `${times(levels, (n) => `if (a > ${n}) {\n`)}g(a);\n${'}\n'.repeat(levels)}`;

const JUST_WITHIN = {
  ladder: times(2400, (n) => `if (a === ${n}) { g(); }`, '\nelse '),
  brackets: `return ${'(['.repeat(2400)}a${'])'.repeat(2400)};`,
  chain: `return a${times(2400, (n) => `\n.m${n}()`)};`,
  arms: `switch (a) {\n${times(10_000, (n) => `case ${n}: return ${n};\n`)}}`,
  line: `if (a) return '${'x'.repeat(2 ** 21)}';`,
};

test('extreme shapes are explained in every panel, and one that nests too deep is named', async ({
  page,
}) => {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  await withoutMonaco(page);
  await visit(page);
  const open = (name: string, body: string) =>
    page
      .getByLabel('Open files')
      .setInputFiles({ name: `${name}.js`, mimeType: 'text/plain', buffer: Buffer.from(named(name, body)) });

  await open('deep', ifs(5000));
  await expect(panel(page)).toContainText('Its syntax nests more than 5,000 levels deep.');
  for (const [name, body] of Object.entries(JUST_WITHIN)) {
    await open(name, body);
    await expectSelected(page, name);
    for (const [title, text] of Object.entries({
      Sketches: 'Plan a refactoring',
      Errors: 'Nothing to fix',
      Design: 'Pure logic',
      Checklist: 'Transformation',
      Why: 'Figures',
    })) {
      await tab(page, title).click();
      await expect(panel(page)).toContainText(text);
    }
  }
  await expect(notices(page).getByRole('alert')).toHaveCount(0);
  expect(faults.filter((message) => !message.includes('MonacoEditor'))).toEqual([]);
});
