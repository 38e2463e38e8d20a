import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { replaceFlag } from './replace-flag';

test.each([
  [
    'python',
    'ok = open_door(x)\nif ok:\n    ok = enter(x)\nif ok:\n    ok = sit(y)\nreturn ok',
    'return open_door(x) and enter(x) and sit(y)',
  ],
  [
    'java',
    'boolean ok = open(n);\nif (ok) {\n  ok = enter(s);\n}\nshow(ok);',
    'boolean ok = open(n) && enter(s);\nshow(ok);',
  ],
  [
    'python',
    'error = None\nif not x:\n    error = "no name"\nif error is None and y < 18:\n    error = f"only {y}"\nif error:\n    raise Bad(error)\nsave(x)',
    'if not x:\n    raise Bad("no name")\nif y < 18:\n    raise Bad(f"only {y}")\nsave(x)',
  ],
  [
    'python',
    'code = 0\nif x:\n    code = 1\nelif y:\n    code = 2\nif code == 1:\n    a()\nelif code == 2:\n    b()\nelse:\n    c()\nd()',
    'if x:\n    a()\nelif y:\n    b()\nelse:\n    c()\nd()',
  ],
  [
    'java',
    'boolean done = false;\ndo {\n  if (next() > n) {\n    done = true;\n  }\n} while (!done);\nclose();',
    'while (true) {\n  if (next() > n) {\n    break;\n  }\n}\nclose();',
  ],
  [
    'javascript',
    'for (const row of x) {\n  let ok = true;\n  if (!row) ok = false;\n  if (ok && !parse(row)) ok = false;\n  if (ok) keep(row);\n}',
    'for (const row of x) {\n  if (!row) continue;\n  if (!parse(row)) continue;\n  keep(row);\n}',
  ],
])('%s: %j', async (language, before, after) => {
  expect(await rewriteBody(replaceFlag, language, before)).toEqual({ after, assumes: [] });
});

test('says which tests are no longer worked out', async () => {
  const before = 'ok = True\nif not x:\n    ok = False\nif y.age < 18:\n    ok = False\nreturn ok';
  expect((await rewriteBody(replaceFlag, 'python', before))?.assumes).toEqual([
    '`y.age < 18` can always be worked out without an error',
  ]);
});

test.each([
  'done = False\nwhile not done:\n    if x.pop():\n        done = True\n    draw()',
  'ok = True\nif x:\n    ok = False\nif ask(y):\n    ok = False\nreturn ok',
  'found = False\ni = 0\nwhile not found:\n    if x[i]:\n        found = True\n    i += 1\nreturn i',
  'done = False\nfor n in x:\n    while not done:\n        if y.pop():\n            done = True',
  'ok = False\nwhile not ok:\n    try:\n        ok = True\n        go()\n    except E:\n        pass',
  'bad = False\ntry:\n    if x():\n        bad = True\nexcept E:\n    pass\nif bad:\n    raise E()',
  'done = False\nwhile not done:\n    if x.pop():\n        done = True\nelse:\n    close()',
])('is not exact for %j', async (body) => {
  const { sketch } = await rewriteWith(
    replaceFlag,
    'python',
    `def f(x, y):\n${body.replace(/^/gm, '    ')}\n`,
  );
  expect(sketch?.exact ?? false).toBe(false);
});
