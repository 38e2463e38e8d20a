import { isHeldBack } from '../errors/checklist/gate';
import type { Checklist } from '../errors/model';
import type { Metrics } from '../language/figures';
import { METRIC_NAMES } from '../metrics/profiles';
import { formOf, type Sketch } from '../sketches/model';
import { applyEdits } from '../text/edits';
import { hunksBetween } from '../text/hunks';
import { atRange, listOf } from '../text/prose';
import type { LineRange } from '../text/span';
import type { Classification, Evidence } from '../verdict/model';
import type { FunctionNotes } from '../verdict/notes';
import { basisText, savingText, shareText } from '../verdict/share';
import type { FunctionDetail } from './detail';
import { checklistBlocks, errorBlocks, heldBackText } from './errors-section';
import { leadOf, type Lead } from './leads';
import { blocks, bullets, fenced, inlineCode, plain, prose, quote, table, titled } from './markup';

/** Gives the analysed text of a file. */
export type TextOf = (path: string) => string | undefined;

const METRIC_TITLES: Record<keyof Metrics, string> = {
  loc: 'LOC',
  nesting: 'Nesting',
  params: 'Parameters',
  cyclomatic: 'Cyclomatic',
  cognitive: 'Cognitive',
};
const METRIC_HEAD = METRIC_NAMES.map((name) => METRIC_TITLES[name]);

const RANGES_SHOWN = 6;

function figures(metrics: Metrics): number[] {
  return METRIC_NAMES.map((name) => metrics[name]);
}

function where(ranges: readonly LineRange[] = []): string {
  const shown = ranges.slice(0, RANGES_SHOWN).map((range) => atRange(range).replace(/^lines? /, ''));
  if (ranges.length > RANGES_SHOWN) shown.push(`${ranges.length - RANGES_SHOWN} more`);
  const isOne = ranges.length === 1 && ranges[0]?.[0] === ranges[0]?.[1];
  return ranges.length > 0 ? ` (${isOne ? 'line' : 'lines'} ${listOf(shown)})` : '';
}

function verdictBlocks(
  { verdict, confidence, rationale }: Classification,
  { override, note }: FunctionNotes,
): string {
  return blocks(
    `**${verdict}** (${confidence} confidence). ${prose(rationale)}`,
    override && `**Overruled by the user: ${override}.** The computed verdict is ${verdict}.`,
    note?.trim() && blocks('The user’s note:', quote(note)),
  );
}

function leadText(lead: Lead | undefined): string | undefined {
  if (!lead || 'reason' in lead) return lead && prose(lead.reason);
  return 'sketch' in lead ? `Remedy: ${plain(lead.sketch.title)}.` : 'The simplest form takes this step.';
}

function evidenceBlocks(detail: FunctionDetail): string {
  const { classification } = detail;
  const { evidence, doubt } = classification;
  const itemOf = (item: Evidence): string => {
    const { text, lines } = item;
    const saving = savingText(item);
    const said = prose(text) + (/\blines? \d/i.test(text) ? '' : where(lines));
    return [said, saving && `${saving}.`, leadText(leadOf(item, detail))].filter(Boolean).join(' ');
  };
  const leaning = (side: Evidence['leans']): string =>
    bullets(evidence.filter(({ leans }) => leans === side).map(itemOf));
  const [share, basis] = [shareText(classification), basisText(classification)];
  return blocks(
    share && `${share}${basis ? ` (${basis})` : ''}.`,
    titled('Inherent:', leaning('essential')),
    titled('Structural:', leaning('accidental')),
    doubt && `${prose(doubt.unknown)} ${prose(doubt.question)}`,
  );
}

function diffsOf({ edits }: Sketch, textOf: TextOf): string[] {
  const paths = [...new Set(edits.map(({ path }) => path))];
  return paths.map((path) => {
    const before = textOf(path) ?? '';
    const after = applyEdits(
      before,
      edits.filter((edit) => edit.path === path),
    );
    return blocks(paths.length > 1 && `In ${inlineCode(path)}:`, fenced(hunksBetween(before, after), 'diff'));
  });
}

function sketchBlocks(sketch: Sketch, checklist: Checklist, textOf: TextOf): string {
  const effect = [
    ['Before', ...figures(sketch.before)],
    ['After', ...figures(sketch.after)],
    ...sketch.helpers.map(({ name, metrics }) => [inlineCode(name), ...figures(metrics)]),
    ...(sketch.helpers.length > 0 ? [['With helpers', ...figures(sketch.afterWithHelpers)]] : []),
  ];
  return blocks(
    `#### ${plain(sketch.title)}`,
    `${inlineCode(sketch.technique)} · ${formOf(sketch)} · ${sketch.confidence}`,
    prose(sketch.summary),
    ...(isHeldBack(sketch, checklist) ? [heldBackText(checklist)] : diffsOf(sketch, textOf)),
    table(['Effect', ...METRIC_HEAD], effect),
    titled('Warnings:', bullets(sketch.warnings.map(prose))),
    titled('It behaves the same if:', bullets(sketch.assumes.map(prose))),
    titled('Left to do:', bullets(sketch.todo.map(prose))),
    titled(
      'Safety checks:',
      bullets(sketch.safety.map(({ check, outcome, text }) => `${check}, ${outcome}: ${prose(text)}`)),
    ),
  );
}

function sketchesBlocks(
  { manualReview, redesignNotice, sketches, declined, checklist }: FunctionDetail,
  textOf: TextOf,
): string {
  const reasons = declined.map(
    ({ title, reason, lines }) => `${plain(title)}${where(lines)}: ${prose(reason)}`,
  );
  return blocks(
    manualReview && `**MANUAL REVIEW REQUIRED.** ${prose(manualReview)}`,
    redesignNotice && prose(redesignNotice),
    ...sketches.map((sketch) => sketchBlocks(sketch, checklist, textOf)),
    titled('#### Considered and declined', bullets(reasons)),
  );
}

/** All that is known of one function, below its heading. */
export function functionSection(detail: FunctionDetail, notes: FunctionNotes, textOf: TextOf): string {
  const { summary, classification, findings, checklist } = detail;
  const flags = summary.flags.map(({ label }) => label).join(', ') || 'none';
  return blocks(
    verdictBlocks(classification, notes),
    table(
      [...METRIC_HEAD, 'Maintainability', 'Flags'],
      [[...figures(summary.metrics), Math.round(detail.maintainability), flags]],
    ),
    summary.partlyParsed &&
      'It holds a syntax error, so the figures are approximate and no rewrite is exact.',
    titled('### Why it is complex', prose(classification.why)),
    titled('### Essential against accidental', evidenceBlocks(detail)),
    titled('### Sketches', sketchesBlocks(detail, textOf)),
    titled(
      '### Errors',
      errorBlocks(detail.errors, (sketch) => sketchBlocks(sketch, checklist, textOf)),
    ),
    titled('### Design findings', bullets(findings.map(({ text, lines }) => prose(text) + where(lines)))),
    titled('### Checklist', checklistBlocks(checklist)),
  );
}
