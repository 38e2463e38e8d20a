// The part of `collapse-ifs` that joins two tests when two of the three ways through them end alike.
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { isRefusal } from '../../language/technique';
import { isPlainIf, partsOf, soleBranch, type Part } from '../../outline/branches';
import type { Arm, Branch, Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { blockTextOf, lengthOf } from '../../rewrite/flow/block-text';
import { declaredBy } from '../../rewrite/flow/clashes';
import { MOST_OPERANDS, operandCount } from '../../rewrite/flow/conditions';
import type { Arms } from '../../rewrite/flow/joins';
import type { Change, Outcome } from '../../rewrite/step';
import { conditionsOf, lineOf } from '../../rewrite/wording';
import { alwaysExits, statementsAfter } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';

export function joinLeaves(subject: Subject, branch: Branch): Change | undefined {
  const outer = branch.arms.at(-1) ?? branch.arms[0];
  const inner = soleBranch(outer.body);
  const outcome =
    (inner?.arms.length === 1 ? nestedLeaves(subject, branch, outer, inner) : undefined) ??
    ladderLeaves(subject, branch, outer);
  return isRefusal(outcome) ? undefined : outcome;
}

/** `if a { if b { X } else { Y } } else { Y }`, and its mirror images. */
function nestedLeaves(subject: Subject, branch: Branch, outer: Arm, inner: Branch): Outcome {
  const [arm] = inner.arms;
  const following = branch.otherwise ? [] : statementsAfter(branch);
  // With no `else`, what follows serves as one where both inner ways leave.
  const fallback = branch.otherwise?.body.statements ?? (alwaysExits(inner) ? following : []);
  const twin = partsOf(inner).find((part) => isTwin(subject, part, fallback));
  if (
    !twin ||
    !canJoin(subject, [outer, arm], twin) ||
    subject.language.flow.objectToBranch?.(inner, subject)
  )
    return undefined;
  const [make, editor] = [builderFor(subject), new Editor(subject)];
  const other = partsOf(inner).find((part) => part !== twin);
  if (other) {
    const second = other === arm ? make.of(arm.condition) : plainOpposite(subject, arm);
    if (!second) return undefined;
    editor.replaceExpression(outer.condition, make.and([make.of(outer.condition), second])).keepOnly(other);
  } else {
    const first = plainOpposite(subject, outer);
    if (!first || !branch.otherwise || isRemarked(subject, branch.otherwise)) return undefined;
    editor
      .replaceExpression(outer.condition, make.or([first, make.of(arm.condition)]))
      .keepOnly(arm)
      .removeArm(branch.otherwise);
  }
  return offered(subject, editor, [outer, arm], branch);
}

/** `if a { X } else if b { Y } else { X }`. */
function ladderLeaves(subject: Subject, branch: Branch, last: Arm): Outcome {
  const [first] = branch.arms;
  const { arms, otherwise } = branch;
  if (arms.length !== 2 || !otherwise || !isTwin(subject, first, otherwise.body.statements)) return undefined;
  // One short line said twice is clearer than a test turned round.
  const isLong = lengthOf(subject.outline, first.body.statements) > 1;
  const opposite =
    isLong && canJoin(subject, [first, last], first) ? plainOpposite(subject, first) : undefined;
  if (!opposite) return undefined;
  const make = builderFor(subject);
  const editor = new Editor(subject)
    .removeArm(first)
    .replaceExpression(last.condition, make.and([opposite, make.of(last.condition)]));
  return offered(subject, editor, [first, last], branch);
}

function offered(subject: Subject, editor: Editor, arms: Arms, branch: Branch): Outcome {
  const summary = `Two of the ways through ${conditionsOf(subject, arms)} (${lineOf(subject, arms[0])}) end alike, so one condition tells the other from them.`;
  return editor.fits() ? editor.offer(summary, { span: branch.parent }) : undefined;
}

function isRemarked({ outline }: Subject, part: Part): boolean {
  return commentsIn(outline, blockTextOf(outline, part)).length > 0;
}

function isTwin(subject: Subject, part: Part, statements: readonly Node[]): boolean {
  const own = part.body.statements;
  return (
    own.length > 0 &&
    own.length === statements.length &&
    semanticsOf(subject).isSameCode(own, statements) &&
    !isRemarked(subject, part)
  );
}

function canJoin(subject: Subject, arms: Arms, twin: Part): boolean {
  const tests = arms.map(({ condition }) => condition);
  const isPlain = (arm: Arm): boolean =>
    isPlainIf(arm) &&
    !arm.init &&
    !declaredBy(arm.condition).length &&
    builderFor(subject).of(arm.condition).precedence !== 'loose' &&
    subject.outline.lines.heightOf(arm.condition) === 1 &&
    !someNode(arm.condition, ({ kind }) => kind === 'patternTest');
  return (
    arms.every(isPlain) &&
    operandCount(tests) < MOST_OPERANDS &&
    !subject.language.flow.objectToJoin?.(tests, twin.body, subject)
  );
}

/** Undefined where it would take a negation around a compound test. */
function plainOpposite(subject: Subject, { condition }: Arm): ExpressionCode | undefined {
  return operandCount([condition]) === 1 ? builderFor(subject).opposite(condition) : undefined;
}
