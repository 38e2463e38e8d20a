// Expressions that say a condition the long way round.
import type { Subject } from '../../../language/subject';
import type { Binary, Node, Not, Ternary } from '../../../outline/nodes';
import { bare, findAll, someNode, walk } from '../../../outline/walk';
import { booleanOf, isNamedLikeBoolean, isOnlyTested, showsOtherValues } from '../../../patterns/truth';
import { Editor } from '../../../rewrite/editor';
import type { Outcome } from '../../../rewrite/step';
import { lineOf, quoted } from '../../../rewrite/wording';
import { functionsNamed } from '../../../semantics/calls';
import { fieldNamed, typeText } from '../../../semantics/declarations';
import { semanticsOf } from '../../../semantics/semantics';
import type { Prose } from '../../../text/prose';
import { answerOf, asBoolean, chosen, isProved } from './answers';
import { claimThat, isPlainCondition, type Claim } from './claims';
import { isTooLong } from './statements';

/** What a reader is spared by one negation or comparison fewer, in cognitive points. */
export const DETOUR = 0.2;

/** `x == true`, `x is False`. */
export function dropComparison(subject: Subject, test: Binary): Outcome {
  if (test.relation !== '==' && test.relation !== '!=') return undefined;
  const [left, right] = [test.left, test.right].map(booleanOf);
  const constant = left ?? right;
  if (constant === undefined || (left !== undefined && right !== undefined)) return undefined;
  const value = left === undefined ? test.left : test.right;
  const assumes = isProved(subject, value) ? [] : assumedOfCompared(subject, test, value, constant);
  if (!assumes) return undefined;
  const claim = claimThat(subject, value, constant === (test.relation === '=='));
  // `!x == false` says nothing of `x` itself.
  const isDoubtful = claim.raw.some((part) => part !== bare(value) && !isProved(subject, part));
  if (isDoubtful && !isOnlyTested(test)) return undefined;
  const summary = `${quoted(subject, value)} is a boolean already, so comparing it with one (${lineOf(subject, test)}) adds nothing.`;
  return replaced(subject, test, { ...claim, assumes: [...assumes, ...claim.assumes] }, summary);
}

function assumedOfCompared(
  subject: Subject,
  test: Binary,
  value: Node,
  constant: boolean,
): Prose[] | undefined {
  const { types, printer } = subject.language;
  const semantics = semanticsOf(subject);
  const { kind, written } = semantics.typeOf(value);
  // Where types are checked, no assumption about values would make an optional one compile.
  const mayBeOptional = !printer.booleans?.comparesOnlyBooleans || bare(value).kind === 'index';
  if (types.isStatic && mayBeOptional && (types.logicGivesOperand || !isPlainFlag(subject, bare(value))))
    return undefined;
  if ((written && !kind) || showsOtherValues(subject, value)) return undefined;
  // A strict test is also how `false` is told from a missing value, or from a result.
  const isPointed = test.operator !== test.relation && (!constant || test.relation === '!=');
  const isDefaultOn = !constant && test.relation === '!=';
  const isPlausible =
    !isPointed ||
    (isDefaultOn ? written !== undefined : isNamedLikeBoolean(value) || isOnlyAsked(subject, value));
  return isPlausible ? semantics.assuming(value, 'boolean') : undefined;
}

/** A call that asks a question, or a member that every type of the file which has it declares to be a boolean. */
function isPlainFlag({ file, language }: Subject, value: Node): boolean {
  if (value.kind !== 'call' && value.kind !== 'member') return false;
  const types = [
    ...functionsNamed(file, value.name).map(({ returnType }) => returnType),
    ...findAll(file.root, 'type', walk)
      .flatMap((type) => fieldNamed(file, type, value.name) ?? [])
      .map(({ type }) => type),
  ];
  if (!types.length) return value.kind === 'call' && isNamedLikeBoolean(value);
  return types.every((type) => language.types.kinds.boolean?.test(typeText(file, type) ?? ''));
}

/** A parameter or field that the function tests, and does nothing else with. */
function isOnlyAsked(subject: Subject, expression: Node): boolean {
  const value = bare(expression);
  const isUsedOtherwise = (node: Node): boolean =>
    node.kind === value.kind &&
    !isOnlyTested(node) &&
    node.parent?.kind !== 'binary' &&
    semanticsOf(subject).isSameCode(node, value);
  return value.kind !== 'call' && !someNode(subject.fn.body, isUsedOtherwise);
}

/** `!!x` in a test, `!(a == b)`, `!(!a || !b)`. */
export function dropNegation(subject: Subject, test: Not): Outcome {
  const inner = bare(test.operand);
  if (inner.kind !== 'not' && inner.kind !== 'binary' && inner.kind !== 'logical') return undefined;
  // "Not within this range" reads well as it is.
  const negatesRun = inner.kind === 'logical' && !inner.children.every((child) => isNegative(bare(child)));
  if (negatesRun || !isPlainCondition(subject, inner)) return undefined;
  const claim = claimThat(subject, test.operand, false);
  if (claim.negations || !(isOnlyTested(test) || claim.raw.every((part) => isProved(subject, part))))
    return undefined;
  const summary = `${quoted(subject, test)} (${lineOf(subject, test)}) can be said with fewer negations.`;
  return replaced(subject, test, claim, summary);
}

function isNegative(test: Node): boolean {
  return test.kind === 'not' || (test.kind === 'binary' && test.relation === '!=');
}

/** `c ? true : false`, `c ? x > 0 : false`. */
export function foldTernary(subject: Subject, node: Ternary): Outcome {
  const { condition, whenTrue, whenFalse } = node;
  if (booleanOf(whenTrue) === undefined && booleanOf(whenFalse) === undefined) return undefined;
  const [yes, no] = [whenTrue, whenFalse].map((value) => answerOf(subject, value, false));
  const formula = chosen(subject, condition, yes, no);
  if (!formula || (formula.passesOn && isTooLong(formula))) return undefined;
  const claim = isOnlyTested(node) ? formula : asBoolean(subject, formula, false);
  const summary = `The conditional on ${quoted(subject, condition)} (${lineOf(subject, node)}) only chooses between booleans; the condition is that boolean already.`;
  return claim && replaced(subject, node, claim, summary);
}

function replaced(subject: Subject, node: Node, claim: Claim, summary: Prose): Outcome {
  const editor = new Editor(subject).replaceExpression(node, claim.code);
  return editor.fits()
    ? editor.offer(summary, { assumes: claim.assumes, gain: { of: 'clarity', points: DETOUR } })
    : undefined;
}
