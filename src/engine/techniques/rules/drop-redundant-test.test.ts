import { expect, test } from 'vitest';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { dropRedundantTest } from './drop-redundant-test';

test.each([
  [
    'python',
    'if x < 5:\n    a()\nelif x >= 5 and x < 9:\n    b()',
    'if x < 5:\n    a()\nelif x < 9:\n    b()',
    ['`x` is never NaN'],
  ],
  ['python', 'if x > 9:\n    a()\nelif 5 < x <= 9:\n    b()', 'if x > 9:\n    a()\nelif x > 5:\n    b()', []],
  [
    'python',
    'if x < 60:\n    a()\nelif x >= 60:\n    b()',
    'if x < 60:\n    a()\nelse:\n    b()',
    ['`x` is never NaN'],
  ],
  [
    'python',
    'if x <= 59:\n    a()\nelif x >= 60:\n    b()',
    'if x <= 59:\n    a()\nelse:\n    b()',
    ['`x` is a whole number'],
  ],
  [
    'python',
    'if x and y:\n    a()\nelif x and not y:\n    b()',
    'if x and y:\n    a()\nelif x:\n    b()',
    [],
  ],
  [
    'python',
    'if x == y:\n    print(1)\nif x != y:\n    print(2)',
    'if x == y:\n    print(1)\nelse:\n    print(2)',
    [],
  ],
  [
    'python',
    'if x in ("a", "b"):\n    return\nif x != "a" and y:\n    b()',
    'if x in ("a", "b"):\n    return\nif y:\n    b()',
    [],
  ],
  [
    'python',
    'if x > 9:\n    a()\nif x > 5 and x <= 9:\n    b()\nif x <= 5:\n    c()',
    'if x > 9:\n    a()\nelif x > 5:\n    b()\nelse:\n    c()',
    ['`x` is never NaN'],
  ],
  [
    'java',
    'if (p.isOpen()) a();\nelse if (!p.isOpen()) b();',
    'if (p.isOpen()) a();\nelse b();',
    ['`p.isOpen()` is a plain getter'],
  ],
  ['python', 'if x < 30 and x < 10:\n    a()', 'if x < 10:\n    a()', []],
  ['python', 'z = False\nif y and not z:\n    z = a()\nb(z)', 'z = False\nif y:\n    z = a()\nb(z)', []],
  ['javascript', 'if (!x) return;\nif (x && y) a();', 'if (!x) return;\nif (y) a();', []],
  ['javascript', 'if (!x || (x && y)) a();', 'if (!x || y) a();', []],
  [
    'javascript',
    'if (x > 0) a();\nelse if (x <= 0) b();',
    'if (x > 0) a();\nelse b();',
    ['`x` is a number, and never NaN'],
  ],
  [
    'java',
    'if (n > 0) a();\nelse if (n < 0) b();\nelse if (n == 0) c();',
    'if (n > 0) a();\nelse if (n < 0) b();\nelse c();',
    [],
  ],
  ['java', 'if (n > 0) return;\nelse if (n < 1) return;\na();', 'if (n > 0) return;\nelse return;', []],
  [
    'java',
    'if (s.equals("a")) a();\nelse if (!s.equals("a")) b();',
    'if (s.equals("a")) a();\nelse b();',
    [],
  ],
  ['csharp', 'if (n > 0) A();\nelse if (n <= 0) B();', 'if (n > 0) A();\nelse B();', []],
])('%s: %j', async (language, before, after, assumes) => {
  const outcome = await rewriteBody(dropRedundantTest, language, before);
  expect(outcome?.after).toBe(after);
  expect(outcome?.assumes).toEqual(expect.arrayContaining(assumes));
  if (language !== 'python') expect(outcome?.assumes).toEqual(assumes);
});

test.each([
  ['python', 'if x > 5:\n    x -= 3\nif x <= 5:\n    a()'],
  ['python', 'if x:\n    x.pop()\n    if x:\n        a()'],
  ['python', 'if x.n > 5:\n    a()\n    if x.n > 3:\n        b()'],
  ['python', 'if read() < 5:\n    a()\nelif read() >= 5:\n    b()'],
  ['python', 'if x <= 0:\n    a()\nelif x >= 1:\n    b()'],
  ['python', 'if x < 0:\n    a()\nelif x >= 0:\n    b()\nc(isnan(x))'],
  ['python', 'z = 20\nif z >= 18:\n    a()'],
  ['python', 'if x > 0 and y / x > 2 and x > 5:\n    a()'],
  ['python', 'z = False\nfor w in x:\n    if not z:\n        z = a()'],
  ['javascript', 'if (x === null || x === undefined) a();'],
  ['javascript', 'let z = undefined;\nif (y && z !== null) z = a();'],
  ['javascript', 'if (x === undefined) return;\nif (x != undefined) a();'],
  ['javascript', "if (x == '1') {\n  if (x != '1.0') a();\n}"],
  ['javascript', 'if (x) later(() => {\n  if (x) a();\n});\nx = 0;'],
  ['javascript', 'if (x.on && a() && x.on) b();'],
  ['typescript', 'if (s === null && n) return;\nif (n && s !== null) a(s.length);'],
  ['java', 'if (lock == null) {\n  synchronized (this) {\n    if (lock == null) a();\n  }\n}'],
  ['java', 'if (p.hasNext()) {\n  p.next();\n  if (p.hasNext()) a();\n}'],
  ['go', 'if n := a(); n > 0 {\n  return\n}\nif n <= 0 {\n  b()\n}'],
  ['ruby', 'if x == "a"\n  x << "b"\n  b if x == "a"\nend'],
  ['c', 'if (n > 5) {\n  if (n > -1) a();\n}'],
  ['java', 'if (n > 0) a(n > 0 ? 1 : 2.5);'],
  ['java', 'Integer p = n, q = n;\nif (p < q) a();\nelse if (p > q) b();\nelse if (p == q) c();'],
])('%s: not %j', async (language, body) => {
  expect(await rewriteBody(dropRedundantTest, language, body)).toBeUndefined();
});
