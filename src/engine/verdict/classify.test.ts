import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { simplestFor } from '../sketches/simplest/simplest';
import { classify, judge } from './classify';
import { shareText } from './share';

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
        '`ship` is harder to read than its job requires: checks are nested where they could follow one another, first at the `if` on `order`.',
    });
    expect(result.evidence).toMatchObject([
      {
        text: 'Checks are nested where they could follow one another, first at the `if` on `order` (lines 2, 3 and 4).',
        removable: { points: 6, share: result.accidentalShare, measured: true },
        technique: 'guard-clause',
      },
    ]);
    expect(shareText(result)).toBe('6 of the 9 effort points can go');
    expect(result.tints.accidental).toEqual([[2, 4]]);
  });

  it('loses to its simplest form just the points that its verdict names', async () => {
    const subject = await subjectFor('javascript', PYRAMID);
    const { total, removable } = classify(subject).points;
    expect(simplestFor(subject)?.steps.at(-1)?.afterWithHelpers.cognitive).toBe(total - removable);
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
    headline: 'the `switch` on `opcode` chooses among 60 cases',
    tints: { essential: [[2, 303]], accidental: [] },
  });
});

it('is brief about a three-line function', async () => {
  expect(
    await explained('python', 'def area(box):\n    side = measure(box)\n    return side * side\n'),
  ).toMatchObject({
    verdict: 'ESSENTIAL',
    confidence: 'high',
    rationale: 'With 3 lines and no effort points, `area` is easy to take in.',
    why: '`area` never branches, and reads from top to bottom. It calls `measure`.',
    isSimple: true,
    evidence: [],
  });
  expect((await explained('go', 'func idle() {}')).why).toBe(
    '`idle` has no statements. There is nothing in it to follow.',
  );
});

it('does not take finding nothing for proof that a shape is essential, and asks', async () => {
  const text = `function subject(page, user) {
    if (user.locale) translate(page, user.locale);
    else if (page.width > 80 && !page.isFixed) page.wrap();
    page.title = user.age < 13 || user.isGuest ? plain(page) : fancy(page);
    if (user.theme !== 'light' && supports('dark') && page.hasStyles) swap(page.styles[0]);
    else reset(page);
  }`;
  expect(await explained('javascript', text)).toMatchObject({
    verdict: 'MIXED',
    confidence: 'low',
    accidentalShare: 0,
    doubt: { question: expect.stringMatching(/^Written afresh from the requirements/) },
  });
});

it('does not let a ladder that is a table explain a function', async () => {
  const text = dedent(`
    def subject(students, curve):
        results = {}
        for student in students:
            if "scores" not in student:
                continue
            total = 0
            for score in student["scores"]:
                if score < 0:
                    continue
                if score <= 100:
                    total += score
                else:
                    print("too big")
            mean = total / len(student["scores"]) + curve
            if mean >= 90:
                letter = "A"
            elif mean >= 80:
                letter = "B"
            elif mean >= 70:
                letter = "C"
            elif mean >= 60:
                letter = "D"
            else:
                letter = "F"
            results[student["name"]] = letter
        return results`);
  expect((await explained('python', text)).verdict).toBe('MIXED');
});

it('gives broken code no confident verdict', async () => {
  const text =
    'def check(nums):\n    for n in nums\n        if n > 10:\n            print("big"\n    return True\n';
  expect(await explained('python', text)).toMatchObject({
    confidence: 'low',
    isSimple: false,
    rationale: '`check` has a syntax error, so this verdict is only a guess. Mend the error first.',
  });
});

it.each([
  [
    'rows of "if set, copy"',
    'javascript',
    `function f(from, to) {\n${lines(8, (at) => `  if (from.a${at}) to.b${at} = from.a${at};`)}\n}`,
  ],
  [
    'checked steps',
    'go',
    `func f(a A) error {\n${lines(8, (at) => `\tv${at}, err := a.Step${at}()\n\tif err != nil {\n\t\treturn err\n\t}\n\tuse(v${at})`)}\n\treturn nil\n}`,
  ],
])('does not call %s accidental for looking alike', async (_, language, text) => {
  expect((await explained(language, text)).verdict).not.toBe('ACCIDENTAL');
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
