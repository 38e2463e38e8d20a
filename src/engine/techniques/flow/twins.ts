import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { commentTexts } from './passages';
import type { FlowSubject } from './syntax';

const WILL_DIVERGE =
  /\b(TODO|FIXME|XXX|for now|later|temporar\w+|diverge\w*|not yet|will (change|differ|need|get|be))\b/i;

/** Of several copies of one body, the one that has the comments of all; or why the comments keep them apart. */
export function bestCommented({ outline }: FlowSubject, copies: Span[], names: Prose): Span | Prose {
  const comments = copies.map((copy) => commentTexts(outline, copy));
  const all = comments.flat();
  if (all.some((comment) => WILL_DIVERGE.test(comment)))
    return `The arms for ${names} are the same today, but a comment says that this will change.`;
  const best = copies[comments.findIndex((own) => all.every((comment) => own.includes(comment)))];
  return best ?? `The arms for ${names} are the same, but their comments give each a reason of its own.`;
}
