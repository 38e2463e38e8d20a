import { describe, expect, it } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { extractMarked } from '../../../../grammars/testing-extraction';
import { extractPredicate } from './extract-predicate';

const inLoop = (exit: string, more = '') =>
  dedent(`
    function subject(orders, limit) {
      for (const order of orders) {
        if (order.open) {
          if (order.total > limit) {
            ${more}${exit};
          }
          if (order.late) ${exit};
        }
        ship(order);
      }
      return done();
    }`);

describe('extract-predicate', () => {
  it.each([
    ['return true', 'if (isMatchingOrder(order, limit)) {\n      return true;', 'return false;\n}'],
    ['return order', 'if (isMatchingOrder(order, limit)) {\n      return order;', 'return false;\n}'],
    ['return false', 'if (!isAcceptableOrder(order, limit)) {\n      return false;', 'return true;\n}'],
    ['continue', 'if (shouldSkipOrder(order, limit)) {\n      continue;', 'return false;\n}'],
    ['break', 'if (shouldStopAtOrder(order, limit)) {\n      break;', 'return false;\n}'],
  ])('asks one question in place of each `%s`', async (exit, call, end) => {
    const { after, sketch } = await rewriteWith(extractPredicate, 'javascript', inLoop(exit));
    expect(after).toContain(call);
    expect(after?.trimEnd().endsWith(end)).toBe(true);
    expect(sketch?.exact).toBe(true);
  });

  it.each([
    ['also acts', inLoop('return true', 'log(order); ')],
    ['leaves in two ways', inLoop('return true', 'if (order.lost) break; ')],
    ['sets what is read later', inLoop('break', 'limit = 0; ').replace('done()', 'limit')],
    [
      'is one condition',
      'function subject(a) {\n  for (const b of a) {\n    if (b.c) return true;\n  }\n}\n',
    ],
  ])('leaves a block that %s', async (_, text) => {
    expect(await rewriteWith(extractPredicate, 'javascript', text)).toEqual({});
  });
});

describe('a selection that leaves or goes on', () => {
  it.each([
    [
      'python',
      'def subject(a: int, b: str) -> str:\n    ⟦if a > 1:\n        return b\n    log(a)⟧\n    return ""',
      /if not \w+\(a\):\n {8}return b[^]*\(a: int\) -> bool:\n {4}if a > 1:\n {8}return False\n {4}log\(a\)\n {4}return True/,
    ],
    [
      'typescript',
      'async function subject(a: number) {\n  ⟦const big: boolean = await isBig(a);\n  if (big) return 1;⟧\n  return 2;\n}',
      /if \(await \w+\(a\)\) return 1;[^]*: Promise<boolean> \{/,
    ],
    [
      'java',
      'class A {\n  int subject(int a) {\n    ⟦if (a > 1) {\n      return 1;\n    }⟧\n    return 2;\n  }\n}',
      /private boolean \w+\(int a\) \{\n {4}if \(a > 1\) \{\n {6}return true;\n {4}\}\n {4}return false;/,
    ],
    [
      'go',
      'package a\n\nfunc subject(a int) int {\n\t⟦if a > 1 {\n\t\treturn 1\n\t}⟧\n\treturn 2\n}',
      /if \w+\(a\) \{\n\t\treturn 1[^]*\(a int\) bool/,
    ],
    [
      'rust',
      'fn subject(a: u8) -> u8 {\n    ⟦if a > 1 {\n        return 1;\n    }⟧\n    2\n}',
      /-> bool \{\n {4}if a > 1 \{\n {8}return true;\n {4}\}\n {4}false/,
    ],
  ])('answers which: %s', async (language, before, after) => {
    expect(await extractMarked(language, before)).toMatch(after);
  });

  it.each([
    ['its own variable', '⟦const b = f(a);\n  if (b) return b;⟧'],
    ['two values', '⟦if (a > 1) return 1;\n  if (a < 0) return 2;⟧'],
    ['what its `try` guards', '⟦try {\n    if (a) return f(a);\n  } catch {}⟧'],
    [
      'from a body that an `else` follows',
      'if (a)\n    ⟦for (const b of a) {\n      if (b) return 1;\n    }⟧\n  else f();',
    ],
  ])('is a draft where it returns %s', async (_, body) => {
    expect(await extractMarked('javascript', `function subject(a) {\n  ${body}\n  return g();\n}`)).toMatch(
      /^draft: Its exits are mixed.* do the leaving after the call/,
    );
  });

  it.each([
    [
      'go',
      'package a\n\ntype Spot struct{ x int }\n\nfunc subject(s Spot) Spot {\n\t⟦s.x++\n\tif s.x > 1 {\n\t\treturn s\n\t}⟧\n\treturn Spot{}\n}',
      /\(&s\)|^draft/,
    ],
    [
      'rust',
      'fn subject(mut s: [u8; 2]) -> [u8; 2] {\n    ⟦s.reverse();\n    if s[0] > 1 {\n        return s;\n    }⟧\n    [0, 0]\n}',
      /&mut s|^draft/,
    ],
    [
      'csharp',
      'struct Spot { public int X; }\nclass A {\n  Spot subject(Spot s) {\n    ⟦s.X++;\n    if (s.X > 1) return s;⟧\n    return default;\n  }\n}',
      /^draft: `s` is a struct/,
    ],
    [
      'php',
      '<?php\nfunction subject($s) {\n  ⟦unset($s[0]);\n  if ($s) return $s;⟧\n  return 0;\n}',
      /^draft: .*by reference/,
    ],
  ])('does not change a copy of what the caller then returns: %s', async (language, before, outcome) => {
    expect(await extractMarked(language, before)).toMatch(outcome);
  });

  it('is a draft where the value that it returns was narrowed', async () => {
    const before =
      'function subject(a: string | null): string {\n  ⟦if (a !== null) return a;⟧\n  return "";\n}';
    expect(await extractMarked('typescript', before)).toContain('draft: The type of `a` may be narrowed');
  });
});
