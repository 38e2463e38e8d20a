// Chooses which of several equal bodies to keep.
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import { textOf, type Outline } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';

const WILL_DIVERGE =
  /\b(TODO|FIXME|XXX|for now|later|temporar\w+|diverge\w*|not yet|will (change|differ|need|get|be))\b/i;

/** Of several copies of one body, the one that has the comments of all; or why the comments keep them apart. */
export function bestCommented(subject: Subject, copies: Span[], names: Prose): Span | Refusal {
  const comments = copies.map((copy) => commentTexts(subject.outline, copy));
  const all = comments.flat();
  const best = copies[comments.findLastIndex((own) => all.every((comment) => own.includes(comment)))];
  return divergenceIn(subject, copies, names) ?? best ?? ownReasons(names);
}

export function divergenceIn({ outline }: Subject, copies: Span[], names: Prose): Refusal | undefined {
  const willDiverge = copies.some((copy) =>
    commentTexts(outline, copy).some((text) => WILL_DIVERGE.test(text)),
  );
  return willDiverge
    ? { reason: `The arms for ${names} are the same today, but a comment says that this will change.` }
    : undefined;
}

export function ownReasons(names: Prose): Refusal {
  return { reason: `The arms for ${names} are the same, but their comments give each a reason of its own.` };
}

function commentTexts(outline: Outline, span: Span): string[] {
  return commentsIn(outline, span).map((comment) => textOf(outline, comment).replace(/\s+/g, ' '));
}
