import type { ByteEncoding } from '../../engine/text/encoding';
import { moduleOf, UnreadableNotebook } from '../../engine/text/notebook/notebook';
import { baseName } from '../../engine/text/paths';
import type { SkippedFile, WorkspaceFile } from '../model';
import { decodeDetecting, Unreadable } from './decode';
import { EXCLUSION_REASONS, exclusionOfText } from './exclusions';
import { detectLanguage, extensionOf, languageOfFile, languageOfPath } from './language';
import { FILE_TOO_LARGE, limitPassed, LIMITS, Refusal, refuseBeyondLimits, type Usage } from './limits';
import type { Candidate } from './listing';
import type { CleanedPaste } from './paste';
import { unreadLanguageOf } from './unread';

/** A file whose text was a paste from a web page or a chat. */
export interface CleanUp {
  original: string;
  removed: string[];
}

export interface ReadFile {
  file: WorkspaceFile;
  picked: boolean;
  cleanUp?: CleanUp;
}

export interface ReadOptions {
  /** For files that were chosen by themselves. */
  clean: (text: string) => CleanedPaste;
  /** Leave nothing out. */
  everything?: boolean;
  /** For files that are not Unicode, in place of a guess. */
  encoding?: ByteEncoding;
  /** What the workspace holds already. */
  used?: Usage;
}

export interface Batch {
  files: ReadFile[];
  skipped: SkippedFile[];
}

/** Extensions that say nothing of what is inside. Any other unknown one is taken to be another format. */
const NEUTRAL = new Set([
  '',
  'txt',
  'text',
  'md',
  'markdown',
  'bak',
  'orig',
  'old',
  'tmp',
  'in',
  'inc',
  'code',
  'src',
  'snippet',
]);
/** A browser may add to the name of one that it saves. */
const NOTEBOOK = /\.ipynb(?:\.(?:txt|json|bak))?$/i;
/** The first batch is so small that it is analysed at once, by the worker that is running already. */
const FILES_AT_ONCE = { first: 16, later: 64 };
const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Permission to read it was denied.',
  ELOOP: 'It is a link that leads back to itself.',
};

export function unsupported(path: string): string {
  const extension = extensionOf(path);
  return extension
    ? `Untangle does not read .${extension} files.`
    : 'It is not in a language that Untangle reads.';
}

/** Why one file could not be read. What ends the whole intake is thrown on. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error) || error instanceof Refusal || error.name === 'AbortError') throw error;
  if (error instanceof Unreadable || error instanceof UnreadableNotebook) return error.message;
  return (
    SYSTEM_CAUSES['code' in error ? String(error.code) : ''] ?? `It could not be read (${error.message}).`
  );
}

function languageOf(path: string, { text, language }: CleanedPaste): string {
  const named = languageOfFile(path, text);
  if (named) return named;
  if (!NEUTRAL.has(extensionOf(path))) throw new Unreadable(unsupported(path));
  // As in `parser.py.bak`.
  const given = languageOfPath(baseName(path).replace(/\.\w+$/, '')) ?? language;
  const unread = given ? undefined : unreadLanguageOf(text);
  if (unread) throw new Unreadable(`It looks like ${unread}, which Untangle does not read.`);
  const found = given ?? detectLanguage(text);
  if (!found) throw new Unreadable('It does not look like code in a language that Untangle reads.');
  return found;
}

function cellsOf(notebook: string): CleanedPaste {
  const text = moduleOf(notebook);
  if (text === '') throw new Unreadable('It is a notebook with no Python in its cells.');
  return { text, removed: [], language: 'python' };
}

async function readFile(
  { path, entry, picked, excluded }: Candidate,
  options: ReadOptions,
): Promise<ReadFile> {
  const { text: original, format } = await decodeDetecting(await entry.read(), options.encoding);
  const cells = NOTEBOOK.test(path) ? cellsOf(original) : undefined;
  const cleaned = cells ?? (picked ? options.clean(original) : { text: original, removed: [] });
  const { removed } = cleaned;
  // A file changes only with a notice, or it would not be saved and patched as it was.
  const text = cells || removed.length > 0 ? cleaned.text : original;
  const exclusion = picked || options.everything ? undefined : (excluded ?? exclusionOfText(text));
  return {
    file: {
      path,
      language: cells?.language ?? languageOf(path, cleaned),
      text,
      ...(cells && { notebook: original }),
      ...(format && { format }),
      ...(exclusion && { excluded: exclusion }),
    },
    picked,
    ...(removed.length > 0 && { cleanUp: { original, removed } }),
  };
}

/** Counts a file in. Those that are left out come last, get what room remains, and never cause a refusal. */
async function admit({ entry, excluded }: Candidate, usage: Usage): Promise<void> {
  const size = await entry.size();
  if (size > LIMITS.fileBytes) throw new Unreadable(FILE_TOO_LARGE);
  const after = { files: usage.files + 1, bytes: usage.bytes + size };
  const limit = limitPassed(after);
  if (limit && excluded)
    throw new Unreadable(`${EXCLUSION_REASONS[excluded]} There is no room for it within ${limit}.`);
  refuseBeyondLimits(after);
  Object.assign(usage, after);
}

async function readBatch(
  candidates: readonly Candidate[],
  usage: Usage,
  options: ReadOptions,
): Promise<Batch> {
  const skipped: SkippedFile[] = [];
  const each = async <T>(
    some: readonly Candidate[],
    step: (candidate: Candidate) => Promise<T>,
  ): Promise<T[]> => {
    const outcomes = await Promise.allSettled(some.map(step));
    return outcomes.flatMap((outcome, index) => {
      if (outcome.status === 'fulfilled') return [outcome.value];
      skipped.push({ path: some[index]?.path ?? '', reason: causeOf(outcome.reason) });
      return [];
    });
  };
  const admitted: Candidate[] = [];
  for (const isLeftOut of [false, true]) {
    const group = candidates.filter(({ excluded }) => Boolean(excluded) === isLeftOut);
    admitted.push(...(await each(group, (candidate) => admit(candidate, usage).then(() => candidate))));
  }
  return { files: await each(admitted, (candidate) => readFile(candidate, options)), skipped };
}

/**
 * Reads the candidates in their order, a few at a time, so that analysis can begin before the last. It throws
 * a `Refusal` rather than read a batch that would pass a limit.
 */
export async function* readFiles(
  candidates: readonly Candidate[],
  options: ReadOptions,
): AsyncGenerator<Batch> {
  const usage = { files: 0, bytes: 0, ...options.used };
  for (let start = 0; start < candidates.length;) {
    const batch = candidates.slice(start, start + FILES_AT_ONCE[start ? 'later' : 'first']);
    start += batch.length;
    yield readBatch(batch, usage, options);
  }
}
