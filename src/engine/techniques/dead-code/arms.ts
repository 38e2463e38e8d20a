// Parts of a branch that cannot run, and arms and loops that do nothing.
import type { Subject } from '../../language/subject';
import { isPlainIf, partsOf, type Part } from '../../outline/branches';
import type { Arm, Branch, Loop, Name } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { bare } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { endOfComments, extentOf } from '../../rewrite/flow/block-text';
import { headerEnd } from '../../rewrite/flow/conditions';
import { canGo, isInTry, strandedBy } from '../../rewrite/flow/removal';
import { firstChange, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { claimOf } from '../../semantics/claims';
import { decide } from '../../semantics/decisions';
import { isValueUsed } from '../../semantics/exits';
import { assumableIn, knownAbout, mayBeDecided } from '../../semantics/knowledge';
import { semanticsOf } from '../../semantics/semantics';

export function deadArmIn(subject: Subject, branch: Branch): Outcome {
  return firstChange(branch.arms, (arm) => deadBecauseOf(subject, branch, arm));
}

function deadBecauseOf(subject: Subject, branch: Branch, arm: Arm): Outcome {
  const { condition } = arm;
  const isWorthAsking = mayBeDecided(subject, condition) || bare(condition).kind === 'literal';
  if (!isWorthAsking || !semanticsOf(subject).isPure(condition)) return undefined;
  // An arm that only a fraction or a stray text can reach may be there for just that.
  const allowed = subject.language.logic?.ordersAnything
    ? []
    : assumableIn(subject).filter((need) => need !== 'integer');
  const decision = decide(subject, claimOf(subject, condition), knownAbout(subject, condition), allowed);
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

/** What is left of a loop once its counters have gone. */
export function emptyLoop(subject: Subject, loop: Loop): Outcome {
  const { outline, language } = subject;
  const { form, body, names, iterable, otherwise } = loop;
  const isEmpty = body.statements.every((statement) => language.flow.isFiller?.(statement));
  if (form !== 'each' || otherwise || !isEmpty || !(body.braced || language.printer.filler)) return undefined;
  const semantics = semanticsOf(subject);
  const isOwn = (name: Name): boolean => semantics.variableOf(name)?.references.length === 1;
  if (commentsIn(outline, { start: loop.start, end: endOfComments(outline, loop.end) }).length)
    return undefined;
  const isIdle =
    iterable && names.every(isOwn) && !isInTry(loop) && !isValueUsed(loop) && semantics.isPure(iterable);
  // Running through an iterator would use it up.
  const assumes = isIdle && semantics.assuming(iterable, 'list');
  if (!assumes || !canGo(subject, [loop])) return undefined;
  return new Editor(subject)
    .remove(loop)
    .offer(`The loop on ${lineOf(subject, loop)} does nothing.`, { assumes });
}
