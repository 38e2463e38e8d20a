// Finds the frame that a fragment needs, and keeps a syntax error from costing more than its own function.
import type { Frame, Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { nodeAt } from '../outline/walk';
import type { Edit } from '../text/edits';
import { contains, overlaps, type Span } from '../text/span';
import { bracketPatches } from './brackets';
import type { Grammar } from './grammar';
import { sizeOf } from './syntax-errors';

/** One parse: the outline has the parser's own errors only. */
export type Parse = (frame: Frame | undefined, patches: readonly Edit[]) => Outline;

interface ParseAttempt {
  outline: Outline;
  patches: readonly Edit[];
}

/** How much text may be parsed in the search for a better reading. */
const SEARCH_BUDGET = 1_200_000;
const MOST_LINES_TRIED = 12;

/** Longer texts are files, not pasted fragments. */
const LONGEST_FRAGMENT = 60_000;

export function readWithRecovery(parse: Parse, grammar: Grammar): Outline {
  const first = parse(undefined, []);
  if (!first.syntaxErrors.length) return first;

  const { text } = first;
  let best: ParseAttempt = { outline: first, patches: [] };
  const attempt = (frame: Frame | undefined, patches: readonly Edit[]): ParseAttempt => ({
    outline: parse(frame, patches),
    patches,
  });
  const brackets = [...bracketPatches(first), ...(grammar.missingClosers?.(first) ?? [])];
  const balanced = brackets.length ? attempt(undefined, brackets) : undefined;
  if (balanced && (!spill(balanced.outline) || damage(balanced.outline) <= damage(best.outline)))
    best = balanced;

  for (const frame of text.length > LONGEST_FRAGMENT ? [] : grammar.frames) {
    if (!best.outline.syntaxErrors.length) break;
    const framed = attempt(frame, brackets);
    if (damage(framed.outline) < damage(best.outline)) best = framed;
  }

  const tries = Math.min(MOST_LINES_TRIED, Math.floor(SEARCH_BUDGET / text.length));
  const { frame } = best.outline;
  for (const line of [...new Set([...openStringLines(first), ...suspectLines(best.outline)])].slice(
    0,
    tries,
  )) {
    const mended = attempt(frame, [linePatch(first, line, grammar)]);
    if (isMuchBetter(mended.outline, best.outline)) best = mended;
    if (!best.outline.syntaxErrors.length) break;
  }
  return withPatchesAsErrors(best);
}

function isMuchBetter(candidate: Outline, best: Outline): boolean {
  if (candidate.units.length < best.units.length) return false;
  return !candidate.syntaxErrors.length || spill(candidate) < spill(best) / 2;
}

/** Where a string that runs over several lines begins before the first error: it may never have been closed. */
function openStringLines({ tokens, lines, text, syntaxErrors }: Outline): number[] {
  const firstError = syntaxErrors[0]?.end ?? 0;
  const starts = tokens
    .filter(
      (token) =>
        token.start <= firstError &&
        /^"(?!"")/.test(text.slice(token.start, token.start + 3)) &&
        lines.heightOf(token) > 1,
    )
    .map(({ start }) => lines.lineAt(start));
  return [...starts.slice(0, 1), ...starts.slice(-2)];
}

function withPatchesAsErrors({ outline, patches }: ParseAttempt): Outline {
  // An insertion is pinned to the character before it, which is inside the function that it closes.
  const spots = patches.map(({ start, end }) => ({
    start: start === end ? Math.max(0, start - 1) : start,
    end,
  }));
  outline.syntaxErrors = [...outline.syntaxErrors, ...spots].sort((a, b) => a.start - b.start);
  return outline;
}

function damage(outline: Outline): number {
  return sizeOf(outline.syntaxErrors);
}

/** The errors that may have cost more than a line or two of one function. */
function spilling(outline: Outline): Span[] {
  return outline.syntaxErrors.filter((error) => {
    const isHeld = outline.units.some((fn) => fn.parent && contains(fn.body, error));
    return !isHeld || outline.lines.heightOf(error) > 2;
  });
}

function spill(outline: Outline): number {
  return sizeOf(spilling(outline));
}

/** Lines that may be the cause, likeliest first: an open string, then where the parser gave up. */
function suspectLines(outline: Outline): number[] {
  const { lines, text, syntaxErrors, comments } = outline;
  const [first] = spilling(outline);
  if (!first) return [];
  const [from, to] = lines.rangeOf(first);
  const near = Array.from({ length: Math.min(to - from + 2, 2000) }, (_, index) =>
    Math.max(1, from - 1 + index),
  );
  const openStrings = near.filter((line) => {
    const span = { start: lines.startOf(line), end: lines.endOf(line) };
    const quotes =
      text
        .slice(span.start, span.end)
        .replace(/\\.|'"'/g, '')
        .split('"').length - 1;
    return quotes % 2 === 1 && !comments.some((comment) => overlaps(comment, span));
  });
  const small = syntaxErrors
    .filter((error) => lines.heightOf(error) <= 2)
    .map(({ start }) => lines.lineAt(start));
  const holder = nodeAt(outline.root, first);
  const loose = tokensIn(outline, first)
    .slice(-2000)
    .filter((token) => nodeAt(holder, token).syntax === 'ERROR');
  const looseLines = [...new Set(loose.map(({ start }) => lines.lineAt(start)))];
  return [
    ...openStrings.slice(0, 2),
    ...small.slice(0, 3),
    ...looseLines.slice(-3).reverse(),
    ...looseLines,
    ...near,
  ];
}

/** Puts in a line's place what keeps the block structure and nothing else. */
function linePatch({ lines, text }: Outline, line: number, grammar: Grammar): Edit {
  const indent = lines.indentAt(lines.startOf(line)).length;
  const span = { start: lines.startOf(line) + indent, end: lines.endOf(line) };
  const written = text.slice(span.start, span.end);
  if (!grammar.standIns)
    return { ...span, text: `${written.startsWith('}') ? '}' : ''}${/\{\s*$/.test(written) ? '{' : ''}` };
  const nextIndent = /\n([ \t]*)\S/.exec(text.slice(span.end, span.end + 2000))?.[1]?.length ?? 0;
  return { ...span, text: nextIndent > indent ? grammar.standIns.header : grammar.standIns.statement };
}
