// Generates functions that test the same few values over and over, and runs them before and after each move.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../grammars/testing-behaviour';
import { dropRedundantTest } from './drop-redundant-test';
import { liftCondition } from './lift-condition';
import { removeDeadCode } from './remove-dead-code';

const words = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(' '));
const simpleTest = fc.oneof(
  {
    weight: 3,
    arbitrary: words(fc.constant('a'), fc.constantFrom('===', '!=='), fc.constantFrom('0', '1', '2')),
  },
  {
    weight: 3,
    arbitrary: words(
      fc.constantFrom('a', 'b', 'n'),
      fc.constantFrom('<', '<=', '>', '>=', '==', '==='),
      fc.constantFrom('0', '1', '2', 'b'),
    ),
  },
  fc.constantFrom('b', '!b', 'see(b)', 'b === null', 'b === undefined', 'b == null', "b == ''", "b == '0'"),
);
const condition = fc.oneof(
  { weight: 2, arbitrary: simpleTest },
  words(simpleTest, fc.constantFrom('&&', '||'), simpleTest),
  words(simpleTest, fc.constant('&&'), simpleTest).map((text) => `!(${text})`),
);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.nat(99).map((mark) => `see(${mark});`) },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      'n = 0;',
      'n = 2;',
      'n += 1;',
      'see(n);',
      'm++;',
      'return n;',
      'b = 1;',
      'n = n;',
    ),
  },
  condition.map((text) => `see(${text} ? 'yes' : 'no');`),
);
const braced = (lines: string[]) => `{\n${lines.map((line) => `${line.replace(/^/gm, '  ')}\n`).join('')}}`;

function statement(depth: number): fc.Arbitrary<string> {
  if (!depth) return step;
  const body = fc.array(statement(depth - 1), { maxLength: 2 }).map(braced);
  const arm = fc.tuple(condition, body).map(([text, block]) => `if (${text}) ${block}`);
  const branch = fc
    .tuple(fc.array(arm, { minLength: 1, maxLength: 2 }), fc.option(body, { freq: 2 }))
    .map(([arms, otherwise]) => [...arms, ...(otherwise ? [otherwise] : [])].join(' else '));
  const loop = body.map((block) => `for (const item of list) ${block}`);
  return fc.oneof({ weight: 3, arbitrary: step }, { weight: 8, arbitrary: branch }, loop);
}

const ANYTHING = [0, 1, 2, 0.5, -1, NaN, null, undefined, '', '1', true];
/** All that these moves assume holds of whole numbers. */
const WHOLE = [-1, 0, 1, 2, 3];

test('the moves on tests and dead code keep what a function does', async () => {
  const used = new Set<string>();
  const programs = fc
    .array(statement(2), { minLength: 2, maxLength: 4 })
    .map(
      (lines) =>
        `function subject(a, b, list) ${braced(['let n = 0;', 'let m = 0;', ...lines, 'return n;'])}\n`,
    );
  const keepsBehaviour = fc.asyncProperty(programs, async (text) => {
    for (const technique of [dropRedundantTest, removeDeadCode, liftCondition]) {
      const { after, assumes } = await idiomaticWith(technique, 'javascript', text);
      if (!after) continue;
      used.add(technique.id);
      const [was, is] = [text, after].map((code) =>
        behaviourOf(compile(code)!, assumes?.length ? WHOLE : ANYTHING),
      );
      expect(is, `${technique.id}\n${text}\n${after}`).toEqual(was);
    }
  });
  await fc.assert(keepsBehaviour, {
    seed: 11,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 40),
    endOnFailure: true,
  });
  expect(used.size).toBe(3);
}, 600_000);
