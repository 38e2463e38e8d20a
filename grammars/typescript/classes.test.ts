import { expect, it } from 'vitest';
import { extractMarked } from '../testing-extraction';

const outcomeOf = (head: string, member: string, after = '', run = 'log(this.rate);') =>
  extractMarked('typescript', `${head} {\n  ${member}\n  subject() {\n    ⟦${run}⟧\n  }\n}\n${after}`);

it.each([
  ['has a private field', 'export class Till', 'private rate = 1;', ''],
  ['has a private parameter', 'export class Till', 'constructor(protected rate: number) {}', ''],
  ['is only built and called', 'class Till', 'rate = 1;', 'const till = new Till(); till.subject();'],
])('adds a private method to a class that %s', async (_, head, member, after) => {
  expect(await outcomeOf(head, member, after)).toMatch(/\n {2}private \w+\(\): void \{/);
});

it.each([
  ['is implemented', 'class Till', 'class Fake implements Till {}'],
  ['gives a variable its type', 'class Till', 'let till = new Till(); till = fake;'],
])('keeps the shape of a class that %s', async (_, head, after) => {
  expect(await outcomeOf(head, 'private static count = 0; rate = 1;', after)).toMatch(
    /\nfunction \w+\(this: Till\)/,
  );
});

it('assumes of an exported class that nothing else takes its shape', async () => {
  expect(await outcomeOf('export class Till', 'rate = 1;')).toContain(
    'exact if: no plain object stands in for a `Till`',
  );
});

it('makes a draft where only a method would do', async () => {
  expect(await outcomeOf('class Till', 'rate = 1;', 'let till: Till;', 'return this;')).toContain(
    'draft: With a private method',
  );
});

it('sees a private member in a template', async () => {
  const after = await outcomeOf('class Till', 'private static tag = 1;', '', 'log(`${Till.tag}`);');
  expect(after).toMatch(/private static \w+\(\)/);
});

it('sees a type parameter of the class in a bound', async () => {
  const text = 'class Table<Row> {\n  subject<Key extends keyof Row>(key: Key) {\n    ⟦log(key);⟧\n  }\n}';
  expect(await extractMarked('typescript', text)).toContain(
    'Give the helper the type parameters of its class',
  );
});
