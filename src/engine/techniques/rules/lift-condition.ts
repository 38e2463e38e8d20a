import type { Code, ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Block } from '../../outline/nodes';
import { scatteredIn, type Scattered } from '../../patterns/scattered';
import { builderFor, type NewArm } from '../../rewrite/builder';
import { binding, operand, printed, stacked, withoutLayout } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { mayRemoveCode } from '../../rewrite/flow/removal';
import { Specialiser, type Specialised } from '../../rewrite/flow/specialise';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { negation } from '../../semantics/claims';
import { endedBy } from '../../semantics/exits';
import { groupedBy, sumOver } from '../../text/collections';

export const liftCondition: Technique<'lift-condition'> = {
  id: 'lift-condition',
  title: 'Give each case one place',
  confidence: 'suggest',
  explanation:
    'When tests of one value are scattered through a tree of other tests, the rule for any one case has to be pieced together from all over it. Ask about the value once, first, and give each case the code that applies to it. Each rule can then be read, and changed, by itself.',
  notWhen:
    'The cases share most of their work, which would be copied into each, or the value can change on the way.',
  example: {
    language: 'python',
    before: `def fare(kind, km, night):
    price = 3
    if kind != "child":
        if km > 10:
            if kind == "senior":
                price = 4
            else:
                price = 6
    if night:
        if kind != "senior":
            if kind != "child":
                price *= 2
    return price
`,
    after: `def fare(kind, km, night):
    price = 3
    if kind == "senior":
        if km > 10:
            price = 4
    elif kind != "child":
        if km > 10:
            price = 6
        if night:
            price *= 2
    return price
`,
  },
  runs: 'once',
  stage: 'open',
  propose: (subject) => (mayRemoveCode(subject) ? stepOver(subject, ['block'], consider) : undefined),
};

/** How many times as long the code may become. */
const MOST_GROWTH = 1.5;

function consider(subject: Subject, block: Block): Outcome {
  return firstChange(scatteredIn(subject, block), (scattered) => lifted(subject, scattered));
}

function lifted(subject: Subject, scattered: Scattered): Outcome {
  const { value, statements, cases, tests, assumes } = scattered;
  const editor = new Editor(subject);
  const specialiser = new Specialiser(subject, editor, scattered);
  const name = quoted(subject, value);
  const rest = specialiser.under(cases.map(({ atom }) => negation(atom)));
  const versions = cases.map((one) => ({ ...one, ...specialiser.under([one.atom]) }));
  if (!specialiser.isSound([rest, ...versions])) return undefined;

  const keyOf = ({ code }: Specialised): string => stacked(code).text;
  const groups = [...groupedBy(versions, keyOf).values()].filter(([first]) => keyOf(first) !== keyOf(rest));
  const sizeOf = (code: readonly Code[]): number => withoutLayout(stacked(code).text).length;
  const size = sumOver([rest, ...groups.map(([first]) => first)], ({ code }) => sizeOf(code));
  if (size > sizeOf([editor.copy(statements)]) * MOST_GROWTH)
    return { reason: `The cases of ${name} share so much that most of it would be copied.` };

  const make = builderFor(subject);
  const testOf = (group: typeof versions, isMet: boolean): ExpressionCode[] =>
    group.map(({ test, holds }) => spelt(subject, test, holds === isMet));
  const armOf = (group: typeof versions, body: Code[]): NewArm => ({
    test: make.or(testOf(group, true)),
    body,
  });
  const arms = groups.filter(([{ code }]) => code.length).map((group) => armOf(group, group[0].code));
  const idle = groups.find(([{ code }]) => !code.length);
  const jump = jumpPast(subject, scattered);
  const hasGuard = idle && jump && arms.length > 0;
  const code = hasGuard
    ? [make.if([armOf(idle, [jump])]), make.if(arms, rest.code)]
    : [
        idle
          ? make.if([...arms, { test: make.and(testOf(idle, false)), body: rest.code }])
          : make.if(arms, rest.code.length ? rest.code : undefined),
      ];
  if (!groups.length) return undefined;
  const summary = `${name} is tested in ${tests.length} places (from ${lineOf(subject, statements[0] ?? value)}). Ask once, and give each case only the code that applies to it.`;
  return editor.replace(statements, code).offer(summary, { assumes, isAlone: true });
}

/** One of the user's tests, or its opposite. */
function spelt(subject: Subject, test: Scattered['cases'][0]['test'], asWritten: boolean): ExpressionCode {
  const make = builderFor(subject);
  if ('kind' in test) return asWritten ? make.of(test) : (make.opposite(test) ?? make.not(make.of(test)));
  const value = operand(make.of(test.value), 'sum');
  return binding('comparison')`${value} ${asWritten ? '==' : '!='} ${make.of(test.item)}`;
}

/** The `continue` or `return` that skips the statements, where nothing follows them. */
function jumpPast(subject: Subject, { statements }: Scattered): Code | undefined {
  const last = statements.at(-1);
  const ended = last && endedBy(last);
  const word = ended && subject.language.flow.leave(ended, last, subject);
  return word ? builderFor(subject).statement(printed`${word}`) : undefined;
}
