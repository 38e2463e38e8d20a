import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { languageOfPath } from '../../workspace/intake';
import { Analyser } from '../analyser';
import { PROFILES } from '../metrics/profiles';

const FOLDER = new URL('../techniques/cases/', import.meta.url);
const STRICT = PROFILES.find(({ name }) => name === 'strict')!;

function analyser() {
  const made = new Analyser(loadReader);
  made.setProfile(STRICT);
  return made;
}

test('the survey after any run of keystrokes is that of a fresh read', async () => {
  const files = readdirSync(FOLDER).filter((name) => languageOfPath(name));
  const keystroke = fc.record({
    move: fc.integer({ min: -30, max: 30 }),
    deleted: fc.constantFrom(0, 0, 0, 1),
    typed: fc.constantFrom('', ' ', '\n', 'x', '2', ';', '}', '"', '/*', ' && a', 'subject()', '\n\n'),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.nat(500),
      fc.array(keystroke, { minLength: 3, maxLength: 3 }),
      async (path, first, keystrokes) => {
        const file = {
          path,
          language: languageOfPath(path)!,
          text: readFileSync(new URL(path, FOLDER), 'utf8'),
        };
        const typedIn = analyser();
        await typedIn.update({ ...file });
        let at = first;
        for (const { move, deleted, typed } of keystrokes) {
          at = Math.abs(at + move) % file.text.length;
          file.text = file.text.slice(0, at) + typed + file.text.slice(at + deleted);
          expect(await typedIn.update({ ...file })).toEqual(await analyser().update({ ...file }));
        }
      },
    ),
    { seed: 8, numRuns: 120 },
  );
});

test.each([
  [
    'python',
    'def scale(a):\n    return a§\n\nfor a in b:\n    if a:\n        if a.c:\n            print(scale(a))\n',
  ],
  [
    'javascript',
    'const scale = (a) => {\n  return a§;\n};\nfor (a of b) {\n  if (a) {\n    if (a.c) log(scale(a));\n  }\n}\n',
  ],
])(
  'a top level in %s that is a hotspot keeps its verdict while a function is typed in',
  async (language, text) => {
    const file = (typed: string) => ({ path: 'a', language, text: text.replace('§', `${typed} + 1`) });
    const fresh = await analyser().update(file(' * b'));
    expect(fresh.functions.filter(({ judgement }) => judgement).map(({ name }) => name)).toEqual([
      '(top level)',
    ]);
    const typedIn = analyser();
    await typedIn.update(file(''));
    const read = vi.spyOn(await loadReader(language), 'read');
    expect(await typedIn.update(file(' * b'))).toEqual(fresh);
    expect(read).not.toHaveBeenCalled();
    read.mockRestore();
  },
);

test('typing in a function reads only an excerpt, and what is asked next sees the new text', async () => {
  const text = (step: string) =>
    `def first(a):\n    return a\n\ndef second(a):\n    b = a${step}\n    return b\n\ndef third():\n    second(1)\n`;
  const file = (step: string) => ({ path: 'a.py', language: 'python', text: text(step) });
  const typedIn = analyser();
  await typedIn.update(file(''));
  const read = vi.spyOn(await loadReader('python'), 'read');
  await typedIn.update(file(' or 1'));
  const survey = await typedIn.update(file(' or 1\n'));
  expect(read).not.toHaveBeenCalled();
  expect(survey.functions.map(({ line, metrics }) => [line, metrics.cognitive])).toEqual([
    [1, 0],
    [4, 1],
    [9, 0],
  ]);
  expect((await typedIn.plan({ path: 'a.py', key: 'second' }))?.callers).toEqual([
    { path: 'a.py', name: 'third', line: 10 },
  ]);
  read.mockRestore();
});
