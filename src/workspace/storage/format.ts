import * as v from 'valibot';
import { totalLength } from '../../engine/text/source';
import { FILE_TOO_LARGE, limitPassed, LIMITS } from '../intake/limits';
import type { Workspace, WorkspaceFile } from '../model';
import { contentsSchema, type Contents } from './schema';

/** The first turns version 1 into version 2, and so on. None is ever changed or removed. */
const MIGRATIONS: readonly ((data: unknown) => unknown)[] = [];

/** One number for the stored record, the link and the workspace file. */
export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** Why a record, link or file cannot be opened, in words for the user. */
export class FormatError extends Error {
  readonly kind: 'damaged' | 'newer' | 'too-large';

  constructor(kind: FormatError['kind'], message: string) {
    super(message);
    this.name = 'FormatError';
    this.kind = kind;
  }
}

/** `subject` opens the sentence of an error: "This link". */
export function checkVersion(version: unknown, subject: string): number {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new FormatError('damaged', `${subject} is damaged: it has no format version.`);
  }
  if (version > FORMAT_VERSION) {
    throw new FormatError(
      'newer',
      `${subject} was made by a newer version of Untangle (format ${version}). Update Untangle to open it.`,
    );
  }
  return version;
}

/** Brings untrusted data of any known version up to date, and validates it. */
export function readContents(version: unknown, data: unknown, subject: string): Contents {
  const pending = MIGRATIONS.slice(checkVersion(version, subject) - 1);
  const current = pending.reduce((older, migrate) => migrate(older), data);
  const result = v.safeParse(contentsSchema, current, { abortEarly: true });
  if (result.success)
    return withValidSelection({ ...result.output, files: result.output.files.map(withPlainNewlines) });
  const field = v.getDotPath(result.issues[0])?.slice(0, 80);
  const fault = field ? `“${field}” is missing or not valid` : 'it does not hold a workspace';
  throw new FormatError('damaged', `${subject} is damaged: ${fault}.`);
}

/** What comes from outside meets the same limits as a folder. */
export function refuseIfOversized({ files }: Contents, subject: string): void {
  const limit = limitPassed({
    files: files.length,
    bytes: totalLength(files),
  });
  if (limit) throw new FormatError('too-large', `${subject} is over the limit of ${limit} for a workspace.`);
  const huge = files.find(({ text }) => text.length > LIMITS.fileBytes);
  if (huge)
    throw new FormatError('too-large', `${subject} was refused because of ${huge.path}. ${FILE_TOO_LARGE}`);
}

/** A script that makes links may pack a file's text as it was on disk, and the engine counts on `\n`. */
function withPlainNewlines(file: WorkspaceFile): WorkspaceFile {
  if (file.format || !file.text.includes('\r\n')) return file;
  const format = { encoding: 'utf-8', bom: false, newline: '\r\n' } as const;
  return { ...file, text: file.text.replaceAll('\r\n', '\n'), format };
}

function withValidSelection(contents: Contents): Contents {
  const { files, selection } = contents;
  if (selection.path === undefined || files.some(({ path }) => path === selection.path)) return contents;
  return { ...contents, selection: { panel: selection.panel, view: selection.view, path: files[0]?.path } };
}

/** `crypto.randomUUID` is missing on plain HTTP, which is how a classroom may be served. */
export function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(3));
  return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('');
}

export function asNewWorkspace(contents: Contents): Workspace {
  return { ...contents, id: randomId() };
}

export function contentsOf(workspace: Workspace): Contents {
  const contents: Contents & { id?: string } = { ...workspace };
  delete contents.id;
  return contents;
}
