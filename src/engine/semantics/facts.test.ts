import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { textOf } from '../outline/outline';
import { findAll, walk } from '../outline/walk';
import { semanticsOf } from './semantics';

test.each([
  ['if (a > 1 && !b) here();', ['a > 1', 'not b']],
  ['if (a > 1 || b) here();', ['a > 1 || b']],
  ['if (a > 1) go(); else if (a < 0) here();', ['a < 0', 'not a > 1']],
  ['if (a > 1) return; go(); here();', ['not a > 1']],
  ['if (a > 1) go(); here();', []],
  ['if (a > 1) { a--; here(); }', []],
  ['if (a.b > 1) { const c = 1; here(); }', ['a.b > 1']],
  ['if (a.b > 1) { go(); here(); }', []],
  ['if (a.b > 1) { b.b = 0; here(); }', []],
  ['if (a.b > 1) { await b; here(); }', []],
  ['if (a > 1) while (b > 0) { here(); a--; }', ['b > 0']],
  ['if (a > 1) later(() => here());', []],
  ['const c = () => a--; if (a > 1) { c(); here(); }', []],
  ['if (a.includes(1)) { const c = Math.abs(b); here(); }', ['a.includes(1)']],
  ['if (a.includes(1)) { a.pop(); here(); }', []],
  ['if (a.b > 1) { delete b.b; here(); }', []],
  ['const c = () => a; if (c() > 1) { a = 0; here(); }', []],
  ['if (go() > 1) here();', []],
  ['return a === 1 ? 0 : b === 2 && here();', ['b === 2', 'not a === 1']],
])('what is known in `%s`', async (body, expected) => {
  const subject = await subjectFor('javascript', `async function f(a, b) { ${body} }`);
  const point = findAll(subject.fn, 'call', walk).find(({ name }) => name === 'here')!;
  const facts = semanticsOf(subject).factsAt(point);
  expect(facts.map(({ test, holds }) => (holds ? '' : 'not ') + textOf(subject.outline, test))).toEqual(
    expected,
  );
});
