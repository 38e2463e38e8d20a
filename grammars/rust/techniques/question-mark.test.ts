import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { questionMark } from './question-mark';

const inFunction = (body: string, returns = 'Result<u8, E>') =>
  `fn f(a: &A) -> ${returns} {\n    ${body}\n}\n`;
const run = (body: string, returns?: string) => rewriteWith(questionMark, 'rust', inFunction(body, returns));

test.each([
  [
    'let n = match a.read() { Err(e) => return Err(e.into()), Ok(n) => n };\n    Ok(n)',
    'let n = a.read()?;\n    Ok(n)',
  ],
  ['if let Err(e) = a.check() {\n        return Err(e);\n    }\n    Ok(1)', 'a.check()?;\n    Ok(1)'],
  [
    'match a.check() {\n        Ok(()) => {}\n        Err(e) => return Err(e),\n    }\n    Ok(1)',
    'a.check()?;\n    Ok(1)',
  ],
  [
    'match a.read() {\n        Ok(n) => Ok(n + 1),\n        Err(e) => Err(e),\n    }',
    'let n = a.read()?;\n    Ok(n + 1)',
  ],
  [
    'let n = match a.read() {\n        // whole\n        Ok(n) => n,\n        Err(e) => return Err(e),\n    };\n    Ok(n)',
    '// whole\n    let n = a.read()?;\n    Ok(n)',
  ],
])('%s', async (before, after) => {
  const result = await run(before);
  expect([result.after, result.sketch?.exact]).toEqual([inFunction(after), true]);
});

test('passes on a None', async () => {
  const { after } = await run(
    'let n = match a.first() { Some(n) => n, None => return None };\n    Some(n)',
    'Option<u8>',
  );
  expect(after).toContain('let n = a.first()?;');
});

test.each([
  'Err(_e) => return Err(other)',
  'Err(e) => { log(&e); return Err(e); }',
  'Err(E::Late) => return Err(E::Late)',
])('declines %s', async (arm) => {
  expect((await run(`let n = match a.read() { Ok(n) => n, ${arm} };\n    Ok(n)`)).declined).toContain(
    'does more than hand',
  );
});

test.each([
  ['an error type that the return settles', 'a.all().collect()', undefined],
  ['a value that may be borrowed', 'a.last', undefined],
  ['a coercion to a trait object', 'a.read()', 'Result<u8, Box<dyn Error>>'],
])('is a draft for %s', async (_, value, returns) => {
  const { sketch } = await run(
    `let n = match ${value} { Ok(n) => n, Err(e) => return Err(e) };\n    Ok(n)`,
    returns,
  );
  expect(sketch?.exact).toBe(false);
});

test('leaves a guard alive through the arm', async () => {
  expect(
    await run('match a.lock().read() {\n        Ok(n) => Ok(busy(n)),\n        Err(e) => Err(e),\n    }'),
  ).toEqual({});
});

test('leaves an arm whose temporary would outlive what it borrows', async () => {
  expect(
    await run('match a.cell() {\n        Ok(c) => Ok(c.borrow().len()),\n        Err(e) => Err(e),\n    }'),
  ).toEqual({});
});

test('leaves an enum that only looks like a Result', async () => {
  const body = 'let n = match a.read() { Ok(n) => n, Err(e) => return Err(e) };\n    Ok(n)';
  const text = `enum ReadResult { Ok(u8), Err(E) }\nuse ReadResult::*;\n${inFunction(body, 'ReadResult')}`;
  expect(await rewriteWith(questionMark, 'rust', text)).toEqual({});
});
