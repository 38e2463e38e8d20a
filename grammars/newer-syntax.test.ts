// Valid code that the grammars do not know: recent syntax, and keywords of one place used as names in another.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unsafeCodeIn } from '../src/engine/metrics/markers';
import { findAll } from '../src/engine/outline/walk';
import { guardClause } from '../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../src/engine/techniques/rules/merge-arms';
import { outlineFor, rewriteWith, subjectFor } from './testing';
import { figuresOf } from './testing-figures';

/** Under each `@@ language`, one sample a line, with `\n` for its line breaks. */
const SAMPLES = readFileSync(new URL('newer-syntax.txt', import.meta.url), 'utf8')
  .split(/^@@ /m)
  .slice(1)
  .map((section) => section.trim().split('\n'))
  .map(([language, ...lines]) => ({
    language,
    texts: lines.map((line) => `${line.replaceAll('\\n', '\n')}\n`),
  }));

test.each(SAMPLES)('$language has no syntax error in valid code', async ({ language, texts }) => {
  const rejected: string[] = [];
  for (const text of texts) if ((await outlineFor(language, text)).syntaxErrors.length) rejected.push(text);
  expect(rejected).toEqual([]);
});

test.each([
  ['go', 'func f() { p := new(1 +) }'],
  ['java', 'class A { void f() { switch (o) { case final A a -> g(; } } }'],
  ['python', 'def f[T = int](a:\n  pass'],
  ['typescript', 'function f() { for (using of of) { g(; } }'],
])('%s still has one in broken code', async (language, text) => {
  expect((await outlineFor(language, text)).syntaxErrors).not.toEqual([]);
});

test.each([
  ['go', 'func (s *S) Map[T any](a, b T) *bool {\n  return new(a && b)\n}', ['Map@1 3 0 3 2 1']],
  [
    'java',
    'int f(Object o) {\n  return switch (o) { case final A a -> 1; case S.B(final int b) -> 2; default -> 3; };\n}',
    ['f@1 3 1 1 3 1'],
  ],
  ['java', 'class A {\n  A(int x) { if (x < 0) throw new E(); super(x); }\n}', ['A@2 1 1 1 2 1']],
  [
    'csharp',
    'static class E {\n  extension(string s) {\n    public int F(int a) { return a > 0 ? 1 : 2; }\n  }\n}',
    ['F@3 1 0 1 2 1'],
  ],
  ['python', 'def f[T = int](a: T, b = 1):\n  type(a).n = 1 if b else 2', ['f@1 2 0 2 2 1']],
  ['ruby', 'def f(a, b)\n  if a\n    and b\n    g\n  end\nend', ['f@1 6 1 2 3 2']],
  ['ruby', 'def f(a, b) = puts a, b', ['f@1 1 0 2 1 0']],
  [
    'php',
    'class A {\n  function __construct(public private(set) int $a, final public int $b) {}\n}',
    ['__construct@2 1 0 2 1 0'],
  ],
  ['rust', 'fn f(a: A) -> u8 {\n  if let Some(x) = g(&raw) && x > 1 { 1 } else { 2 }\n}', ['f@1 3 1 1 3 3']],
  [
    'swift',
    'func f(a: isolated A) {\n  do throws(E) { try g() } catch A.a, A.b { h() }\n}',
    ['f@1 3 1 1 2 1'],
  ],
  ['cpp', 'export module a;\nexport int f(int a) pre(a > 0) {\n  return a ? 1 : 2;\n}', ['f@2 3 0 1 2 1']],
])('%s gets its figures: %j', async (language, text, figures) => {
  expect(await figuresOf(language, text)).toEqual(figures);
});

test.each([
  [
    'go',
    'func f(limit int, c C) { g(new(limit), new(c.size), new(limit+1)) }',
    'g new limit new c new limit',
  ],
  ['python', 'def f(a):\n  type(a).count = 1\n', 'type a'],
  ['csharp', 'void F() { force = new V(d.x * power, Speed*time); }', 'force d power Speed time'],
])('%s sees the variables in %j', async (language, text, names) => {
  const { fn } = await subjectFor(language, text);
  expect(
    findAll(fn.body, 'name')
      .map((name) => name.text)
      .join(' '),
  ).toBe(names);
});

test.each([
  ['void F() { force = new Vector2(d.x * power, d.y * power); }', false],
  ['void F() { var (a, b) = (Width * scale, Height * scale); } // Not unsafe.', false],
  ['void F(int* p, Node* q) { G(p); }', true],
  ['void F(Node * p) { G(p); }', true],
  ['void F() { unsafe { G(out Node * p); } }', true],
])('C# tells a product from a pointer: %s', async (text, isUnsafe) => {
  const { outline, fn } = await subjectFor('csharp', text);
  expect(unsafeCodeIn(outline, fn).length > 0).toBe(isUnsafe);
});

const guarded = (first: string) =>
  `function subject(a) {\n  if (a) {\n    ${first}\n    b();\n    c();\n    d();\n    e();\n  }\n}\nfunction other() { for (using x of y) x(); }\n`;

test('a function with a stand-in that means something else gets drafts alone', async () => {
  const { sketch } = await rewriteWith(guardClause, 'typescript', guarded('sql<Row>`a`;'));
  expect(sketch).toMatchObject({ exact: false, todo: [expect.stringContaining('line 3')] });
});

test('the same words in a comment or a string are left alone', async () => {
  const text = guarded('log("for (using x of y)"); // sql<Row>`a`');
  expect((await rewriteWith(guardClause, 'typescript', text)).sketch?.exact).toBe(true);
});

test('code that is hidden from the parser still tells two arms apart', async () => {
  const arms = (second: string) =>
    `fun subject(a: Int) {\n    if (a == 1) {\n        say($$"$b")\n    } else if (a == 2) {\n        say(${second})\n    }\n}\n`;
  expect((await rewriteWith(mergeArms, 'kotlin', arms('$$"$b"'))).after).toContain('||');
  expect((await rewriteWith(mergeArms, 'kotlin', arms('"$b"'))).after).toBeUndefined();
});
