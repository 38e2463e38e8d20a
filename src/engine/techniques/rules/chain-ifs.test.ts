import { expect, test } from 'vitest';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { chainIfs } from './chain-ifs';

const row = (tests: string[], body = 'go()', word = 'if') =>
  tests.map((one, at) => `${at ? word : 'if'} ${one}:\n    ${body}`).join('\n');

test.each([[['x == 1', 'x == 2', 'x in (3, 4)']], [['x >= 90', '80 <= x < 90', 'x < 80']]])(
  'chains %j',
  async (tests) => {
    expect(await rewriteBody(chainIfs, 'python', row(tests))).toEqual({
      after: row(tests, 'go()', 'elif'),
      assumes: [],
    });
  },
);

test('keeps the place of the braces', async () => {
  const arms = [1, 2, 3].map((n) => `if (n == ${n})\n{\n  Go();\n}`);
  expect((await rewriteBody(chainIfs, 'csharp', arms.join('\n\n')))?.after).toBe(arms.join('\nelse '));
});

test.each([
  row(['x == 1', 'x == 2']),
  row(['x > 1', 'x > 2', 'x > 3']),
  row(['x == 1', 'y == 2', 'x == 3']),
  row(['x == 1', 'x == 2', 'x == 3'], 'x += 1'),
  row(['x.a == 1', 'x.a == 2', 'x.a == 3'], 'x.step()'),
  row(['x == 1', 'x == 2', 'x == 3'], 'return 1'),
  `${row(['x == 1', 'x == 2', 'x == 3'])}\nelse:\n    other()`,
])('not %j', async (body) => {
  expect(await rewriteBody(chainIfs, 'python', body)).toBeUndefined();
});
