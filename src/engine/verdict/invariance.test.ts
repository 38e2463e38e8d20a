import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { textOf } from '../outline/outline';
import { findAll } from '../outline/walk';
import { applyEdits } from '../text/edits';
import { judge } from './classify';
import type { Verdict } from './model';

/** A program as nested steps, so that one text can be printed in each language. */
type Step = string | { if: string; then: Step[]; else?: Step[] } | { each: string; in: string; do: Step[] };

interface Dialect {
  open: string;
  close: string[];
  if(test: string): string;
  each(item: string, items: string): string;
  semicolon: string;
}

const braces = (open: string, rest: Partial<Dialect> = {}): Dialect => ({
  open,
  close: ['}'],
  if: (test) => `if (${test}) {`,
  each: (item, items) => `for (const ${item} of ${items}) {`,
  semicolon: ';',
  ...rest,
});

const DIALECTS: Record<string, Dialect> = {
  javascript: braces('function subject(order, shop) {'),
  typescript: braces('function subject(order: Order, shop: Shop): number {'),
  java: braces('int subject(Order order, Shop shop) {', {
    each: (item, items) => `for (var ${item} : ${items}) {`,
  }),
  rust: braces('fn subject(order: &Order, shop: &mut Shop) -> i32 {', {
    if: (test) => `if ${test} {`,
    each: (item, items) => `for ${item} in &${items} {`,
  }),
  go: braces('func subject(order *Order, shop *Shop) int {', {
    if: (test) => `if ${test} {`,
    each: (item, items) => `for _, ${item} := range ${items} {`,
    semicolon: '',
  }),
  python: {
    open: 'def subject(order, shop):',
    close: [],
    if: (test) => `if ${test}:`,
    each: (item, items) => `for ${item} in ${items}:`,
    semicolon: '',
  },
};

function printed(language: string, program: Step[]): string {
  const dialect = DIALECTS[language]!;
  const body = (steps: Step[]): string[] => steps.flatMap(linesOf).map((line) => `    ${line}`);
  function linesOf(step: Step): string[] {
    if (typeof step === 'string') return [step + dialect.semicolon];
    if ('each' in step) return [dialect.each(step.each, step.in), ...body(step.do), ...dialect.close];
    const otherwise = step.else ? [dialect.close.length ? '} else {' : 'else:', ...body(step.else)] : [];
    return [dialect.if(step.if), ...body(step.then), ...otherwise, ...dialect.close];
  }
  return [dialect.open, ...body(program), ...dialect.close, ''].join('\n');
}

const refuse = (test: string, code: number): Step => ({ if: test, then: [`return ${code}`] });
const wrapped = (tests: string[], steps: Step[]): Step[] =>
  tests.reduceRight(
    (inner, test, index): Step[] => [{ if: test, then: inner, else: [`return ${-index}`] }],
    steps,
  );
const tally = (list: string): Step => ({
  each: 'line',
  in: `order.${list}`,
  do: [
    {
      if: 'line.count > shop.limit',
      then: ['shop.flag(line)', { if: 'line.urgent', then: ['shop.call(line.owner)'] }],
    },
  ],
});

const visit = (list: string): Step => ({
  each: 'line',
  in: `order.${list}`,
  do: [
    'shop.weigh(line, shop.scales)',
    { if: 'line.count > shop.limit', then: ['shop.flag(line, order.owner)'] },
  ],
});

const RULES: Step[] = [
  refuse('order.total < 0', 1),
  refuse('order.weight > shop.heaviest', 2),
  refuse('shop.closed(order.day)', 3),
  refuse('order.country != shop.country', 4),
  { each: 'item', in: 'order.items', do: [refuse('item.count == 0', 5), 'shop.reserve(item)'] },
  'return 0',
];

const PROGRAMS: [string, Verdict, Step[]][] = [
  ['a run of rules', 'ESSENTIAL', RULES],
  [
    'a pyramid',
    'ACCIDENTAL',
    wrapped(['order.paid', 'order.packed', 'shop.open'], ['shop.send(order)', 'return 1']),
  ],
  ['four copies', 'ACCIDENTAL', [...['food', 'drink', 'tools', 'books'].map(tally), 'return 0']],
  ['rules and two copies', 'MIXED', [visit('food'), visit('drink'), ...RULES]],
];

const judged = async (language: string, text: string) => judge(await subjectFor(language, text));
const shareOf = async (program: Step[]) => (await judged('go', printed('go', program))).accidentalShare;

describe.each(PROGRAMS)('%s', (_, verdict, program) => {
  it.each(Object.keys(DIALECTS))(`is ${verdict} in %s`, async (language) => {
    expect((await judged(language, printed(language, program))).verdict).toBe(verdict);
  });

  it('keeps its verdict under other names and another layout', async () => {
    const text = printed('javascript', program);
    const { outline, fn } = await subjectFor('javascript', text);
    const renames = findAll(fn, 'name').filter((name) => name !== fn.declaredName);
    const renamed = applyEdits(
      text,
      renames.map((name) => ({ ...name, text: `${textOf(outline, name)}Anew` })),
    );
    const airy = text.replaceAll(';', ';\n\n');
    for (const variant of [renamed, airy])
      expect((await judged('javascript', variant)).verdict).toBe(verdict);
  });
});

it('moves toward accidental with each needless level', async () => {
  const tests = ['order.paid', 'order.packed', 'shop.open'];
  const shares = await Promise.all(
    [0, 1, 2, 3].map((depth) => shareOf(wrapped(tests.slice(0, depth), RULES))),
  );
  expect(shares[0]).toBe(0);
  expect(new Set(shares).size).toBe(4);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect((await judged('go', printed('go', wrapped(tests, RULES)))).verdict).toBe('ACCIDENTAL');
});

it.each([
  ['a loop', [tally('food')]],
  ['a check', [refuse('shop.stock(order.first) < order.count', 9)]],
])('moves toward accidental when %s is pasted three times', async (_, block) => {
  const once = await shareOf([...block, ...RULES]);
  expect(await shareOf([...block, ...block, ...block, ...RULES])).toBeGreaterThan(once + 0.03);
});

it('sees a pyramid that no rewrite can flatten', async () => {
  const text = dedent(`
    fn subject(shop: &Shop, id: u32) -> Receipt {
        let code = match shop.order(id) {
            Some(order) => match order.parcel() {
                Some(parcel) => match parcel.label() {
                    Some(label) => Some(label.code),
                    None => None,
                },
                None => None,
            },
            None => None,
        };
        shop.receipt(id, code)
    }`);
  expect(await judged('rust', text)).toMatchObject({ verdict: 'MIXED', pattern: 'guard pyramid' });
});
