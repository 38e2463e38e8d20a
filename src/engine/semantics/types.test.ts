import { describe, expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll, walk } from '../outline/walk';
import { semanticsOf } from './semantics';

const FRAMES: Record<string, string> = {
  python: 'def subject(PARAMETERS):\n  BODY\n',
  javascript: 'function subject(PARAMETERS) { BODY }',
  typescript: 'function subject(PARAMETERS) { BODY }',
  java: 'class A { int[] own; void subject(PARAMETERS) { BODY } }',
  go: 'package p\nfunc subject(PARAMETERS) { BODY }\n',
  rust: 'fn subject(PARAMETERS) { BODY }',
  c: 'void subject(PARAMETERS) { BODY }',
  cpp: 'void subject(PARAMETERS) { BODY }',
  csharp: 'class A { void subject(PARAMETERS) { BODY } }',
  kotlin: 'fun subject(PARAMETERS) {\n BODY\n}\n',
  swift: 'func subject(PARAMETERS) {\n BODY\n}\n',
  ruby: 'def subject(PARAMETERS)\n BODY\nend\n',
  php: '<?php function subject(PARAMETERS) { BODY }',
};

async function sample(language: string, parameters: string, body: string, rest = '') {
  const text = FRAMES[language]!.replace('PARAMETERS', () => parameters).replace('BODY', () => body);
  const subject = await subjectFor(language, `${text}\n${rest}`);
  return { subject, here: findAll(subject.fn, 'call', walk).find(({ name }) => name === 'here')! };
}

/** The parameters, the body, the type of what `here` is given, and the rest of the file. */
const TYPES: Record<string, [string, string, string, string?][]> = {
  python: [
    ['a, b', 'here(a < b and not a or 0 < a < b)', 'proved boolean'],
    ['a, b', 'here(a < b and a)', 'unknown'],
    ['a, b', 'here(a < b)', 'likely boolean', 'import numpy as np'],
    ['a, b', 'here(a is None or len(b) > 1)', 'proved boolean', 'import numpy as np'],
    ['a', 'here(isinstance(a, str) and a.startswith("x"))', 'proved boolean'],
    ['a', 'ok = False\n  if a: ok = a > 1\n  here(ok)', 'proved boolean'],
    ['a', 'ok = False\n  for ok in a: pass\n  here(ok)', 'unknown'],
    ['a', 'ok = False\n  def g():\n    nonlocal ok\n    ok = a\n  here(ok)', 'unknown'],
    ['a', 'here(is_big(a))', 'proved boolean', 'def is_big(n):\n  return n > 9'],
    ['a', 'here(is_big(a))', 'unknown', 'def is_big(n):\n  if n: return True'],
    ['a', 'here(is_big(a))', 'unknown', '@wrap\ndef is_big(n):\n  return n > 9'],
    ['a', 'here(again(a))', 'unknown', 'def again(n):\n  return again(n)'],
    ['a', 'n = len(a)\n  here(n)', 'proved count'],
    ['a, len', 'here(len(a))', 'unknown'],
    ['a', 'lo, hi = 0, len(a) - 1\n  lo = (lo + hi) // 2\n  here(lo)', 'proved integer'],
    ['a', 'n = 0\n  for i in range(a): n += i\n  here(n)', 'proved integer'],
    ['', 'n = 1\n  n = n / 2\n  here(n)', 'proved number'],
    ['', 'first, = [1]\n  here(first)', 'unknown'],
    ['', 'here(b"a")', 'proved'],
    ['', 'here({1})', 'proved set'],
    ['a', 'here([x for x in a])', 'proved list'],
    ['a', 'here(str(a).strip())', 'proved string'],
    ['a: int', 'here(a + 1)', 'likely integer'],
    ['a: list[str]', 'here(a)', 'likely list list[str] of str'],
    ['a: str = None', 'here(a)', 'likely str'],
    ['*a: int', 'here(a)', 'unknown'],
    ['a', 'a.append(1)\n  here(a)', 'likely list'],
  ],
  javascript: [
    ['a, b', 'here(a.includes(b) || a instanceof b)', 'proved boolean'],
    ['a, b', 'here(a?.includes(b))', 'unknown'],
    ['a, b', 'here(a.includes(b))', 'unknown', 'class B { includes() { return 1; } }'],
    ['a', 'let ok; if (a) ok = true; else ok = false; here(ok)', 'proved boolean'],
    ['a', 'let ok; if (a) ok = true; here(ok)', 'likely boolean'],
    ['a', 'if (a) { var ok = true; } here(ok)', 'likely boolean'],
    ['a', 'g(); var ok = true; function g() { here(ok) }', 'likely boolean'],
    ['a', 'let ok = true; [ok] = a; here(ok)', 'unknown'],
    ['', 'const [first] = [1]; here(first)', 'unknown'],
    ['a', 'for (var i = 0; a; i++) here(i % 2)', 'proved integer'],
    ['', 'let i = 0; here(1 % i)', 'proved number'],
    ['', 'let s = "1"; s++; here(s)', 'unknown'],
    ['a', 'here(a + "px")', 'proved string'],
    ['a', 'here(a.length)', 'likely count'],
    ['a', 'const words = a.split(" "); here(words.length)', 'proved count'],
    ['a', 'here(a ? 1 : "b")', 'unknown'],
    ['', 'here(new Set())', 'proved set'],
  ],
  typescript: [
    ['a: string', 'here(a)', 'proved string string'],
    ['a?: string', 'here(a)', 'proved string | undefined'],
    ['a?: string[]', 'here(a.length)', 'likely count'],
    ['{ length }: string', 'here(length)', 'unknown'],
    ['...a: number[]', 'here(a)', 'proved list number[] of number'],
    ['a: string | number[]', 'here(a)', 'proved string | number[]'],
    ['a: number', 'here(a)', 'proved number number'],
    ['a: string[]', 'let i = 0; i += a.length; here(i)', 'proved integer number'],
    ['a: B', 'here(a.on)', 'proved boolean boolean', 'interface B { on: boolean }'],
    ['a: B', 'here(a.on)', 'unknown', 'interface B { on?: boolean }'],
  ],
  java: [
    ['int a[]', 'here(a);', 'proved list int[] of int'],
    ['String... a', 'here(a);', 'proved list String[] of String'],
    ['List<String> a', 'for (var s : a) here(s);', 'proved string String'],
    ['List<? extends B> a', 'here(a);', 'proved list List<? extends B>'],
    ['Boolean a', 'here(a);', 'proved Boolean'],
    ['B a', 'here(a.name().equals("x"));', 'proved boolean'],
    ['', 'here(this.own.length);', 'proved count int'],
    ['int a', 'here(a / 2f);', 'proved number float'],
    ['', 'double d = 1; here(d);', 'proved number double'],
  ],
  go: [
    ['a, b []string', 'here(a)', 'proved list []string of string'],
    ['a string', 'n := len(a); here(n)', 'proved count int'],
    ['a string', 'n := len(a); n--; here(n)', 'proved integer int'],
    ['', 'here(1.5)', 'proved number float64'],
  ],
  rust: [
    ['a: u8', 'here(!a);', 'unknown'],
    ['a: bool', 'here(!a);', 'proved boolean bool'],
    ['a: &[u8]', 'here(a);', 'proved list &[u8] of u8'],
    ['', 'here(1u64);', 'proved integer u64'],
  ],
  c: [
    ['int a[]', 'here(a);', 'proved pointer int *'],
    ['', 'int *a, b; here(a);', 'proved pointer int *'],
    ['', 'int *a, b; here(b);', 'proved integer int'],
    ['', '\n#if A\nint a;\n#else\ndouble a;\n#endif\nhere(a);', 'unknown'],
    ['int (*a)(int)', 'here(a);', 'unknown'],
    ['struct B *a', 'here(a->n);', 'proved count size_t', 'struct B { size_t n; };'],
  ],
  cpp: [
    ['const std::vector<int> &a', 'here(a.size());', 'proved count'],
    ['', 'auto s = "a"; here(s);', 'proved pointer const char *'],
  ],
  csharp: [
    ['bool? a', 'here(!a);', 'likely boolean'],
    ['string a', 'here(a?.Length);', 'unknown'],
    ['', 'var n = 2L; here(n);', 'proved integer long'],
  ],
  kotlin: [
    ['vararg a: Int', 'here(a)', 'unknown'],
    ['', 'val a = b.make<Item>(key)\n here(a)', 'unknown'],
    ['a: String?', 'here(a?.length)', 'unknown'],
    ['', 'var n = 1\n here(n)', 'proved integer Int'],
  ],
  swift: [
    ['a: Int...', 'here(a)', 'unknown'],
    ['a: [Int]', 'here(a)', 'proved list [Int] of Int'],
  ],
  ruby: [
    ['', 'here(:a)', 'proved'],
    ['a', 'n = 1 if a\n here(n)', 'likely integer'],
    ['', '@n = 1\n here(@n)', 'unknown'],
    ['a', 'here(a < Base)', 'likely boolean'],
  ],
  php: [
    ['int $a', 'here($a + 1);', 'proved integer'],
    ['int $a', 'change($a); here($a + 1);', 'likely integer'],
    ['', '$s = "1"; $s += 1; here($s);', 'unknown'],
  ],
};

describe.each(Object.entries(TYPES))('in %s', (language, rows) => {
  test.each(rows)('(%s) %j is %s', async (parameters, body, expected, rest) => {
    const { subject, here } = await sample(language, parameters, body, rest);
    const { certainty, kind, isCount, written, element } = semanticsOf(subject).typeOf(here.arguments[0]!);
    const said = [certainty, isCount ? 'count' : kind, written, element && `of ${element}`];
    expect(said.filter(Boolean).join(' ')).toBe(expected);
  });
});

test.each([
  ['c', 'int a', 'keep(&a);', 'LEND if (a > 1) { go(); here(); }'],
  ['cpp', 'int a', 'int &b = a;', 'LEND if (a > 1) { go(); here(); }'],
  ['cpp', 'int a', 'keep(a);', 'LEND if (a > 1) { go(); here(); }'],
  ['go', 'a int', 'keep(&a);', 'LEND if a > 1 { run(); here() }'],
  ['rust', 'mut a: i32', 'keep(&mut a);', 'LEND if a > 1 { go(); here(); }'],
  ['csharp', 'int a', 'ref int b = ref a;', 'LEND if (a > 1) { go(); here(); }'],
  ['swift', '', 'keep(&a);', 'var a = 2; LEND if a > 1 { go(); here() }'],
  ['php', '$a', '$b = &$a;', 'LEND if ($a > 1) { go(); here(); }'],
])(
  'in %s, with (%s), a call may change a variable after `%s`',
  async (language, parameters, lending, body) => {
    const counts = [];
    for (const code of [body.replace('LEND', ''), body.replace('LEND', () => lending)]) {
      const { subject, here } = await sample(language, parameters, code);
      counts.push(semanticsOf(subject).factsAt(here).length);
    }
    expect(counts).toEqual([1, 0]);
  },
);
