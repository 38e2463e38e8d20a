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
