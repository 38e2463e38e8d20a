import { expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { splitStages } from './split-stages';

const { language, before, after } = splitStages.example;

it('drafts a pipeline', async () => {
  const outcome = await rewriteWith(splitStages, language, before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch?.exact).toBe(false);
});

it('refuses stages that hand on too much', async () => {
  const text = before
    .replace('parsed = start(text)', 'a, b, c, parsed = start(text)')
    .replace('return tabulated', 'return a, b, c, tabulated');
  expect((await rewriteWith(splitStages, language, text)).declined).toBe(
    'Its stages are coupled. The code after it needs `a`, `b`, `c` and `parsed`: too many for one function to return.',
  );
});
