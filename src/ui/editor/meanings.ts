// What the marks in the gutter say of themselves.
import type { Increment } from '../../engine/language/figures';
import { code } from '../../engine/text/prose';
import type { LineRange } from '../../engine/text/span';
import { explanation } from '../state';
import { tip, type Explanation } from '../state/tip.svelte';

export const MARKS: Record<'essential' | 'accidental' | 'effort', Explanation> = {
  essential: {
    title: 'Essential lines',
    paragraphs: [
      'A solid bar: the problem itself asks for these lines. Any solution would have something like them.',
    ],
  },
  accidental: {
    title: 'Accidental lines',
    paragraphs: [
      'A hatched bar: these lines are hard because of how they are written, and could be simpler.',
    ],
  },
  effort: {
    title: 'Effort',
    paragraphs: [
      'What a line adds to the effort of following its function (its cognitive complexity). Each decision or loop costs 1, and 1 more for each one that it stands inside.',
    ],
  },
};

function costOf({ label, cognitive, depthPenalty }: Increment): string {
  const depth = depthPenalty > 0 ? `, and ${depthPenalty} more for being nested ${depthPenalty} deep` : '';
  return `${code(label)} costs ${cognitive - depthPenalty}${depth}.`;
}

/** Says what the line costs and why it is tinted, if it has either mark. */
export function explainGutter(line: number, beside: DOMRect): void {
  const { assessment, lines, isFresh } = explanation;
  if (!assessment || !isFresh) return;
  const { tints, evidence } = assessment.classification;
  const holds = (ranges: LineRange[]): boolean =>
    ranges.some(([first, last]) => first <= line && line <= last);
  const costs = assessment.increments.filter(
    ({ start, cognitive }) => cognitive > 0 && lines.lineAt(start) === line,
  );
  const tint = (['accidental', 'essential'] as const).find((kind) => holds(tints[kind]));
  if (!costs.length && !tint) return;
  const total = costs.reduce((sum, { cognitive }) => sum + cognitive, 0);
  const reason = evidence.find((item) => item.leans === tint && holds(item.lines));
  tip.show(beside, {
    title: `Line ${line}: ${[total && `+${total} effort`, tint].filter(Boolean).join(', ')}`,
    paragraphs: [
      ...costs.slice(0, 5).map(costOf),
      ...(reason ? [reason.text] : tint ? MARKS[tint].paragraphs : []),
    ],
  });
}
