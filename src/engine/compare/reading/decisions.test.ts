import { describe, expect, test } from 'vitest';
import { loadReader } from '../../../../grammars/load';
import { unitWithKey } from '../../outline/units';
import { changedDecision, type Version } from './decisions';

async function changeIn(language: string, before: string, after: string) {
  const reader = await loadReader(language);
  const version = (text: string): Version => {
    const outline = reader.read({ path: 'a', text });
    expect(outline.syntaxErrors).toEqual([]);
    return { outline, fn: unitWithKey(outline, 'ship')! };
  };
  return changedDecision(version(before), version(after));
}

const ship = (...lines: string[]) => `function ship(order) {\n${lines.join('\n')}\n}\n`;

describe('guard clauses', () => {
  const START = ship(
    'if (order) {',
    "if (order.paid && order.weight < 30) { send(order); } else { throw new Error('refused'); }",
    "} else { throw new Error('no order'); }",
  );
  const NO_ORDER = "if (!order) throw new Error('no order');";
  const refuse = (test: string) => `if (${test}) throw new Error('refused');`;
  const guarded = (test: string) => ship(NO_ORDER, refuse(test), 'send(order);');
  const REFUSE = refuse('!order.paid || order.weight >= 30');

  test.each([
    ['De Morgan', guarded('!order.paid || order.weight >= 30')],
    ['a negated whole', guarded('!(order.paid && order.weight < 30)')],
    ['flipped sides', guarded('30 <= order.weight || order.paid === false')],
    ['the next whole number', guarded('order.paid !== true || order.weight > 29')],
    ['split guards', ship(NO_ORDER, refuse('order.weight >= 30'), refuse('!order.paid'), 'send(order);')],
    ['a test for null', ship('if (order == null) throw new Error("no order");', REFUSE, 'send(order);')],
    ['a new check', ship(NO_ORDER, 'if (order.lost) return;', REFUSE, 'send(order);')],
    [
      'a named test',
      ship(NO_ORDER, 'const fit = order.paid && order.weight < 30;', refuse('!fit'), 'send(order);'),
    ],
    ['a predicate', `${guarded('!fits(order)')}function fits(it) { return it.paid && it.weight < 30; }`],
    [
      'a predicate with guards',
      `${guarded('!fits(order)')}function fits(it) { if (!it.paid) return false; return it.weight < 30; }`,
    ],
    [
      'a helper that throws',
      `${ship('vet(order);', 'send(order);')}function vet(order) { ${NO_ORDER} ${REFUSE} }`,
    ],
    [
      'a flag',
      ship(
        NO_ORDER,
        'let fit = order.paid;',
        'if (order.weight >= 30) fit = false;',
        refuse('!fit'),
        'send(order);',
      ),
    ],
  ])('are accepted with %s', async (_, text) => {
    expect(await changeIn('javascript', START, text)).toBeUndefined();
  });

  const REFUSAL = "`new Error('refused')` on line 3";
  const IN_GENERAL = `${REFUSAL} no longer happens in the same cases. Check the tests that lead to it, and how they are joined.`;
  test.each([
    [
      'a forgotten negation',
      ship(NO_ORDER.replace('!', ''), REFUSE, 'send(order);'),
      "`order` on line 2 is the wrong way round, which changes when `new Error('no order')` on line 2 happens.",
    ],
    [
      'a limit that is off by one',
      guarded('!order.paid || order.weight > 30'),
      `\`order.weight > 30\` on line 3 is wrong when its two sides are equal, which changes when ${REFUSAL} happens.`,
    ],
    ['half of De Morgan', guarded('!order.paid && order.weight >= 30'), IN_GENERAL],
    [
      'guards out of order',
      ship(REFUSE, NO_ORDER, 'send(order);'),
      "`new Error('refused')` on line 2 no longer waits for the test `order`.",
    ],
    [
      'work before its guard',
      ship(NO_ORDER, 'send(order);', REFUSE),
      '`send(order)` on line 3 no longer waits for the test `order.weight < 30`.',
    ],
    [
      'a predicate that is turned round',
      `${guarded('fits(order)')}function fits(it) { return it.paid && it.weight < 30; }`,
      IN_GENERAL,
    ],
  ])('are refused for %s', async (_, text, message) => {
    expect(await changeIn('javascript', START, text)).toEqual(message);
  });
});

describe('a chain of cases', () => {
  const START = ship("if (order.by === 'air') fly(); else if (order.by === 'sea') sail(); else drive();");

  test.each([
    ["if (order.by === 'sea') return sail(); if (order.by === 'air') return fly(); drive();", false],
    ["switch (order.by) { default: drive(); break; case 'sea': sail(); break; case 'air': fly(); }", false],
    ["(new Map([['air', fly], ['sea', sail]]).get(order.by) ?? drive)();", false],
    ["switch (order.by) { case 'air': fly(); case 'sea': sail(); break; default: drive(); }", true],
    ["if (order.by === 'air') fly(); if (order.by === 'sea') sail(); else drive();", true],
  ])('as %s is changed: %s', async (body, isChanged) => {
    expect((await changeIn('javascript', START, ship(body))) !== undefined).toBe(isChanged);
  });
});

test.each([
  [
    'python',
    'def ship(a, b):\n  if a in b:\n    go()\n',
    'def ship(a, b):\n  if TEST:\n    return\n  go()\n',
    'a not in b',
    'a in b',
  ],
  [
    'python',
    'def ship(a):\n  if a is not None:\n    go()\n',
    'def ship(a):\n  if TEST:\n    return\n  go()\n',
    'a is None',
    'a',
  ],
  [
    'ruby',
    'def ship(a)\n  if a.ok?\n    go(a)\n  end\nend\n',
    'def ship(a)\n  return TEST a.ok?\n  go(a)\nend\n',
    'unless',
    'if',
  ],
  [
    'go',
    'package a\nfunc ship(all []T) { for _, a := range all { if a.Used <= a.Quota { a.Go() } } }',
    'package a\nfunc ship(all []T) { for _, a := range all { if TEST { continue }; a.Go() } }',
    'a.Quota < a.Used',
    'a.Used >= a.Quota',
  ],
  [
    'rust',
    'fn ship(a: A) -> R { if a.n < MAX { Ok(go()) } else { Err(Full) } }',
    'fn ship(a: A) -> R { if TEST { return Err(Full); } Ok(go()) }',
    'a.n >= MAX',
    'a.n > MAX',
  ],
])('in %s, a right guard is told from a wrong one', async (language, before, after, right, wrong) => {
  expect(await changeIn(language, before, after.replace('TEST', right))).toBeUndefined();
  expect(await changeIn(language, before, after.replace('TEST', wrong))).toContain('on line');
});

test('copies may become a loop, which may not run at all', async () => {
  const check = (part: string) => `{ const size = ${part}; if (size < 1) throw new Error('empty'); }`;
  const before = ship(check('order.width'), check('order.height'), 'send(order);');
  const after = ship(`for (const side of [order.width, order.height]) ${check('side')}`, 'send(order);');
  expect(await changeIn('javascript', before, after)).toBeUndefined();
  expect(await changeIn('javascript', before, after.replace('<', '>='))).toContain('the wrong way round');
});

test('a function that calls itself, or is too large to follow, is taken as unchanged', async () => {
  const deep = ship(`${'if (order.a) { '.repeat(300)}go();${' }'.repeat(300)}`);
  expect(await changeIn('javascript', deep, ship('if (!order.a) go();'))).toBeUndefined();
  const looping = `${ship('const a = b, b = a; if (again(a)) ship(order.next);')}const again = (x) => again(x);`;
  expect(await changeIn('javascript', ship('if (order) ship(order.next);'), looping)).toBeUndefined();
});
