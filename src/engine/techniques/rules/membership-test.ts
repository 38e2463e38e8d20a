import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Logical } from '../../outline/nodes';
import { membershipIn } from '../../patterns/comparisons';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { semanticsOf } from '../../semantics/semantics';

const FEWEST_CONSTANTS = 3;

export const membershipTest: Technique<'membership-test'> = {
  id: 'membership-test',
  title: 'Ask whether it is one of them',
  confidence: 'suggest',
  explanation:
    'When one value is compared with constant after constant, a reader has to check that each test really is about the same value, in the same way. A test of membership names the value once, and leaves a plain list to read.',
  notWhen:
    'There are only two constants, the comparisons differ in kind, or working out the value has an effect.',
  example: {
    language: 'python',
    before: `def is_picture(ending):
    return ending == "png" or ending == "jpg" or ending == "gif"
`,
    after: `def is_picture(ending):
    return ending in ("png", "jpg", "gif")
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['logical'], consider),
};

function consider(subject: Subject, node: Logical): Outcome {
  const tests = membershipIn(subject, node);
  const [first, ...rest] = tests;
  if (!first || tests.length < FEWEST_CONSTANTS) return undefined;
  const { value, operator, isValueFirst, isEqual } = first;
  const name = quoted(subject, value);
  if (!semanticsOf(subject).isPure(value))
    return { reason: `${name} may give another value each time that it is worked out.` };

  const make = builderFor(subject);
  const constants = tests.map(({ constant }) => constant);
  const membership = subject.language.printer.membership?.(
    {
      value: make.of(value),
      constants: constants.map((constant) => make.of(constant)),
      isNegated: !isEqual,
      source: { value, constants, operator, isValueFirst },
    },
    subject,
  );
  if (!membership) return undefined;
  const editor = new Editor(subject).replaceExpression(
    [first.test, ...rest.map(({ test }) => test)],
    membership,
  );
  if (!editor.fits())
    return { reason: `The constants that ${name} is compared with would not fit on one line.` };
  const summary = `${name} is compared with ${tests.length} constants in a row (${lineOf(subject, first.test)}); one test of membership says the same.`;
  return editor.offer(summary, { span: node, gain: { of: 'repetition', points: tests.length / 2 } });
}
