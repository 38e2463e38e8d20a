// Generates chains of promises, and runs them before and after with each of their calls failing in turn.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { asyncAwait } from './async-await';

const name = fc.constantFrom('x', 'y', 'z');

function chain(depth: number): fc.Arbitrary<string> {
  const value = fc.oneof(
    name.map((one) => `ask(${one})`),
    name.map((one) => `${one} + 1`),
    name,
    fc.constant('Promise.reject(7)'),
    ...(depth ? [{ weight: 2, arbitrary: chain(depth - 1) }] : []),
  );
  const step = fc.oneof(
    name.map((one) => `see(${one});`),
    name.map((one) => `if (${one} % 3 === 0) throw ${one};`),
    fc.tuple(name, value).map(([one, given]) => `if (${one} % 2) {\nreturn ${given};\n}`),
    fc.constant('const total = see(5);'),
  );
  const block = fc
    .tuple(fc.array(step, { maxLength: 1 }), fc.option(value))
    .map(([steps, end]) => `{\n${[...steps, ...(end ? [`return ${end};`] : [])].join('\n')}\n}`);
  const callback = fc
    .tuple(fc.option(name), fc.oneof(value, block))
    .map(([one, body]) => `(${one ?? ''}) => ${body}`);
  return fc
    .tuple(
      name,
      fc.array(callback, { minLength: 1, maxLength: 2 }),
      fc.option(callback, { freq: 2 }),
      fc.boolean(),
    )
    .map(
      ([start, steps, handler, ends]) =>
        `ask(${start})${steps.map((one) => `\n.then(${one})`).join('')}${handler ? `\n.catch(${handler})` : ''}${ends ? '\n.finally(() => ask(0))' : ''}`,
    );
}

async function traceOf(text: string, failing: number): Promise<string> {
  const trace: unknown[] = [];
  let asked = 0;
  const see = (value) => (trace.push(value), value);
  const ask = async (value) => {
    const turn = ++asked;
    trace.push('asked', value);
    await null;
    if (turn === failing) throw 100 + turn;
    return value + turn;
  };
  const subject = new Function('see', 'ask', `const x = 1, y = 2, z = 4;\n${text}\nreturn subject;`)(
    see,
    ask,
  );
  await subject().then(
    (value) => trace.push('gave', value),
    (error) => trace.push('failed', error),
  );
  return trace.map(String).join();
}

test('awaiting does what the chain did', async () => {
  let rewritten = 0;
  const keepsBehaviour = fc.asyncProperty(chain(1), async (code) => {
    const text = `function subject() {\n  return ${code};\n}\n`;
    const { after } = await rewriteWith(asyncAwait, 'javascript', text);
    if (!after) return;
    rewritten++;
    for (const failing of [0, 1, 2, 3])
      expect(await traceOf(after, failing), after).toBe(await traceOf(text, failing));
  });
  await fc.assert(keepsBehaviour, {
    seed: 7,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 120),
    endOnFailure: true,
  });
  expect(rewritten).toBeGreaterThan(20);
}, 120_000);
