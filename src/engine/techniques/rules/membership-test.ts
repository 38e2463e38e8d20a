import type { ExpressionCode, MembershipCode } from '../../language/printer';
import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Logical, Node } from '../../outline/nodes';
import { isComparison } from '../../outline/operators';
import { membershipIn } from '../../patterns/comparisons';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { indentUnitOf, widthOf } from '../../rewrite/layout';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { semanticsOf } from '../../semantics/semantics';

const FEWEST_CONSTANTS = 3;
/** A few long constants read better in tests of their own than in a list that wraps. */
const FEWEST_TO_WRAP = 5;
const LONGEST_SEPARATOR = ' or '.length;
/** For what follows the list on its last row. */
const ROOM_TO_CLOSE = 24;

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
  if (!first || (tests.length < FEWEST_CONSTANTS && !isOneOfSeveralLists(subject, node))) return undefined;
  const { value, operator, isValueFirst, isEqual } = first;
  const name = quoted(subject, value);
  const purity = semanticsOf(subject).assumptionsForPurity(value);
  if (!purity) return { reason: `${name} may give another value each time that it is worked out.` };

  const make = builderFor(subject);
  const constants = tests.map(({ constant }) => constant);
  const spell = (items: ExpressionCode[]): MembershipCode | undefined =>
    subject.language.printer.membership?.(
      {
        value: make.of(value),
        constants: items,
        isNegated: !isEqual,
        source: { value, constants, operator, isValueFirst },
      },
      subject,
    );
  const items = constants.map((constant) => make.of(constant));
  const membership = spell(items);
  if (!membership) return undefined;
  const replaced: Run = [first.test, ...rest.map(({ test }) => test)];
  let editor = new Editor(subject).replaceExpression(replaced, membership);
  if (!editor.fits() && tests.length >= FEWEST_TO_WRAP) {
    const wrapped = spell(inRows(subject, node, items)) ?? membership;
    const code = { ...wrapped, text: wrapped.text.replaceAll(' \n', '\n') };
    // The list's own brackets now hold the lines together.
    const isWhole =
      tests.length === node.children.length &&
      node.parent?.kind === 'group' &&
      node.parent.parent?.kind === 'arm';
    editor = new Editor(subject).replaceExpression(isWhole && node.parent ? node.parent : replaced, code);
  }
  if (!editor.fits())
    return { reason: `The constants that ${name} is compared with would not fit on one line.` };
  const summary = `${name} is compared with ${tests.length} constants in a row (${lineOf(subject, first.test)}); one test of membership says the same.`;
  return editor.offer(summary, {
    span: node,
    assumes: [...purity, ...(membership.assumes ?? [])],
    gain: { of: 'repetition', points: tests.length / 2 },
  });
}

/** Where arm after arm lists constants for one value, even a pair reads best as a list. */
function isOneOfSeveralLists(subject: Subject, node: Logical): boolean {
  const branch = node.parent?.kind === 'arm' ? node.parent.parent : undefined;
  const values = (branch?.kind === 'branch' ? branch.arms : []).flatMap(({ condition }) => {
    const tests = condition.kind === 'logical' ? membershipIn(subject, condition) : [];
    const listed = isComparison(condition) && condition.relation === 'in' ? condition.left : undefined;
    return (tests.length === condition.children.length ? tests[0]?.value : listed) ?? [];
  });
  const [own, ...more] = membershipIn(subject, node);
  return (
    own !== undefined &&
    more.length + 1 === node.children.length &&
    values.filter((value) => semanticsOf(subject).isSameCode(value, own.value)).length > 1
  );
}

/** The items with the line breaks that fill rows of their own. */
function inRows({ outline, file, language }: Subject, at: Node, items: ExpressionCode[]): ExpressionCode[] {
  const { lineWidth, hasTrailingCommas } = language.printer;
  const indent = indentUnitOf(file).repeat(hasTrailingCommas ? 1 : 2);
  const room =
    lineWidth - widthOf(outline.lines.indentAt(at.start) + indent) - (hasTrailingCommas ? 0 : ROOM_TO_CLOSE);
  let used = room;
  return items.map((item, index) => {
    const width = item.text.length + LONGEST_SEPARATOR;
    const opensRow = used + width > room;
    used = opensRow ? width : used + width;
    const end = hasTrailingCommas && index === items.length - 1 ? ',\n' : '';
    return { ...item, text: (opensRow ? `\n${indent}` : '') + item.text + end };
  });
}
