// What a pattern may be matched against. In a file's own text, a comment or a string can look like any code.
import { languageOf } from '../language/language';
import type { Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { isOneOf } from '../text/collections';
import type { Span } from '../text/span';

const QUOTE = '"';
/** A number or a keyword. Any other literal is text. */
const PLAIN_LITERAL = /^[-.]?\w[\w.+-]*$/;

function isText(node: Node): boolean {
  return node.kind === 'literal' && isOneOf(node.form, 'string', 'character', 'regex');
}

/** Hides each string, then shows the code interpolated in it, then hides the strings in that, and so on. */
function maskNodes({ root, text }: Outline, masked: string[]): void {
  const pending: [node: Node, isInText: boolean][] = [[root, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isInText] = next;
    const hides = isText(node);
    const shows = isInText && !hides && node.kind !== 'other';
    if (hides) masked.fill(QUOTE, node.start, node.end);
    if (shows) for (let at = node.start; at < node.end; at++) masked[at] = text.charAt(at);
    for (const child of node.children) pending.push([child, hides || (isInText && !shows)]);
  }
}

/**
 * The text with its offsets and layout kept, but with comments blank and strings filled with `"`. For
 * patterns that need a position or a line; all others take `bareCodeOf`.
 */
export const maskedTextOf = remembered((outline: Outline): string => {
  const { text } = outline;
  const masked = text.split('');
  const cover = ({ start, end }: Span, filler: string): void => {
    for (let at = start; at < end; at++) if (text[at] !== '\n') masked[at] = filler;
  };
  for (const { role, start, end } of outline.tokens)
    if (role === 'literal' && !PLAIN_LITERAL.test(text.slice(start, end))) masked.fill(QUOTE, start, end);
  for (const span of languageOf(outline).grammar.proseIn?.(outline) ?? []) cover(span, QUOTE);
  maskNodes(outline, masked);
  for (const comment of outline.comments) cover(comment, ' ');
  return masked.join('');
});

function compact(masked: string): string {
  return masked
    .replace(/(?:\s|\\\n)+/g, ' ')
    .replace(/(?<![\p{L}\w$]) | (?![\p{L}\w$])/gu, '')
    .replace(/"+/g, '""');
}

const bareFile = remembered((outline: Outline): string => compact(maskedTextOf(outline)));

/**
 * The code of a span, or of the whole file, in one spelling: no comments, each string as `""` around what it
 * interpolates, one space between two words and none elsewhere. So `fn len(&self)->usize{say("");}`.
 */
export function bareCodeOf(outline: Outline, span?: Span): string {
  return span ? compact(maskedTextOf(outline).slice(span.start, span.end)) : bareFile(outline);
}

/** How many characters of code count as beside a place. */
const NEARBY = 80;

function offsetBeside(outline: Outline, from: number, step: 1 | -1): number {
  const masked = maskedTextOf(outline);
  let at = from;
  for (let seen = 0; seen < NEARBY && at + step >= 0 && at + step <= masked.length; at += step)
    if (masked.charCodeAt(at) > 32) seen++;
  return at;
}

/** The bare code that leads up to an offset, however long the comments in it. */
export function bareCodeBefore(outline: Outline, end: number): string {
  return bareCodeOf(outline, { start: offsetBeside(outline, end, -1), end });
}

export function bareCodeAfter(outline: Outline, start: number): string {
  return bareCodeOf(outline, { start, end: offsetBeside(outline, start, 1) });
}
