// A negated test with an `else`, which a reader has to negate twice.
import type { Subject } from '../../../language/subject';
import { isPlainIf } from '../../../outline/branches';
import type { Branch, Node, Ternary } from '../../../outline/nodes';
import { bare, isCompound } from '../../../outline/walk';
import { builderFor } from '../../../rewrite/builder';
import { Editor } from '../../../rewrite/editor';
import type { Outcome } from '../../../rewrite/step';
import { lineOf, quoted } from '../../../rewrite/wording';
import { isValueUsed, mayComplete } from '../../../semantics/exits';
import { sole } from '../../../text/collections';
import { claimThat, isPlainCondition } from './claims';
import { DETOUR } from './expressions';

export function swapBranch(subject: Subject, branch: Branch): Outcome {
  const arm = sole(branch.arms);
  const { otherwise } = branch;
  if (!arm || !otherwise || !isPlainIf(arm) || bare(arm.condition).kind !== 'not') return undefined;
  const { lines } = subject.outline;
  const bodies = [arm.body, otherwise.body];
  // A guard, or a short case that is dealt with first, is in the right place.
  const isInOrder =
    lines.heightOf(arm.body) < lines.heightOf(otherwise.body) ||
    !bodies.every((body) => body.statements.length && mayComplete(body)) ||
    (otherwise.body.statements.some(isCompound) && !isValueUsed(branch));
  return isInOrder
    ? undefined
    : swapped(subject, branch, arm.condition, new Editor(subject).swapBodies(arm, otherwise));
}

export function swapTernary(subject: Subject, node: Ternary): Outcome {
  const { condition, whenTrue, whenFalse } = node;
  const isSimple = (part: Node): boolean => bare(part).kind !== 'ternary';
  if (bare(condition).kind !== 'not' || subject.outline.lines.heightOf(node) > 1) return undefined;
  if (![whenTrue, whenFalse].every(isSimple) || node.parent?.kind === 'ternary') return undefined;
  const make = builderFor(subject);
  const editor = new Editor(subject)
    .replaceExpression(whenTrue, make.of(whenFalse))
    .replaceExpression(whenFalse, make.of(whenTrue));
  return swapped(subject, node, condition, editor);
}

function swapped(subject: Subject, node: Node, condition: Node, editor: Editor): Outcome {
  const claim = claimThat(subject, condition, false);
  if (claim.negations || !isPlainCondition(subject, condition)) return undefined;
  editor.replaceExpression(condition, claim.code);
  const summary = `The other side of ${quoted(subject, condition)} (${lineOf(subject, condition)}) is a double negative; with the sides swapped, the test needs no negation.`;
  return editor.fits()
    ? editor.offer(summary, { span: node, gain: { of: 'clarity', points: DETOUR } })
    : undefined;
}
