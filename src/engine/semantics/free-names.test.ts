import { expect, test } from 'vitest';
import platform from '../../../grammars/javascript/platform-names.json';
import { subjectFor } from '../../../grammars/testing';
import { platformNames } from '../../../scripts/platform-names.js';
import { enclosing } from '../outline/walk';
import { isFreeName, unseenBaseOf } from './free-names';

test.each([
  ['go', 'package a\nfunc f() {}', 'nil', 'local', false],
  ['go', 'package a\nfunc f() { g("open") }', 'open', 'local', true],
  ['go', 'package a\nfunc f() { g("open") }', 'open', 'declaration', false],
  ['javascript', 'function f() { return `${new URL(a)}`; }', 'URL', 'local', false],
  ['javascript', 'function f() {} // saveAll', 'saveAll', 'declaration', true],
  ['javascript', 'function f() {}', 'getSelection', 'declaration', false],
  ['typescript', 'function f() {}', 'Headers', 'declaration', false],
  ['typescript', 'export function f() {}', 'Headers', 'declaration', true],
  ['python', 'def f(a):\n    getattr(a, "_on_" + a.kind)', '_on_save', 'declaration', false],
] as const)('in %s `%s`, %s as a %s is free: %s', async (language, text, name, role, expected) => {
  expect(isFreeName(await subjectFor(language, text), name, role)).toBe(expected);
});

test.each([
  ['class A:\n    def f(self): pass', undefined],
  ['class A(Exception):\n    def f(self): pass', undefined],
  ['class A(lib.Base):\n    def f(self): pass', 'lib.Base'],
  ['class A(lib.A):\n    def f(self): pass', 'lib.A'],
  ['class B: pass\nclass A(B):\n    def f(self): pass', undefined],
  ['class B(Far): pass\nclass A(B):\n    def f(self): pass', 'Far'],
  ['class A:\n    def f(self): pass\nclass C(A, Far): pass', 'Far'],
])('the unseen base in `%s` is %s', async (text, expected) => {
  const subject = await subjectFor('python', text);
  expect(unseenBaseOf(subject, enclosing(subject.fn, 'type')!)).toBe(expected);
});

test("the platform's names are those of TypeScript's library", () => {
  expect(platform.split(' ')).toEqual(platformNames());
});

test('a TypeScript class inherits from what it extends, and not from what it implements', async () => {
  for (const [heritage, expected] of [
    ['implements Far<T>', undefined],
    ['extends Near implements Far', 'Near'],
  ]) {
    const subject = await subjectFor('typescript', `class A ${heritage} { f() {} }`);
    expect(unseenBaseOf(subject, enclosing(subject.fn, 'type')!)).toBe(expected);
  }
});
