import type { SkippedFile, WorkspaceFile } from '../model';
import { decode, Unreadable } from './decode';
import { exclusionOfText } from './exclusions';
import { baseName, detectLanguage, extensionOf, languageOfFile, languageOfPath } from './language';
import { Refusal } from './limits';
import type { Candidate } from './listing';
import type { CleanedPaste } from './paste';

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
const FILES_AT_ONCE = 64;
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
  if (error instanceof Unreadable) return error.message;
  return (
    SYSTEM_CAUSES['code' in error ? String(error.code) : ''] ?? `It could not be read (${error.message}).`
  );
}

function languageOf(path: string, { text, language }: CleanedPaste): string {
  const named = languageOfFile(path, text);
  if (named) return named;
  if (!NEUTRAL.has(extensionOf(path))) throw new Unreadable(unsupported(path));
  // As in `parser.py.bak`.
  const found = languageOfPath(baseName(path).replace(/\.\w+$/, '')) ?? language ?? detectLanguage(text);
  if (!found) throw new Unreadable('It does not look like code in a language that Untangle reads.');
  return found;
}

async function readFile(
  { path, entry, picked, excluded }: Candidate,
  options: ReadOptions,
): Promise<ReadFile> {
  const { text: original, format } = decode(await entry.read());
  const cleaned = picked ? options.clean(original) : { text: original, removed: [] };
  const { text, removed } = cleaned;
  const exclusion = picked || options.everything ? undefined : (excluded ?? exclusionOfText(text));
  return {
    file: {
      path,
      language: languageOf(path, cleaned),
      text,
      ...(format && { format }),
      ...(exclusion && { excluded: exclusion }),
    },
    picked,
    ...(removed.length > 0 && { cleanUp: { original, removed } }),
  };
}

/** Reads the candidates in their order, a few at a time, so that analysis can begin before the last. */
export async function* readFiles(
  candidates: readonly Candidate[],
  options: ReadOptions,
): AsyncGenerator<Batch> {
  for (let start = 0; start < candidates.length; start += FILES_AT_ONCE) {
    const outcomes = await Promise.all(
      candidates
        .slice(start, start + FILES_AT_ONCE)
        .map((candidate) =>
          readFile(candidate, options).catch((error: unknown) => ({
            path: candidate.path,
            reason: causeOf(error),
          })),
        ),
    );
    yield {
      files: outcomes.filter((outcome) => 'file' in outcome),
      skipped: outcomes.filter((outcome) => 'reason' in outcome),
    };
  }
}
