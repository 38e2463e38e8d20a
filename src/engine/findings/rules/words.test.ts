// A word list matches whole words, and a library's name counts only in its own language.
import { expect, it } from 'vitest';
import { findingsIn } from '../../../../grammars/testing-design';

const limit = (name: string) => `def fee(order):\n  if order.${name} > 75:\n    return 0\n  return 1`;
const counter = (name: string) => `class Till { getTotal() { this.${name} += 1; return this.total; } }`;
const swallowing = (name: string) => `function run(a) {\n  try { ${name}(a); } catch (e) {}\n}`;
const builder = (name: string) =>
  `class ${name}:\n  def __init__(self):\n    self.db = sqlite3.connect("a.db")`;
const overwriting = (call: string) => `function f(a) { let sum = a * 2; sum = ${call}(a); return sum; }`;
const trade = (last: string) =>
  `async function place(o) { await inventory.reserve(o); await payments.charge(o); await orderRepo.save(o.${last}); }`;

it.each([
  [
    'magic-value',
    'python',
    limit,
    ['surcharge', 'debit', 'talent', 'estate', 'interval'],
    ['char', 'num_bits', 'maxLen', 'nbytes'],
  ],
  ['misleading-name', 'javascript', counter, ['deposits', 'paid', 'offers'], ['pos', 'nextId']],
  ['swallowed-error', 'javascript', swallowing, ['waitlist', 'closest'], ['waitFor', 'close']],
  ['hard-wired-dependency', 'python', builder, ['Hourly', 'Carpool'], ['UrlStore', 'WorkerPool']],
  ['useless-assignment', 'javascript', overwriting, ['compact', 'vars'], ['eval']],
  ['no-rollback', 'javascript', trade, ['anatomical'], ['saga']],
])('%s reads names word by word', async (rule, language, code, found, spared) => {
  const seen = [];
  for (const name of [...found, ...spared])
    if ((await findingsIn(language, code(name))).some(({ id }) => id === rule)) seen.push(name);
  expect(seen).toEqual(found);
});
