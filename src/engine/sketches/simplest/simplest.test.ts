import { expect, test } from 'vitest';
import { dedent, subjectFor } from '../../../../grammars/testing';
import { applyEdits } from '../../text/edits';
import { simplestFor } from './simplest';

const MESSY = dedent(`
  def subject(day, is_member):
      if day == "fri" or day == "sat" or day == "sun":
          if is_member == True:
              return "weekend, member"
          return "weekend"
      return "weekday"
`);

async function formOf(language: string, text: string, options?) {
  const simplest = simplestFor(await subjectFor(language, text), options);
  return simplest && { ...simplest, texts: simplest.steps.map(({ edits }) => applyEdits(text, edits)) };
}

test('each step is a whole version of the file, and the last holds them all', async () => {
  const { steps, texts, assumes } = (await formOf('python', MESSY))!;
  expect(steps.map(({ technique }) => technique)).toEqual(
    expect.arrayContaining(['membership-test', 'simplify-booleans']),
  );
  expect(new Set([MESSY, ...texts]).size).toBe(steps.length + 1);
  expect(texts.at(-1)).toMatch(/in \("fri", "sat", "sun"\)[^]*if is_member:/);
  expect(assumes).toEqual(['`is_member` is always `True` or `False`']);
});

test.each([['all'], [['`is_member` is always `True` or `False`']]])(
  'it can do without %s',
  async (without) => {
    const { texts, assumes } = (await formOf('python', MESSY, { without }))!;
    expect(assumes).toEqual([]);
    expect(texts.at(-1)).toMatch(/in \("fri", "sat", "sun"\)[^]*is_member == True/);
  },
);

test('a simplest form has no simpler one, and is found again the same', async () => {
  const [first, second] = [await formOf('python', MESSY), await formOf('python', MESSY)];
  expect(second).toEqual(first);
  expect(await formOf('python', first!.texts.at(-1)!)).toBeUndefined();
});

test('the rest of the file stays, and an import lands among the others', async () => {
  const file = (imports: string, body: string) =>
    `import java.io.File;\n${imports}\nclass A {\n  int other() { return 1; }\n\n  boolean subject(int n) {\n${body}\n  }\n}\n`;
  const before =
    '    if (n == 1 || n == 5 || n == 9) {\n      return true;\n    } else {\n      return false;\n    }';
  const { texts } = (await formOf('java', file('', before)))!;
  expect(texts.at(-1)).toBe(file('import java.util.List;\n', '    return List.of(1, 5, 9).contains(n);'));
});

test.each([
  ['python', MESSY.replace('return "weekend"', 'return "weekend" +')],
  ['rust', 'fn subject(n: u8) -> bool {\n    unsafe { go() };\n    n == 1 || n == 2 || n == 3\n}\n'],
])('%s: broken or unsafe code has none', async (language, text) => {
  expect(await formOf(language, text)).toBeUndefined();
});

test('a function that changes anyway loses its last `else`, and one that is fine keeps it', async () => {
  const fine = 'def subject(n):\n    if n > 1:\n        return "many"\n    else:\n        return "one"\n';
  const stored = fine.replaceAll('return', 'word =') + '    return word\n';
  expect(await formOf('python', fine)).toBeUndefined();
  expect((await formOf('python', stored))!.texts.at(-1)).toBe(
    'def subject(n):\n    if n > 1:\n        return "many"\n    return "one"\n',
  );
});

test('one sentence for several values can be refused as one', async () => {
  const text = 'def subject(a, b):\n    if a == True:\n        go()\n    if b == True:\n        stop()\n';
  const { assumes } = (await formOf('python', text))!;
  expect(assumes).toEqual(['each of `a` and `b` is always `True` or `False`']);
  expect(await formOf('python', text, { without: assumes })).toBeUndefined();
});
