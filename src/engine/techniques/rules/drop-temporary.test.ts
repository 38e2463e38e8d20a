import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { dropTemporary } from './drop-temporary';

const AROUND = {
  javascript: 'function subject(c, f) {\n@\n}\n',
  typescript: 'function subject(c: boolean): string | number {\n@\n}\n',
  java: 'class A {\n double subject(int n) {\n@\n }\n}\n',
};
const sample = (language: string, lines: string) =>
  AROUND[language].replace('@', lines.replace(/^|(?<=\n)/g, '  '));

test.each([
  ['javascript', 'let x;\nf();\nx = 1;\nf(x);', 'f();\nlet x = 1;\nf(x);'],
  ['javascript', 'let x = 0;\nf(x);\nx = c;\nreturn x;', 'let x = 0;\nf(x);\nreturn c;'],
  ['javascript', 'const x = c ? (f ? 1 : 2) : 3;\nreturn x;', 'return c ? (f ? 1 : 2) : 3;'],
  ['java', 'int m;\nm = n;\nreturn m * m;', 'int m = n;\nreturn m * m;'],
])('%s: %s', async (language, before, after) => {
  const outcome = await idiomaticWith(dropTemporary, language, sample(language, before));
  expect(outcome).toEqual({ after: sample(language, after), assumes: [] });
});

test.each([
  ['javascript', 'const total = c + 1;\nreturn total;'],
  ['javascript', 'let x;\nif (c) x = 1;\nf(x);'],
  ['javascript', 'let x;\nx = f(x);\nf(x);'],
  ['javascript', 'let x = 0;\nf(() => x);\nx = 1;\nreturn x;'],
  ['javascript', 'let x = 0;\ntry {\n  x = 1;\n  return x;\n} finally {\n  f(x);\n}'],
  ['typescript', 'let x;\nx = 1;\nif (c) x = "a";\nreturn x;'],
  ['java', 'float m = 0;\nSystem.out.println(m);\nm = n;\nreturn m;'],
])('%s stays: %s', async (language, before) => {
  expect(await idiomaticWith(dropTemporary, language, sample(language, before))).toEqual({});
});
