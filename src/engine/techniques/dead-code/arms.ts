// Parts of a branch that cannot run, or that do nothing.
import type { Subject } from '../../language/subject';
import { isPlainIf, partsOf, type Part } from '../../outline/branches';
import type { Arm, Branch } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { bare } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { extentOf } from '../../rewrite/flow/block-text';
import { headerEnd } from '../../rewrite/flow/conditions';
import { canGo, isInTry, strandedBy } from '../../rewrite/flow/removal';
import { firstChange, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { claimOf } from '../../semantics/claims';
import { decide } from '../../semantics/decisions';
import { isValueUsed } from '../../semantics/exits';
import { assumableIn, isAskedAgain, knownAbout } from '../../semantics/knowledge';
import { semanticsOf } from '../../semantics/semantics';

export function deadArmIn(subject: Subject, branch: Branch): Outcome {
  return firstChange(branch.arms, (arm) => deadBecauseOf(subject, branch, arm));
}

function deadBecauseOf(subject: Subject, branch: Branch, arm: Arm): Outcome {
  const { condition } = arm;
  const known = knownAbout(subject, condition);
  const mayBeDecided = known.length || isAskedAgain(subject, condition) || bare(condition).kind === 'literal';
  if (!mayBeDecided || !semanticsOf(subject).isPure(condition)) return undefined;
  // An arm that only a fraction or a stray text can reach may be there for just that.
  const allowed = subject.language.logic?.ordersAnything
    ? []
    : assumableIn(subject).filter((need) => need !== 'integer');
  const decision = decide(subject, claimOf(subject, condition), known, allowed);
  if (!decision) return undefined;

  const parts = partsOf(branch);
  const isTaken = decision.holds !== Boolean(arm.inverted);
  const dead = isTaken ? parts.slice(parts.indexOf(arm) + 1) : [arm];
  const living = parts.filter((part) => !dead.includes(part));
  const stranded = isTaken || branch.otherwise ? strandedBy(subject, branch, living) : [];
  if (!dead.length || !stranded || !canGo(subject, [condition, ...dead, ...stranded])) return undefined;
  const editor = isTaken ? new Editor(subject).turnToElse(arm) : new Editor(subject).removeArm(arm);
  for (const statement of stranded) editor.discard(statement);
  const test = `${quoted(subject, condition)} (${lineOf(subject, arm)})`;
  const summary = `${test} ${decision.holds ? 'always' : 'never'} holds where it stands, so ${isTaken ? 'what comes after its arm' : 'its arm'} cannot run. If that was meant to run, the tests have a bug.`;
  return editor.offer(summary, { assumes: decision.assumes });
}

export function emptyPartIn(subject: Subject, branch: Branch): Outcome {
  const { arms, otherwise } = branch;
  const last = arms.at(-1) ?? arms[0];
  const isEmpty = (part: Part): boolean =>
    part.body.statements.every((statement) => subject.language.flow.isFiller?.(statement)) &&
    // `if (ready);` is a slip, which removing it would hide.
    (part.body.braced || subject.language.printer.block.close !== '}') &&
    !commentsIn(subject.outline, { start: part.start, end: endOfPart(part) }).length;
  const endOfPart = (part: Part): number =>
    part === last && otherwise ? otherwise.body.start : extentOf(subject.outline, branch).end;
  const empty = [otherwise, last].find((part) => part && isEmpty(part));
  if (!empty || isValueUsed(branch)) return undefined;

  const editor = new Editor(subject);
  const place = lineOf(subject, empty);
  if (empty.kind === 'else') return editor.removeArm(empty).offer(`The \`else\` on ${place} does nothing.`);
  const { condition } = last;
  const summary = `The arm for ${quoted(subject, condition)} (${place}) does nothing`;
  if (!otherwise) {
    const semantics = semanticsOf(subject);
    const isIdle = isInTry(branch) ? !semantics.mayFail(condition) : semantics.isPure(condition);
    return isIdle && canGo(subject, [last]) ? editor.removeArm(last).offer(`${summary}.`) : undefined;
  }
  // In a ladder, an empty arm says plainly that its case needs nothing.
  const opposite = arms.length === 1 && isPlainIf(last) && builderFor(subject).opposite(condition);
  if (!opposite) return undefined;
  return editor
    .replaceExpression(condition, opposite)
    .replaceAfter({ start: last.start, end: headerEnd(subject, last) }, otherwise.keyword)
    .offer(`${summary}, so the opposite test can lead straight to the work.`);
}
