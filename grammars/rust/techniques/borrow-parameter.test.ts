import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { borrowParameter } from './borrow-parameter';

const run = (text: string) => rewriteWith(borrowParameter, 'rust', text);

test('lends a vector as a slice, as a draft', async () => {
  const { after, sketch } = await run(
    'fn f(n: u8, all: Vec<u8>) { println!("{}", all[0]); g(&all); }\nfn main() { f(1, make()); }',
  );
  expect(after).toBe(
    'fn f(n: u8, all: &[u8]) { println!("{}", all[0]); g(&all); }\nfn main() { f(1, &make()); }',
  );
  expect(sketch?.exact).toBe(false);
});

test.each([
  'fn f(s: String) -> A { A { s } }',
  'fn f(mut s: String) { s.len(); }',
  'fn f(s: Box<dyn Job>) { s.len(); }',
  'fn f(s: Vec<u8>) { for b in s {} }',
])('leaves %s', async (text) => {
  expect(await run(text)).toEqual({});
});

test.each([
  ['fn f(s: String) { spawn(move || s.len()); }', 'moved into a closure'],
  ['impl T for A { fn f(&self, s: String) { s.len(); } }', 'trait'],
])('declines %s', async (text, reason) => {
  expect((await run(text)).declined).toContain(reason);
});
