import { expect, test } from 'vitest';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { removeDeadCode } from './remove-dead-code';

test.each([
  [
    'python',
    'if x > 1:\n    a()\nelif x > 5:\n    b()\nelse:\n    c()',
    'if x > 1:\n    a()\nelse:\n    c()',
  ],
  ['python', 'if x:\n    a()\nelif not x:\n    b()\nelse:\n    c()', 'if x:\n    a()\nelse:\n    b()'],
  ['python', 'z = []\nfor w in x:\n    z.append(w)\na()', 'a()'],
  ['python', 'if len(x) < 0:\n    a()\nb()', 'b()'],
  ['python', 'z = 0\nfor w in x:\n    if w > z:\n        z = w\n    a(w)', 'for w in x:\n    a(w)'],
  ['python', 'if False:\n    a()\nb()', 'b()'],
  ['python', 'return x\na()\nb()', 'return x'],
  ['python', 'z = 0\nfor w in x:\n    z += 1\n    a(w)', 'for w in x:\n    a(w)'],
  [
    'python',
    'z = 0\nif x:\n    z = a()\nelse:\n    z = b()\nc(z)',
    'if x:\n    z = a()\nelse:\n    z = b()\nc(z)',
  ],
  ['python', 'if x:\n    pass\nelse:\n    a()', 'if not x:\n    a()'],
  ['python', 'a()\nif x:\n    pass', 'a()'],
  ['python', 'for w in x:\n    a(w)\n    pass\n    continue\nreturn', 'for w in x:\n    a(w)'],
  ['python', 'if y:\n    x = x\n    x = 200\n    x += 150\na(x)', 'if y:\n    x = 350\na(x)'],
  ['python', 'x.n = x.n - x.n', 'x.n = 0'],
  ['python', 'result = a(x)\nreturn result', 'return a(x)'],
  ['javascript', 'let z = 0;\nz = a();\nb(z);', 'let z = a();\nb(z);'],
  ['javascript', 'if (x) {\n  a();\n} else {\n  return;\n}', 'if (x) {\n  a();\n}'],
  ['java', 'int z = 0;\nwhile (a()) {\n  b();\n  z++;\n}', 'while (a()) {\n  b();\n}'],
  [
    'java',
    'if (n > 1) {\n  return;\n} else if (n > 5) {\n  a();\n} else {\n  return;\n}\nb();',
    'if (n > 1) {\n  return;\n} else {\n  return;\n}',
  ],
])('%s: %j', async (language, before, after) => {
  expect((await rewriteBody(removeDeadCode, language, before))?.after).toBe(after);
});

test.each([
  ['python', 'return\nyield x'],
  ['python', 'z = a()'],
  ['python', 'for w in x:\n    pass\na(w)'],
  ['python', 'for w in a():\n    pass'],
  ['python', 'z = x\nfor w in y:\n    z.append(w)\n    a()'],
  ['python', 'z = int(x)'],
  ['python', 'z = x["key"]'],
  ['python', 'z = x\nz += [1]'],
  ['python', 'z = 1\nreturn locals()'],
  ['python', 'z = 0\nfor z in x:\n    a()\nb(z)'],
  ['python', 'z = 0\ntry:\n    z = a()\nexcept E:\n    b()\nc(z)'],
  ['python', 'z = 0\na(lambda: z)\nz = 1'],
  ['python', 'if x > 0 and x < 1:\n    a()'],
  ['python', 'if a():\n    pass'],
  ['python', 'if x:\n    a()\nelse:\n    pass  # Nothing is due.'],
  ['python', 'net_price = x - y\nreturn net_price'],
  ['javascript', 'return a(z);\nvar z = 1;'],
  ['javascript', 'return a();\nfunction a() {}'],
  ['javascript', 'x.href = x.href;'],
  ['javascript', 'const z = 1;\nreturn { z };'],
  ['javascript', 'if (x < 0) a();\nelse if (x >= 0) b();\nelse c();'],
  ['typescript', 'let z = 0;\nz = a();\nb(z);'],
  ['java', 'try {\n  if (n > 5) {\n    if (n < 2) a();\n    n++;\n  }\n} catch (IOException e) {\n  b();\n}'],
  ['java', 'while (true) {\n  if (n > 5) {\n    if (n < 2) break;\n    a();\n  }\n}\nb();'],
])('%s: not %j', async (language, body) => {
  expect(await rewriteBody(removeDeadCode, language, body)).toBeUndefined();
});
