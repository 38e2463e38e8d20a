import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import { tokensIn } from '../../outline/tokens';
import { findAll } from '../../outline/walk';
import { statementsOf } from '../../patterns/sections';
import { isRun } from '../../semantics/run-flow';
import { atRange, code } from '../../text/prose';
import { contains, type LineRange } from '../../text/span';

/** The statements that fill some lines. Blank lines and comments at either end do not count. */
export function runOnLines({ outline, fn }: Subject, range: LineRange): Run | Refusal {
  const [from, to] = [Math.min(...range), Math.max(...range)];
  const tokens = tokensIn(outline, { start: outline.lines.startOf(from), end: outline.lines.endOf(to) });
  const [first, last] = [tokens[0], tokens.at(-1)];
  const selected = `The selection (${atRange([from, to])})`;
  if (!first || !last) return { reason: `${selected} holds no code.` };
  const span = { start: first.start, end: last.end };
  if (!contains(fn.body, span))
    return { reason: `${selected} reaches outside the body of ${code(fn.name)}.` };

  for (const block of findAll(fn.body, 'block')) {
    const run = contains(block, span)
      ? statementsOf(block).filter((statement) => contains(span, statement))
      : [];
    if (isRun(run) && run[0].start === span.start && run.at(-1)?.end === span.end) return run;
  }
  return { reason: `${selected} cuts through a statement. Select whole statements of one block.` };
}
