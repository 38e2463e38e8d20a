import { collectReport } from '../../engine/report/collect';
import type { ReportData, ReportFormat, ReportRequest } from '../../engine/report/model';
import { counted } from '../../engine/text/prose';
import { callOnce } from '../../worker/call-once';
import type { reportBlob } from '../../worker/report.worker';
import { asItStands } from '../../workspace/as-it-stands';
import { EXCLUSION_REASONS } from '../../workspace/intake/exclusions';
import { workspaceFileName } from '../../workspace/storage/workspace-file';
import { download } from '../kit/download';
import { analysis, notices, workspace } from '../state';
import type { TaskControls } from '../state/tasks.svelte';

const KINDS = {
  summary: { suffix: '.summary.md', type: 'text/markdown' },
  md: { suffix: '.md', type: 'text/markdown' },
  json: { suffix: '.json', type: 'application/json' },
};
const POLL_MILLISECONDS = 50;

async function analysisDone(signal: AbortSignal): Promise<void> {
  while (analysis.progress || (workspace.file && !analysis.isFresh)) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    signal.throwIfAborted();
  }
}

function requestFor(format: ReportFormat): ReportRequest {
  const { profile, notes } = workspace;
  const request = { format, all: false, profile, notes, histories: analysis.histories };
  const files: ReportRequest['files'] = [];
  const skipped = [...workspace.current.skipped];
  const surveys = new Map(analysis.listed.map((survey) => [survey.path, survey]));
  for (const file of workspace.files) {
    const survey = surveys.get(file.path);
    const reason = file.excluded
      ? EXCLUSION_REASONS[file.excluded]
      : 'The scan was cancelled before its turn.';
    if (survey) files.push({ file: asItStands(file), survey });
    else skipped.push({ path: file.path, reason });
  }
  return { ...request, files, skipped };
}

export async function collect(format: ReportFormat, controls: TaskControls): Promise<ReportData> {
  await analysisDone(controls.signal);
  const { files, profile } = workspace.current;
  const data = await collectReport(analysis.engine, requestFor(format), controls);
  if (workspace.files !== files || workspace.profile !== profile)
    throw new Error('The workspace changed meanwhile. Export it again.');
  const failed = data.files.filter(({ problem }) => problem);
  if (failed[0])
    notices.fail(`The export lacks part of ${counted(failed.length, 'file')}. ${failed[0].problem}`);
  return data;
}

export async function render(data: ReportData, signal?: AbortSignal): Promise<Blob> {
  const worker = new Worker(new URL('../../worker/report.worker.ts', import.meta.url), { type: 'module' });
  const blob = await callOnce<typeof reportBlob>(worker, data);
  signal?.throwIfAborted();
  return blob;
}

export async function exportReport(format: keyof typeof KINDS, controls: TaskControls): Promise<void> {
  const data = await collect(format, controls);
  const name = workspaceFileName(workspace.current.name, KINDS[format].suffix);
  download(name, await render(data, controls.signal), KINDS[format].type);
}
