import { describe, expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll } from '../outline/walk';
import { semanticsOf } from './semantics';

/** `%` is where the code goes. Each function has an `a` and a `b`, a number `n` and, where it can say so, a map `d`. */
const FILES = {
  python: `import os, requests
from math import floor as fl
from shapes import round
LIMIT = 1
seen = defaultdict(list)
def double(x):
    y = x * 2
    return y
def noisy(x):
    print(x)
def grow(xs):
    xs += [1]
def forever(x):
    return forever(x)
def checked(x):
    raise ValueError()
@cached
def wrapped(x):
    return x
def abs(x):
    log(x)
class Box:
    @property
    def ticket(self):
        self.n += 1
def subject(a, b, n: int, d: dict, hex):
    %`,
  javascript: `import api from 'api';
const WORD = /a/, EVERY = /a/g;
let count = 0;
const twice = (x) => x * 2;
const next = () => count++;
let swapped = () => 1;
swapped = other;
async function* subject(a, b, parseInt) { %; }`,
  typescript: 'function subject(a: A, b: string[], n: number) { %; }',
  java: `class A { int total; volatile int flag; static int twice(int x) { return x * 2; } int open() { return 1; }
    void subject(B a, B b, int n) { use(%); } }`,
  csharp: 'class A { int Next => count++; void subject(B a, B b, int n) { use(%); } }',
  kotlin: 'fun subject(a: B, b: B, n: Int) { use(%) }',
  go: 'package p\nimport s "strings"\nfunc subject(a, b B, n int) { % }',
  rust: 'fn subject(a: B, b: B, n: i32) { %; }',
  c: `#define SIZE 4
#define NEXT (i++)
int traced(int x) {
#ifdef QUIET
  x = 1;
#else
  puts("x");
#endif
  return x;
}
int tick(void) { static int calls; calls = 1; return calls; }
void subject(B a, B b, int n) { use(%); }`,
  cpp: 'int reset(int &x) { x = 0; return 1; }\nvoid subject(B a, B b, int n) { use(%); }',
  swift: 'func subject(a: B, b: B, n: Int) { use(%) }',
  ruby: 'def subject(a, b)\n  %\nend',
  php: '<?php function subject($a, $b) { %; }',
};

async function ask(language: string, code: string) {
  const subject = await subjectFor(
    language,
    FILES[language as keyof typeof FILES].replace('%', () => code),
  );
  const wrapper = findAll(subject.fn, 'call').find(({ name }) => name === 'use');
  return { semantics: semanticsOf(subject), node: wrapper?.arguments[0] ?? subject.fn.body.statements[0]! };
}

/** `assumed` is `unknown`, and pure under an assumption that a rewrite can state. */
const EFFECTS = {
  python: {
    none: 'a + 1 ¦ a < b < 3 ¦ lambda: go() ¦ f"{a}" ¦ 1 << n',
    reads: `a.b[0] ¦ LIMIT ¦ len(a) ¦ isinstance(a, str) ¦ min(a, b) ¦ a.lower() ¦ d.get(a) ¦ fl(a) ¦ os.path.join(a, b)
      ¦ double(a) ¦ [x for x in range(n) if x] ¦ sum(x for x in d.values())`,
    assumed: 'a.get(b) ¦ [x for x in a] ¦ max(a) ¦ [*a]',
    unknown: `go() ¦ len(go()) ¦ noisy(a) ¦ grow(a) ¦ forever(a) ¦ checked(a) ¦ wrapped(a) ¦ abs(a) ¦ hex(a) ¦ round(a)
      ¦ requests.get(a) ¦ a.pop() ¦ a.ticket ¦ [x for x in go()] ¦ [y for x in d for y in x] ¦ max(a, b, key=go) ¦ a >> b ¦ assert a
      ¦ seen[a] ¦ sum(a, 0)`,
    changes: 'del a[0] ¦ await a ¦ yield a ¦ (b := a) ¦ a.b = 1',
  },
  javascript: {
    none: 'typeof a ¦ ({ a, b: 1 }) ¦ <p>{a}</p>',
    reads: 'Math.floor(a) ¦ a.includes(b) ¦ WORD.test(a) ¦ twice(a) ¦ ({ ...a }) ¦ [1, 2].some((x) => x > a)',
    assumed: 'a.get(b) ¦ a.some((x) => x > 1) ¦ [...a]',
    unknown: `Math.random() ¦ EVERY.test(a) ¦ a.test(b) ¦ next() ¦ swapped() ¦ parseInt(a) ¦ api.has(a) ¦ a.some(b)
      ¦ a.some((x) => go(x)) ¦ a.replace(/x/, b) ¦ new Date() ¦ a\`x\` ¦ this.has(a)`,
    changes: 'a++ ¦ delete a.b ¦ await a ¦ yield a ¦ a.map(() => count++)',
  },
  typescript: { none: 'a as B ¦ a!', reads: 'b.map((x: string): number => x.length)' },
  java: {
    none: '(long) n ¦ a instanceof C',
    reads: 'total ¦ a.equals(b) ¦ a.size() ¦ Math.abs(n) ¦ twice(n) ¦ "x,y".split(b)',
    assumed: 'a.get() ¦ a.getName()',
    unknown: 'open() ¦ flag ¦ a.next() ¦ a.getAndIncrement() ¦ new B()',
    changes: 'n++ ¦ a instanceof C c',
  },
  csharp: {
    none: 'a is not null',
    reads: 'a?.B ¦ string.IsNullOrEmpty(a) ¦ a.StartsWith(b)',
    unknown: 'Next ¦ a.Next ¦ from x in a select x',
    changes: 'a.Equals(ref n)',
  },
  kotlin: {
    none: 'a!! ¦ 1..n',
    reads: 'minOf(n, 1) ¦ a.isNullOrEmpty()',
    unknown: 'a send b',
    changes: 'a.b++',
  },
  go: {
    none: '&a',
    reads: '*a ¦ len(a) ¦ s.HasPrefix(a, b)',
    unknown: 'append(a, b)',
    changes: '<-a ¦ a <- 1 ¦ n++ ¦ go f()',
  },
  rust: {
    none: 'Some(n) ¦ n as u8 ¦ B { x: 1, n }',
    reads: '*a ¦ a.len() ¦ std::cmp::min(n, 1)',
    unknown: 'a.next() ¦ vec![n] ¦ &mut a',
    changes: 'a? ¦ a.await',
  },
  c: {
    none: 'n << 1',
    reads: '*a ¦ a->b ¦ SIZE ¦ strlen(a)',
    unknown: 'NEXT ¦ MAX(a, b) ¦ tick() ¦ traced(n)',
    changes: '*a++',
  },
  cpp: { none: '1 << n', reads: 'a.size() ¦ std::min(n, 1)', unknown: 'a << b ¦ a >> n ¦ a[n] ¦ reset(n)' },
  swift: {
    none: 'n + 1',
    reads: 'abs(n) ¦ a.hasPrefix(b)',
    unknown: 'a.contains(where: b)',
    changes: 'try a',
  },
  ruby: {
    none: '1 << 2',
    reads: '@a ¦ a.nil? ¦ a.downcase',
    assumed: 'a.active? ¦ a.any? { |x| x }',
    unknown: 'a << b ¦ a.downcase! ¦ a =~ /x/ ¦ yield a ¦ go ¦ a.any?(&b)',
    changes: '`ls`',
  },
  php: {
    none: '$a . $b',
    reads: 'isset($a[0]) ¦ strlen($a)',
    unknown: 'clone $a ¦ include $a',
    changes: 'sort($a) ¦ echo $a ¦ unset($a) ¦ `ls`',
  },
};

const FAILURES = {
  python: {
    safe: 'a is None ¦ not a ¦ LIMIT ¦ 4 % 2',
    fails: 'a.b ¦ a[0] ¦ a > 1 ¦ 1 / 0 ¦ len(a) ¦ elsewhere ¦ go()',
  },
  javascript: { safe: 'a / b ¦ a?.b ¦ this.b', fails: 'a.b ¦ a?.b.c ¦ b in a ¦ window' },
  java: { safe: 'n > 1 ¦ n / 2 ¦ a == null ¦ total', fails: '1 / n ¦ a > 1 ¦ (C) a ¦ a.b' },
  go: { safe: 'n + 1', fails: '*a ¦ a.(C) ¦ 1 % n' },
  rust: { safe: 'a.b > n ¦ Some(n)', fails: 'n - 1 ¦ a[0]' },
  kotlin: { safe: 'a?.b ¦ a is C', fails: 'a!! ¦ a as C' },
};

function rowsOf(table: Record<string, Record<string, string>>): string[][] {
  return Object.entries(table).flatMap(([language, groups]) =>
    Object.entries(groups).flatMap(([answer, list]) =>
      list.split('¦').map((code) => [language, code.trim(), answer]),
    ),
  );
}

test.each(rowsOf(EFFECTS))('in %s, the effects of `%s` are %s', async (language, code, answer) => {
  const { semantics, node } = await ask(language, code);
  const isAssumed = semantics.effectsOf(node) === 'unknown' && semantics.assumptionsForPurity(node);
  expect(isAssumed ? 'assumed' : semantics.effectsOf(node)).toBe(answer);
});

test.each(rowsOf(FAILURES))('in %s, `%s`: %s', async (language, code, answer) => {
  const { semantics, node } = await ask(language, code);
  expect(semantics.mayFail(node) ? 'fails' : 'safe').toBe(answer);
});

test('an assumption names the value that it is about', async () => {
  const { semantics, node } = await ask('python', 'a.get(1) or a.get(2)');
  expect(semantics.assumptionsForPurity(node)).toEqual(['`a` is a plain string or collection']);
});

describe('the library name of a call', () => {
  test.each([
    ['python', 'import numpy as np\ndef f(): np.linalg.norm(1)', 'numpy.linalg.norm'],
    ['python', 'from datetime import datetime\ndef f(): datetime.now()', 'datetime.datetime.now'],
    ['python', 'import time\ndef f(time): time.sleep(1)', undefined],
    ['python', 'def f(): len(1)\nlen = other', undefined],
    [
      'javascript',
      "import { readFile as read } from 'node:fs/promises';\nfunction f() { read(1); }",
      'fs.promises.readFile',
    ],
    [
      'java',
      'import java.util.Objects;\nclass A { void f() { Objects.hash(1); } }',
      'java.util.Objects.hash',
    ],
    ['java', 'class A { void f() { Math.abs(1); } }\nclass Math {}', undefined],
    ['rust', 'use std::cmp::min as least;\nfn f() { least(1, 2); }', 'std.cmp.min'],
    ['go', 'package p\nfunc f() { min(1) }\nfunc min(a int) {}', undefined],
  ])('in %s: %s', async (language, text, expected) => {
    const subject = await subjectFor(language, text, 'f');
    expect(semanticsOf(subject).libraryNameOf(findAll(subject.fn, 'call')[0]!)).toBe(expected);
  });
});
