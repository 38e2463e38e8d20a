import { describe, expect, it } from 'vitest';
import { reviewOf } from '../../../../grammars/testing-errors';

const program = (head: string, bodies: string[], body = 'work()') =>
  [`def ${head}:\n  ${body}`, ...bodies.map((code, index) => `def f${index}(a, b):\n  ${code}`)].join('\n');
const thrice = (code: string) => [code, code.replaceAll(/\ba\b/g, 'b'), code];
const key = '_find';

describe('pulling complexity down', () => {
  it.each([
    ['_find(a.lower())', 'x = x.lower()\n  work()'],
    ['prepare(a)\n  _find(a)', 'prepare(x)\n  work()'],
    ['if a is None:\n    raise Bad()\n  _find(a)', 'if x is None:\n    raise Bad()\n  work()'],
    ['_find(a)\n  a.close()', 'work()\n  x.close()'],
  ])('moves %j in on three yeses', async (call, body) => {
    const sample = program('_find(x)', thrice(call));
    expect((await reviewOf('python', sample, { key })).table).toEqual(['pull-down OPEN']);
    const { after, errors } = await reviewOf('python', sample, { key, says: [true] });
    expect(errors.proposals[0]!.requirements.map(({ holds }) => holds)).toEqual([true, true, true]);
    expect(after()).toBe(`${program('_find(x)', thrice('_find(a)'), body)}\n`);
  });

  it('calls unrelated work a leak', async () => {
    const { errors } = await reviewOf('python', program('_find(x)', thrice('_find(a)\n  mail(a)')), {
      key,
      says: [false],
    });
    expect(errors.proposals).toMatchObject([
      { gate: 'FAIL', reasoning: expect.stringContaining('is a leak') },
    ]);
  });

  it.each([
    ['one caller does without it', [...thrice('_find(a.lower())'), '_find(a)']],
    ['it needs more than the call is given', Array(3).fill('prepare(a, b)\n  _find(a)')],
    ['it has nothing to do with the arguments', thrice('tick()\n  _find(a)')],
  ])('stays quiet when %s', async (_, bodies) => {
    expect((await reviewOf('python', program('_find(x)', bodies), { key })).table).toEqual([]);
  });
});

describe('surplus knobs', () => {
  const head = '_find(x, y, z, mode)';

  it('makes the decision that every caller makes', async () => {
    const { after } = await reviewOf('python', program(head, thrice('_find(a, a, a, "r")')), { key });
    expect(after()).toBe(`${program('_find(x, y, z)', thrice('_find(a, a, a)'), 'mode = "r"\n  work()')}\n`);
  });

  it('computes what follows from another argument', async () => {
    expect(
      (await reviewOf('python', program(head, thrice('_find(a, a, a, len(a))')), { key })).after(),
    ).toContain('mode = len(x)\n');
  });

  it('gives the usual value as a default', async () => {
    const { after } = await reviewOf(
      'python',
      program(head, [...thrice('_find(a, a, a, 1)'), '_find(a, a, a, 2)']),
      { key },
    );
    expect(after()).toBe(
      `${program('_find(x, y, z, mode=1)', [...thrice('_find(a, a, a)'), '_find(a, a, a, 2)'])}\n`,
    );
  });

  it('reads the fields of an options record', async () => {
    const call = (name: string) => `function ${name}(v) { subject({ a: v, b: v, c: v, retries: 3 }); }\n`;
    const { after } = await reviewOf(
      'javascript',
      `function subject(o) { go(o.retries); }\n${['f', 'g', 'h'].map(call).join('')}`,
    );
    expect(after()).toContain('{ go(3); }\nfunction f(v) { subject({ a: v, b: v, c: v }); }');
  });

  it('does not pass while callers may be out of view', async () => {
    const sample = program(head, thrice('_find(a, a, a, "r")')).replaceAll('_find', 'find');
    expect((await reviewOf('python', sample, { key: 'find' })).table).toEqual(['surplus-knob OPEN']);
  });

  it.each([
    ['callers differ', program(head, ['_find(a, a, a, 1)', '_find(a, a, a, 2)', '_find(a, a, a, b)'])],
    ['there are few knobs', program('_find(x, mode)', thrice('_find(a, 1)'))],
    ['a spread hides the arguments', program(head, thrice('_find(*a, 1)'))],
  ])('stays quiet when %s', async (_, sample) => {
    expect((await reviewOf('python', sample, { key })).table).toEqual([]);
  });
});
