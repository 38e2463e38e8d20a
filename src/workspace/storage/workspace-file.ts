import * as v from 'valibot';
import type { Workspace } from '../model';
import {
  asNewWorkspace,
  contentsOf,
  FORMAT_VERSION,
  FormatError,
  readContents,
  refuseIfOversized,
} from './format';

const MARK = 'untangle-workspace';
export const WORKSPACE_FILE_SUFFIX = '.untangle.json';

/** A workspace holds 200 MB of source at most; JSON's escapes and the notes add to that. */
const MAX_MEGABYTES = 300;

const envelope = v.object({
  format: v.literal(MARK),
  version: v.optional(v.unknown()),
  workspace: v.optional(v.unknown()),
});

export function workspaceFileName(name: string, suffix = WORKSPACE_FILE_SUFFIX): string {
  const words = name.match(/[\p{L}\p{N}_]+/gu) ?? ['workspace'];
  return [...words.join('-')].slice(0, 60).join('') + suffix;
}

export function writeWorkspaceFile(workspace: Workspace): string {
  const contents = { ...contentsOf(workspace), untouchedExample: undefined };
  return `${JSON.stringify({ format: MARK, version: FORMAT_VERSION, workspace: contents }, null, 1)}\n`;
}

/** Makes a new workspace, or throws a `FormatError`. */
export async function readWorkspaceFile(file: Pick<File, 'name' | 'size' | 'text'>): Promise<Workspace> {
  const subject = `“${file.name}”`;
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new FormatError(
      'too-large',
      `${subject} is over the limit of ${MAX_MEGABYTES} MB for a workspace file.`,
    );
  }
  const { version, workspace } = openEnvelope(await file.text(), subject);
  const contents = readContents(version, workspace, subject);
  refuseIfOversized(contents, subject);
  return asNewWorkspace(contents);
}

function openEnvelope(text: string, subject: string): v.InferOutput<typeof envelope> {
  try {
    return v.parse(envelope, JSON.parse(text));
  } catch {
    const wasOne = text.slice(0, 100).includes(`"${MARK}"`);
    const fault = wasOne ? 'is cut short or damaged' : 'is not an Untangle workspace file';
    throw new FormatError('damaged', `${subject} ${fault}.`);
  }
}
