import { LANGUAGES } from '../../../grammars';
import { detectLanguage } from '../../workspace/intake';
import type { WorkspaceFile } from '../../workspace/model';
import { changes, workspace } from '../state';

export function languageName(id: string): string {
  return LANGUAGES.find((language) => language.id === id)?.name ?? id;
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}

/** A made-up file name takes the language's extension, unless another file has that name. */
export function setLanguage(file: WorkspaceFile, language: string): void {
  if (language === file.language) return;
  const extension = LANGUAGES.find(({ id }) => id === language)?.extensions[0];
  const fitting = `${withoutExtension(file.path)}.${extension}`;
  const path = file.untitled && !workspace.fileAt(fitting) ? fitting : file.path;
  workspace.updateFile(file.path, { language, path });
  changes.followFile(file.path, path);
}

/** Lets the open file's language follow its text, if it has no real name and the user has not chosen one. */
export function followText(known?: string): void {
  const { file } = workspace;
  if (!file?.untitled || file.languageChosen) return;
  setLanguage(file, known ?? detectLanguage(file.text) ?? file.language);
}
