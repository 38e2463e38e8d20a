// Generates checks along a path and trees of conditionals, and runs each exact rewrite on awkward values.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { optionalChain } from './optional-chain';
import { unnestTernaries } from './unnest-ternaries';

const PATHS = [
  ['a', 'a.b', 'a.b.c'],
  ['a', 'a.b', 'a.b.length'],
  ['a', 'a[0]', 'a[0].c'],
];
const GUARDS = ['@', '@', '@', '@ != null', '@ !== null && @ !== undefined', '!!@'];
const ENDINGS = [...GUARDS, '@ !== null', '@ === 0', '@ > 0', '@ < 1', '@ !== 1', '!@', '@ == false'];
const USES = [
  'return #;',
  'return (#) || 9;',
  'return (#) ?? 9;',
  'return !(#);',
  'return # ? @ : 9;',
  'return # ? @ : undefined;',
  'if (#) return @;\nreturn 9;',
  'if (!(#)) return 9;\nreturn @;',
  'let v = 9;\nif (#) v = @;\nreturn v;',
];

const walks = fc
  .tuple(
    fc.constantFrom(...PATHS),
    fc.constantFrom(...GUARDS),
    fc.constantFrom(...GUARDS),
    fc.option(fc.constantFrom(...ENDINGS), { freq: 4 }),
    fc.constantFrom(...USES),
  )
  .map(([path, first, second, last, use]) => {
    const tests = [first, second, last].flatMap((one, at) => one?.replaceAll('@', path[at]) ?? []);
    return use.replace('#', tests.join(' && ')).replace('@', path[2]);
  });

const condition = fc.constantFrom('see(a)', '!see(a?.b)', 'see(a) < 1', 'a && see(a.b)', 'see(a) === 0');
const tree = (depth: number): fc.Arbitrary<string> => {
  const leaf = fc.nat(99).map((value) => `see(${value})`);
  const arm = depth ? fc.oneof(leaf, tree(depth - 1)) : leaf;
  return fc.tuple(condition, arm, arm).map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`);
};
const trees = fc
  .tuple(tree(2), fc.constantFrom('return @;', 'const v = @;\nreturn v;', 'a = @;\nreturn a;', '@;'))
  .map(([code, use]) => use.replace('@', code));

const LEAVES = [undefined, null, 0, 1, '', 'x', false, NaN];
const INNER = [...LEAVES, [], ...LEAVES.map((c) => ({ c }))];
const INPUTS = [...LEAVES, ...INNER.map((b) => ({ b, 0: b }))];

function outcomesOf(text: string): unknown[] {
  const seen: unknown[] = [];
  const subject = new Function('see', `${text}\nreturn subject;`)((value) => (seen.push(value), value));
  for (const input of INPUTS) {
    try {
      seen.push('gave', subject(input));
    } catch {
      seen.push('threw');
    }
  }
  return seen;
}

test.each([
  [optionalChain, walks, 200],
  [unnestTernaries, trees, 60],
])(
  'rewrite %# keeps what a function does',
  async (technique, bodies, runs) => {
    let rewritten = 0;
    const keepsBehaviour = fc.asyncProperty(bodies, async (body) => {
      const text = `function subject(a) {\n${body}\n}\n`;
      const { after, sketch } = await rewriteWith(technique, 'javascript', text);
      if (!after || sketch!.assumes?.length) return;
      rewritten++;
      expect(outcomesOf(after), after).toEqual(outcomesOf(text));
    });
    await fc.assert(keepsBehaviour, {
      seed: 7,
      numRuns: Number(process.env.UNTANGLE_RUNS ?? runs),
      endOnFailure: true,
    });
    expect(rewritten).toBeGreaterThan(20);
  },
  120_000,
);
