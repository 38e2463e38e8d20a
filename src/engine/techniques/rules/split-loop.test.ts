import { test } from 'vitest';
import { expectRewrite } from '../../../../grammars/testing-loops';
import { splitLoop } from './split-loop';

test.each([
  [
    'python',
    'odd = []\ntotal = 0\nfor mark in marks:\n  total += mark\n  # Few are.\n  if mark % 2:\n    odd.append(mark)',
    'odd = []\ntotal = 0\nfor mark in marks:\n  total += mark\nfor mark in marks:\n  # Few are.\n  if mark % 2:\n    odd.append(mark)',
  ],
  [
    'javascript',
    'let ill = 0;\nlet years = 0;\nfor (const pet of pets) {\n  if (pet.ill) ill++;\n  years += pet.age;\n}',
    'let ill = 0;\nlet years = 0;\nfor (const pet of pets) {\n  if (pet.ill) ill++;\n}\nfor (const pet of pets) {\n  years += pet.age;\n}',
  ],
])('%s: %j', async (language, before, after) => {
  await expectRewrite(splitLoop, language, before, after);
});

test.each([
  ['python', 'sums = []\ntotal = 0\nfor mark in marks:\n  total += mark\n  sums.append(total)'],
  ['python', 'total = 0\nfor mark in marks:\n  print(mark)\n  total += mark'],
  ['python', 'total = 0\nfor mark in marks:\n  if mark < 0:\n    break\n  total += mark'],
  ['python', 'total = 0\nfor pet in pets:\n  pet.age += 1\n  total += pet.age'],
  ['python', 'odd = []\ntotal = 0\nfor mark in map(int, word):\n  total += mark\n  odd.append(mark)'],
])('%s: not %j', async (language, before) => {
  await expectRewrite(splitLoop, language, before);
});
