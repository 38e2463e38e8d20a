import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll } from '../outline/walk';
import { completionOf, endedBy, isValueUsed, targetOf } from './exits';

test.each([
  ['if (a) return; else throw b;', 'never'],
  ['if (a) return;', 'may'],
  ['while (true) { switch (a) { default: break; } }', 'never'],
  ['while (true) { if (a) break; }', 'may'],
  ['while (ON) a();', 'unsure'],
  ['do { return; } while (a);', 'never'],
  ['do { if (a) continue; return; } while (a);', 'may'],
  ['out: { if (a) break out; return; }', 'may'],
  ['switch (a) { case 1: b(); default: return; }', 'never'],
  ['switch (a) { case 1: return; }', 'unsure'],
  ['try { return a(); } catch { b(); }', 'may'],
  ['try { a(); } finally { return; }', 'never'],
  ['process.exit(1);', 'unsure'],
])('`%s` completes: %s', async (code, completion) => {
  const { fn } = await subjectFor('javascript', `function f(a) { ${code} }`);
  expect(completionOf(fn.body)).toBe(completion);
});

test('a jump in the else of a loop acts on the loop around it', async () => {
  const text =
    'def f(a):\n    while a:\n        for b in a:\n            break\n        else:\n            break\n';
  const { fn } = await subjectFor('python', text);
  const [outer, inner] = findAll(fn, 'loop');
  expect(findAll(fn, 'exit').map((exit) => targetOf(exit)?.start)).toEqual([inner?.start, outer?.start]);
});

test('what each call ends, and whether its value is used', async () => {
  const text =
    'fn f() -> u8 { for x in y { a() } let z = if x { b() } else { 0 }; match z { 0 => c(), _ => 1 } }';
  const { fn } = await subjectFor('rust', text);
  expect(findAll(fn, 'call').map((call) => [endedBy(call)?.kind, isValueUsed(call)])).toEqual([
    ['loop', false],
    [undefined, true],
    ['function', true],
  ]);
});
