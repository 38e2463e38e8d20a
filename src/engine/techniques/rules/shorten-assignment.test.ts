import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { shortenAssignment } from './shorten-assignment';

const AROUND = {
  python: 'def subject(x, y):\n    n = 0\n    @\n',
  javascript: 'function subject(x, y) {\n  @;\n}\n',
  java: 'class A {\n  void subject(int n, String x) {\n    @;\n  }\n}\n',
  kotlin: 'fun subject(y: List<Int>) {\n    var x = y\n    @\n}\n',
};
const sample = (language: string, statement: string) => AROUND[language].replace('@', statement);

test.each([
  ['python', 'n = n + 1', 'n += 1'],
  ['python', 'x = x - 1', 'x -= 1', '`x` is a number'],
  ['javascript', 'x.sum = x.sum * (y + 1)', 'x.sum *= y + 1'],
  ['java', 'x = x + n', 'x += n'],
])('%s: %s', async (language, before, after, ...assumes) => {
  const outcome = await idiomaticWith(shortenAssignment, language, sample(language, before));
  expect(outcome).toEqual({ after: sample(language, after), assumes });
});

test.each([
  ['python', 'x = x + [1]'],
  ['python', 'x = x + y'],
  ['python', 'x = x * 2'],
  ['javascript', 'x = y + x'],
  ['javascript', 'x = x - y - 1'],
  ['javascript', 'x[y++] = x[y++] + 1'],
  ['kotlin', 'x = x + 1'],
])('%s: not %s', async (language, statement) => {
  expect(
    (await idiomaticWith(shortenAssignment, language, sample(language, statement))).after,
  ).toBeUndefined();
});
