// An `if` that is all of a block, printed in that block's place.
import type { FlowSubject } from '../../language/flow';
import type { Arm, Block, Branch } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { statementsAfter } from '../../semantics/exits';
import { endOf, endOfComments, endsLine, isModifier, partsOf, shifted, type Part } from './block-text';
import { closesWithWord } from './style';

export function soleBranch({ statements }: Block): Branch | undefined {
  const [only, ...more] = statements;
  return only?.kind === 'branch' && !more.length ? only : undefined;
}

/** An `if`, and not an `unless` or a modifier. */
export function isPlain(arm: Arm): boolean {
  return !arm.inverted && !isModifier(arm);
}

/** The text of `inner` from `start` on, where it takes the place of the part around it. */
export function unnested(
  subject: FlowSubject,
  outer: Part,
  inner: Branch,
  start: number,
): string | undefined {
  const { outline, flow, printer } = subject;
  const last = partsOf(inner).at(-1) ?? inner.arms[0];
  const end = endOfComments(outline, endOf(outline, last));

  const [next] = outer.parent ? statementsAfter(outer.parent) : [];
  const losesBrace = outer.body.braced && !last.body.braced;
  if (losesBrace && next && flow.runsOn?.(textOf(outline, inner), textOf(outline, next))) return undefined;
  if (!endsLine(outline, endOf(outline, outer)) && (losesBrace || end > inner.end)) return undefined;
  if ((inner.end > last.end && !closesWithWord(printer)) || flow.objectToBranch?.(inner, subject))
    return undefined;
  const indent = outline.lines.indentAt(outer.keyword.start);
  return shifted(outline, { start, end }, indent, inner.start);
}
