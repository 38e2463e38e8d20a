import { expect, test } from 'vitest';
import { loadReader } from '../../../../grammars/load';
import { javaScriptForTests } from '../../../runtimes/javascript/testing';
import { Analyser } from '../../analyser';

const version = (test: string) => ({
  path: 'a.js',
  language: 'javascript',
  text: `function fee(order, isMember) {\n  if (order.total > 50) {\n    if (${test}) return 0;\n  }\n  return 5;\n}\n`,
});

test.each([
  ['isMember === true', 'isMember', /, "yes"\)$/],
  ['order.weight > 9', '!(order.weight <= 9)', /weight: NaN/],
])('the input on which %s is not %s is found when asked for', async (before, after, call) => {
  const request = { before: version(before), after: version(after), triesOddValues: true, effort: 0.3 };
  const { functions } = await new Analyser(loadReader).compare(request, javaScriptForTests);
  expect(functions[0]?.witness?.call).toMatch(call);
});
