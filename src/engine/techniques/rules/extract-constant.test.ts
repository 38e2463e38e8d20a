import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { extractConstant } from './extract-constant';

test.each([
  [
    'python',
    'import a\n\n\n@cached\ndef f(state):\n    return g(state == "held", state != "held", "held")\n',
    'import a\n\n\n_STATE_HELD = "held"\n\n\n@cached\ndef f(state):\n    return g(state == _STATE_HELD, state != _STATE_HELD, _STATE_HELD)\n',
  ],
  [
    'go',
    'func f(age int) {\n\tg(age > 65, age <= 65, age-65)\n}\n',
    'func f(age int) {\n\tconst ageLimit = 65\n\tg(age > ageLimit, age <= ageLimit, age-ageLimit)\n}\n',
  ],
  [
    'java',
    'void f(long bits) {\n  g(bits & 0xffL, bits & 0xffL, bits & 0xffL);\n}\n',
    'void f(long bits) {\n  final long BITS_MASK = 0xffL;\n  g(bits & BITS_MASK, bits & BITS_MASK, bits & BITS_MASK);\n}\n',
  ],
  [
    'rust',
    'fn f(age: u8) {\n    g(age > 65, age <= 65, age - 65);\n}\n',
    'fn f(age: u8) {\n    const AGE_LIMIT: u8 = 65;\n    g(age > AGE_LIMIT, age <= AGE_LIMIT, age - AGE_LIMIT);\n}\n',
  ],
  [
    'javascript',
    "function f(age) {\n  'use strict';\n  g(age > 65, age <= 65, age - 65);\n}\n",
    "function f(age) {\n  'use strict';\n  const AGE_LIMIT = 65;\n  g(age > AGE_LIMIT, age <= AGE_LIMIT, age - AGE_LIMIT);\n}\n",
  ],
])('%s', async (language, before, after) => {
  expect((await rewriteWith(extractConstant, language, before)).after).toBe(after);
});

test.each([
  ['0 and 1', 'g(age > 1, age <= 1, age - 1)'],
  ['two uses', 'g(age > 65, age <= 65)'],
  ['a copy that touches a keyword', 'g(age == "old", age != "old", "old"in age)'],
  ['a table', 'g([65, 65, 65])'],
  ['copies that play different parts', 'g(age > 65, size * 65, top - 65)'],
  ['limits of different things', 'g(age > 65, speed > 65, mark > 65)'],
  ['limits of different lengths', 'g(name.length > 65, city.length > 65, note.length > 65)'],
  ['a limit and a factor', 'g(age > 65, age * 65, age < 65)'],
  ['typeof tests', "g(typeof age === 'string', typeof age === 'string', typeof age !== 'string')"],
  ['a name that is taken', 'g(age > 65, age <= 65, age - 65, AGE_LIMIT)'],
])('leaves %s', async (_, call) => {
  expect(await rewriteWith(extractConstant, 'typescript', `function f(age) {\n  ${call};\n}\n`)).toEqual({});
});

test('leaves an equal number that means something else', async () => {
  const text = 'function f(age) {\n  g(age > 65, Math.min(age, 65), age - 65, speed > 65);\n}\n';
  expect((await rewriteWith(extractConstant, 'javascript', text)).after).toContain(
    'g(age > AGE_LIMIT, Math.min(age, AGE_LIMIT), age - AGE_LIMIT, speed > 65)',
  );
});

test('Rust: declines when the uses may differ in type', async () => {
  const { declined } = await rewriteWith(
    extractConstant,
    'rust',
    'fn f(age: u8) {\n    g(age > 65, age <= 65, pet().age - 65);\n}\n',
  );
  expect(declined).toContain('one type');
});
