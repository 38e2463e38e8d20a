import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { membershipTest } from './membership-test';

const AROUND = {
  python: 'def subject(x, y):\n    if @:\n        go()\n',
  javascript: 'function subject(x, y) {\n  if (@) go();\n}\n',
  typescript: 'function subject(x: string, y: Kind) {\n  if (@) go();\n}\n',
  java: 'import java.util.*;\nimport java.util.stream.*;\nclass A {\n  void subject(String x, int n, long y) {\n    if (@) go();\n  }\n}\n',
  csharp: 'namespace N;\nclass A {\n  void subject(string x, object y) {\n    if (@) Go();\n  }\n}\n',
  rust: 'fn subject(n: u8, x: &str, y: String) {\n    if @ {\n        go();\n    }\n}\n',
  kotlin: 'fun subject(x: String, y: String?) {\n    if (@) go()\n}\n',
  swift: 'func subject(x: String) {\n    if @ {\n        go()\n    }\n}\n',
  ruby: 'def subject(x)\n  go if @\nend\n',
  php: '<?php\nfunction subject($x) {\n  if (@) go();\n}\n',
  go: 'package a\nfunc subject(x int) {\n\tif @ {\n\t\trun()\n\t}\n}\n',
};

const sample = (language: string, condition: string) => AROUND[language].replace('@', () => condition);

test.each([
  ['python', 'x == 1 or x == 2 or x == -3', 'x in (1, 2, -3)'],
  ['python', 'x.a != A_B and x.a != Day.MON and x.a != 3', 'x.a not in (A_B, Day.MON, 3)'],
  ['python', 'y or x == 1 or x == 2 or x == 3 or z', 'y or x in (1, 2, 3) or z'],
  ['python', 'y and (x == 1 or x == 2 or x == 3)', 'y and x in (1, 2, 3)'],
  ['javascript', "x === 'a' || x === 'b' || x === 'c'", "['a', 'b', 'c'].includes(x)"],
  ['javascript', 'y && x !== 1 && x !== 2 && x !== 3', 'y && ![1, 2, 3].includes(x)'],
  ['javascript', '!(x === 1 || x === 2 || x === 3)', '![1, 2, 3].includes(x)'],
  ['typescript', "x == 'a' || x == 'b' || x == 'c'", "['a', 'b', 'c'].includes(x)"],
  ['java', 'x.equals("a") || x.equals("b") || x.equals("c")', 'List.of("a", "b", "c").contains(x)'],
  ['java', '!"a".equals(x) && !"b".equals(x) && !"c".equals(x)', '!Arrays.asList("a", "b", "c").contains(x)'],
  ['java', 'n == 1 || n == 2 || n == 3', 'List.of(1, 2, 3).contains(n)'],
  [
    'java',
    'x.equalsIgnoreCase("a") || x.equalsIgnoreCase("b") || x.equalsIgnoreCase("c")',
    'Stream.of("a", "b", "c").anyMatch(x::equalsIgnoreCase)',
  ],
  ['csharp', 'x != "a" && x != "b" && x != "c"', 'x is not ("a" or "b" or "c")'],
  ['rust', 'n == 1 || n == 2 || n == 3', 'matches!(n, 1 | 2 | 3)'],
  ['rust', 'x != "a" && x != "b" && x != "c"', '!matches!(x, "a" | "b" | "c")'],
  ['kotlin', 'x != "a" && x != "b" && x != "c"', 'x !in setOf("a", "b", "c")'],
  ['swift', 'x == "a" || x == "b" || x == "c"', '["a", "b", "c"].contains(x)'],
  ['ruby', 'x == :a || x == :b || x == :c', '[:a, :b, :c].include?(x)'],
  ['php', '$x === 1 || $x === 2 || $x === 3', 'in_array($x, [1, 2, 3], true)'],
  ['php', '$x != 1 && $x != 2 && $x != 3', '!in_array($x, [1, 2, 3])'],
])('%s: %s', async (language, before, after) => {
  const outcome = await rewriteWith(membershipTest, language, sample(language, before));
  expect(outcome.after).toBe(sample(language, after));
  expect(outcome.sketch!.exact).toBe(true);
});

test.each([
  ['python', 'x == 1 or x == 2'],
  ['python', 'x == 1 or y == 2 or x == 3'],
  ['python', 'x == 1 and x == 2 and x == 3'],
  ['python', 'x is None or x is True or x is False'],
  ['python', 'x == 1 or x == y or x == 3'],
  ['python', 'read() == 1 or read() == 2 or read() == 3'],
  ['python', '(x == 1  # one\n        or x == 2 or x == 3)'],
  ['javascript', 'x.value == 1 || x.value == 2 || x.value == 3'],
  ['javascript', "x == 1 || x == '' || x == null"],
  ['typescript', "y === 'a' || y === 'b' || y === 'c'"],
  ['typescript', "typeof y === 'string' || typeof y === 'number' || typeof y === 'symbol'"],
  ['java', 'y == 1 || y == 2 || y == 3'],
  ['java', 'x == "a" || x == "b" || x == "c"'],
  ['csharp', 'y == "a" || y == "b" || y == "c"'],
  ['rust', 'y == "a" || y == "b" || y == "c"'],
  ['kotlin', 'y == "a" || y == "b" || y == "c"'],
  ['php', '$x === null || $x == 0 || $x == -1'],
  ['go', 'x == 1 || x == 2 || x == 3'],
])('%s: not %s', async (language, condition) => {
  expect((await rewriteWith(membershipTest, language, sample(language, condition))).after).toBeUndefined();
});

test.each([
  ['package a;\n\n', 'package a;\n\nimport java.util.List;\n\n'],
  ['import java.util.Map; // maps\n', 'import java.util.Map; // maps\nimport java.util.List;\n'],
  ['import java.util.List;\n', 'import java.util.List;\n'],
  ['', 'import java.util.List;\n\n'],
  ['import java.awt.List;\n', undefined],
])('under %j the import is added once', async (before, after) => {
  const code = (test: string) => `class A {\n  boolean subject(int n) {\n    return ${test};\n  }\n}\n`;
  const outcome = await rewriteWith(membershipTest, 'java', before + code('n == 1 || n == 2 || n == 3'));
  expect(outcome.after).toBe(after && after + code('List.of(1, 2, 3).contains(n)'));
});

test('later steps keep the import of the first', async () => {
  const code = (first: string, second: string) =>
    `class A {\n  void subject(int n) {\n    go(${first});\n    go(${second});\n  }\n}\n`;
  const before = code('n == 1 || n == 2 || n == 3', 'n == 4 || n == 5 || n == 6');
  expect((await rewriteWith(membershipTest, 'java', before)).after).toBe(
    `import java.util.List;\n\n${code('List.of(1, 2, 3).contains(n)', 'List.of(4, 5, 6).contains(n)')}`,
  );
});

test.each([
  ['javascript', "x == 'a' || x == 'b' || x == 'c'", "['a', 'b', 'c'].includes(x)", '`x` is a string'],
  ['java', 'u.n == 1 || u.n == 2 || u.n == 3', 'List.of(1, 2, 3).contains(u.n)', '`u.n` is of type `int`'],
])('%s: %s is exact if', async (language, before, after, assumption) => {
  const outcome = await rewriteWith(membershipTest, language, sample(language, before));
  expect(outcome.after).toBe(sample(language, after));
  expect(outcome.sketch!.assumes).toEqual([assumption]);
});

test.each([
  [
    'typescript',
    "type K = 'a' | 'b' | 'c' | 'd';\nfunction subject(x: K) {\n  return @;\n}\n",
    `["a", "b", "c"].includes(x)`,
  ],
  [
    'typescript',
    "type K = 'a' | 'b' | 'c' | 'd';\nfunction subject(x: K) {\n  return @ ? go(x) : 0;\n}\n",
    undefined,
  ],
  [
    'csharp',
    'using System.Linq;\nclass A {\n  bool subject(string x) {\n    return @;\n  }\n}\n',
    'new[] { "a", "b", "c" }.Contains(x)',
  ],
  [
    'go',
    'package a\nimport "slices"\nfunc subject(x string) bool {\n\treturn @\n}\n',
    'slices.Contains([]string{"a", "b", "c"}, x)',
  ],
])('%s: the file decides, in %j', async (language, code, after) => {
  const outcome = await rewriteWith(
    membershipTest,
    language,
    code.replace('@', 'x == "a" || x == "b" || x == "c"'),
  );
  expect(outcome.after).toBe(after && code.replace('@', after));
});

test('a long list gets rows of its own', async () => {
  const months = 'january february march april august september october november'.split(' ');
  const before = `(${months.map((month) => `x == "${month}"`).join(' or\n            ')})`;
  expect((await rewriteWith(membershipTest, 'python', sample('python', before))).after).toBe(
    sample(
      'python',
      'x in (\n        "january", "february", "march", "april", "august", "september",\n        "october", "november",\n    )',
    ),
  );
});
