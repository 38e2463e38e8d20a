import { sumOver } from './collections';

/**
 * A file as the engine sees it. Every line of `text` ends in `\n` alone: intake keeps the real encoding
 * and line endings aside, and exports put them back.
 */
export interface SourceFile {
  path: string;
  /** An id from `grammars/index.ts`. */
  language: string;
  text: string;
}

/** Names a function in a way that survives edits which only move its lines. */
export interface FunctionId {
  path: string;
  /** The qualified name, with `#2`, `#3`… for later functions of that name in the file. */
  key: string;
}

export interface SkippedFile {
  path: string;
  reason: string;
}

/** The same order in every locale. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return Number(a.path > b.path) - Number(a.path < b.path);
}

/** How much text the files hold, in UTF-16 units. */
export function totalLength(files: readonly { text: string }[]): number {
  return sumOver(files, ({ text }) => text.length);
}
