import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { chooseValue } from './choose-value';

const AROUND = {
  python: 'def subject(c, x, f):\n    @\n',
  javascript: 'function subject(c, x, f) {\n  @\n}\n',
  java: 'class A {\n  void subject(boolean c, int n, byte b, Object o, String s) {\n    @\n  }\n}\n',
  php: '<?php\nfunction subject($c) {\n  @\n}\n',
};
const sample = (language: string, statement: string) => AROUND[language].replace('@', () => statement);
const branch = (language: string, test: string, yes: string, no: string) =>
  sample(
    language,
    language === 'python'
      ? `if ${test}:\n        ${yes}\n    else:\n        ${no}`
      : `if (${test}) { ${yes}; } else { ${no}; }`,
  );

test.each([
  ['python', 'c', 'y = 1', 'y = x + 2', 'y = 1 if c else x + 2'],
  ['python', 'x > 1', 'print("many")', 'print("one")', 'print("many" if x > 1 else "one")'],
  ['javascript', 'c', 'x.n += 1', 'x.n += 2', 'x.n += c ? 1 : 2;'],
  ['java', 'c', 'n = 1', 'n = 2', 'n = c ? 1 : 2;'],
  ['php', '$c', '$y = "a"', '$y = "b"', '$y = $c ? "a" : "b";'],
])('%s: %s chooses between %s and %s', async (language, test, yes, no, after) => {
  const outcome = await idiomaticWith(chooseValue, language, branch(language, test, yes, no));
  expect(outcome).toEqual({ after: sample(language, after), assumes: [] });
});

test.each([
  ['python', 'c', 'y = 1, 2', 'y = 3, 4'],
  ['python', 'c', 'y = 1', 'z = 2'],
  ['javascript', 'f()', 'x.n += 1', 'x.n += 2'],
  ['javascript', 'c', 'f().go(1)', 'f().go(2)'],
  ['javascript', 'c', 'x = f ? 1 : 2', 'x = 3'],
  ['java', 'c', 'o = 1', 'o = 2.0'],
  ['java', 'c', 'b = 1', 'b = 2'],
  ['java', 'c', 'System.out.println(1)', 'System.out.println(2.0)'],
])('%s: %s keeps %s and %s apart', async (language, test, yes, no) => {
  expect(await idiomaticWith(chooseValue, language, branch(language, test, yes, no))).toEqual({});
});
