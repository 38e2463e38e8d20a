import { expect, it } from 'vitest';
import { rewriteMarked } from '../../../../grammars/testing-extraction';

const PRICE = 'RATE = 2\nfee = 1\n\n\ndef price(size):\n    return size + fee\n\n\n';

it('declares a Python helper ahead of the script, and passes it no function or constant', async () => {
  const { after } = await rewriteMarked(
    'python',
    `${PRICE}size = read()\n⟦total = price(size) * RATE + fee⟧\nprint(total)\n`,
  );
  expect(after).toMatch(
    /size \+ fee\n\n\ndef (\w+)\(size\):\n {4}\S[^]*\n\n\nsize = read\(\)\ntotal = \1\(size\)\n/,
  );
});

it.each([
  ['python', `${PRICE}⟦fee = 3⟧\nprint(price(1))\n`, 'has to stay a global'],
  ['python', `${PRICE}⟦import os⟧\n`, 'have to stay at the top'],
  ['javascript', 'export let a = 1;\n⟦a = f();⟧\nfunction f() {}\n', 'exported'],
  ['javascript', "⟦'use strict';⟧\nfunction f() {}\n", 'directive'],
  ['ruby', '⟦puts 1⟧\ndef f\nend\n', 'Only the statements of a function'],
])('refuses in %s: %j', async (language, marked, reason) => {
  expect((await rewriteMarked(language, marked)).declined).toContain(reason);
});
