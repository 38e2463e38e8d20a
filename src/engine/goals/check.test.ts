import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { DEFAULT_PROFILE } from '../metrics/profiles';
import { checkGoal } from './check';
import type { Goal } from './model';
import { holdsSoFar } from './standing';

const fn = (body: string, name = 'ship') => `function ${name}(order, fee) {\n${body}\n}\n`;
const NESTED = 'if (order.paid) { if (order.weight < 30) { return send(`to ${order.town}`, fee * 2); } }';
const WORK = 'return send(`to ${order.town}`, fee * 2);';
const FLAT = `if (!order.paid || order.weight >= 30) return;\n${WORK}`;
const OTHER = fn('log("left");', 'other');
const SHALLOW: Goal = { targets: [{ kind: 'figure', metric: 'nesting', most: 1 }] };

async function faults(text: string, goal = SHALLOW) {
  const start = { path: 'a.js', language: 'javascript', text: fn(NESTED) + OTHER };
  const check = await checkGoal(await loadReader('javascript'), {
    goal,
    start,
    text,
    key: 'ship',
    profile: DEFAULT_PROFILE,
  });
  const found = check.requirements.flatMap(({ status }) => status ?? []);
  expect(holdsSoFar(check)).toBe(found.length === 0);
  return found;
}

test.each([
  ['guards', fn(FLAT)],
  ['a helper', fn('return post(order, fee);') + fn(FLAT, 'post')],
  ['a constant', `const LIMIT = 30;\n${fn(FLAT.replace('30', 'LIMIT'))}`],
  ['another kind of string', fn(FLAT.replace('`to ${order.town}`', '"to " + order.town'))],
])('it is met with %s', async (_, text) => {
  expect(await faults(text)).toEqual([]);
});

test.each([
  ['the start', fn(NESTED), '`ship` is at 2.'],
  ['moving the nesting', fn('return post(order, fee);') + fn(NESTED, 'post'), '`post` is at 2.'],
  ['an empty body', fn(''), 'It no longer uses `send`, `paid`, `weight`, `town` and more.'],
  ['a dropped check', fn(`if (!order.paid) return;\n${WORK}`), 'It no longer uses `weight` and `30`.'],
  ['dropped arithmetic', fn(FLAT.replace('fee * 2', 'fee, 2')), 'It no longer uses `*`.'],
  ['a dropped result', fn(FLAT.replace('return send', 'send')), 'It no longer returns its result.'],
  ['a comment', fn(`/* ${FLAT} */`), 'It no longer uses `send`, `paid`, `weight`, `town` and more.'],
  [
    'a helper that is never called',
    fn('return [order, fee];') + fn(FLAT, 'post'),
    'It no longer uses `send`, `paid`, `weight`, `town` and more.',
  ],
  ['code after a return', fn(`return 1;\n${FLAT}`), 'Part of it can never run.'],
  ['a syntax error', fn(`${FLAT}\nlet = = ;`), 'See line 4.'],
  ['another name', fn(FLAT, 'post'), 'There is no such function.'],
])('it is not met by %s', async (_, text, fault) => {
  expect(await faults(text)).toEqual([fault]);
});

test('a guard that is turned round meets it only if the goal lets behaviour change', async () => {
  const turned = fn(FLAT.replace('!order.paid', 'order.paid'));
  expect(await faults(turned)).toEqual([
    expect.stringContaining('`order.paid` on line 2 is the wrong way round'),
  ]);
  expect(await faults(turned, { ...SHALLOW, changesBehaviour: true })).toEqual([]);
});

test('a lost closing brace does not meet it', async () => {
  expect(await faults(fn(FLAT).slice(0, -2))).toHaveLength(1);
});

test('a count over the file is not met by deleting another function', async () => {
  const goal: Goal = { targets: [{ kind: 'mentions', word: 'if', most: 1, inFile: true }] };
  expect([await faults(fn(FLAT) + OTHER, goal), await faults(fn(FLAT), goal)]).toEqual([
    [],
    ['It no longer uses `other`.'],
  ]);
});
