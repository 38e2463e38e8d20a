import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { classify, judge } from './classify';

const explained = async (language: string, text: string) => classify(await subjectFor(language, text));
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

const PYRAMID = dedent(`
  function ship(order, courier) {
    if (order) {
      if (order.paid) {
        if (!order.sent) {
          order.sent = true;
          return courier.book(order);
        } else {
          return 'already sent';
        }
      } else {
        return 'not paid';
      }
    } else {
      return 'no such order';
    }
  }`);

describe('a short pyramid', () => {
  it('is accidental, in the names of the code and by measurement', async () => {
    const result = await explained('javascript', PYRAMID);
    expect(result).toMatchObject({
      verdict: 'ACCIDENTAL',
      confidence: 'high',
      pattern: 'guard pyramid',
      remedy: { technique: 'guard-clause', effort: 1 },
      rationale:
        '`ship` is harder to read than its job requires: the checks on `order`, `order.paid` and `!order.sent` are nested where they could follow one another.',
    });
    expect(result.evidence).toMatchObject([
      {
        text: 'Three checks (lines 2, 3 and 4) wrap all the work, so a reader carries `order` for 10 lines. Early exits would save 6 of the 9 cognitive points.',
        removable: { share: result.accidentalShare, measured: true },
      },
    ]);
    expect(result.measuredShare).toBeCloseTo(result.accidentalShare, 2);
    expect(result.tints.accidental).toEqual([
      [2, 4],
      [7, 7],
      [10, 10],
      [13, 13],
    ]);
  });

  it('is judged as it is classified, wherever it stands', async () => {
    const moved = await subjectFor('javascript', `function other() { ship(); }\n\n${PYRAMID}`, 'ship');
    expect(await explained('javascript', PYRAMID)).toMatchObject(judge(moved));
  });
});

it('calls a 300-line opcode switch essential', async () => {
  const arm = (index: number) =>
    `case ${index}: {\nconst value = vm.stack.pop();\nvm.stack.push(op${index}(value, vm.registers[${index % 8}]));\nbreak;\n}`;
  const result = await explained(
    'javascript',
    `function step(vm, opcode) {\nswitch (opcode) {\n${lines(60, arm)}\n}\n}`,
  );
  expect(result).toMatchObject({
    verdict: 'ESSENTIAL',
    confidence: 'high',
    accidentalShare: 0,
    headline: 'the 60 cases on `opcode` each do something different',
    tints: { essential: [[2, 303]], accidental: [] },
  });
});

it('is brief about a three-line function', async () => {
  expect(
    await explained('python', 'def area(box):\n    side = measure(box)\n    return side * side\n'),
  ).toMatchObject({
    verdict: 'ESSENTIAL',
    confidence: 'high',
    rationale:
      'With 3 lines and no decisions, `area` can be taken in at a glance. There is nothing to untangle.',
    why: '`area` never branches, and reads from top to bottom. It calls `measure`.',
    evidence: [],
  });
  expect((await explained('go', 'func idle() {}')).why).toBe(
    '`idle` has no statements. There is nothing in it to follow.',
  );
});

it('admits that finding nothing proves little, and asks', async () => {
  const text = `function subject(page, user) {
    if (user.locale) translate(page, user.locale);
    if (page.width > 80 && !page.isFixed) page.wrap();
    if (isHoliday(today())) banner.show('closed');
    if (user.age < 13 || user.isGuest) hide(page.comments, page.adverts);
    if (!page.title) warn(new Untitled(page.path));
    if (quota.left() === 0) throttle();
    if (user.theme !== 'light' && supports('dark') && page.hasStyles) swap(page.styles[0]);
  }`;
  expect(await explained('javascript', text)).toMatchObject({
    verdict: 'ESSENTIAL',
    confidence: 'low',
    doubt: {
      question:
        "Written afresh from the requirements, would it still need the `if` on `user.theme !== 'light' && …` (line 8)?",
    },
  });
});

it('does not call a function accidental for what can only be moved', async () => {
  const job = (index: number) =>
    `for (const row${index} of data.list${index}) { ${['if (%.a) { while (%.b) f(); }', 'try { g(%); } catch { if (%.c) h(); }', 'if (%.d) k(); else m(% ? 1 : 2);'][index % 3]!.repeat(2).replaceAll('%', `row${index}`)} }`;
  const { verdict, pattern } = await explained('javascript', `function subject(data) {\n${lines(3, job)}\n}`);
  expect([verdict, pattern]).toEqual(['MIXED', 'several jobs in one body']);
});

it.each([
  [
    '2,000 nested ifs',
    `${lines(2000, (index) => `if (a.f${index}) {`)}\nrun();\n${'}'.repeat(2000)}`,
    'ACCIDENTAL',
  ],
  [
    'a 10,000-arm switch',
    `switch (a) {\n${lines(10_000, (index) => `case ${index}: return f${index}(a);`)}\n}`,
    'ESSENTIAL',
  ],
])(
  'explains %s in a few sentences',
  async (_, body, verdict) => {
    const result = await explained('javascript', `function subject(a) {\n${body}\n}`);
    expect(result.verdict).toBe(verdict);
    expect(result.accidentalShare).toBeLessThanOrEqual(1);
    expect(
      [result.rationale, result.why, ...result.evidence.map(({ text }) => text)].join().length,
    ).toBeLessThan(1200);
  },
  30_000,
);
