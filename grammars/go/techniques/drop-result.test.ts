import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { dropResult } from './drop-result';

const VALUE = 'func subject() (int, error) {\n\treturn 1, nil\n}';
const program = (callee: string, main: string, name = 'main') =>
  `package ${name}\n\nimport "log"\n\n${callee}\n\nfunc main() {\n\t${main}\n}\n`;
const run = (...parts: Parameters<typeof program>) => rewriteWith(dropResult, 'go', program(...parts));

test('a function that returns only an error returns nothing', async () => {
  const { after, sketch } = await run(
    'func subject() error {\n\tlog.Print(1)\n\treturn nil\n}',
    'if err := subject(); err != nil {\n\t\tlog.Fatal(err)\n\t}\n\t_ = subject()',
  );
  expect([after, sketch?.exact]).toEqual([
    program('func subject() {\n\tlog.Print(1)\n}', 'subject()\n\tsubject()'),
    true,
  ]);
});

test('assigns where no name is new any more', async () => {
  const { after } = await run(
    VALUE,
    'n := 0\n\tn, err := subject()\n\tif err != nil {\n\t\treturn\n\t}\n\tlog.Print(n)',
  );
  expect(after).toContain('n := 0\n\tn = subject()\n\tlog.Print(n)');
});

test('deletes an import that only the check used', async () => {
  const { after } = await run(
    VALUE,
    'n, err := subject()\n\tif err != nil {\n\t\tlog.Fatal(err)\n\t}\n\tprint(n)',
  );
  expect(after).toBe(
    'package main\n\nfunc subject() int {\n\treturn 1\n}\n\nfunc main() {\n\tn := subject()\n\tprint(n)\n}\n',
  );
});

test.each([
  [
    'the error is used again',
    'n, err := subject()\n\tif err != nil {\n\t\treturn\n\t}\n\tlog.Print(n, err)',
    'main',
  ],
  ['both results are passed on', 'log.Print(subject())', 'main'],
  ['the package has files that cannot be seen', 'n, _ := subject()\n\tlog.Print(n)', 'shelf'],
])('is a draft when %s', async (_, main, name) => {
  expect((await run(VALUE, main, name)).sketch?.exact).toBe(false);
});

test('leaves a named error, which a deferred call may set', async () => {
  expect(await run('func subject() (n int, err error) {\n\treturn 1, nil\n}', 'subject()')).toEqual({});
});

test('declines a method', async () => {
  expect((await run('func (s S) subject() error {\n\treturn nil\n}', 's.subject()')).declined).toContain(
    'interface',
  );
});
