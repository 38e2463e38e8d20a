import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { simplifyBooleans } from './simplify-booleans';

const AROUND = {
  python: ['def subject(x, y, is_on):\n', '    ', ''],
  javascript: ['function subject(x, y, isOn) {\n', '  ', '}\n'],
  typescript: ['function subject(x: string, b: boolean, o?: boolean) {\n', '  ', '}\n'],
  java: ['class A {\n  boolean subject(int n, double d, boolean b, Object o) {\n', '    ', '  }\n}\n'],
  csharp: ['class A {\n  bool subject(int n, bool b, bool? o, int? m) {\n', '    ', '  }\n}\n'],
  go: ['package a\nfunc subject(n int, b bool, o any) bool {\n', '\t', '}\n'],
  rust: ['fn subject(n: u8, b: bool) -> bool {\n', '    ', '}\n'],
  kotlin: ['fun subject(n: Int, b: Boolean, o: Boolean?): Boolean {\n', '    ', '}\n'],
  swift: ['func subject(n: Int, b: Bool, o: Bool?) -> Bool {\n', '    ', '}\n'],
  ruby: ['def subject(x, y)\n', '  ', 'end\n'],
  php: ['<?php\nfunction subject($x, $y) {\n', '  ', '}\n'],
  c: ['bool subject(int n, bool b) {\n', '  ', '}\n'],
  cpp: ['bool subject(int n, bool b) {\n', '  ', '}\n'],
};

function sample(language: string, body: string) {
  const [head, indent, foot] = AROUND[language];
  return `${head}${body.replace(/^/gm, indent)}\n${foot}`;
}

const BOOLEAN = (name: string) => `\`${name}\` is always \`True\` or \`False\``;

test.each([
  ['python', 'if is_on == True:\n    go()', 'if is_on:\n    go()', BOOLEAN('is_on')],
  ['python', 'go(x is False)', 'go(not x)', BOOLEAN('x')],
  ['python', 'go((x in y) == False)', 'go(x not in y)'],
  ['python', 'if x > 1:\n    return True\nelse:\n    return False', 'return x > 1'],
  ['python', 'if x > 1:\n    return False\nreturn True', 'return x <= 1', '`x` is never NaN'],
  ['python', 'if x:\n    return True\nreturn False', 'return bool(x)'],
  ['python', 'if is_on:\n    return True\nreturn False', 'return is_on', BOOLEAN('is_on')],
  ['python', 'ok = False\nif x == y:\n    ok = True\ngo(ok)', 'ok = x == y\ngo(ok)'],
  ['python', 'if x == 1:\n    y.ok = False\nelse:\n    y.ok = True', 'y.ok = x != 1'],
  ['python', 'if x == 1:\n    return False\nif y:\n    return False\nreturn True', 'return x != 1 and not y'],
  ['python', 'if x > 1:\n    if y > 1:\n        return True\nreturn False', 'return x > 1 and y > 1'],
  [
    'python',
    'if x % 4 == 0:\n    if x % 100 == 0:\n        return x % 400 == 0\n    return True\nreturn False',
    'return x % 4 == 0 and (x % 100 != 0 or x % 400 == 0)',
  ],
  ['python', 'if not x >= 0:\n    go()', 'if x < 0:\n    go()', '`x` is never NaN'],
  ['python', 'if not (not x or not y):\n    go()', 'if x and y:\n    go()'],
  ['python', 'if not x:\n    a()\nelse:\n    b()', 'if x:\n    b()\nelse:\n    a()'],
  ['python', 'if x > 1:\n    # big\n    return True\nreturn False', '# big\nreturn x > 1'],
  ['javascript', 'go(x > y ? true : false);', 'go(x > y);'],
  ['javascript', 'go(x ? true : false);', 'go(Boolean(x));'],
  ['javascript', 'go(!x ? 1 : 2);', 'go(x ? 2 : 1);'],
  ['javascript', 'if (!!x && !(y === 1)) go();', 'if (x && y !== 1) go();'],
  ['javascript', 'let ok = true;\nif (x) ok = false;\ngo(ok);', 'const ok = !x;\ngo(ok);'],
  [
    'javascript',
    'let ok;\nif (x > 1) {\n  ok = true;\n} else {\n  ok = false;\n}\ngo(ok);',
    'const ok = x > 1;\ngo(ok);',
  ],
  ['typescript', 'if (b === false) go();', 'if (!b) go();'],
  ['typescript', 'if (o && b) return true;\nreturn false;', 'return Boolean(o && b);'],
  ['java', 'if (b != true) return false;\nelse return true;', 'return b;'],
  ['java', 'if (n < 0 || n > 9) return false;\nreturn true;', 'return n >= 0 && n <= 9;'],
  ['java', 'if (o.equals(this)) {\n  return true;\n}\nreturn false;', 'return o.equals(this);'],
  ['csharp', 'if (b == true) return true;\nreturn false;', 'return b;'],
  ['csharp', 'if (m > 1) return false;\nreturn true;', 'return !(m > 1);'],
  ['go', 'if n > 1 && b == false {\n\treturn true\n}\nreturn false', 'return n > 1 && !b'],
  ['rust', 'if n > 1 { true } else { false }', 'n > 1'],
  ['rust', 'if n > 1 {\n    return false;\n}\ntrue', 'n <= 1'],
  ['kotlin', 'return if (n > 1) true else false', 'return n > 1'],
  ['swift', 'if n > 1 {\n    return true\n}\nreturn false', 'return n > 1'],
  ['ruby', 'return false unless x == 1\ntrue', 'x == 1'],
  ['php', 'if ($x) {\n  return true;\n}\nreturn false;', 'return (bool) $x;'],
  ['php', '$ok = false;\nif ($x and $y) $ok = true;', '$ok = ($x and $y);'],
  ['c', 'if (n > 1) return true;\nreturn false;', 'return n > 1;'],
  ['cpp', 'if (b == true) return false;\nreturn true;', 'return !b;'],
])('%s: %j', async (language, before, after, ...assumes) => {
  const outcome = await idiomaticWith(simplifyBooleans, language, sample(language, before));
  expect(outcome.after).toBe(sample(language, after));
  expect(outcome.assumes).toEqual(assumes);
});

test.each([
  ['python', 'if x is None:\n    stop()\ngo(x == False)'],
  ['python', 'go(x.get("a") == False)'],
  ['python', 'go(len(x) == True)'],
  ['python', 'go(not not x)'],
  ['python', 'if not x:\n    return False\nreturn x.size > 1'],
  ['python', 'if x > 1:\n    return False\nreturn y'],
  ['python', 'ok = False\nif check(ok):\n    ok = True'],
  ['python', 'try:\n    ok = False\n    if check() > 1:\n        ok = True\nfinally:\n    go(ok)'],
  ['python', 'if x:\n    y = True'],
  ['python', 'if not x:\n    return 1\nelse:\n    go()'],
  ['python', 'if not (x > 0 and x < 9):\n    go()'],
  ['javascript', 'if (x.cache !== false) go();'],
  ['javascript', 'if (x?.on === false) go();'],
  ['javascript', 'const n = Number(x);\nif (!(n > 0)) go();'],
  ['javascript', 'return <p>{!!x && y}</p>;'],
  ['javascript', `${'if (x()) return false;\n'.repeat(5)}return true;`],
  ['typescript', 'if (o === false) go();'],
  ['java', 'if (o instanceof String s) return true;\nreturn false;'],
  ['csharp', 'return o == true;'],
  ['go', 'return o == true'],
  ['go', 'if v := f(); v > 1 {\n\treturn true\n}\nreturn false'],
  ['kotlin', 'return o == true'],
  ['swift', 'if n > 1, b {\n    return true\n}\nreturn false'],
  ['ruby', 'if x == 1\n  true\nend'],
  ['php', "if (strpos($x, 'a') === false) go();"],
  ['php', '$at = $x->find();\nif (false !== $at) go($at);'],
  ['python', 'if x is False:\n    return 0\nreturn go(x)'],
  ['c', 'return n == true;'],
])('%s: not %j', async (language, body) => {
  expect((await idiomaticWith(simplifyBooleans, language, sample(language, body))).after).toBeUndefined();
});
