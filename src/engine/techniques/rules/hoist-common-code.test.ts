import { expect, test } from 'vitest';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { hoistCommonCode } from './hoist-common-code';

test.each([
  [
    'python',
    'if x:\n    a()\n    c()\nelif y:\n    return\nelse:\n    b()\n    c()',
    'if x:\n    a()\nelif y:\n    return\nelse:\n    b()\nc()',
  ],
  ['python', 'if x == 1:\n    c()\nelse:\n    c()\n    b()', 'c()\nif x != 1:\n    b()'],
  ['python', 'if x:\n    c()\nelse:\n    c()', 'c()'],
  ['python', 'if x:\n    a()\nelif y:\n    c()\nelse:\n    c()', 'if x:\n    a()\nelse:\n    c()'],
  ['python', 'if x:\n    a()\n    c()\n    return y\nc()\nreturn y', 'if x:\n    a()\nc()\nreturn y'],
  [
    'java',
    'if (n > 1) {\n  int m = 1;\n  // Always.\n  use(m);\n} else {\n  int m = 2;\n  use(m);\n}',
    'int m;\nif (n > 1) {\n  m = 1;\n} else {\n  m = 2;\n}\n// Always.\nuse(m);',
  ],
  [
    'javascript',
    'switch (x) {\n  case 1:\n    a();\n    c();\n    break;\n  default:\n    b();\n    c();\n}',
    'switch (x) {\n  case 1:\n    a();\n    break;\n  default:\n    b();\n}\nc();',
  ],
])('%s: %j', async (language, before, after) => {
  expect(await rewriteBody(hoistCommonCode, language, before)).toEqual({ after, assumes: [] });
});

test('says what it takes to fill a list before the test', async () => {
  const before = 'if x.paid:\n    y.append(1)\n    a()\nelse:\n    y.append(1)\n    b()';
  expect(await rewriteBody(hoistCommonCode, 'python', before)).toEqual({
    after: 'y.append(1)\nif x.paid:\n    a()\nelse:\n    b()',
    assumes: ['`x.paid` does not depend on `y`', '`x.paid` can always be worked out without an error'],
  });
});

test.each([
  ['python', 'if x:\n    a()\n    c()\nelif y:\n    b()\n    c()'],
  ['python', 'if x:\n    x.pop()\n    a()\nelse:\n    x.pop()\n    b()'],
  ['python', 'if x > 1:\n    x = y\n    a()\nelse:\n    x = y\n    b()'],
  ['python', 'if read():\n    c()\nelse:\n    c()'],
  ['python', 'if x:\n    a()\n    c()  # one\nelse:\n    b()\n    c()  # other'],
  ['java', 'if (n > 1) {\n  int m = 1;\n  use(m);\n} else {\n  long m = 2;\n  use(m);\n}'],
  ['typescript', 'if (s === null) {\n  a();\n  use(s);\n} else {\n  b();\n  use(s);\n}'],
  ['csharp', 'if (n > 1) {\n  using var held = Open();\n  C();\n} else {\n  B();\n  C();\n}'],
  [
    'javascript',
    'switch (x) {\n  case 1:\n    if (y) break;\n    c();\n    break;\n  default:\n    b();\n    c();\n}',
  ],
])('%s: not %j', async (language, body) => {
  expect(await rewriteBody(hoistCommonCode, language, body)).toBeUndefined();
});
