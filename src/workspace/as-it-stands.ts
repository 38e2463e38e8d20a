// Apart from starting-text.ts, which the page's first download holds: this needs a diff.
import type { FileFormat } from '../engine/text/encoding';
import { keptLines, linesOf } from '../engine/text/hunks';
import { withModule } from '../engine/text/notebook/notebook';
import type { WorkspaceFile } from './model';

/** The file as if it had been opened with its present text. */
export function asItStands(file: WorkspaceFile): WorkspaceFile {
  const { startingText, ...rest } = file;
  delete rest.startingPoint;
  if (startingText === undefined) return rest;
  const { text, notebook, format } = file;
  const written = notebook && withModule(notebook, text);
  return {
    ...rest,
    ...(written && { notebook: written }),
    ...(format && { format: formatAfter(format, notebook ?? startingText, written ?? text) }),
  };
}

/** With mixed endings, a line keeps its own wherever it has moved to. */
function formatAfter(format: FileFormat, before: string, after: string): FileFormat {
  if (!format.otherNewlines) return format;
  const others = new Set(format.otherNewlines);
  const kept = keptLines(linesOf(before), linesOf(after));
  return { ...format, otherNewlines: kept.filter(([old]) => others.has(old + 1)).map(([, now]) => now + 1) };
}
