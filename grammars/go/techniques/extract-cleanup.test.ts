import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { extractCleanup } from './extract-cleanup';

const run = (step: string) =>
  rewriteWith(
    extractCleanup,
    'go',
    `package a\n\nfunc save(name string) (err error) {\n\tdone := false\n\tdefer func() {\n\t\tif !done {\n\t\t\t${step}\n\t\t} else {\n\t\t\tkeep(name)\n\t\t}\n\t}()\n\tdone = true\n\treturn nil\n}\n`,
  );

test('reads its arguments when the function ends', async () => {
  const { after, sketch } = await run('undo(name)');
  expect(after).toMatch(/\tdefer func\(\) \{\n\t\tcleanUpSave\((name, done|done, name)\)\n\t\}\(\)/);
  expect(sketch?.exact).toBe(true);
});

test.each([
  ['err = undo(name)', 'sets `err`'],
  ['report(recover())', '`recover`'],
])('declines %s', async (step, reason) => {
  expect((await run(step)).declined).toContain(reason);
});
