import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { rejectDependency } from './reject-dependency';

describe('reject-dependency', () => {
  it('drops the global declaration, and says that the new value must be returned', async () => {
    const text = 'count = 0\ndef bump(by=1):\n    global count\n    count += by\ndef run():\n    bump()\n';
    const { after, sketch } = await rewriteWith(rejectDependency, 'python', text);
    expect(after).toBe('count = 0\ndef bump(count, by=1):\n    count += by\ndef run():\n    bump(count)\n');
    expect(sketch?.todo[0]).toContain('return the new value');
  });

  it('takes the chosen global with its type, and leaves a context first', async () => {
    const text =
      'var a, rate int\nfunc tax(ctx C) int { return a * a * rate }\nfunc set() { a = 1; rate = 2; tax(c) }\n';
    expect((await rewriteWith(rejectDependency, 'go', text, { global: 'rate' })).after).toBe(
      'var a, rate int\nfunc tax(ctx C, rate int) int { return a * a * rate }\nfunc set() { a = 1; rate = 2; tax(c, rate) }\n',
    );
  });

  it('leaves a constant alone', async () => {
    expect(
      await rewriteWith(rejectDependency, 'python', 'RATE = 2\ndef tax(n):\n    return n * RATE\n'),
    ).toEqual({});
  });
});
