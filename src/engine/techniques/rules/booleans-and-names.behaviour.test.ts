// Generates JavaScript functions of the shapes that these techniques look for, and runs them before and after.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectFor } from '../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../grammars/testing-behaviour';
import { isRefusal } from '../../language/technique';
import { applyEdits } from '../../text/edits';
import { runTechnique } from '../run';
import { nameCondition } from './name-condition';
import { nameValue } from './name-value';
import { shortenAssignment } from './shorten-assignment';
import { simplifyBooleans } from './simplify-booleans';

const oneOf = fc.constantFrom;
const atom = oneOf(
  'a',
  'b',
  'see(a)',
  'a > b',
  'a === 1',
  'see(b) != 0',
  'a == true',
  '(a < b) === false',
  'ok',
);
const literal = fc.oneof(
  atom,
  atom.map((text) => `!(${text})`),
  atom.map((text) => `!!(${text})`),
);
const run = fc.tuple(literal, oneOf(' && ', ' || '), literal).map((parts) => parts.join(''));
const condition = fc.oneof(
  literal,
  run,
  run.map((text) => `!(${text})`),
);
const answer = oneOf('true', 'false', 'true', 'false', 'b !== 1', 'a');

function choice(give: string, depth: number): fc.Arbitrary<string> {
  const leaf = answer.map((value) => `${give} ${value};`);
  const body = depth ? fc.oneof(leaf, leaf, choice(give, depth - 1)) : leaf;
  return fc
    .tuple(condition, body, fc.option(body, { freq: 2 }))
    .map(([test, yes, no]) => `if (${test}) {\n${yes}\n}${no ? ` else {\n${no}\n}` : ''}`);
}

const booleans = fc
  .tuple(
    answer,
    fc.array(
      fc.oneof(
        choice('return', 1),
        choice('ok =', 1),
        fc.tuple(condition, answer, answer).map(([test, yes, no]) => `see(${test} ? ${yes} : ${no});`),
      ),
      { minLength: 1, maxLength: 2 },
    ),
    oneOf('true', 'false', 'ok'),
  )
  .map(([first, middle, last]) => [`let ok = ${first};`, ...middle, `return ${last};`]);

const [PATH, TEST] = ['shop.rows[at].item', '(level >= 1 && level <= 100)'];
const reading = oneOf(
  `sum = sum + ${PATH}.n;`,
  `if (${TEST}) sum = sum + ${PATH}.n;`,
  `if (${TEST}) sum = sum * 2;`,
);
const disturbing = oneOf(
  'at = 1;',
  'level = b;',
  'shop.rows.reverse();',
  'rows[0] = { item: { n: 7 } };',
  'rows[0].item = { n: 8 };',
  `${PATH}.n = 9;`,
  `${PATH} = { n: 5 };`,
  'if (b) return sum;',
  `for (const one of list) {\nsum += ${PATH}.n;\nat = 1;\n}`,
);
const repeats = fc
  .array(fc.oneof({ weight: 3, arbitrary: reading }, disturbing), { minLength: 4, maxLength: 6 })
  .map((lines) => [
    'const rows = [{ item: { n: 1 } }, { item: { n: 2 } }];',
    'const shop = { rows };',
    'let at = a === 2 ? 5 : 0, level = a, sum = 0;',
    ...lines,
    'return sum + JSON.stringify(shop);',
  ]);

test.each([
  ['choices between booleans', booleans, [simplifyBooleans]],
  ['repeated paths and tests', repeats, [nameValue, nameCondition, shortenAssignment]],
])(
  '%s do what they did',
  async (_, bodies, techniques) => {
    const used = new Set<string>();
    const keepsBehaviour = fc.asyncProperty(bodies, async (lines) => {
      const text = `function subject(a, b, list) {\n${lines.join('\n')}\n}\n`;
      const expected = behaviourOf(compile(text)!);
      const subject = { ...(await subjectFor('javascript', text)), mayAssume: () => false };
      for (const technique of techniques) {
        const outcome = runTechnique(subject, technique);
        if (!outcome || isRefusal(outcome)) continue;
        used.add(technique.id);
        const after = applyEdits(text, outcome.rewrite.edits);
        expect(behaviourOf(compile(after)!), after).toEqual(expected);
      }
    });
    await fc.assert(keepsBehaviour, {
      seed: 3,
      numRuns: Number(process.env.UNTANGLE_RUNS ?? 80),
      endOnFailure: true,
    });
    expect(used.size).toBe(techniques.length);
  },
  120_000,
);
