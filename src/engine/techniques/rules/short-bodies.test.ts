import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { extractFunction } from './extract-function';
import { guardClause } from './guard-clause';
import { removeElse } from './remove-else';

describe('short bodies', () => {
  it('guards three statements when the `if` is all that the function does', async () => {
    const text = 'def subject(a):\n    if a:\n        one()\n        two()\n        three()\n';
    expect((await rewriteWith(guardClause, 'python', text)).after).toBe(
      'def subject(a):\n    if not a:\n        return\n    one()\n    two()\n    three()\n',
    );
  });

  it('removes an `else` that sets to work after an arm that reports and leaves', async () => {
    const text =
      'def subject(a):\n    if not a:\n        warn()\n        return 0\n    else:\n        b = 1 / a\n        return b\n';
    expect((await rewriteWith(removeElse, 'python', text)).after).toBe(
      'def subject(a):\n    if not a:\n        warn()\n        return 0\n    b = 1 / a\n    return b\n',
    );
  });

  it('does not propose a helper whose parameters outweigh it', async () => {
    const steps = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `    use(${name})\n`).join('');
    const text = `def subject(a, b, c, d, e, f):\n${steps}\n${steps}`;
    expect((await rewriteWith(extractFunction, 'python', text)).declined).toContain('take 6 parameters');
  });

  it('names a helper that sets several fields after their object', async () => {
    const text = 'def subject(header):\n    header.name = 1\n    header.size = 2\n    show()\n';
    const { sketch } = await rewriteWith(extractFunction, 'python', text, { lines: [2, 3] });
    expect(sketch?.helpers[0]?.name).toBe('_update_header');
  });

  it('does not promise to extract an assignment to a constant', async () => {
    const text = 'function subject(a) {\n  const b = 0;\n  if (a) {\n    b = a;\n  }\n  show(a);\n}\n';
    const { sketch } = await rewriteWith(extractFunction, 'javascript', text, { lines: [3, 5] });
    expect(sketch?.todo).toContain(
      'A `const` is assigned to, which throws here and would not in the helper.',
    );
  });
});
