// Walks every error condition of a function through the hierarchy.
import type { Subject } from '../language/subject';
import { isTestCode, keyOf } from '../outline/units';
import { notesOn, type FunctionNotes, type Notes } from '../verdict/notes';
import { callersOf, describeCallers } from './callers';
import { conditionsOf, leftOut, nodesOf } from './conditions';
import { changeOf } from './drafting';
import { excuseFor, EXCUSES } from './excuses';
import { knobsOf } from './interface/knobs';
import { pullDownsOf } from './interface/pull-down';
import { Interview } from './interview';
import { aggregate } from './levels/aggregate';
import { crash } from './levels/crash';
import { defineOut } from './levels/define-out';
import { expose } from './levels/expose';
import type { Level, Ruling, Walk } from './levels/level';
import { mask } from './levels/mask';
import type { ErrorLevel, ErrorReview, ErrorRow, Step } from './model';
import { reactionOf } from './reactions';
import { inferRole } from './role';

const LEVELS: readonly [ErrorLevel, Level][] = [
  ['define-out', defineOut],
  ['mask', mask],
  ['aggregate', aggregate],
  ['crash', crash],
];

export function reviewErrors(subject: Subject, notes: Notes): ErrorReview {
  const { outline, fn, language } = subject;
  const { answers } = notesOn(notes, outline.path, keyOf(outline, fn));
  const inference = inferRole(subject);
  const role = notes.codeRole ?? inference.inferred;
  const callers = callersOf(subject, role);
  const review = {
    role: { ...inference, value: role },
    callers: describeCallers(callers, subject) + leftOut(subject),
  };
  const syntax = language.errors;
  // A test is meant to stop at its first error.
  if (!syntax || isTestCode(outline, fn)) return { ...review, rows: [], proposals: [] };

  const rows = conditionsOf(subject).map((condition) => {
    const reactions =
      condition.response === 'pass' ? callers.seen.map((caller) => reactionOf(caller, condition)) : [];
    const interview = new Interview(condition.id, answers);
    const isRoleInferred = !notes.codeRole;
    return rowOf(
      { subject, syntax, condition, role, isRoleInferred, callers, reactions, interview },
      answers,
    );
  });
  const study = { subject, callers, answers };
  return { ...review, rows, proposals: [...pullDownsOf(study), ...knobsOf(study)] };
}

function endsWalk({ outcome, isInForce }: Ruling): boolean {
  return outcome === 'PASS' || outcome === 'OPEN' || (outcome === 'FAIL' && isInForce === true);
}

function stepOf(
  level: ErrorLevel,
  { outcome, reason, overruledBy, excuse, evidence, requirements }: Ruling,
): Step {
  return {
    level,
    outcome,
    reason,
    overruledBy,
    excuse,
    evidence: evidence?.length ? evidence : undefined,
    requirements,
  };
}

function rowOf(walk: Walk, answers: FunctionNotes['answers']): ErrorRow {
  const steps: Step[] = [];
  for (const [level, rule] of LEVELS) {
    const ruling = rule(walk);
    const excuse = ruling.outcome === 'OPEN' ? excuseFor(answers, walk.condition.id, level) : undefined;
    if (excuse)
      steps.push({
        level,
        outcome: 'skipped',
        excuse,
        reason: `You skipped it: “${EXCUSES[excuse].excuse}”`,
      });
    else if (endsWalk(ruling)) return settled(walk, level, ruling, steps);
    else steps.push(stepOf(level, ruling));
  }
  return settled(walk, 'expose', expose(walk), steps);
}

function settled(walk: Walk, level: ErrorLevel, ruling: Ruling, earlier: Step[]): ErrorRow {
  const { subject, condition, interview } = walk;
  const { outcome, reason, draft, isIdle } = ruling;
  const gate = outcome === 'PASS' || outcome === 'OPEN' ? outcome : 'FAIL';
  return {
    id: condition.id,
    condition: condition.text,
    technique: level,
    gate,
    reasoning: reason,
    lines: nodesOf(condition).map((node) => subject.outline.lines.rangeOf(node)),
    steps: [...earlier, stepOf(level, ruling)],
    question: gate === 'OPEN' ? interview.pending : undefined,
    answered: interview.answered,
    wantsAttention: gate === 'PASS' ? draft !== undefined : !isIdle,
    ...(draft && changeOf(subject, level, draft)),
  };
}
