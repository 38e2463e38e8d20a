import { collectReport } from '../../engine/report/collect';
import type { ReportFormat, ReportRequest } from '../../engine/report/model';
import { counted } from '../../engine/text/prose';
import { callOnce } from '../../worker/call-once';
import type { reportBlob } from '../../worker/report.worker';
import { EXCLUSION_REASONS } from '../../workspace/intake/exclusions';
import { workspaceFileName } from '../../workspace/storage/workspace-file';
import { download } from '../kit/download';
import { analysis, notices, workspace } from '../state';
import type { TaskControls } from '../state/tasks.svelte';

const TYPES: Record<ReportFormat, string> = {
  md: 'text/markdown',
  json: 'application/json',
  patch: 'text/x-patch',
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
    if (survey) files.push({ file, survey });
    else skipped.push({ path: file.path, reason });
  }
  return { ...request, files, skipped };
}

export async function exportReport(format: ReportFormat, controls: TaskControls): Promise<void> {
  await analysisDone(controls.signal);
  const { files, profile, name } = workspace.current;
  const data = await collectReport(analysis.engine, requestFor(format), controls);
  if (workspace.files !== files || workspace.profile !== profile)
    throw new Error('The workspace changed meanwhile. Export it again.');

  const worker = new Worker(new URL('../../worker/report.worker.ts', import.meta.url), { type: 'module' });
  const blob = await callOnce<typeof reportBlob>(worker, data);
  controls.signal.throwIfAborted();
  if (blob.size === 0) notices.show('No hotspot has an exact rewrite, so there is no patch to make.');
  else download(workspaceFileName(name, `.${format}`), blob, TYPES[format]);
  const failed = data.files.filter(({ problem }) => problem);
  if (failed[0])
    notices.fail(`The export lacks part of ${counted(failed.length, 'file')}. ${failed[0].problem}`);
}
