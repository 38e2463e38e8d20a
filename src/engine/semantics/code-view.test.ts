import { expect, test } from 'vitest';
import { outlineFor } from '../../../grammars/testing';
import type { Feature } from '../language/dialect';
import { bareCodeAfter, bareCodeBefore, bareCodeOf, maskedTextOf } from './code-view';
import { hasFeature } from './dialect';

test.each([
  [
    'rust',
    `impl Drop /* x */ for A { fn f(&'a self) -> char { say("a"); '"' } }`,
    `impl Drop for A{fn f(&'a self)->char{say("");""}}`,
  ],
  ['python', 'x = f"eval( {locals()} {g(\'exec(\')}"  # dir()\n', 'x=""locals()""g("")""'],
  [
    'javascript',
    'f(`var ${this.a /* let */} b`, /const /, <p>class {c}</p>)',
    'f(""this.a"","",<p>""{c}</p>)',
  ],
  ['go', 'import "type a bool"\nvar s = `x\ny`\n', 'import""var s=""'],
  ['java', `class A { char c = '{'; String s = """\n  double x(""" ; }`, 'class A{char c="";String s="";}'],
  ['c', '#define A "x y" /* z */\n#error no main\nint b;\n', '#define A""#error""int b;'],
  ['cpp', 'auto s = R"(operator!=)";\n', 'auto s="";'],
  ['csharp', '#region is not null\nvar s = $"a {b.C} d";\n#endregion\n', '#region""var s=""b.C"";#endregion'],
  ['kotlin', 'val s = "is $a ${b.c} null"\n', 'val s=""a""b.c""'],
  ['swift', 'let s = "deinit \\(a.b)" + #"static let"#\n', 'let s=""a.b""+""'],
  ['ruby', 'puts "def raise #{a.b}", :c\n=begin\ndef fail\n=end\n', 'puts""a.b"",""'],
  ['php', '<p>hi</p><?php echo "a $b c";', '""echo""$b"";'],
  ['html', '<p>var a</p><script>let b</script>', '""let b""'],
])('%s: bare code shows code alone', async (language, text, bare) => {
  const outline = await outlineFor(language, text);
  expect(bareCodeOf(outline)).toBe(bare);
  expect(maskedTextOf(outline)).toHaveLength(text.length);
});

test('the code beside a place is found past a long comment', async () => {
  const comment = `/* ${'word '.repeat(100)}*/`;
  const text = `fn f() { g(&mut ${comment} list ${comment}.drain(..)); }`;
  const outline = await outlineFor('rust', text);
  expect(bareCodeBefore(outline, text.indexOf('list'))).toBe('fn f(){g(&mut');
  expect(bareCodeAfter(outline, text.indexOf('list'))).toBe('list.drain(..));}');
});

test.each<[string, Feature, boolean, string]>([
  ['csharp', 'pattern-combinators', true, 'var a = b is /* then */ not null;'],
  ['csharp', 'pattern-combinators', true, 'namespace A;\nclass B {}'],
  ['csharp', 'pattern-combinators', true, 'record A(int B);'],
  ['csharp', 'pattern-combinators', true, 'class A { int B { get; init; } }'],
  ['csharp', 'pattern-combinators', false, '// It is not null.\nvar a = "is not null";'],
  ['csharp', 'pattern-combinators', false, '#if NET5_0\nvar a = b is not null;\n#endif\n'],
  ['javascript', 'block-scoped-variables', false, '// let it be\nvar a = b.class + "const a";'],
  ['javascript', 'block-scoped-variables', true, 'var a; let b;'],
  ['javascript', 'strict-mode', false, '/*\nimport a\n*/ f(`\n"use strict"`);'],
  ['javascript', 'strict-mode', true, '/* Top. */ "use strict";'],
  ['typescript', 'semicolons', false, '// f();\nconst a = 1\n'],
  ['html', 'semicolons', true, '<script>f();</script>'],
  ['python', 'semicolons', false, 'f();'],
])('%s has %s: %s in %j', async (language, feature, expected, text) => {
  expect(hasFeature(await outlineFor(language, text), feature)).toBe(expected);
});
