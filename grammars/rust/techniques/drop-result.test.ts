import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { dropResult } from './drop-result';

const run = (text: string) => rewriteWith(dropResult, 'rust', text);
const CALLER = '\nfn main() {\n    println!("{:?}", subject(1).unwrap());\n}\n';

test('unwraps every way out, and adapts a call inside a macro', async () => {
  const { after, sketch } = await run(
    `fn subject(n: u8) -> Result<u8, E> {\n    if n > 9 {\n        return Ok(9);\n    }\n    match n {\n        0 => Ok(1),\n        _ => Ok(n),\n    }\n}${CALLER}`,
  );
  expect(after).toBe(
    'fn subject(n: u8) -> u8 {\n    if n > 9 {\n        return 9;\n    }\n    match n {\n        0 => 1,\n        _ => n,\n    }\n}\nfn main() {\n    println!("{:?}", subject(1));\n}\n',
  );
  expect(sketch?.exact).toBe(true);
});

test('a unit result goes altogether', async () => {
  const { after } = await run(`fn subject(n: u8) -> io::Result<()> {\n    show(n);\n    Ok(())\n}${CALLER}`);
  expect(after).toContain('fn subject(n: u8) {\n    show(n);\n}');
});

test.each(['Ok(g(n)?)', 'g(n)', 'ensure!(n > 0);\n    Ok(n)'])('finds nothing in %s', async (body) => {
  expect(await run(`fn subject(n: u8) -> Result<u8, E> {\n    ${body}\n}${CALLER}`)).toEqual({});
});

test.each([
  ['pub fn subject(n: u8) -> Result<u8, E> { Ok(n) }', 'public'],
  ['// TODO: check the range\nfn subject(n: u8) -> Result<u8, E> { Ok(n) }', 'unfinished'],
  ['impl Read for A { fn subject(n: u8) -> Result<u8, E> { Ok(n) } }', 'trait'],
])('declines %s', async (text, reason) => {
  expect((await run(text + CALLER)).declined).toContain(reason);
});

test.each([
  '\nfn main() { show(subject(1).is_ok()); }',
  `\nmod inner;${CALLER}`,
  '\nfn main() { all.map(subject); }',
])('is a draft with %s', async (rest) => {
  expect((await run(`fn subject(n: u8) -> Result<u8, E> { Ok(n) }${rest}`)).sketch?.exact).toBe(false);
});

test.each([
  'if let Ok(true) = subject(1) {\n        println!("yes");\n    }',
  'let n = match subject(1) {\n        Ok(0) => 0,\n        _ => return,\n    };',
])('is a draft where a success may not match: %s', async (use) => {
  const { sketch } = await run(`fn subject(n: T) -> Result<T, E> { Ok(n) }\nfn main() {\n    ${use}\n}\n`);
  expect(sketch?.exact).toBe(false);
});

test('a match that borrows does not become the tail', async () => {
  const test = 'if let Some(n) = *cell.borrow() {\n        show(n);\n    }';
  const { after } = await run(
    `fn subject(n: u8) -> Result<(), E> {\n    let cell = make(n);\n    ${test}\n    Ok(())\n}${CALLER}`,
  );
  expect(after).toContain(`${test};\n}`);
});
