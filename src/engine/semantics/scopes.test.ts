import { expect, test } from 'vitest';
import { outlineFor } from '../../../grammars/testing';
import { findAll, walk } from '../outline/walk';
import { scopesOf } from './scopes';

/** For each `x` in the text, which variable it is: a letter for each, or `-` when none is declared. */
async function resolve(language: string, text: string) {
  const outline = await outlineFor(language, text);
  const variables = findAll(outline.root, 'name', walk)
    .filter((name) => name.text === 'x')
    .map((name) => scopesOf(outline).variableOf(name));
  const distinct = [...new Set(variables.filter(Boolean))];
  return variables.map((variable) => (variable ? 'abcd'[distinct.indexOf(variable)] : '-')).join('');
}

test.each([
  ['javascript', 'function f() { use(x); { var x = 1; } }', 'aa'],
  ['javascript', 'function f(x) { { let x = 1; use(x); } use({ x }); }', 'abba'],
  ['javascript', 'function f() { const { a = x, x: b } = g(); for (const x of b) use(x); use(x); }', '-aa-'],
  ['python', 'x = 1\ndef f():\n    print(x)\n    x = 2\n', 'abb'],
  ['python', 'x = 1\ndef f():\n    global x\n    x = 2\n', 'aaa'],
  ['python', 'def f(x):\n    return [x for x in x], lambda x=x: x, a.x, g(x=1)\n', 'abbacac'],
  ['python', 'class A:\n    x = 1\n    def f(self):\n        return x\n', 'a-'],
  ['go', 'func f(x int) { x, y := g(); if x := h(x); y { use(x) } else { use(x) }; use(x) }', 'aababba'],
  ['go', 'func f() (x int) { for _, x := range x { use(x) }; return x }', 'ababa'],
  ['rust', 'fn f(x: u8) { let x = x + 1; println!("{x} {}", a.x); }', 'abab'],
  ['rust', 'fn f(x: A) { if let Some(x) = x { g(x) } else { g(x) } }', 'ababa'],
  ['rust', 'fn f(x: A) { match x { B { x } if x > 1 => x, _ => x } }', 'aabbba'],
  ['java', 'class A { void f() { use(x); int x = 1; use(x, this.x); } int x; }', 'abba'],
  ['java', 'class A { void f(Object o) { if (!(o instanceof B x)) return; use(x); } }', 'aa'],
])('%s: %s', async (language, text, expected) => {
  expect(await resolve(language, text)).toBe(expected);
});
