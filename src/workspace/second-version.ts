// From what was pasted as a second version, to a file that can be compared with the first.
import { applyPatch, parsePatch, reversePatch, type StructuredPatch } from 'diff';
import type { Both } from '../engine/compare/model';
import type { Version } from '../engine/sketches/changed-functions';
import type { FunctionSummary } from '../engine/survey/model';
import { applyEdits } from '../engine/text/edits';
import { Lines } from '../engine/text/lines';
import { baseName } from '../engine/text/paths';
import { code, type Prose } from '../engine/text/prose';
import type { SourceFile } from '../engine/text/source';
import { contains, merged, type Span } from '../engine/text/span';

const HUNK = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@.*\n((?:(?!--- .*\n\+\+\+ )(?:[-+ \\].*)?\n)*)/gm;
const MAIL_SIGNATURE = /\n-- \n\d.*$/;
const COMMENT = /^\s*(?:\/[/*]|\*|# )/;

/** The files that a unified diff changes, or why it cannot be used. One that is already applied is read backwards. */
export function versionsInDiff(diff: string, files: readonly SourceFile[]): Both<SourceFile>[] | Prose {
  let patches: StructuredPatch[];
  try {
    patches = parsePatch(recounted(diff)).filter(({ hunks }) => hunks.length > 0);
  } catch {
    patches = [];
  }
  if (patches.length === 0) return 'This looks like a diff, but it could not be read. It may be cut short.';
  const versions = patches.flatMap((patch) => applied(patch, files) ?? []);
  if (versions.length > 0) return versions;
  const name = patches[0]?.oldFileName?.replace(/^a\//, '');
  return `This is a diff${name ? ` of ${code(name)}` : ''}, and the lines that it changes are not in this workspace. Paste or open the code that it was made from, then paste the diff again.`;
}

/** A diff from a chat often counts its lines wrongly, and has lost the space that starts a blank one. */
function recounted(diff: string): string {
  return `${diff.trimEnd().replace(MAIL_SIGNATURE, '')}\n`.replace(
    HUNK,
    (_, oldStart: string, newStart: string, body: string) => {
      const lines = body
        .replace(/\n+$/, '')
        .split('\n')
        .map((line) => line || ' ');
      const count = (sign: string): number =>
        lines.filter(([first]) => first === ' ' || first === sign).length;
      return `@@ -${oldStart},${count('-')} +${newStart},${count('+')} @@\n${lines.join('\n')}\n`;
    },
  );
}

/** Pasted code has a made-up name, so a diff that names no file here is tried on each. */
function applied(patch: StructuredPatch, files: readonly SourceFile[]): Both<SourceFile> | undefined {
  const names = [patch.oldFileName, patch.newFileName].map((name) => baseName(name ?? ''));
  const named = files.filter(({ path }) => names.includes(baseName(path)));
  const hasOldLines = patch.hunks.some(({ oldLines }) => oldLines > 0);
  for (const { path, language, text } of named.length || !hasOldLines ? named : files) {
    const file = { path, language, text };
    const after = hasOldLines && patched(text, patch);
    if (after) return { before: file, after: { ...file, text: after } };
    const before = patched(text, reversePatch(patch));
    if (before) return { before: { ...file, text: before }, after: file };
  }
  return undefined;
}

function patched(text: string, patch: StructuredPatch): string | false {
  const compareLine = (_: number, line: string | undefined, __: string, wanted: string): boolean =>
    line?.trimEnd() === wanted.trimEnd();
  return applyPatch(text, patch, { compareLine });
}

/**
 * The first version with the second's functions in place of its own. Undefined unless the second is only
 * functions and the first has more, since what those use would otherwise seem to have gone.
 */
export function withFunctionsOf(first: Version, second: Version): string | undefined {
  const news = outermost(second.functions);
  const olds = news.flatMap(({ key, name }) => {
    const namesakes = first.functions.filter((old) => old.name === name);
    return namesakes.find((old) => old.key === key) ?? (namesakes.length === 1 ? namesakes : []);
  });
  const isOnly = (text: string, functions: FunctionSummary[]): boolean =>
    applyEdits(
      text,
      wholeLines(text, functions).map((span) => ({ ...span, text: '' })),
    )
      .split('\n')
      .every((line) => !line.trim() || COMMENT.test(line));
  if (olds.length === 0 || !isOnly(second.text, news) || isOnly(first.text, olds)) return undefined;
  const [place, ...others] = wholeLines(first.text, olds);
  if (!place) return undefined;
  const from = new Lines(second.text).indentAt(news[0]?.start ?? 0);
  const to = new Lines(first.text).indentAt(place.start);
  const text = second.text
    .replace(/^\n+|\s+$/g, '')
    .replace(/^(?=.*\S).*$/gm, (line) => to + (line.startsWith(from) ? line.slice(from.length) : line));
  return applyEdits(first.text, [{ ...place, text }, ...others.map((span) => ({ ...span, text: '' }))]);
}

function outermost(functions: readonly FunctionSummary[]): FunctionSummary[] {
  return functions.filter((inner) => !functions.some((outer) => outer !== inner && contains(outer, inner)));
}

function wholeLines(text: string, functions: FunctionSummary[]): Span[] {
  const lines = new Lines(text);
  const ranges = functions.map((summary) => lines.rangeOf(summary));
  return merged(ranges.map(([first, last]) => ({ start: lines.startOf(first), end: lines.endOf(last) })));
}
