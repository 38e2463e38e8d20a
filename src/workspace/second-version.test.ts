import { expect, test } from 'vitest';
import { loadReader } from '../../grammars/load';
import { Analyser } from '../engine/analyser';
import { versionsInDiff, withFunctionsOf } from './second-version';

const OLD = 'def f(a):\n    b = a\n\n    return b\n';
const NEW = 'def f(a):\n    b = a\n\n    return b + 1\n';
const HUNK = ' def f(a):\n     b = a\n \n-    return b\n+    return b + 1\n';
const DIFF = `diff --git a/f.py b/f.py\n--- a/f.py\n+++ b/f.py\n@@ -1,4 +1,4 @@\n${HUNK}`;
const file = (text: string, path = 'pasted.py') => ({ path, language: 'python', text });

test.each([
  ['as git writes it', DIFF, OLD],
  ['that is already applied', DIFF, NEW],
  ['from a chat', `\`\`\`diff\n@@ -7,2 +7,9 @@\n${HUNK.replace('\n \n', '\n\n')}\`\`\`\n`, OLD],
  ['from a mail', `From 1\nSubject: x\n---\n${DIFF}-- \n2.43.0\n`, OLD],
])('a diff %s gives both versions', (_, diff, text) => {
  expect(versionsInDiff(diff, [file('pass\n', 'other.py'), file(text)])).toEqual([
    { before: file(OLD), after: file(NEW) },
  ]);
});

test('a diff goes to the file that it names, and one that fits nothing says so', () => {
  expect(versionsInDiff(DIFF, [file(OLD), file(OLD, 'src/f.py')])).toMatchObject([
    { after: { path: 'src/f.py' } },
  ]);
  expect(versionsInDiff(DIFF, [file('pass\n')])).toMatch(/^This is a diff of `f.py`, and the lines/);
  expect(versionsInDiff('--- a\n+++ b\n@@ -1', [file(OLD)])).toMatch(/could not be read/);
});

test('functions pasted alone take their places in the first version, and a whole file stands by itself', async () => {
  const version = async (text: string) => ({
    text,
    functions: (await new Analyser(loadReader).inspect(file(text))).survey.functions,
  });
  const first = await version(
    'RATE = 2\nclass A:\n    def f(self):\n        return 1\n\n    def g(self):\n        pass\n',
  );
  expect(withFunctionsOf(first, await version('# Better.\ndef f(self):\n    return RATE\n'))).toBe(
    'RATE = 2\nclass A:\n    # Better.\n    def f(self):\n        return RATE\n\n    def g(self):\n        pass\n',
  );
  expect(withFunctionsOf(first, await version('RATE = 3\ndef f(self):\n    return RATE\n'))).toBeUndefined();
});
