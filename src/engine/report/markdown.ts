import { DISPLAY_CAPS, type RankedFunction } from '../survey/rank';
import { capitalised, counted, figure, listOf } from '../text/prose';
import type { SkippedFile } from '../text/source';
import { emptyNotes, notesOn, type FunctionNotes } from '../verdict/notes';
import { featured } from './collect';
import { designSection } from './design-section';
import { functionSection } from './function-section';
import { COST_OF_COMPLEXITY, healthOf, percent, type Health } from './health';
import { blocks, bullets, inlineCode, plain, prose, table, titled } from './markup';
import type { ReportData } from './model';
import { named } from './place';

const NAMES_PER_REASON = 5;

function userNotes({ notes = emptyNotes() }: ReportData, { path, summary }: RankedFunction): FunctionNotes {
  return notesOn(notes, path, summary.key);
}

function capped<T>(items: readonly T[], cap: number, { all }: ReportData): readonly T[] {
  return all ? items : items.slice(0, cap);
}

function restOf(shown: readonly unknown[], whole: readonly unknown[]): string | false {
  return shown.length < whole.length && `These are the first ${shown.length} of ${figure(whole.length)}.`;
}

function hotspotTable(data: ReportData, { hotspots }: Health): string {
  if (hotspots.length === 0) return 'None under this profile.';
  const shown = capped(hotspots, DISPLAY_CAPS[data.files.length > 1 ? 'folder' : 'file'], data);
  const rows = shown.map((row, index) => {
    const { metrics, flags, judgement } = row.summary;
    const { override } = userNotes(data, row);
    const verdict = `${judgement?.verdict ?? ''}${override ? `, overruled to ${override}` : ''}`;
    return [
      index + 1,
      ...named(data, row),
      metrics.loc,
      metrics.nesting,
      metrics.params,
      flags.map(({ label }) => label).join(', '),
      verdict,
    ];
  });
  return blocks(
    table(['Rank', 'Function', 'Location', 'LOC', 'Nesting', 'Parameters', 'Flags', 'Verdict'], rows),
    restOf(shown, hotspots),
  );
}

function historyLine({ history }: RankedFunction): string | undefined {
  if (!history) return undefined;
  const { commits, authors, recent } = history;
  return `Its file has ${counted(commits, 'commit')} by ${counted(authors, 'author')}, ${recent} in the last 90 days, which raises its rank.`;
}

function healthSection(data: ReportData, health: Health): string {
  const targets = capped(health.bestTargets, DISPLAY_CAPS.overview, data);
  const rows = targets.map((row) => {
    const { accidentalShare, remedy, headline } = row.judgement;
    return [
      ...named(data, row),
      accidentalShare > 0 ? percent(accidentalShare) : '',
      remedy ? inlineCode(remedy.technique) : '',
      prose(headline),
    ];
  });
  return blocks(
    '## Codebase health',
    bullets(health.overview.map(prose)),
    titled(
      '### Best targets',
      table(['Function', 'Location', 'Accidental', 'Remedy', 'Why'], rows),
      restOf(targets, health.bestTargets),
    ),
    prose(COST_OF_COMPLEXITY),
  );
}

function leaveAloneSection(data: ReportData, { hotspots }: Health): string {
  const essential = hotspots.filter(
    (row) => (userNotes(data, row).override ?? row.summary.judgement?.verdict) === 'ESSENTIAL',
  );
  const shown = capped(essential, DISPLAY_CAPS.folder, data);
  const rows = shown.map((row) => {
    const { override, note } = userNotes(data, row);
    const reason = override
      ? `The user’s verdict. ${plain(note ?? '')}`
      : prose(capitalised(row.summary.judgement?.headline ?? ''));
    return [...named(data, row), reason.trim()];
  });
  return blocks(
    '## Leave alone',
    table(['Function', 'Location', 'Reason'], rows) || 'No hotspot is essential.',
    restOf(shown, essential),
  );
}

/** Files with one cause share a row. */
function skippedTable(data: ReportData, skipped: readonly SkippedFile[]): string {
  const groups = new Map<string, string[]>(skipped.map(({ reason }) => [reason, []]));
  for (const { path, reason } of skipped) groups.get(reason)?.push(path);
  const rows = [...groups].map(([reason, paths]) => {
    const shown = capped(paths, NAMES_PER_REASON, data).map(inlineCode);
    return [
      plain(reason),
      listOf(shown.length < paths.length ? [...shown, `${paths.length - shown.length} more`] : shown),
    ];
  });
  return table(['Cause', 'Files'], rows);
}

export function* markdownOf(data: ReportData): Generator<string> {
  const health = healthOf(
    data.files.map(({ survey }) => survey),
    data.profile,
    data.histories,
  );
  const results = new Map(data.files.map((result) => [result.file.path, result]));
  const counts = [
    counted(health.files, 'file'),
    counted(health.functions, 'function'),
    counted(health.hotspots.length, 'hotspot'),
  ];
  yield blocks(
    '# Untangle report',
    `${counts.join(' · ')} · profile ${inlineCode(data.profile.name)}`,
    '## Hotspots',
    hotspotTable(data, health),
  );

  const ranks = new Map(health.hotspots.map(({ summary }, index) => [summary, `${index + 1}. `]));
  for (const row of featured(data)) {
    const detail = results.get(row.path)?.details.get(row.summary.key);
    if (!detail) continue;
    const heading = `## ${ranks.get(row.summary) ?? ''}${named(data, row).join(' at ')}`;
    const section = functionSection(detail, userNotes(data, row), (path) => results.get(path)?.file.text);
    yield `\n\n${blocks(heading, historyLine(row), section)}`;
  }

  const problems = data.files.flatMap(({ file: { path }, problem }) =>
    problem ? [{ path, reason: problem }] : [],
  );
  yield `\n\n${blocks(
    designSection(data),
    healthSection(data, health),
    leaveAloneSection(data, health),
    titled('## Measured but not explained', skippedTable(data, problems)),
    titled('## Skipped', skippedTable(data, data.skipped)),
  )}\n`;
}
