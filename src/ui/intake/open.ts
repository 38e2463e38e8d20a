import { tick } from 'svelte';
import { code, counted } from '../../engine/text/prose';
import { totalLength, type SkippedFile } from '../../engine/text/source';
import { LESSON_FILE_SUFFIX } from '../../lessons/lesson-file';
import { entriesOf, type Dropped } from '../../workspace/intake/browser';
import { describeGuesses } from '../../workspace/intake/encoding-notes';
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
import { nameBeforeLeaving } from '../workspaces/snippets';
import { readHistory } from './history';
import { openOnTopHotspot } from './top-hotspot';

const CAUSES_SHOWN = 2;

function isContainer(entry: Entry): boolean {
  return entry.kind === 'folder' || isZip(entry);
}

function nameOf(entry: Entry): string {
  return isZip(entry) ? entry.name.slice(0, -'.zip'.length) : entry.name;
}

/** An untouched example or an empty editor is not worth keeping. */
function isBlank(): boolean {
  if (workspace.course) return false;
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
  return { files: files.length, bytes: totalLength(files) };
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
  nameBeforeLeaving();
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
  for (const { path, before } of cleaned) workspace.updateFile(path, { startingText: before });
  const removed = new Set(files.flatMap(({ cleanUp }) => cleanUp?.removed ?? []));
  if (cleaned.length > 0) changes.make(cleaned, describeCleanUp([...removed]));
}

/**
 * Reads until the lot has `enough` files or all are read. After a cancel, the files not yet read are listed as
 * skipped.
 */
function lotReader(
  candidates: readonly Candidate[],
  { signal, onProgress }: TaskControls,
  used?: Usage,
): (enough?: number) => Promise<Batch> {
  const batches = readFiles(candidates, { clean: cleanPaste, used });
  let done = 0;
  return async (enough = Infinity) => {
    const lot: Batch = { files: [], skipped: [] };
    while (lot.files.length < enough && !signal.aborted) {
      const next = await batches.next();
      if (next.done) break;
      lot.files.push(...next.value.files);
      lot.skipped.push(...next.value.skipped);
      done += next.value.files.length + next.value.skipped.length;
      onProgress(done, candidates.length);
    }
    const unread = signal.aborted ? candidates.slice(done) : [];
    done += unread.length;
    return {
      ...lot,
      skipped: [
        ...lot.skipped,
        ...unread.map(({ path }) => ({ path, reason: 'Reading was cancelled before its turn.' })),
      ],
    };
  };
}

/** Shows the first file of a lot, in a new workspace if it has a name for one. Without a file, nothing changes. */
function begin({ files, skipped }: Batch, name: string | undefined): void {
  if (files.length === 0) throw new Error(causes(skipped) || 'There are no files in it.');
  if (name !== undefined) startWorkspace(name);
  workspace.select({ path: add({ files, skipped })[0]?.file.path, functionKey: undefined, view: 'code' });
}

function announceFolder(): void {
  const leftOut = workspace.files.filter(({ excluded }) => excluded).length;
  const { skipped } = workspace.current;
  const aside = [
    leftOut > 0 && `${leftOut.toLocaleString('en')} left out`,
    skipped.length > 0 && `${skipped.length.toLocaleString('en')} skipped`,
  ].filter(Boolean);
  const rest = aside.length > 0 ? ` Listed apart, each with its cause: ${aside.join(' and ')}.` : '';
  notices.show(`Opened ${counted(workspace.files.length - leftOut, 'file')}.${rest}`);
}

function announceGuesses(files: readonly WorkspaceFile[]): void {
  const shown = files.filter(({ excluded }) => !excluded);
  const guesses = describeGuesses(shown, code);
  if (guesses) notices.show(`${guesses} If the text looks wrong, choose another encoding above the code.`);
}

/** In other browsers such a folder simply has no dot-files, which matters only once it is shared. */
function announceMissingDotFiles(): void {
  workspace.update({ withoutDotFiles: true });
  if (navigator.vendor.startsWith('Apple'))
    notices.fail(
      'This browser hands over no `.gitignore` or `.git`, so git-ignored files were taken in and there is no history. Open a zip of the folder to leave those files out.',
    );
}

/** Files join the open workspace, all at once. */
async function openFiles(entries: readonly Entry[], controls: TaskControls): Promise<void> {
  const used = isBlank() ? undefined : usageOf(workspace.files);
  const listing = await listFiles(choicesOf(entries), { used });
  const { files, skipped } = await lotReader(listing.candidates, controls, used)();
  controls.signal.throwIfAborted();
  begin({ files, skipped }, isBlank() ? files[0]?.file.path : undefined);
  announceGuesses(files.map(({ file }) => file));
  if (skipped.length > 0) notices.fail(`Skipped ${causes(skipped)}`);
}

/**
 * A folder or zip makes a new workspace. Its first files go in as soon as they are read, so that results begin
 * at once; the rest follow together, since each lot starts a scan. Should they pass a limit, the new workspace goes.
 */
async function openFolder(name: string, entries: readonly Entry[], controls: TaskControls): Promise<void> {
  const listing = await listFiles(choicesOf(entries), { signal: controls.signal, skipTrackedLinks: true });
  const nextLot = lotReader(listing.candidates, controls);
  const first = await nextLot(1);
  const previous = { ...workspace.current, id: saving.openId };
  begin({ files: first.files, skipped: [...first.skipped, ...listing.skipped] }, name);
  if (listing.withoutDotFiles) announceMissingDotFiles();
  const { id, selection } = workspace;
  const rest = await nextLot().catch(async (error: unknown) => {
    if (workspace.id === id) saving.open(previous);
    await tick();
    await saving.library.discard(id);
    throw error;
  });
  if (workspace.id !== id)
    return void notices.show(`Only part of “${name}” was opened, because another workspace took its place.`);
  add(rest);
  announceFolder();
  announceGuesses(workspace.files);
  const history = listing.repositories.length > 0 ? readHistory(listing.repositories) : Promise.resolve();
  if (workspace.selection === selection) void openOnTopHotspot(history);
}

/** A browser that saves a file twice numbers it, as in `shop.untangle (1).json`. */
function hasSuffix({ name }: Pick<Entry, 'name'>, suffix: string): boolean {
  return name.replace(/ ?\(\d+\)/, '').endsWith(suffix);
}

function isOwnFile(entry: Entry): boolean {
  return hasSuffix(entry, WORKSPACE_FILE_SUFFIX) || hasSuffix(entry, LESSON_FILE_SUFFIX);
}

async function openOwnFile(file: File): Promise<void> {
  if (hasSuffix(file, WORKSPACE_FILE_SUFFIX)) await importFile(file);
  else await (await import('../lessons/open')).openLessonFile(file);
}

export async function open(items: readonly Dropped[], controls: TaskControls): Promise<void> {
  const entries = entriesOf(items);
  const [only] = entries;
  const saved = entries.length === 1 && only?.kind === 'file' && isOwnFile(only) && (await only.blob?.());
  const folder = entries.find(isContainer);
  if (saved instanceof File) await openOwnFile(saved);
  else if (folder) await openFolder(nameOf(folder), entries, controls);
  else await openFiles(entries, controls);
}
