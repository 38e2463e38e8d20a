// Several arms become one, with their conditions joined.
import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal } from '../../language/technique';
import type { Arm } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import type { Edit } from '../../text/edits';
import type { Span } from '../../text/span';
import { conditionsOf, quoted } from '../wording';
import { commentsBefore, endOf, endsLine } from './block-text';
import { joinedCondition } from './conditions';
import { unnested } from './ladders';
import { bestCommented } from './twins';

export type Arms = readonly [Arm, ...Arm[]];

/** Whether the conditions of arms that hold one another make one that is valid, and short enough to read. */
export function canJoinNested(subject: Subject, arms: Arms): boolean {
  return !isRefusal(joinedCondition(subject, arms, 'and'));
}

/** Each arm holds nothing but the `if` of the next. */
export function joinedNested(subject: Subject, arms: Arms): Edit | Refusal | undefined {
  const { outline } = subject;
  const [outer] = arms;
  const inner = arms.at(-1) ?? outer;
  const condition = joinedCondition(subject, arms, 'and');
  if (isRefusal(condition)) return condition;

  const between = { start: outer.condition.end, end: inner.start };
  const comments = commentsBefore(outline, [between], outline.lines.indentAt(outer.start));
  const canTakeComments =
    outer === outer.parent?.children[0] &&
    outline.lines.opensLine(outer.start) &&
    !commentsAbove(outline, outer).length;
  if (comments && (!canTakeComments || commentedSteps(subject, arms) > 1))
    return { reason: `The test of ${quoted(subject, inner.condition)} is a step with a comment of its own.` };
  const rest =
    inner.parent?.kind === 'branch' ? unnested(subject, outer, inner.parent, inner.condition.end) : undefined;
  if (rest === undefined) return undefined;
  const header = textOf(outline, { start: outer.start, end: outer.condition.start });
  return {
    start: outer.start,
    end: endOf(outline, outer),
    text: comments + header + followedBy(condition.text, rest),
  };
}

/** The arms follow one another, in one `if` or in several, and have the same body. */
export function joinedTwins(subject: Subject, arms: Arms): Edit | Refusal | undefined {
  const { outline } = subject;
  const [first] = arms;
  const bodies = arms.map((arm) => ({ start: arm.condition.end, end: endOf(outline, arm) }));
  const kept = bestCommented(subject, bodies, conditionsOf(subject, arms));
  if (isRefusal(kept)) return kept;
  const condition = joinedCondition(subject, arms, first.inverted ? 'and' : 'or', first.body);
  if (isRefusal(condition)) return condition;
  if (!fitsEnd(outline, arms, kept)) return undefined;
  const text = followedBy(condition.text, textOf(outline, kept));
  return { start: condition.start, end: endOf(outline, arms.at(-1) ?? first), text };
}

/** How many of the nested arms have a comment between them and the one before. */
function commentedSteps({ outline }: Subject, arms: readonly Arm[]): number {
  return arms.filter(
    (arm, index) =>
      commentsIn(outline, { start: arms[index - 1]?.start ?? arm.start, end: arm.start }).length,
  ).length;
}

/** Whether what follows the last of the arms can follow the body that is kept. */
function fitsEnd(outline: Outline, arms: readonly Arm[], kept: Span): boolean {
  const end = Math.max(...arms.map((arm) => endOf(outline, arm)));
  return (
    kept.end === end ||
    arms.every(({ body }) => body.braced) ||
    (arms.every(({ body }) => !body.braced) && endsLine(outline, end))
  );
}

/** A condition from `joinedCondition`, with the rest of its header and body after it. */
function followedBy(condition: string, rest: string): string {
  return condition + (/\s$/.test(condition) ? rest.trimStart() : rest);
}
