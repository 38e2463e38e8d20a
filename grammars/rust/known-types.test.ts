// Rewrites whose safety rests on a type that the file shows, or fails to.
import { describe, expect, it } from 'vitest';
import { extractFunction } from '../../src/engine/techniques/rules/extract-function';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { rewriteWith } from '../testing';
import { dropResult } from './techniques/drop-result';
import { questionMark } from './techniques/question-mark';

describe('question-mark', () => {
  const matching = (signature: string, value: string, arms: string, others = ''): string =>
    `fn subject${signature} {\n    let n = match ${value} { ${arms} };\n    done(n)\n}\n${others}`;
  const OPTION = 'Some(v) => v, None => return None';
  const RESULT = 'Ok(v) => v, Err(e) => return Err(e)';

  it.each([
    [
      '*xs.first()?',
      matching('(xs: &[u8]) -> Option<u8>', 'xs.first()', 'Some(v) => *v, None => return None'),
    ],
    [
      'read()?',
      matching('() -> Result<u8, Box<dyn Error>>', 'read()', 'Ok(v) => v, Err(e) => return Err(e.into())'),
    ],
    ['*xs.last()?', matching('(xs: &[u8]) -> Option<u8>', 'xs.last()', 'Some(&v) => v, None => return None')],
    [
      'm.get(&String::from(k))?',
      matching('(m: &M, k: &str) -> Option<u8>', 'm.get(&String::from(k))', OPTION),
    ],
    ['n.as_ref()?', matching('(n: &Option<u8>) -> Option<u8>', 'n.as_ref()', OPTION)],
    ['settings::port()?', matching('() -> Result<u8, String>', 'settings::port()', RESULT)],
    ['found?', matching('(found: Option<u8>) -> Option<u8>', 'found', OPTION)],
  ])('writes %s', async (written, text) => {
    const { after, sketch } = await rewriteWith(questionMark, 'rust', text);
    expect(after).toContain(`let n = ${written};`);
    expect(sketch?.exact).toBe(true);
  });

  it.each([
    [
      'a guard that stays in its variable',
      'fn subject() -> Result<(), E> {\n    let held = acquire();\n    if let Err(e) = held {\n        return Err(e);\n    }\n    work()\n}\n',
    ],
    ['a function of another file', matching('() -> Option<u8>', 'settings::port()', OPTION)],
    ['what an `Rc` lends', matching('(n: Rc<Option<u8>>) -> Option<u8>', 'n.as_ref()', OPTION)],
    ['what a cell lends', matching('(n: &mut Cell<Option<u8>>) -> Option<u8>', 'n.get_mut()', OPTION)],
    [
      'a converted error that may be lent',
      matching(
        '() -> Result<u8, String>',
        'N.get_or_init(load)',
        'Ok(v) => v, Err(e) => return Err(e.into())',
      ),
    ],
    ['a borrowed parameter', matching('(found: &Option<u8>) -> Option<u8>', 'found', OPTION)],
    ['a borrowed element', matching('(xs: &[Option<u8>]) -> Option<u8>', 'xs.first()?', OPTION)],
    ['an unwrapped element', matching('(xs: &[Option<u8>]) -> Option<u8>', 'xs.get(1).unwrap()', OPTION)],
    [
      'a method that lends',
      matching(
        '(c: &C) -> Option<u8>',
        'c.top()',
        OPTION,
        'impl C { fn top(&self) -> &Option<u8> { &self.0 } }',
      ),
    ],
    [
      'an error that is coerced',
      matching(
        "() -> Result<u8, &'static [u8]>",
        'get()',
        RESULT,
        "fn get() -> Result<u8, &'static [u8; 2]> { todo!() }",
      ),
    ],
  ])('is a draft for %s', async (_, text) => {
    expect((await rewriteWith(questionMark, 'rust', text)).sketch?.exact).toBe(false);
  });
});

describe('drop-result', () => {
  it('keeps only the success arm of a caller that matches', async () => {
    const text = `fn subject() -> Result<u8, String> {\n    Ok(1)\n}\nfn main() {\n    match subject() {\n        Ok(v) => println!("{v}"),\n        Err(e) => println!("{e}"),\n    }\n}\n`;
    const { after, sketch } = await rewriteWith(dropResult, 'rust', text);
    expect(after).toBe(
      'fn subject() -> u8 {\n    1\n}\nfn main() {\n    let v = subject();\n    println!("{v}");\n}\n',
    );
    expect(sketch?.exact).toBe(true);
  });

  it('unwraps an `if let` that can no longer fail', async () => {
    const text = `fn subject() -> Result<u8, String> {\n    Ok(1)\n}\nfn main() {\n    if let Ok(v) = subject() {\n        show(v);\n    }\n}\n`;
    expect((await rewriteWith(dropResult, 'rust', text)).after).toBe(
      'fn subject() -> u8 {\n    1\n}\nfn main() {\n    let v = subject();\n    show(v);\n}\n',
    );
  });

  it('leaves an alias that hides the type of the value', async () => {
    const text =
      'type Result = std::result::Result<u8, String>;\nfn subject() -> Result { Ok(1) }\nfn main() { subject().unwrap(); }\n';
    expect(await rewriteWith(dropResult, 'rust', text)).toEqual({});
  });
});

describe('merge-arms', () => {
  const text = (second: string): string =>
    `enum K { A(u8), B(${second}) }\nfn subject(k: K) -> String {\n    match k {\n        K::A(n) => n.to_string(),\n        K::B(n) => n.to_string(),\n    }\n}\n`;

  it('joins patterns that bind a name to one type, and no others', async () => {
    expect((await rewriteWith(mergeArms, 'rust', text('u8'))).after).toContain('K::A(n) | K::B(n) => n');
    expect((await rewriteWith(mergeArms, 'rust', text('u16'))).after).toBeUndefined();
  });
});

describe('remove-else', () => {
  const text = (others: string): string =>
    `fn subject(n: u8) {\n    if n == 0 {\n        return;\n    } else {\n        let made = make(n);\n        show(&made);\n    }\n    show_end();\n}\nfn main() {}\n${others}`;

  it('lets a value live longer in a program of plain data', async () => {
    expect((await rewriteWith(removeElse, 'rust', text(''))).after).toContain('\n    let made = make(n);');
  });

  it.each(['impl Drop for Made {}', 'use tools::make;', 'use std::fs::File;', 'mod tools;'])(
    'declines beside `%s`',
    async (item) => {
      expect((await rewriteWith(removeElse, 'rust', text(item))).declined).toContain('could be dropped');
    },
  );
});

describe('extract-function', () => {
  it.each([
    ['0', 'found += 1', 'println!("{}", found)', '-> i32 {'],
    ['Vec::new()', 'found.push(x * 2)', 'show(found)', '-> Vec<u8> {'],
    ['0', 'found += 1', 'show(found)', undefined],
  ])('reads the type of %s from %s and %s', async (start, step, use, signature) => {
    const text = `fn subject(xs: &[u8]) {\n    let mut found = ${start};\n    for x in xs {\n        ${step};\n    }\n    ${use};\n}\n`;
    const { after, sketch } = await rewriteWith(extractFunction, 'rust', text, { lines: [2, 5] });
    expect(sketch?.exact ? /-> .* \{/.exec(after ?? '')?.[0] : undefined).toBe(signature);
  });
});
