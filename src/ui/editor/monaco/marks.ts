// Decorations, made only for the lines near the viewport: a long file then costs no more than a short one.
import { editor, Range } from 'monaco-editor/editor';
import type { FunctionDetail } from '../../../engine/report/detail';
import type { Lines } from '../../../engine/text/lines';
import type { LineRange } from '../../../engine/text/span';
import { costsByLine } from '../costs';
import { rangeOf } from './setup';

type Mark = editor.IModelDeltaDecoration;

const MOST_INCREMENTS = 600;
const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

export function lineMarks(
  ranges: readonly LineRange[],
  [top, bottom]: LineRange,
  options: Mark['options'],
): Mark[] {
  return ranges
    .filter(([first, last]) => last >= top && first <= bottom)
    .map(([first, last]) => ({
      range: new Range(first, 1, last, 1),
      options: { isWholeLine: true, ...options },
    }));
}

export function functionMarks(
  model: editor.ITextModel,
  detail: FunctionDetail,
  lines: Lines,
  near: LineRange,
): Mark[] {
  const tints = (['essential', 'accidental'] as const).flatMap((kind) =>
    lineMarks(detail.classification.tints[kind], near, {
      className: `${kind}-line`,
      linesDecorationsClassName: `${kind}-bar`,
    }),
  );
  const increments = detail.increments
    .filter(({ start }) => start >= lines.startOf(near[0]) && start <= lines.endOf(near[1]))
    .slice(0, MOST_INCREMENTS);
  const underlines = increments.map((increment) => ({
    range: rangeOf(model, {
      start: increment.start,
      end: Math.min(increment.end, lines.endOf(lines.lineAt(increment.start))),
    }),
    options: { inlineClassName: 'increment', stickiness },
  }));
  const costs = [...costsByLine(increments, lines)].flatMap(([line, cost]) =>
    lineMarks([[line, line]], near, {
      firstLineDecorationClassName: 'cost',
      linesDecorationsTooltip: `+${cost}`,
    }),
  );
  return [...tints, ...underlines, ...costs];
}
