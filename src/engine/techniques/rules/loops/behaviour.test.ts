// Generates JavaScript loops over a list, rewrites them, and runs both versions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../../grammars/testing';
import { behaviourOf, compile } from '../../../../../grammars/testing-behaviour';
import { anyAll } from '../any-all';
import { collectLoop } from '../collect-loop';
import { findLoop } from '../find-loop';
import { forEach } from '../for-each';
import { splitLoop } from '../split-loop';

const HEADERS = [
  ['for (const one of items) {', 'one', '}'],
  ['for (const one of items) {', 'one', '}'],
  ['for (let i = 0; i < items.length; i++) {', 'items[i]', '}'],
  ['let i = 0;\nwhile (i < items.length) {', 'items[i]', 'i++;\n}'],
  ['items.forEach((one) => {', 'one', '});'],
];
const condition = fc.constantFrom(
  '@',
  '!@',
  '@ > a',
  '@ === b',
  '@ !== 1',
  'see(@)',
  '@ && b',
  '@ < 2 || a',
  'r',
);
const guard = fc.constantFrom('if (#) {\n$\n}', 'if (#) continue;\n$', 'if (#) return;\n$');
const ACTIONS = [
  ['false', 'r = true;'],
  ['false', 'r = true;\nbreak;'],
  ['true', 'r = false;\nbreak;'],
  ['false', 'return true;'],
  ['0', 'return @;'],
  ['undefined', 'r = @;\nbreak;'],
  ['[]', 'r.push(@);'],
  ['[]', 'r.push(see(@));'],
  ['[]', 'const twice = @ * 2;\nr.push(twice);'],
  ['[]', 'if (!r.includes(@)) r.push(@);'],
  ['0', 'r++;'],
  ['0', 'r += @;'],
  ['0', 'see(@);\nr = r + @;'],
  ['0', 'items.pop();\nr += @;'],
  ['0', 'if (@) s += 1;\nr += @;'],
];

const programs = fc
  .tuple(
    fc.constantFrom(...HEADERS),
    fc.constantFrom(...ACTIONS),
    fc.array(fc.tuple(guard, condition), { maxLength: 2 }),
    fc.constantFrom('return r;', 'return false;', 'if (r) see(s);', 'see(s);\nreturn [r];'),
  )
  .map(([[open, item, close], [start, action], guards, ending]) => {
    const body = guards.reduce((inner, [form, test]) => form.replace('#', test).replace('$', inner), action);
    const lines = ['const items = [b, 1, a];', `let r = ${start};`, 'let s = 0;', open, body, close, ending];
    return `function subject(a, b) {\n${lines.join('\n').replaceAll('@', item)}\n}\n`;
  })
  // Such a loop would never end.
  .filter((text) => !(text.includes('while') && text.includes('continue')));

/** Plain numbers, as a rewrite may assume. */
const VALUES = [0, 1, 2, -1, 0.1];

test('a rewritten loop does what the loop did', async () => {
  const used = new Set<string>();
  const keepsBehaviour = fc.asyncProperty(programs, async (text) => {
    const original = compile(text);
    if (!original) return;
    let current = text;
    for (const technique of [forEach, splitLoop, anyAll, findLoop, collectLoop]) {
      const { after } = await rewriteWith(technique, 'javascript', current);
      if (!after) continue;
      used.add(technique.id);
      const compiled = compile(after);
      expect(compiled && behaviourOf(compiled, VALUES), after).toEqual(behaviourOf(original, VALUES));
      current = after;
    }
  });
  await fc.assert(keepsBehaviour, {
    seed: 7,
    numRuns: Number(process.env.UNTANGLE_RUNS ?? 300),
    endOnFailure: true,
  });
  expect(used.size).toBe(5);
}, 120_000);
