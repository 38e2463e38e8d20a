// Negating and joining conditions, with no more parentheses than the language needs.
import type { Connective } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import type { Arm, Block, Logical, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { bare, someNode } from '../../outline/walk';
import { constantTestOf } from '../../patterns/comparisons';
import { semanticsOf } from '../../semantics/semantics';
import { applyEdits, type Edit } from '../../text/edits';
import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { indentUnitOf, touchesWord, widthOf } from '../layout';
import { conditionsOf, quoted } from '../wording';

/** More tests than this in one condition are harder to read than the `if`s were. */
export const MOST_OPERANDS = 4;

/** Without the parentheses around it, unless they hold lines together, part words, or hide a brace. */
function unwrapped({ outline, language }: Subject, node: Node): Node {
  const inner = bare(node);
  const isYield = inner.kind === 'suspend' && inner.form === 'yield';
  const areNeeded =
    !language.printer.parenthesised &&
    (touchesWord(outline, node) || isYield || /[\n{]/.test(textOf(outline, node)));
  return areNeeded || commentsIn(outline, node).length ? node : inner;
}

function edited({ outline }: Subject, span: Span, edits: Edit[]): string {
  const shifted = edits.map(({ start, end, text }) => ({
    start: start - span.start,
    end: end - span.start,
    text,
  }));
  return applyEdits(textOf(outline, span), shifted);
}

function asOperand(subject: Subject, node: Node, operator: Connective | 'not'): string {
  const inner = unwrapped(subject, node);
  const text = textOf(subject.outline, inner);
  return inner.kind === 'group' || subject.language.printer.isOperand(inner, operator, subject)
    ? text
    : `(${text})`;
}

/** The condition that holds just when this one does not. Undefined when the language cannot say it. */
export function negated(subject: Subject, condition: Node): string | undefined {
  const whole = unwrapped(subject, condition);
  const test = bare(whole);
  const opposite = oppositeOf(subject, test);
  if (opposite !== undefined)
    return edited(subject, whole, [{ start: test.start, end: test.end, text: opposite }]);
  return test.kind === 'not'
    ? undefined
    : subject.language.printer.words.not + asOperand(subject, whole, 'not');
}

export function oppositeOf(subject: Subject, test: Node): string | undefined {
  if (test.kind === 'logical') return distributed(subject, test);
  if (test.kind !== 'not') return subject.language.flow.opposite(test, subject);
  const canDrop = subject.language.flow.standsAlone?.(bare(test.operand), subject) ?? true;
  return canDrop ? textOf(subject.outline, unwrapped(subject, test.operand)) : undefined;
}

/** De Morgan's law, where each operand has a short opposite, or `!(…)` would span lines or double a negation. */
function distributed(subject: Subject, test: Logical): string | undefined {
  if (test.operator === 'coalesce') return undefined;
  const { outline, language } = subject;
  const operator = test.operator === 'and' ? 'or' : 'and';
  const mustDistribute =
    outline.lines.heightOf(test) > 1 || test.children.some((operand) => bare(operand).kind === 'not');
  const edits: Edit[] = test.operators.map((span) => ({ ...span, text: language.printer.words[operator] }));
  for (const operand of test.children) {
    const text = negatedOperand(subject, operand, operator);
    const isClumsy = text?.startsWith(language.printer.words.not) && !isSimple(bare(operand));
    if (text === undefined || (isClumsy && !mustDistribute)) return undefined;
    const needsSpace = /\w/.test(outline.text.charAt(operand.start - 1)) && /^\w/.test(text);
    edits.push({ start: operand.start, end: operand.end, text: needsSpace ? ` ${text}` : text });
  }
  return edited(subject, test, edits);
}

function isSimple({ kind }: Node): boolean {
  return kind !== 'logical' && kind !== 'binary' && kind !== 'patternTest' && kind !== 'other';
}

function negatedOperand(subject: Subject, operand: Node, operator: Connective): string | undefined {
  const test = bare(operand);
  if (test.kind === 'logical') return subject.language.printer.words.not + asOperand(subject, operand, 'not');
  const text = negated(subject, operand);
  return text !== undefined && test.kind === 'not' ? asOperand(subject, test.operand, operator) : text;
}

/** Whether a condition binds names in a way that rules out negating or joining it. */
export function isPatternOnly({ language }: Subject, condition: Node): boolean {
  const isPattern = ({ kind }: Node): boolean => kind === 'patternTest';
  return language.flow.patternGuard !== undefined && someNode(condition, isPattern);
}

export function operandCount(conditions: Node[]): number {
  const pending = [...conditions];
  let count = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    const test = bare(node.kind === 'not' ? node.operand : node);
    if (test.kind === 'logical') pending.push(...test.children);
    else count++;
  }
  return count;
}

/** Where the header of an arm ends: after its condition, and the statement's own parenthesis. */
export function headerEnd({ outline, language }: Subject, arm: Arm): number {
  if (!language.printer.parenthesised) return arm.condition.end;
  const from = commentsIn(outline, { start: arm.condition.end, end: arm.body.start }).reduce(
    (at, comment) => (outline.text.slice(at, comment.start).trim() ? at : comment.end),
    arm.condition.end,
  );
  return outline.text.indexOf(')', from) + 1;
}

/** Why the conditions of these arms cannot become one. `shared` is the body that each has a copy of. */
function objectionToJoining(
  subject: Subject,
  arms: readonly Arm[],
  shared: Block | undefined,
): Prose | undefined {
  const conditions = arms.map(({ condition }) => condition);
  const binds = (condition: Node): boolean =>
    shared ? someNode(condition, ({ kind }) => kind === 'patternTest') : isPatternOnly(subject, condition);
  const pattern = conditions.find(binds);
  if (pattern)
    return `${quoted(subject, pattern)} matches a pattern, which cannot be joined with another test.`;
  return subject.language.flow.objectToJoin?.(conditions, shared, subject);
}

/** Tests of one value against constants read as a list, however many there are. */
function listsValues(subject: Subject, conditions: readonly Node[]): boolean {
  const [first, ...others] = conditions.map((condition) => constantTestOf(subject, condition));
  return (
    Boolean(first?.isEqual) &&
    others.every((test) => first && test?.isEqual && semanticsOf(subject).isSameCode(test.value, first.value))
  );
}

/** The edit that gives the first arm the conditions of all, on one line or wrapped; or why it cannot have them. */
export function joinedCondition(
  subject: Subject,
  arms: readonly [Arm, ...Arm[]],
  operator: Connective,
  shared?: Block,
): Edit | Refusal {
  const objection = objectionToJoining(subject, arms, shared);
  if (objection) return { reason: objection };
  const { outline, language } = subject;
  const { lines } = outline;
  const conditions = arms.map(({ condition }) => condition);
  const isTall = (arm: Arm): boolean =>
    lines.heightOf({ start: arm.keyword.end, end: headerEnd(subject, arm) }) > 1;
  const tooLong = { reason: `Joined, ${conditionsOf(subject, arms)} would be too long to take in.` };
  const isList = operator === 'or' && listsValues(subject, conditions);
  if ((operandCount(conditions) > MOST_OPERANDS && !isList) || arms.some(isTall)) return tooLong;

  const operands = conditions.flatMap((condition) => {
    const test = bare(condition);
    const isSameRun = test.kind === 'logical' && test.operator === operator;
    return isSameRun && unwrapped(subject, condition) === test
      ? test.children.map((operand) => textOf(outline, operand))
      : [asOperand(subject, condition, operator)];
  });
  const [{ condition }] = arms;
  const word = language.printer.words[operator];
  const before = lines.textBefore(condition.start);
  const after = (language.printer.parenthesised ? ')' : '') + language.printer.block.open;
  const fits = (text: string): boolean =>
    (before + text + after).split('\n').every((line) => widthOf(line) <= language.printer.lineWidth);
  const layout = { indent: lines.indentAt(condition.start), unit: indentUnitOf(subject.file) };
  const separator = operator === 'and' ? language.printer.clauseSeparator : undefined;
  const clauses = conditions.map((clause) => textOf(outline, clause));
  const layouts = separator
    ? [' ', `\n${before.replace(/\S/g, ' ')}`].map((gap) => clauses.join(separator + gap))
    : [operands.join(` ${word} `), language.printer.wrap(operands, word, layout)];
  const text = layouts.find(fits);
  return text === undefined ? tooLong : { start: condition.start, end: condition.end, text };
}
