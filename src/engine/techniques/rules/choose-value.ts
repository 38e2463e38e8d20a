import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isPlainIf } from '../../outline/branches';
import type { Branch, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { ancestors, bare, isSelf, someNode, walk } from '../../outline/walk';
import { differencesIn, takesAnyValue, type Spot } from '../../patterns/differences';
import { builderFor } from '../../rewrite/builder';
import { operand } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { endOfComments } from '../../rewrite/flow/block-text';
import { operandCount } from '../../rewrite/flow/conditions';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isValueUsed } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import { contains } from '../../text/span';
import { isPlainCondition } from './booleans/claims';

export const chooseValue: Technique<'choose-value'> = {
  id: 'choose-value',
  title: 'Choose the value, not the statement',
  confidence: 'suggest',
  explanation:
    'When both sides of an `if` are the same statement with another value, the reader has to compare them to see that. A conditional expression says the statement once, and shows that it always runs.',
  notWhen: 'The test or the values are long, or the two sides are likely to grow apart.',
  example: {
    language: 'javascript',
    before: `function show(panel, isOpen) {
  if (isOpen) {
    panel.style.display = 'block';
  } else {
    panel.style.display = 'none';
  }
}
`,
    after: `function show(panel, isOpen) {
  panel.style.display = isOpen ? 'block' : 'none';
}
`,
  },
  runs: 'repeated',
  stage: 'clarify',
  propose: (subject) =>
    subject.language.printer.conditionals?.choice && stepOver(subject, ['branch'], consider),
};

/** A longer conditional is harder to read than the `if`. */
const LONGEST = 72;
const MOST_OPERANDS = 2;

function consider(subject: Subject, branch: Branch): Outcome {
  const { outline, language } = subject;
  const arm = sole(branch.arms);
  const [yes, no] = [arm, branch.otherwise].map((part) => sole(part?.body.statements ?? []));
  if (!arm || !yes || !no || !isPlainIf(arm) || arm.init || isValueUsed(branch)) return undefined;
  const { condition } = arm;
  if (![yes, no].every((one) => isOneOf(bare(one).kind, 'assignment', 'call'))) return undefined;
  if (![condition, yes, no].every((part) => isPlain(subject, part))) return undefined;
  if (operandCount([condition]) > MOST_OPERANDS || !isPlainCondition(subject, condition)) return undefined;
  if (commentsIn(outline, { start: branch.start, end: endOfComments(outline, branch.end) }).length)
    return undefined;
  const [one, other] = passedValues(subject, yes, no) ?? assignedValues(subject, yes, no) ?? [];
  if (!one || !other || !canTestLater(subject, condition, yes, one)) return undefined;
  if (language.types.isStatic && language.flow.objectToJoin?.([condition], arm.body, subject))
    return undefined;

  const make = builderFor(subject);
  const [test, first, second] = [condition, one, other].map((part) => operand(make.of(part), 'or'));
  const choice = test && first && second && language.printer.conditionals?.choice?.(test, first, second);
  if (!choice || choice.text.length > LONGEST) return undefined;
  const editor = new Editor(subject);
  editor.replace(branch, [editor.copy(yes, new Editor(subject).replaceExpression(one, choice))]);
  const summary = `The two sides of ${quoted(subject, condition)} (${lineOf(subject, branch)}) differ only in ${quoted(subject, one)} and ${quoted(subject, other)}, so one statement can choose between those.`;
  return editor.fits() ? editor.offer(summary, { span: branch }) : undefined;
}

/** One line, with no choice and no setting inside it. */
function isPlain({ outline }: Subject, part: Node): boolean {
  const standsOut = (node: Node): boolean =>
    isOneOf(node.kind, 'ternary', 'function', 'suspend', 'comprehension', 'patternTest', 'block', 'exit') ||
    (node.kind === 'assignment' && node.parent !== part && !(node === part && node.parent?.kind === 'block'));
  return outline.lines.heightOf(part) === 1 && !someNode(part, standsOut, walk);
}

/** The literals of one form that are all the difference, as the argument of a call. */
function passedValues(subject: Subject, yes: Node, no: Node): Spot | undefined {
  const { outline, language } = subject;
  const isLiteral = (place: Spot, isSame: boolean): boolean =>
    !isSame && place.every(({ kind }) => kind === 'literal');
  const place = sole(differencesIn(outline, [[yes], [no]], isLiteral) ?? []);
  if (place?.[0].parent?.kind !== 'call' || !takesAnyValue(subject, place[0])) return undefined;
  // A compiler may choose an overload by a keyword or a number, but not by a sentence.
  const isSentence = (value: Node): boolean =>
    value.kind === 'literal' &&
    value.form === 'string' &&
    !value.children.length &&
    /^["'].* /.test(textOf(outline, value));
  const isFree = (value: Node): boolean =>
    value.kind === 'literal' && value.form !== 'boolean' && value.form !== 'regex';
  return place.every(language.types.isStatic ? isSentence : isFree) ? place : undefined;
}

function assignedValues(subject: Subject, ...statements: [Node, Node]): Spot | undefined {
  const semantics = semanticsOf(subject);
  const [one, other] = statements.map(bare);
  if (one?.kind !== 'assignment' || other?.kind !== 'assignment' || one.type || other.type) return undefined;
  const [target, first, second] = [one.targets, one.values, other.values].map((nodes) => sole(nodes));
  if (!target || !first || !second || one.operator !== other.operator || !/^[-+.]?=$/.test(one.operator))
    return undefined;
  if (!semantics.isSameCode(target, other.targets) || semantics.isSameCode(first, second)) return undefined;
  // Only a bare value is sure to follow the operator, and booleans are the business of `simplify-booleans`.
  const standsOut = (value: Node): boolean =>
    value.kind === 'other' ||
    (value.kind === 'unary' && !/^[-+]$/.test(value.operator)) ||
    (value.kind === 'collection' && value.form === 'tuple') ||
    (value.kind === 'literal' && value.form === 'boolean');
  if (!isOneOf(target.kind, 'name', 'member', 'index') || [first, second].some(standsOut)) return undefined;
  if (!subject.language.printer.conditionals?.convertsAlike) return [first, second];
  // Where a conditional converts its arms to one type, that must be the type that each has already.
  const [wanted, ...given] = [target, first, second].map((node) => semantics.typeOf(node));
  const isAlike = given.every(
    ({ kind, written }) =>
      kind && written && (kind === 'string' ? given[0]?.written : wanted?.written) === written,
  );
  const isText = given.every(({ kind }) => kind === 'string');
  const isInterpolated = [first, second].some((value) => value.kind === 'literal' && value.children.length);
  return isAlike && (isText ? !isInterpolated || wanted?.kind === 'string' : wanted?.kind)
    ? [first, second]
    : undefined;
}

/** The test now comes after whatever the statement works out before the value. */
function canTestLater(subject: Subject, condition: Node, statement: Node, value: Node): boolean {
  const semantics = semanticsOf(subject);
  const { parent } = value;
  const [target] = parent?.kind === 'assignment' && parent.operator === '=' ? parent.targets : [];
  if (target?.kind === 'name' || (target?.kind === 'member' && isSelf(target.object))) return true;
  const isPassable = (node: Node): boolean =>
    (isOneOf(node.kind, 'statement', 'assignment') || node.kind === 'call') && !someNode(node, isOptional);
  const around = [...ancestors(value)].filter(
    (above) => contains(statement, above) && above.kind !== 'block',
  );
  const acts = (node: Node): boolean =>
    node.kind === 'call' && !contains(node, value) && !contains(value, node) && !semantics.isPure(node);
  return semantics.isPure(condition) && around.every(isPassable) && !someNode(statement, acts);
}

function isOptional(node: Node): boolean {
  return 'optional' in node && Boolean(node.optional);
}
