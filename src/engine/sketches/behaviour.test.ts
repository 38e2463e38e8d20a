// Generates small JavaScript functions, applies every exact sketch, and runs both versions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { behaviourOf, compile } from '../../../grammars/testing-behaviour';
import { applyEdits } from '../text/edits';
import { sketchesFor } from './sketch';

const NAMES = ['a', 'b', 'x', 'y'];
const name = fc.constantFrom(...NAMES);
const atom = fc.oneof(name, fc.constantFrom('0', '1', 'NaN', 'list.length', 'a?.length'));
const simpleTest = fc.oneof(
  name,
  name.map((text) => `see(${text})`),
  fc.tuple(atom, fc.constantFrom('<', '>', '>=', '===', '!=', '??'), atom).map((parts) => parts.join(' ')),
);
const condition = fc.oneof(
  { weight: 3, arbitrary: simpleTest },
  simpleTest.map((text) => `!(${text})`),
  fc
    .tuple(simpleTest, fc.constantFrom('&&', '||'), name)
    .map(([left, link, right]) => `(${left}) ${link} !${right}`),
);

const step = fc.oneof(
  { weight: 4, arbitrary: name.map((text) => `see(${text});`) },
  fc.tuple(name, atom).map(([target, value]) => `${target} = see(${value});`),
  fc.tuple(fc.constantFrom('let x', 'let y', 'var v'), atom).map(([start, value]) => `${start} = ${value};`),
  fc.constantFrom('later.push(() => x);', 'see(`one\n    two`);', 'see(1); // seen'),
);

const indent = (text: string) => text.replace(/^(?! {4}two)/gm, '  ');
const braced = (lines: string[]) => `{\n${lines.map((line) => `${indent(line)}\n`).join('')}}`;

function block(depth: number, jumps: string[]): fc.Arbitrary<string[]> {
  const exit = fc.constantFrom('return;', 'return x;', 'return 1;', 'throw a;', ...jumps);
  const statement = depth ? fc.oneof(step, { weight: 2, arbitrary: compound(depth - 1, jumps) }) : step;
  return fc
    .tuple(
      fc.array(step, { maxLength: 3 }),
      fc.array(statement, { minLength: 1, maxLength: 2 }),
      fc.option(exit, { freq: 2 }),
    )
    .map(([steps, rest, end]) => [...steps, ...rest, ...(end ? [end] : [])]);
}

function compound(depth: number, jumps: string[]): fc.Arbitrary<string> {
  const inner = block(depth, jumps);
  const short = block(0, jumps).map((lines) => lines.slice(-1));
  const body = fc.oneof(inner, short).map(braced);
  const inLoop = block(depth, ['break;', 'continue;']).map(braced);
  const inCase = block(depth, [...jumps, 'break;']).map(braced);
  const lone = fc.tuple(condition, inner).map(([test, lines]) => `if (${test}) ${braced(lines)}`);
  return fc.oneof(
    { weight: 3, arbitrary: lone },
    {
      weight: 3,
      arbitrary: fc.tuple(condition, body, body).map(([test, yes, no]) => `if (${test}) ${yes} else ${no}`),
    },
    fc.tuple(condition, lone).map(([test, nested]) => `if (${test}) ${braced([nested])}`),
    fc
      .tuple(condition, condition, body, fc.constantFrom(' else ', '\n'))
      .map(([one, two, same, link]) => `if (${one}) ${same}${link}if (${two}) ${same}`),
    fc
      .tuple(condition, body, condition, body, body)
      .map(([one, a, two, b, c]) => `if (${one}) ${a} else if (${two}) ${b} else ${c}`),
    { weight: 2, arbitrary: inLoop.map((text) => `for (const y of list) ${text}`) },
    fc.tuple(name, inCase, inCase, fc.boolean()).map(([key, same, other, isApart]) => {
      const cases = isApart ? [same, other, same] : [same, same, other];
      return `switch (${key}) ${braced(cases.map((text, index) => `case ${index}: ${text}`))}`;
    }),
    fc
      .tuple(body, fc.constantFrom('catch (x)', 'finally'), body)
      .map(([tried, word, then]) => `try ${tried} ${word} ${then}`),
  );
}

/** Each level has a short `else` that sets `x`, which is returned at once or after more work. */
const pyramid = fc
  .tuple(
    fc.array(fc.tuple(condition, atom, fc.array(step, { maxLength: 1 })), { minLength: 2, maxLength: 4 }),
    fc.array(step, { maxLength: 5 }),
    fc.subarray(['let x = 2;', 'later.push(() => x);']),
    fc.subarray(['see(x);']),
  )
  .map(([levels, core, before, after]) => {
    const nested = levels.reduce(
      (inner, [test, value, steps]) => [
        ...steps,
        `if (${test}) ${braced(inner)} else ${braced([`x = ${value};`])}`,
      ],
      [...core, 'x = see(b);'],
    );
    return [...before, ...nested, ...after, 'return x;'];
  });

test('an exact sketch does what the function did, and keeps its comments', async () => {
  const used = new Set<string>();
  const programs = fc
    .oneof({ weight: 3, arbitrary: block(3, []) }, pyramid)
    .map((lines) => `function subject(a, b, list) ${braced(lines)}\n`);
  const keepsBehaviour = fc.asyncProperty(programs, async (text) => {
    const original = compile(text);
    if (!original || text.length > 2500) return;
    const expected = behaviourOf(original);
    const { sketches } = sketchesFor(await subjectFor('javascript', text), true);
    for (const sketch of sketches.filter(({ exact }) => exact)) {
      used.add(sketch.technique);
      const after = applyEdits(text, sketch.edits);
      const compiled = compile(after);
      expect(compiled && behaviourOf(compiled), `${sketch.technique}\n${after}`).toEqual(expected);
      expect(after.includes('// seen')).toBe(text.includes('// seen'));
    }
  });
  await fc.assert(keepsBehaviour, {
    seed: 7,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 200),
    endOnFailure: true,
  });
  expect([...used]).toEqual(
    expect.arrayContaining(['guard-clause', 'remove-else', 'collapse-ifs', 'merge-arms']),
  );
}, 600_000);
