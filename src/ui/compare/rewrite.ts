import type { CompareRequest } from '../../engine/compare/model';
import { runtimeOf } from '../../runtimes/languages';
import { workspace } from '../state';
import type { TextChange } from '../state/sketched-texts';

/** The check of a rewrite on offer. There is none where it could only be read, since its technique has read it better. */
export function requestFor(files: readonly TextChange[], key?: string): CompareRequest | undefined {
  const change = files.find(({ path }) => path === workspace.path) ?? files[0];
  const language = workspace.fileAt(change?.path)?.language;
  if (!change || !language || !runtimeOf(language)) return undefined;
  const { path, before, after } = change;
  return { before: { path, language, text: before }, after: { path, language, text: after }, key };
}
