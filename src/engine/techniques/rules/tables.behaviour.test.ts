// Generates ladders and pasted steps in JavaScript, and runs each before and after it is rewritten.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../grammars/testing-behaviour';
import { copiesToLoop } from './copies-to-loop';
import { ladderToSwitch } from './ladder-to-switch';
import { lookupTable } from './lookup-table';
import { rangeTable } from './range-table';

const INPUTS = [0, 1, 2, 3.5, 9, '1', 'red', 'constructor', NaN, null, undefined];
const value = fc.constantFrom('0', '1', '7', "'red'", "''", 'null', 'undefined', '-2');
const label = fc.constantFrom('0', '1', '2', '9', "'1'", "'red'", "'__proto__'");

/** Each has `$` for a value. */
const body = fc.constantFrom(
  'return $;',
  'size = $;',
  'size += $;',
  'see($);',
  'kind = $;',
  'see(kind++, $);',
  'return b * $;',
  '{ size = $; y = $; }',
  '{ see(kind); return $; }',
  '{ if (b) break; see($); }',
  '{ const c = $; see(c); }',
);

const ladder = fc
  .record({
    sign: fc.constantFrom('===', '===', '<', '>='),
    labels: fc.uniqueArray(label, { minLength: 4, maxLength: 5 }),
    values: fc.array(value, { minLength: 12, maxLength: 12 }),
    body,
    link: fc.constantFrom('\nelse ', '\n'),
    last: fc.constantFrom('', '\nelse @', '\n@', '\nelse throw b;', '\nelse see(b);', '\nreturn b;'),
  })
  .map(({ sign, labels, values, body, link, last }) => {
    const keys = sign === '===' ? labels : [1, 2, 3, 9];
    const text =
      keys.map((key) => `if (kind ${sign} ${key}) ${body}`).join(link) + last.replace('@', () => body);
    let count = 0;
    return text.replaceAll('$', () => values[count++ % values.length] ?? '');
  });

const pasted = fc
  .tuple(
    fc.constantFrom(
      ['kind', 'b', 'size'],
      ['list.length', 'list.size', 'list.top'],
      ["list['0']", "list['1']", "list['2']"],
    ),
    fc.constantFrom(
      'if ($) see($);',
      'if (!$) return size;',
      'if ($) size = $;',
      'if ($) break;',
      'if ($) list.pop();',
    ),
  )
  .map(([values, step]) => values.map((one) => step.replaceAll('$', () => one)).join('\n'));

const programs = fc
  .tuple(
    fc.constantFrom('let size;', 'let size = 5;', 'var size = b;'),
    fc.oneof({ weight: 4, arbitrary: ladder }, pasted),
  )
  .map(
    ([start, code]) =>
      `function subject(kind, b, list) {\nfor (const turn of [1, 2]) {\n${start}\n${code}\nsee(size);\nsee(y);\n}\n}\n`,
  );

test('tables, switches and loops do what their ladders and copies did', async () => {
  const techniques = [lookupTable, rangeTable, ladderToSwitch, copiesToLoop];
  const used = new Set<string>();
  const keepsBehaviour = fc.asyncProperty(programs, async (text) => {
    const original = compile(text);
    if (!original) return;
    const expected = behaviourOf(original, INPUTS);
    for (const technique of techniques) {
      const { after, sketch } = await rewriteWith(technique, 'javascript', text);
      if (!after || !sketch?.exact) continue;
      used.add(technique.id);
      const compiled = compile(after);
      expect(compiled && behaviourOf(compiled, INPUTS), after).toEqual(expected);
    }
  });
  await fc.assert(keepsBehaviour, {
    seed: 11,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 80),
    endOnFailure: true,
  });
  expect(used.size).toBe(techniques.length);
}, 120_000);
