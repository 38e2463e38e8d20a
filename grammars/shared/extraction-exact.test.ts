// Where extraction is exact in the languages that have one result, and in scripts. The programs called
// `extract-function-traps` in e2e/proof/cases run the same kinds of code.
import { expect, it } from 'vitest';
import { extractMarked, rewriteMarked } from '../testing-extraction';

const WRAPS: Record<string, (body: string, head?: string) => string> = {
  php: (body, head = 'array $a, int $n') => `<?php\nfunction subject(${head}) {\n  ${body}\n}`,
  ruby: (body) => `class Till\n  def subject(a, n)\n    ${body.replaceAll('\n', '\n  ')}\n  end\nend`,
  csharp: (body, head = 'List<int> a, int n') =>
    `struct Spot { public int X; }\nclass Till {\n  int subject(${head}) {\n    ${body.replaceAll('\n', '\n  ')}\n  }\n}`,
  kotlin: (body, head = 'a: List<Int>, n: Int') => `fun subject(${head}): Int {\n  ${body}\n}`,
};

it.each([
  [
    'php',
    '⟦$t = 0;\n  foreach ($a as $x) $t += $x * $n;⟧\n  return $t;',
    /\$t = \w+\(\$a, \$n\);[^]*\(array \$a, int \$n\) \{/,
  ],
  ['php', '$n = $n / 2;\n  ⟦echo $n;⟧\n  return 1;', /function \w+\(\$n\) \{\n {2}echo/],
  ['php', 'global $db;\n  ⟦$db->run();⟧\n  return 1;', /\(\) \{\n {2}global \$db;\n {2}\$db->run/],
  ['ruby', '⟦t = 0\n  a.each { |x| t += x * n }⟧\n  t + 1', /t = \w+\(a, n\)[^]*private def \w+\(a, n\)/],
  ['ruby', 'a.map do |x|\n    ⟦next 0 if x > n\n    x * 2⟧\n  end', /private def [^]*return 0 if x > n/],
  [
    'csharp',
    '⟦var t = 0;\n  foreach (var x in a) t += x * n;⟧\n  return t;',
    /var t = \w+\(a, n\);[^]*private int \w+\(List<int> a, int n\)/,
  ],
  ['csharp', 'foreach (var x in a) {\n    ⟦Show(x);⟧\n  }\n  return n;', /private void \w+\(int x\)/],
  [
    'kotlin',
    '⟦var t = 0\n  for (x in a) t += x * n⟧\n  return t',
    /val t = \w+\(a, n\)[^]*private fun \w+\(a: List<Int>, n: Int\): Int/,
  ],
])('is exact in %s: %j', async (language, body, after) => {
  expect(await extractMarked(language, WRAPS[language]!(body))).toMatch(after);
});

it.each([
  ['php', '⟦$n++;⟧\n  return 1;', 'by reference', '&$n'],
  ['php', '⟦unset($a[0]);⟧\n  return $a;', 'by reference'],
  ['php', 'static $t = 0;\n  ⟦$t++;⟧\n  return 1;', '`static`'],
  ['php', "⟦$t = $n + 1;⟧\n  return compact('t');", 'by name'],
  ['php', 'if ($n) $t = 1;\n  ⟦echo isset($t);⟧\n  return 1;', 'a value first'],
  ['ruby', '⟦a =~ /(b)/⟧\n  $1', 'last match'],
  ['ruby', '⟦n += 1⟧\n  super', 'bare `super`'],
  ['ruby', 'a.configure do\n    ⟦show(n)⟧\n  end', 'another `self`'],
  ['ruby', 'later = -> { n }\n  ⟦n += 1⟧\n  later.call', 'A closure shares'],
  ['csharp', '⟦spot.X = 1;⟧\n  return spot.X;', 'is a struct', 'Spot spot'],
  ['csharp', '⟦n = 1;⟧\n  return 0;', 'is a reference', 'out int n'],
  ['csharp', 'var t = Make();\n  ⟦Show(t);⟧\n  return 0;', 'Write the type of `t`'],
  ['csharp', '⟦using var t = Open();⟧\n  return 0;', '`using`'],
  ['kotlin', 'if (a == null) return 0\n  ⟦show(a.length)⟧\n  return 1', 'smart cast', 'a: String?'],
  ['kotlin', 'var t = 0\n  show(t)\n  ⟦t += n⟧\n  return t', 'cannot be assigned'],
  ['kotlin', 'a.run {\n    ⟦show(size)⟧\n    done()\n  }\n  return 1', 'receivers'],
])('is a draft in %s: %j', async (language, body, doubt, head = undefined) => {
  expect(await extractMarked(language, WRAPS[language]!(body, head))).toMatch(
    new RegExp(`^draft: .*${doubt}`),
  );
});

it.each([
  ['php', WRAPS.php!('⟦tidy($a);⟧\n  return $a;'), 'no argument of `tidy` is taken by reference'],
  [
    'csharp',
    WRAPS.csharp!('⟦order.Pay();⟧\n  return order.Total;', 'Order order'),
    '`Order` is a class, not a struct',
  ],
  [
    'python',
    'import os\n\n⟦for name in os.listdir():\n    print(name)⟧\nprint(1)\n\n\ndef f():\n    pass\n',
    'no other file uses `name`',
  ],
  [
    'rust',
    'fn subject(a: u8) -> UResult<()> {\n    ⟦let b: u8 = read(a)?;⟧\n    show(b)\n}\n',
    '`UResult<T>` is a `Result` that holds a `T`',
  ],
])('states what it cannot see in %s', async (language, marked, assumption) => {
  expect((await rewriteMarked(language, marked)).sketch).toMatchObject({ todo: [], assumes: [assumption] });
});

it.each([
  ['', 'CliOutcome', 'write(a)?;', '-> CliOutcome {\n    write(a)?;\n    Ok(())'],
  ['type Res<T> = Result<T, String>;\n', 'Res<()>', 'let b: u8 = read(a)?;', '-> Res<u8>'],
])('passes a failure through an alias in Rust: %j %s', async (alias, type, statement, signature) => {
  const before = `${alias}fn subject(a: u8) -> ${type} {\n    ⟦${statement}⟧\n    show(b);\n    Ok(())\n}\n`;
  expect(await extractMarked('rust', before)).toContain(signature);
});
