// An `if` that is all of a block, printed in that block's place.
import type { Subject } from '../../language/subject';
import { partsOf, type Part } from '../../outline/branches';
import type { Branch } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { statementsAfter } from '../../semantics/exits';
import { endOf, endOfComments, endsLine, shifted } from './block-text';
import { closesWithWord } from './style';

/** The text of `inner` from `start` on, where it takes the place of the part around it. */
export function unnested(subject: Subject, outer: Part, inner: Branch, start: number): string | undefined {
  const { outline, language } = subject;
  const last = partsOf(inner).at(-1) ?? inner.arms[0];
  const end = endOfComments(outline, endOf(outline, last));

  const [next] = outer.parent ? statementsAfter(outer.parent) : [];
  const losesBrace = outer.body.braced && !last.body.braced;
  if (losesBrace && next && language.flow.runsOn?.(textOf(outline, inner), textOf(outline, next)))
    return undefined;
  if (!endsLine(outline, endOf(outline, outer)) && (losesBrace || end > inner.end)) return undefined;
  if (
    (inner.end > last.end && !closesWithWord(language.printer)) ||
    language.flow.objectToBranch?.(inner, subject)
  )
    return undefined;
  const indent = outline.lines.indentAt(outer.keyword.start);
  return shifted(outline, { start, end }, indent, inner.start);
}
