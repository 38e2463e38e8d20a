// Chooses which of several equal bodies to keep.
import type { Subject } from '../../language/subject';
import type { Arm } from '../../outline/nodes';
import type { Outline } from '../../outline/outline';
import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { commentTexts, endOf, endsLine } from './block-text';

const WILL_DIVERGE =
  /\b(TODO|FIXME|XXX|for now|later|temporar\w+|diverge\w*|not yet|will (change|differ|need|get|be))\b/i;

/** Of several copies of one body, the one that has the comments of all; or why the comments keep them apart. */
export function bestCommented(subject: Subject, copies: Span[], names: Prose): Span | Prose {
  const comments = copies.map((copy) => commentTexts(subject.outline, copy));
  const all = comments.flat();
  const best = copies[comments.findLastIndex((own) => all.every((comment) => own.includes(comment)))];
  return divergenceIn(subject, copies, names) ?? best ?? ownReasons(names);
}

export function divergenceIn({ outline }: Subject, copies: Span[], names: Prose): Prose | undefined {
  const willDiverge = copies.some((copy) =>
    commentTexts(outline, copy).some((text) => WILL_DIVERGE.test(text)),
  );
  return willDiverge
    ? `The arms for ${names} are the same today, but a comment says that this will change.`
    : undefined;
}

export function ownReasons(names: Prose): Prose {
  return `The arms for ${names} are the same, but their comments give each a reason of its own.`;
}

/** Whether what follows the last of the arms can follow the body that is kept. */
export function fitsEnd(outline: Outline, arms: Arm[], kept: Span): boolean {
  const end = Math.max(...arms.map((arm) => endOf(outline, arm)));
  return (
    kept.end === end ||
    arms.every(({ body }) => body.braced) ||
    (arms.every(({ body }) => !body.braced) && endsLine(outline, end))
  );
}
