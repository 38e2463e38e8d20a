// Error rewrites keep the meaning of the code that they move or stand beside.
import { expect, it } from 'vitest';
import { reviewOf } from '../../../grammars/testing-errors';

const attempt = (step: string, above = '') =>
  `${above}  try {\n    ${step}\n  } catch (e) {\n    log('${step.slice(0, 5)} failed', e)\n    count()\n    notify(e)\n    return null\n  }\n`;

it('leaves a comment with its `try`, and a moved string as it is', async () => {
  const steps = attempt('first()', '  // Loads both.\n') + attempt('other(`a\n      b`)');
  const after = (await reviewOf('javascript', `function subject() {\n${steps}}`)).after();
  expect(after).toContain("  let message = 'first failed'\n  // Loads both.\n  try {");
  expect(after).toContain("    message = 'other failed'\n    other(`a\n      b`)\n");
});
