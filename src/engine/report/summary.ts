// One page for someone who has not seen the analysis: what to fix first, how, and what to leave.
import { formOf, type Sketch } from '../sketches/model';
import { DISPLAY_CAPS } from '../survey/rank';
import { capitalised, counted, figure, listOf } from '../text/prose';
import { percent, type Health, type JudgedFunction } from './health';
import { blocks, bullets, inlineCode, plain, prose, titled } from './markup';
import type { ReportData } from './model';
import { overruledHealth } from './overruled';
import { named } from './place';

const LEFT_ALONE_SHOWN = 3;
const SAFETY = {
  exact: 'It keeps the behaviour.',
  'exact if': 'It keeps the behaviour if what it assumes holds.',
  draft: 'It is a draft, to be finished by hand.',
};

function overview({ hotspots, functions, verdicts }: Health): string {
  if (functions === 0) return 'No functions were found.';
  if (hotspots.length === 0) return 'No function is hard to read by this profile’s limits.';
  const kinds = [
    verdicts.ACCIDENTAL > 0 && `${figure(verdicts.ACCIDENTAL)} can be made much simpler`,
    verdicts.MIXED > 0 && `${figure(verdicts.MIXED)} can be made somewhat simpler`,
    verdicts.ESSENTIAL > 0 && `${figure(verdicts.ESSENTIAL)} should be left alone`,
  ].filter((kind) => typeof kind === 'string');
  const share = `Hard to read: **${figure(hotspots.length)} of ${counted(functions, 'function')}**.`;
  return kinds.length > 0 ? `${share} Of these, ${listOf(kinds)}.` : share;
}

function firstStep(sketch: Sketch): string {
  const { title, before, after } = sketch;
  const gain =
    after.cognitive < before.cognitive
      ? ` (cognitive complexity ${before.cognitive} → ${after.cognitive})`
      : '';
  return `First step: ${prose(title)}${gain}. ${SAFETY[formOf(sketch)]}`;
}

/** An overruled verdict's headline holds the user's note, of any length. */
function reason({ judgement }: JudgedFunction): string {
  return prose(
    capitalised(judgement.headline)
      .replace(/(?<=^[^]{300})[^]+/u, '…')
      .replace(/(?<![.…?!])$/, '.'),
  );
}

function target(data: ReportData, row: JudgedFunction, index: number): string {
  const { path, summary, judgement } = row;
  const [name, place] = named(data, row);
  const sketch = data.files.find(({ file }) => file.path === path)?.details.get(summary.key)?.sketches[0];
  const share =
    judgement.accidentalShare > 0 ? `; ${percent(judgement.accidentalShare)} of its complexity can go` : '';
  const size = `${counted(summary.metrics.loc, 'line')}, nested ${summary.metrics.nesting} deep${share}`;
  const points = bullets([reason(row), ...(sketch ? [firstStep(sketch)] : [])]);
  return `${index + 1}. **${name}** at ${place}: ${size}.\n${points.replace(/^/gm, '   ')}`;
}

function more(all: readonly unknown[], shown: number): string | false {
  return all.length > shown && `And ${figure(all.length - shown)} more.`;
}

export function summaryOf(data: ReportData): string {
  const health = overruledHealth(data);
  const { bestTargets, leaveAlone } = health;
  const targets = bestTargets.slice(0, DISPLAY_CAPS.summary).map((row, index) => target(data, row, index));
  const left = leaveAlone
    .slice(0, LEFT_ALONE_SHOWN)
    .map((row) => `${named(data, row).join(' at ')}: ${reason(row)}`);
  const [only] = data.files;
  const scope = [
    only && health.files === 1 ? inlineCode(only.file.path) : counted(health.files, 'file'),
    data.skipped.length > 0 && `${figure(data.skipped.length)} left out or skipped`,
    `profile ${plain(data.profile.name)}`,
  ];
  return `${blocks(
    '# Untangle summary',
    scope.filter(Boolean).join(' · '),
    overview(health),
    titled('## Fix first', targets.join('\n'), more(bestTargets, DISPLAY_CAPS.summary)),
    titled(
      '## Leave alone',
      left.length > 0 && 'These are complex because their problem is.',
      bullets(left),
      more(leaveAlone, LEFT_ALONE_SHOWN),
    ),
    'The full Markdown report has the evidence, and each rewrite as a diff.',
  )}\n`;
}
