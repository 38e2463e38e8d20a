import { describe, expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { javaScriptForTests } from '../../runtimes/javascript/testing';
import { runtimeOf } from '../../runtimes/languages';
import { python } from '../../runtimes/python/testing';
import { Analyser } from '../analyser';
import type { Interpreters } from './interpreter';
import type { CompareRequest } from './model';

const analyser = new Analyser(loadReader);
const interpreters: Interpreters = (language) =>
  runtimeOf(language) && (language === 'python' ? Promise.resolve(python) : javaScriptForTests());

function compareFiles(language: string, before: string, after: string, more: Partial<CompareRequest> = {}) {
  const file = (text: string) => ({ path: 'a', language, text });
  return analyser.compare({ before: file(before), after: file(after), effort: 0.3, ...more }, interpreters);
}

async function compared(...given: Parameters<typeof compareFiles>) {
  return (await compareFiles(...given)).functions[0];
}

const f = (body: string, parameters = 'a, b') => `function f(${parameters}) {\n${body}\n}\n`;

describe('JavaScript', { timeout: 120_000 }, () => {
  test('a witness is a small call, with both outcomes and the lines where they part', async () => {
    const rule = (sign: string) =>
      f(`if (a.tier === 'gold' && a.total ${sign} 75)\nreturn 0;\nreturn 5;`, 'a');
    expect((await compared('javascript', rule('>='), rule('>'))).witness).toMatchObject({
      call: 'f({ tier: "gold", total: 75 })',
      before: 'returns 0',
      after: 'returns 5',
      partsAt: { before: 3, after: 4 },
    });
  });

  test.each([
    ['`??` for `||`', f('return a.size || 10;'), f('return a.size ?? 10;')],
    ['a sort in place', f('return [...a].sort((x, y) => x - y);'), f('return a.sort((x, y) => x - y);')],
    ['a swallowed failure', f('db.save(a);'), f('try { db.save(a); } catch {}')],
    [
      'a lost await',
      `async ${f('try { await db.save(a); } catch { return 1; }')}`,
      `async ${f('try { db.save(a); } catch { return 1; }')}`,
    ],
    [
      'a callback',
      f('db.all((e, rows) => b(rows.length ? rows[0] : null));'),
      f('db.all((e, rows) => b(rows[0]));'),
    ],
    ['a deadline', f('return Date.now() - a.savedAt > 60000;'), f('return Date.now() - a.savedAt >= 60000;')],
    ['a constant', `const MOST = 3;\n${f('return a > MOST;')}`, `const MOST = 4;\n${f('return a > MOST;')}`],
    [
      'state that lasts',
      f('const seen = [];\nreturn seen.push(a);'),
      `const seen = [];\n${f('return seen.push(a);')}`,
    ],
    ['an endless loop', f('for (let i = 0; i < 3; i++);'), f('for (let i = 0; i < 3; );')],
  ])('finds %s', async (_, before, after) => {
    expect((await compared('javascript', before, after)).behaviour).toBe('different');
  });

  test.each([
    ['a flag', f('if (a.on) return true;\nreturn false;'), f('return a.on;')],
    ['writes in another order', f('el.text = a;\nel.title = b;'), f('el.title = b;\nel.text = a;')],
    ['another message', f('if (!a) throw new Error("a");'), f('if (!a) throw new Error("b");')],
    [
      'a deeper stack',
      f('try { db.save(); JSON.parse(a); } catch (e) { log(e.stack); }'),
      `function g(a) { db.save(); JSON.parse(a); }\n${f('try { g(a); } catch (e) { log(e.stack); }')}`,
    ],
    [
      'a new component',
      f('return <ul>{a.map((x) => <li key={x.id}>{x.name}</li>)}</ul>;'),
      `${f('return <ul>{a.map((x) => <Row key={x.id} x={x} />)}</ul>;')}function Row({ x }) { return <li>{x.name}</li>; }`,
    ],
    ['a renamed parameter', f('a.push(1);', 'a'), f('list.push(1);', 'list')],
    ['rounding', f('return a.price * 0.1 * 3;'), f('return a.price * 0.3;')],
    [
      'a table that the constructor makes',
      'class A { constructor() {} f(k) { return k === "a" ? 1 : k === "b" ? 2 : 0; } }',
      'class A { f(k) { return this.costs[k] ?? 0; } constructor() { this.costs = { a: 1, b: 2 }; } }',
    ],
  ])('raises no alarm over %s', async (_, before, after) => {
    const { functions } = await compareFiles('javascript', before, after);
    expect(functions.find(({ name }) => name === 'f')).toMatchObject({ behaviour: 'same', method: 'run' });
  });

  test('an input on which the original has a type error is a note', async () => {
    const result = await compared('javascript', f('return a.name;', 'a'), f('return a?.name;', 'a'));
    expect(result).toMatchObject({ behaviour: 'same', notes: [expect.stringContaining('proves nothing')] });
  });

  test('a written type keeps other values out, unless odd ones are asked for', async () => {
    const versions = [f('return !(a > 0);', 'a: number'), f('return a <= 0;', 'a: number')] as const;
    expect((await compared('typescript', ...versions)).behaviour).toBe('same');
    expect((await compared('typescript', ...versions, { triesOddValues: true, effort: 1 })).behaviour).toBe(
      'different',
    );
  });

  test('says why it cannot tell, and takes a typed call', async () => {
    const locked = (result: number) => f(`if (a * a === -7)\nreturn ${result};`, 'a');
    const secret = (result: number) =>
      f(`if ([...a].reverse().join('') === 'emases')\nreturn ${result};`, 'a');
    expect((await compared('javascript', locked(1), locked(2))).reason).toMatch(/none got to line 3/);
    const typed = await compared('javascript', secret(1), secret(2), { calls: ['f(1 +', 'f("sesame")'] });
    expect(typed).toMatchObject({
      witness: { call: 'f("sesame")' },
      notes: [expect.stringContaining('was not tried')],
    });
    expect((await compared('javascript', f('while (true);'), f('for (;;);'))).reason).toMatch(
      /Both versions run on without end/,
    );
    expect((await compared('javascript', f('return 1;'), f('return 1 +;'))).reason).toMatch(
      /syntax error on line 2/,
    );
    expect((await compared('javascript', f('return a;'), f('return a;', 'b, a'))).reason).toMatch(
      /parameters have changed/,
    );
  });

  test('pairs what changed or whose helpers did, and counts a new helper with its caller', async () => {
    const rest = 'function caller(a) { return f(a); }\nfunction idle() { return 1; }\n';
    const { functions, unpaired } = await compareFiles(
      'javascript',
      `${f('return a > 1 ? 1 : 0;', 'a')}${rest}function gone() {}`,
      `${f('return step(a);', 'a')}// New.\n${rest}function step(a) { return a > 1 ? 1 : 0; }`,
    );
    expect(functions.map(({ name, behaviour }) => `${name} ${behaviour}`)).toEqual(['f same', 'caller same']);
    expect([functions[0].after.cognitive, functions[0].afterWithHelpers.cognitive]).toEqual([0, 1]);
    expect(unpaired).toEqual({ before: ['gone'], after: [] });
  });

  test('samples reach each branch', async () => {
    const text = f(
      'if (/^[A-Z]{2}\\d{3}$/.test(a))\nreturn "code";\nif (b.length > 20)\nreturn "long";\nreturn "plain";',
    );
    const found = await analyser.samples({ path: 'a', language: 'javascript', text }, 'f', interpreters);
    expect(found).toMatchObject({ unreached: [], samples: { length: 3 } });
  });
});

describe('Python', { timeout: 400_000 }, () => {
  test('fills in enums, dataclasses and what stand-ins answer', async () => {
    const version = (sign: string) => `
from dataclasses import dataclass
from enum import Enum
class Tier(Enum):
    FREE = 1
    PRO = 2
@dataclass
class Plan:
    tier: Tier
def f(plan: Plan):
    return plan.tier is Tier.PRO and db.seats() ${sign} 25
`;
    expect((await compared('python', version('>='), version('>'))).witness).toMatchObject({
      call: 'f(Plan(tier=Tier.PRO))',
      given: ['`db.seats(…)` gives `25`'],
    });
  });

  test.each([
    [
      'different',
      'def f(tags=None):\n  if tags is None: tags = []\n  tags.append(1)',
      'def f(tags=None):\n  (tags or []).append(1)',
    ],
    [
      'different',
      'def f(loan, day):\n  return (day - loan.due).days > 30',
      'def f(loan, day):\n  return (day - loan.due).days >= 30',
    ],
    [
      'same',
      'def f(rows):\n  if not rows: return 0\n  return len(rows)',
      'def f(items):\n  return len(items)',
    ],
    [
      'same',
      'def f(o):\n  return o.s == S.NEW or o.s == S.PAID',
      'OPEN = {S.PAID, S.NEW}\ndef f(o):\n  return o.s in OPEN',
    ],
  ])('%s: %s', async (behaviour, before, after) => {
    expect((await compared('python', before, after)).behaviour).toBe(behaviour);
  });
});

test('another language is read, and is never called the same', async () => {
  const go = (test: string) => `package a\nfunc f(n int) {\n if ${test} { send(n) }\n}\n`;
  expect(await compared('go', go('n > 5'), go('n >= 5'))).toMatchObject({
    behaviour: 'different',
    method: 'read',
  });
  expect(await compared('go', go('n > 5'), go('5 < n'))).toMatchObject({
    behaviour: 'unknown',
    method: 'read',
  });
});
