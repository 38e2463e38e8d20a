import { expect, test } from 'vitest';
import { rewriteWith } from '../../testing';
import { letElse } from './let-else';

const run = (value: string, otherwise: string, steps = 6) =>
  rewriteWith(
    letElse,
    'rust',
    `fn f(a: &A) {\n    for b in a {\n        if let Some(job) = ${value} {\n${'            work(job);\n'.repeat(steps)}        } else {\n            ${otherwise}\n        }\n    }\n}\n`,
  );

test('keeps the way out and its comment', async () => {
  const { after } = await run('b.first()', '// done\n            break;');
  expect(after).toBe(
    `fn f(a: &A) {\n    for b in a {\n        let Some(job) = b.first() else {\n            // done\n            break;\n        };\n${'        work(job);\n'.repeat(6)}    }\n}\n`,
  );
});

test('declines when a lock guard would be dropped sooner', async () => {
  expect((await run('b.lock().unwrap().pop()', 'break;')).declined).toContain('dropped sooner');
});

test('declines an else that does work', async () => {
  expect((await run('b.first()', 'for c in b { undo(c); }\n            return;')).declined).toContain(
    'work of its own',
  );
});

test('leaves a short main path, and an else that does not leave', async () => {
  expect([await run('b.first()', 'break;', 5), await run('b.first()', 'skip();')]).toEqual([{}, {}]);
});

const inLoop = (statement: string) =>
  `fn f(a: &A, v: u8) {\n    for b in a {\n        ${statement}\n        show(n, v);\n    }\n}\n`;

test.each([
  [
    'let n = if let Some(v) = b.first() { v } else { continue };',
    'let Some(n) = b.first() else { continue };',
  ],
  [
    'let n: usize = if let Some(w) = b.first() {\n            // Count it.\n            let k = w.len();\n            k + 1\n        } else {\n            break;\n        };',
    'let Some(w) = b.first() else {\n            break;\n        };\n        // Count it.\n        let k = w.len();\n        let n: usize = k + 1;',
  ],
])('takes the value out of %s', async (before, after) => {
  expect((await rewriteWith(letElse, 'rust', inLoop(before))).after).toBe(inLoop(after));
});

test.each([
  ['Some(v) = b.first() { v + 1 }', 'would clash'],
  ['Some(w) = b.first() { let file = open(w); file.size() }', 'could be dropped after'],
  ['Some(w) = b.lock().pop() { w }', 'dropped sooner'],
])('leaves the value in if let %s', async (test, reason) => {
  const { declined } = await rewriteWith(
    letElse,
    'rust',
    inLoop(`let n = if let ${test} else { continue };`),
  );
  expect(declined).toContain(reason);
});

const unwrapping = (binding: string, value: string, failure: string) =>
  rewriteWith(
    letElse,
    'rust',
    `fn f(a: &str) {\n    let ${binding} = match ${value} {\n        Ok(v) => v,\n        ${failure} => return,\n    };\n    work(n);\n}\n`,
  );

test('takes a match that only unwraps', async () => {
  expect((await unwrapping('n', 'a.parse::<u8>()', 'Err(_)')).after).toBe(
    'fn f(a: &str) {\n    let Ok(n) = a.parse::<u8>() else {\n        return;\n    };\n    work(n);\n}\n',
  );
});

test.each([
  ['n', 'a.parse::<u8>()', 'Err(error)'],
  ['n: u8', 'a.parse()', 'Err(_)'],
  ['n', 'QUEUE.lock().unwrap().take()', 'Err(_)'],
])('leaves let %s = match %s with %s', async (binding, value, failure) => {
  expect(await unwrapping(binding, value, failure)).toEqual({});
});
