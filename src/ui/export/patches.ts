import type { FileResult, ReportData } from '../../engine/report/model';
import type { WorkspaceFile } from '../../workspace/model';
import { isEdited } from '../../workspace/starting-text';
import { workspaceFileName } from '../../workspace/storage/workspace-file';
import { causeOf } from '../kit/cause';
import { download } from '../kit/download';
import { notices, workspace } from '../state';
import type { TaskControls } from '../state/tasks.svelte';
import { myChanges } from './my-changes';
import { namesOf, pastedAmongOpened, possibleLinks } from './patchable';
import { collect, render } from './report';

const TYPE = 'text/x-patch';

function tellOfPasted(files: readonly { path: string }[]): void {
  if (files.length > 0)
    notices.show(
      `Pasted code is in no folder, so the patch leaves out ${namesOf(files)}. Use “Save this file”.`,
    );
}

export function exportMyChanges(): void {
  const { files, name } = workspace.current;
  const pasted = pastedAmongOpened(files);
  const patch = myChanges(files.filter((file) => !pasted.includes(file)));
  if (patch.size > 0) download(workspaceFileName(name, '.my-changes.patch'), patch, TYPE);
  tellOfPasted(pasted.filter(isEdited));
  // The user's own work is never held back on a guess.
  const doubtful = possibleLinks(files).filter(isEdited);
  if (doubtful.length > 0)
    notices.fail(
      `${namesOf(doubtful)} had the same text as another file when opened. Git cannot patch a symbolic link: if this is one, make the change in its target, and give \`git apply\` an \`--exclude\` for the link.`,
    );
}

function isAmong(files: readonly WorkspaceFile[]): (result: FileResult) => boolean {
  const paths = new Set(files.map(({ path }) => path));
  return ({ file }) => paths.has(file.path);
}

async function downloadRewrites(data: ReportData, name: string, signal?: AbortSignal): Promise<void> {
  if (data.files.length === 0) return;
  download(workspaceFileName(name, '.suggested-rewrites.patch'), await render(data, signal), TYPE);
}

export async function exportSuggestedRewrites(controls: TaskControls): Promise<void> {
  const data = await collect('patch', controls);
  const { files, name } = workspace.current;
  const rewritten = data.files.filter(({ file, rewritten = file.text }) => rewritten !== file.text);
  if (rewritten.length === 0)
    return void notices.show('No hotspot has an exact rewrite, so there is no patch to make.');

  const [isPasted, mayBeLink] = [isAmong(pastedAmongOpened(files)), isAmong(possibleLinks(files))];
  const onDisk = rewritten.filter((result) => !isPasted(result));
  const certain = onDisk.filter((result) => !mayBeLink(result));
  await downloadRewrites({ ...data, files: certain }, name, controls.signal);

  if (certain.some(isAmong(files.filter(isEdited))))
    notices.show('These rewrites are of the code as it is now. Apply “My changes” to your files first.');
  tellOfPasted(rewritten.filter(isPasted).map(({ file }) => file));
  const doubtful = onDisk.filter(mayBeLink).map(({ file }) => file);
  if (doubtful.length === 0) return;
  const run = (): void =>
    void downloadRewrites({ ...data, files: onDisk }, name).catch((error: unknown) =>
      notices.fail(`Nothing was exported. ${causeOf(error)}`),
    );
  notices.fail(
    `Left out of the patch: ${namesOf(doubtful)}. Of files with the same text one may be a symbolic link, which git cannot patch. Remove links from the workspace and export again.`,
    { label: 'None is a link', run },
  );
}
