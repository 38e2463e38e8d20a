// A file remembers its text as it was pasted or opened, for as long as its present text differs from that.
import type { WorkspaceFile } from './model';

export function startingTextOf({ startingText, text }: WorkspaceFile): string {
  return startingText ?? text;
}

/** What "Your changes" compares the file with. */
export function startingPointOf(file: WorkspaceFile): string {
  return file.startingPoint ?? startingTextOf(file);
}

export function hasLeftItsStart(file: WorkspaceFile): boolean {
  return startingPointOf(file) !== file.text;
}

export function isEdited(file: WorkspaceFile): boolean {
  return startingTextOf(file) !== file.text;
}

export function withText(file: WorkspaceFile, text: string): WorkspaceFile {
  const start = startingTextOf(file);
  return { ...file, text, startingText: start === text ? undefined : start };
}

/** The file as it was pasted or opened. */
export function asOpened(file: WorkspaceFile): WorkspaceFile {
  return withText(file, startingTextOf(file));
}
