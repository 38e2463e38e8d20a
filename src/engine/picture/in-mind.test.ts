import { expect, test } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { inMindAt } from './in-mind';

async function held(language: string, code: string, line: number) {
  const { conditions, variables } = inMindAt(await subjectFor(language, dedent(code)), line);
  return [
    conditions.map(({ code, outcome, isPast }) => `${code}: ${isPast ? 'was ' : ''}${outcome}`),
    variables.map(({ name }) => name).join(' '),
  ];
}

const TOTAL = `
  def total(items, limit: int, label):
      if limit < 0:
          return 0
      print(label)
      sum = 0
      for item in items:
          if sum < 9 and not limit > 5:
              sum += item

              limit = 1
          else:
              break
      return sum`;

test('guards above and arms around count, and a variable only until its last use', async () => {
  expect(await held('python', TOTAL, 1)).toEqual([[], 'items limit label']);
  expect(await held('python', TOTAL, 5)).toEqual([['limit < 0: false'], 'items limit']);
  expect(await held('python', TOTAL, 8)).toEqual([
    ['limit < 0: was false', 'for item in items: within', 'sum < 9: true', 'limit > 5: false'],
    'sum item',
  ]);
  expect((await held('python', TOTAL, 13))[1]).toBe('sum');
});

test('a blank line is as the next, and an else as its body', async () => {
  expect(await held('python', TOTAL, 9)).toEqual(await held('python', TOTAL, 10));
  expect((await held('python', TOTAL, 10))[0]).toContain('sum < 9: was true');
  expect((await held('python', TOTAL, 11))[0]).toContain('sum < 9 and not limit > 5: false');
});

test('a callback keeps what held where it was made, as something past', async () => {
  const code = `
    function f(user, kind) {
      switch (kind) {
        case 'a':
          if (user) later((reply) => {
            show(user, reply);
          });
      }
    }`;
  expect(await held('javascript', code, 5)).toEqual([["case 'a': within", 'user: was true'], 'user reply']);
});
