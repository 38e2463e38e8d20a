import type { SkippedFile } from '../../engine/source';
import { code, counted } from '../../engine/text/prose';
import { entriesOf, type Dropped } from '../../workspace/intake/browser';
import type { Entry } from '../../workspace/intake/entries';
import type { Usage } from '../../workspace/intake/limits';
import { isZip, listFiles, type Candidate, type Choice } from '../../workspace/intake/listing';
import { claimPath } from '../../workspace/intake/names';
import { cleanPaste, describeCleanUp } from '../../workspace/intake/paste';
import { readFiles, type Batch, type ReadFile } from '../../workspace/intake/read';
import type { WorkspaceFile } from '../../workspace/model';
import { WORKSPACE_FILE_SUFFIX } from '../../workspace/storage/workspace-file';
import { changes, notices, workspace } from '../state';
import { newWorkspace } from '../state/new-workspace';
import type { TaskControls } from '../state/tasks.svelte';
import { importFile } from '../workspaces/actions';
import { saving } from '../workspaces/saving.svelte';
import { readHistory } from './history';

const CAUSES_SHOWN = 2;

function isContainer(entry: Entry): boolean {
  return entry.kind === 'folder' || isZip(entry);
}

function nameOf(entry: Entry): string {
  return isZip(entry) ? entry.name.slice(0, -'.zip'.length) : entry.name;
}

/** An untouched example or an empty editor is not worth keeping. */
function isBlank(): boolean {
  return (
    workspace.current.untouchedExample === true ||
    workspace.files.every(({ text, untitled }) => untitled && text === '')
  );
}

/** A lone folder is the workspace's root, so that paths read as they do in its repository. */
function choicesOf(entries: readonly Entry[]): Choice[] {
  const taken = new Set<string>();
  return entries.map((entry) => ({
    entry,
    path: entries.length === 1 && isContainer(entry) ? '' : claimPath(nameOf(entry), taken),
  }));
}

function usageOf(files: readonly WorkspaceFile[]): Usage {
  return { files: files.length, bytes: files.reduce((sum, { text }) => sum + text.length, 0) };
}

function causes(skipped: readonly SkippedFile[]): string {
  const named = skipped.slice(0, CAUSES_SHOWN).map(({ path, reason }) => `${code(path)}: ${reason}`);
  const rest = skipped.length - named.length;
  return [...named, ...(rest > 0 ? [`${counted(rest, 'other file')} could not be used either.`] : [])].join(
    ' ',
  );
}

function startWorkspace(name: string): void {
  const { profile, layout } = workspace.current;
  saving.open({ ...newWorkspace(name, []), profile, layout });
}

/** A file never takes the place of another: a namesake with other text gets a name of its own. */
function add({ files, skipped }: Batch): ReadFile[] {
  const known = new Map(workspace.files.map(({ path, text }) => [path, text]));
  const taken = new Set(known.keys());
  const placed = files.map((read) => {
    const { path, text } = read.file;
    return known.get(path) === text
      ? read
      : { ...read, file: { ...read.file, path: claimPath(path, taken) } };
  });
  const again = new Set([...files.map(({ file }) => file), ...skipped].map(({ path }) => path));
  workspace.update({
    files: [...workspace.files, ...placed.map(({ file }) => file).filter(({ path }) => !known.has(path))],
    skipped: [...workspace.current.skipped.filter(({ path }) => !again.has(path)), ...skipped],
  });
  announceCleanUps(placed);
  return placed;
}

function announceCleanUps(files: readonly ReadFile[]): void {
  const cleaned = files.flatMap(({ file, cleanUp }) =>
    cleanUp ? [{ path: file.path, after: file.text, before: cleanUp.original }] : [],
  );
  const removed = new Set(files.flatMap(({ cleanUp }) => cleanUp?.removed ?? []));
  if (cleaned.length > 0) changes.make(cleaned, describeCleanUp([...removed]));
}

/**
 * Gives the first files as soon as they are read, so that results begin at once, and then all the rest, since
 * each lot starts a scan. After a cancel, the files not yet read are listed as skipped.
 */
async function* inTwoLots(
  candidates: readonly Candidate[],
  { signal, onProgress }: TaskControls,
): AsyncGenerator<Batch> {
  let lot: Batch = { files: [], skipped: [] };
  let done = 0;
  let isFirst = true;
  for await (const { files, skipped } of readFiles(candidates, { clean: cleanPaste })) {
    if (signal.aborted) break;
    lot.files.push(...files);
    lot.skipped.push(...skipped);
    onProgress((done += files.length + skipped.length), candidates.length);
    if (!isFirst || lot.files.length === 0) continue;
    yield lot;
    lot = { files: [], skipped: [] };
    isFirst = false;
  }
  const unread = candidates
    .slice(done)
    .map(({ path }) => ({ path, reason: 'Reading was cancelled before its turn.' }));
  yield { files: lot.files, skipped: [...lot.skipped, ...unread] };
}

function announceFolder(): void {
  const leftOut = workspace.files.filter(({ excluded }) => excluded).length;
  const { skipped } = workspace.current;
  const aside = [
    leftOut > 0 && `${leftOut.toLocaleString('en')} left out`,
    skipped.length > 0 && `${skipped.length.toLocaleString('en')} skipped`,
  ].filter(Boolean);
  const rest = aside.length > 0 ? ` The list of files shows why others were not: ${aside.join(', ')}.` : '';
  notices.show(`Opened ${counted(workspace.files.length - leftOut, 'file')}.${rest}`);
}

/** Files join the open workspace; a folder or zip makes a new one. Until a file has been read, nothing changes. */
async function openSources(entries: readonly Entry[], controls: TaskControls): Promise<void> {
  const folder = entries.find(isContainer);
  const used = folder || isBlank() ? undefined : usageOf(workspace.files);
  const listing = await listFiles(choicesOf(entries), { used, signal: controls.signal });

  const lots = inTwoLots(listing.candidates, controls);
  const first: Batch = (await lots.next()).value;
  const skipped = [...listing.skipped, ...first.skipped];
  const [top] = first.files;
  if (!top) throw new Error(causes(skipped) || 'There are no files in it.');
  if (folder || isBlank()) startWorkspace(folder ? nameOf(folder) : top.file.path);
  const { id } = workspace;
  const path = add({ files: first.files, skipped })[0]?.file.path;
  workspace.select({ path, functionKey: undefined, view: 'code' });

  for await (const lot of lots) {
    if (workspace.id !== id)
      return void notices.show('Reading stopped part-way, because another workspace was opened.');
    if (lot.files.length + lot.skipped.length > 0) add(lot);
  }
  if (folder) announceFolder();
  else if (skipped.length > 0) notices.fail(`Skipped ${causes(skipped)}`);
  if (listing.repositories.length > 0) void readHistory(listing.repositories);
}

/** A browser that saves a file twice numbers it, as in `shop.untangle (1).json`. */
function isWorkspaceFile({ name }: Entry): boolean {
  return name.replace(/ ?\(\d+\)/, '').endsWith(WORKSPACE_FILE_SUFFIX);
}

export async function open(items: readonly Dropped[], controls: TaskControls): Promise<void> {
  const entries = entriesOf(items);
  const [only] = entries;
  const saved =
    entries.length === 1 && only?.kind === 'file' && isWorkspaceFile(only) && (await only.blob?.());
  await (saved instanceof File ? importFile(saved) : openSources(entries, controls));
}
