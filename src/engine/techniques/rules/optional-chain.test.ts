import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { optionalChain } from './optional-chain';

const AROUND = {
  javascript: 'function subject(a, d) {\n  @\n}\n',
  typescript: 'function subject(a: Box | undefined, d: Box | false) {\n  @\n}\n',
  csharp: 'class A {\n  object subject(Box a, int? n, string s) {\n  @\n  }\n}\n',
  php: '<?php\nfunction subject(mixed $a) {\n  @\n}\n',
  ruby: 'def subject(a)\n  @\nend\n',
  swift: 'func subject(a: Box?) -> Int {\n  @\n}\n',
  kotlin: 'fun subject(a: Box?): Any? {\n  @\n}\n',
};

const sample = (language: string, body: string) => AROUND[language].replace('@', () => body);

test.each([
  ['javascript', 'if (a && a.b && a.b.c) go();', 'if (a?.b?.c) go();', 0],
  ['javascript', 'if (d && a && a.b === 1 && e) go();', 'if (d && a?.b === 1 && e) go();', 0],
  ['javascript', 'if (!a || !a.b || !a.b[0]) go();', 'if (!a?.b?.[0]) go();', 0],
  ['javascript', "if (!a || a.b !== 'x') go();", "if (a?.b !== 'x') go();", 0],
  ['javascript', 'if (a && a.length > 0) go();', 'if (a?.length > 0) go();', 0],
  ['javascript', 'return a != null && a.b != null;', 'return a?.b != null;', 0],
  ['javascript', 'return a !== null && a !== undefined ? a : d;', 'return a ?? d;', 0],
  ['javascript', 'return a == null ? d || 1 : a;', 'return a ?? (d || 1);', 0],
  ['javascript', 'return (a && a.b) || d;', 'return a?.b || d;', 0],
  ['javascript', 'return a != null ? a.b : undefined;', 'return a?.b;', 0],
  ['javascript', 'if (!a || !a.b) return d;\n  return a.b;', 'return a?.b || d;', 0],
  ['javascript', 'let v = 1;\n  if (a) {\n    if (a.b) v = a.b;\n  }', 'let v = a?.b || 1;', 0],
  ['javascript', 'if (a != null) {\n    d = a;\n  } else {\n    d = 1;\n  }', 'd = a ?? 1;', 0],
  ['javascript', 'if (a && a.b && a.b.c !== null) go();', 'if (a?.b && a.b.c !== null) go();', 0],
  ['javascript', 'if (a === null || a === undefined) a = d;', 'a ??= d;', 0],
  ['javascript', 'if (a.done) a.done(1);', 'a.done?.(1);', 1],
  ['javascript', 'if (a && a.b.c) go();', 'if (a?.b.c) go();', 1],
  ['javascript', 'if (a !== null && a.b) go();', 'if (a?.b) go();', 1],
  ['javascript', 'return a && a.b && a.b.c;', 'return a?.b?.c;', 2],
  ['typescript', 'if (a && a.b) go();', 'if (a?.b) go();', 0],
  ['csharp', 'if (a != null && a.B is not null && a.B.C > 1) Go();', 'if (a?.B?.C > 1) Go();', 0],
  ['csharp', 'return s != null ? s : "x";', 'return s ?? "x";', 0],
  ['csharp', 'if (a != null) a.Close();', 'a?.Close();', 0],
  ['php', "return isset($a['k']) ? $a['k'] : 1;", "return $a['k'] ?? 1;", 0],
  ['php', 'return $a !== null && $a->b !== null ? $a->b->c() : null;', 'return $a?->b?->c();', 0],
  ['ruby', 'a && a.b && a.b.c', 'a&.b&.c', 2],
  ['ruby', 'a.close unless a.nil?', 'a&.close', 0],
  ['swift', 'return a != nil && a!.b != nil ? a!.b! : 1', 'return a?.b ?? 1', 0],
  ['swift', 'if a != nil {\n    a!.close()\n  }\n  return 1', 'a?.close()\n  return 1', 0],
  ['kotlin', 'return if (a != null && a.b != null) a.b else 1', 'return a?.b ?: 1', 0],
])('%s: %s', async (language, before, after, assumptions) => {
  const outcome = await rewriteWith(optionalChain, language, sample(language, before));
  expect(outcome.after).toBe(sample(language, after));
  expect(outcome.sketch!.assumes ?? []).toHaveLength(assumptions);
});

test.each([
  ['javascript', 'if (a && a.b !== null) go();'],
  ['javascript', 'if (a && a.b !== 1) go();'],
  ['javascript', 'if (a && !a.b) go();'],
  ['javascript', 'if (a && a.b === d) go();'],
  ['javascript', 'if (a && a.length === 0) go();'],
  ['javascript', 'if (a && a.link) go();'],
  ['javascript', 'if (a === undefined) a = d;'],
  ['javascript', "if (a && a.split(',')) go();"],
  ['javascript', 'if (next() && next().b) go();'],
  ['javascript', 'return a && a.b;'],
  ['javascript', 'return a && a.b === 1;'],
  ['javascript', 'return a ? a.b : d;'],
  ['javascript', 'return a ? a.b : null;'],
  ['javascript', 'let v = next();\n  if (a.b) v = a.b;'],
  ['javascript', 'var v;\n  if (a && a.b) go();'],
  ['typescript', 'if (d && d.b) go();'],
  ['typescript', 'if (a && a.b > 1) go();'],
  ['csharp', 'if (n != null && n.Value > 1) Go();'],
  ['csharp', 'return all.Where(x => x != null && x.B == 1);'],
  ['php', 'return $a && $a->b;'],
  ['php', 'if (isset($a) && $a->b === 1) go();'],
  ['php', 'if ($a !== null && $a->b == 0) go();'],
  ['swift', 'go(a != nil ? a : other)'],
  ['ruby', 'a && a.b.c'],
  ['ruby', 'a.pop && a.pop.c'],
])('%s: not %s', async (language, body) => {
  expect((await rewriteWith(optionalChain, language, sample(language, body))).after).toBeUndefined();
});
