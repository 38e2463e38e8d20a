import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../analyser';
import { parseLinterOutput } from './linter-output';
import { functionsNamed } from './linter-targets';

const text = 'def first():\n    def inner():\n        pass\n    return inner\n\ndef second():\n    pass\n';

async function named(paths: string[], ...output: string[]): Promise<string[]> {
  const analyser = new Analyser(loadReader);
  for (const path of paths) await analyser.update({ path, language: 'python', text });
  const { found } = functionsNamed(parseLinterOutput(output.join('\n')), analyser.surveys());
  return found.map(({ path, summary, complaint }) => `${path} ${summary.name} ${complaint}`);
}

test('takes the innermost function at the line, once for each kind of complaint', async () => {
  const output = [
    'a.py:3:1: Too many nested blocks',
    'a.py:2:1: Too many nested blocks',
    'a.py:4:1: E501 Long',
  ];
  expect(await named(['a.py'], ...output)).toEqual(['a.py inner nesting', 'a.py first complexity']);
});

test('trusts a quoted name over a line that has moved', async () => {
  expect(await named(['a.py'], 'a.py:1:5: C901 `second` is too complex')).toEqual(['a.py second complexity']);
});

test('matches paths from their ends, and does not guess between equals', async () => {
  const paths = ['shop/api/views.py', 'shop/web/views.py'];
  expect(await named(paths, '/ci/web/views.py:6:1: C901')).toEqual(['shop/web/views.py second complexity']);
  expect(await named(paths, 'views.py:6:1: C901', 'api/reviews.py:6:1: C901')).toEqual([]);
});

test('pasted code stands for the one file that the output names', async () => {
  expect(await named(['untitled.py'], 'a.py:6:1: C901')).toEqual(['untitled.py second complexity']);
  expect(await named(['untitled.py'], 'a.py:6:1: C901', 'b.py:1:1: C901')).toEqual([]);
});
