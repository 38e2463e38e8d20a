// Git patches neither a symbolic link nor a file behind one, and then refuses the whole patch.
import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { SkippedFile } from '../engine/text/source';
import { pathFromHere } from './disk';

function leadsOut(path: string): boolean {
  return path.startsWith('../') || isAbsolute(path);
}

/** Gives each file once, under its real path. `outside` are the links that no patch made here can follow. */
export function behindLinks<File extends { path: string }>(
  files: readonly File[],
): { files: File[]; outside: SkippedFile[] } {
  const byRealPath = new Map<string, File>();
  const outside: SkippedFile[] = [];
  for (const file of files) {
    const path = pathFromHere(realpathSync(file.path));
    if (path === file.path) byRealPath.set(path, file);
    else if (leadsOut(path))
      outside.push({ path: file.path, reason: `It is a link to ${path}, which is outside this folder.` });
    else if (!byRealPath.has(path)) byRealPath.set(path, { ...file, path });
  }
  return { files: [...byRealPath.values()], outside };
}
