// Generates functions that steer by a flag, a code or a result, or whose arms share code, and runs each rewrite.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectFor } from '../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../grammars/testing-behaviour';
import { applyEdits } from '../../text/edits';
import { runTechnique } from '../run';
import { chainIfs } from './chain-ifs';
import { collapseIfs } from './collapse-ifs';
import { hoistCommonCode } from './hoist-common-code';
import { mergeArms } from './merge-arms';
import { replaceFlag } from './replace-flag';
import { returnEarly } from './return-early';

const TECHNIQUES = [returnEarly, replaceFlag, hoistCommonCode, chainIfs, mergeArms, collapseIfs];

const braced = (lines: string[]) => `{\n${lines.map((line) => `${line.replace(/^/gm, '  ')}\n`).join('')}}`;
const plainTest = fc.constantFrom('a', '!b', 'a === 1', 'a === 2', 'a === 0', 'b > 0', 'see(a)');
const flagTest = fc.constantFrom('v', '!v', 'v === 1', 'v !== 0', '!v && b', 'a && !v', 'v || see(b)');
const setting = fc.constantFrom('v = 1;', 'v = 1;', 'v = 2;', 'v = 0;');
const work = fc.constantFrom('see(1);', 'see(b); // seen', 'a = b;', 'if (b) throw 3;', 'return 4;');

function choice(condition: fc.Arbitrary<string>, body: fc.Arbitrary<string[]>) {
  return fc
    .tuple(fc.array(fc.tuple(condition, body), { minLength: 1, maxLength: 3 }), fc.option(body, { freq: 2 }))
    .map(([arms, last]) =>
      [...arms.map(([one, lines]) => `if (${one}) ${braced(lines)}`), ...(last ? [braced(last)] : [])].join(
        ' else ',
      ),
    );
}

const some = (line: fc.Arbitrary<string>, maxLength = 2) => fc.array(line, { minLength: 1, maxLength });

function setter(depth: number, jumps: string[] = []): fc.Arbitrary<string> {
  const leaf = fc
    .tuple(fc.option(work, { freq: 2 }), setting, fc.constantFrom('', '', '', 'see(2);', ...jumps))
    .map((lines) => lines.filter(Boolean) as string[]);
  if (!depth) return choice(plainTest, leaf);
  const inner = setter(depth - 1, jumps);
  const inLoop = some(setter(depth - 1, ['break;', 'break;', 'continue;'])).map(braced);
  return fc.oneof(
    { weight: 3, arbitrary: choice(plainTest, leaf) },
    choice(fc.oneof(plainTest, flagTest), some(inner, 1)),
    inLoop.map((body) => `for (const a of [b, 1, 0]) ${body}`),
    inLoop.map((body) => `for (let i = 0; i < 2 && !v; i++) ${body}`),
    fc.tuple(inner, leaf).map(([tried, caught]) => `try ${braced([tried])} catch ${braced(caught)}`),
    fc
      .tuple(leaf, leaf)
      .map(([one, other]) => `switch (a) ${braced(['case 1:', ...one, 'break;', 'default:', ...other])}`),
  );
}

const steered = fc
  .tuple(
    fc.constantFrom('let v = 0;', 'let v = 0;', 'let v;'),
    some(setter(2)),
    fc.array(choice(flagTest, some(work, 1)), { maxLength: 1 }),
    fc.constantFrom('return v;', 'return v;', 'see(5);', ''),
  )
  .map((parts) => parts.flat());

const step = fc.constantFrom('see(1);', 'see(1);', 'a = b;', 'return 4;', 'let x = a;', 'see(x);');
const shared = fc.oneof(
  choice(plainTest, some(step)).map((one) => [one]),
  choice(plainTest, some(fc.oneof(step, choice(plainTest, some(step, 1))), 1)).map((one) => [one]),
  fc
    .tuple(
      fc.shuffledSubarray(['a === 0', 'a === 1', 'a === 2', 'a > 1'], { minLength: 3 }),
      some(step, 4),
      fc.constantFrom('\n', ' else '),
    )
    .map(([tests, steps, link]) => [
      tests.map((one, at) => `if (${one}) ${braced([steps[at % steps.length]])}`).join(link),
    ]),
);

test('a rewrite does what the function did, and keeps its comments', async () => {
  const used = new Set<string>();
  const keepsBehaviour = fc.asyncProperty(fc.oneof(steered, shared), async (lines) => {
    const text = `function subject(a, b) ${braced(lines)}\n`;
    const original = compile(text);
    if (!original || text.length > 1500) return;
    const subject = await subjectFor('javascript', text);
    for (const technique of TECHNIQUES) {
      const outcome = runTechnique(subject, technique);
      // None of these tests can fail, so that much may be assumed.
      const isSure = (assumption: string) => assumption.endsWith('without an error');
      if (
        !outcome ||
        !('rewrite' in outcome) ||
        !outcome.rewrite.exact ||
        !outcome.rewrite.assumes?.every(isSure)
      )
        continue;
      used.add(technique.id);
      const after = applyEdits(text, outcome.rewrite.edits);
      const compiled = compile(after);
      expect(compiled && behaviourOf(compiled), `${technique.id}\n${after}`).toEqual(behaviourOf(original));
      expect(after.includes('// seen')).toBe(text.includes('// seen'));
    }
  });
  await fc.assert(keepsBehaviour, {
    seed: 11,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 500),
    endOnFailure: true,
  });
  expect([...used].sort()).toEqual(TECHNIQUES.map(({ id }) => id).sort());
}, 600_000);
