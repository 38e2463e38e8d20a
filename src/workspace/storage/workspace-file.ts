import * as v from 'valibot';
import type { Workspace } from '../model';
import { asNewWorkspace, contentsOf, FORMAT_VERSION, readContents, refuseIfOversized } from './format';
import { openEnvelope, type OpenedFile } from './marked-file';

const MARK = 'untangle-workspace';
export const WORKSPACE_FILE_SUFFIX = '.untangle.json';

/** A workspace holds 200 MB of source at most; JSON's escapes and the notes add to that. */
const MAX_MEGABYTES = 300;

const WORKSPACE_FILE = {
  noun: 'workspace file',
  maxMegabytes: MAX_MEGABYTES,
  envelope: v.object({
    format: v.literal(MARK),
    version: v.optional(v.unknown()),
    workspace: v.optional(v.unknown()),
  }),
  isMarked: (text: string): boolean => text.slice(0, 100).includes(`"${MARK}"`),
};

export function workspaceFileName(name: string, suffix = WORKSPACE_FILE_SUFFIX): string {
  const words = name.match(/[\p{L}\p{N}_]+/gu) ?? ['workspace'];
  return [...words.join('-')].slice(0, 60).join('') + suffix;
}

export function writeWorkspaceFile(workspace: Workspace): string {
  const contents = { ...contentsOf(workspace), untouchedExample: undefined };
  return `${JSON.stringify({ format: MARK, version: FORMAT_VERSION, workspace: contents }, null, 1)}\n`;
}

/** Makes a new workspace, or throws a `FormatError`. */
export async function readWorkspaceFile(file: OpenedFile): Promise<Workspace> {
  const subject = `“${file.name}”`;
  const { version, workspace } = await openEnvelope(file, WORKSPACE_FILE, subject);
  const contents = readContents(version, workspace, subject);
  refuseIfOversized(contents, subject);
  return asNewWorkspace(contents);
}
