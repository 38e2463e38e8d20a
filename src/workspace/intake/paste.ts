import { listOf } from '../../engine/text/prose';
import { fencedCode } from './fences';
import { withoutLineNumbers } from './line-numbers';
import { COMMENT_OR_STRING } from './literals';

export interface CleanedPaste {
  /** Its lines end in `\n`. */
  text: string;
  /** What was taken out, such as "line numbers". Empty when the text was clean. */
  removed: string[];
  /** The language that a Markdown fence named. */
  language?: string;
}

const ODD_SPACE = /[\u00a0\u2002-\u200a\u202f]/g;
export const COLOUR_CODE = /\p{Cc}(?<!\s)\[[\d;]*[mK]/gu;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

/** Markup, here-documents and strings of several lines hold text that passes for code. An odd space there may be meant. */
function hasLooseText(text: string): boolean {
  return /<\/\w*>|<<[~<-]?['"]?[A-Z]/.test(text) || /["`]/.test(text.replace(COMMENT_OR_STRING, ''));
}

function outsideLiterals(text: string, change: (code: string) => string): string {
  let result = '';
  let position = 0;
  for (const { 0: literal, index } of text.matchAll(COMMENT_OR_STRING)) {
    result += change(text.slice(position, index)) + literal;
    position = index + literal.length;
  }
  return result + change(text.slice(position));
}

function withPlainSpaces(text: string): string {
  if (text.search(ODD_SPACE) < 0) return text;
  const plain = (code: string): string => code.replace(ODD_SPACE, ' ');
  // With no plain space left, the page it came from replaced them all, in strings too.
  if (!text.includes(' ')) return plain(text);
  if (!hasLooseText(text)) return outsideLiterals(text, plain);
  return outsideLiterals(text, (code) => code.replace(/\n\s+/g, plain));
}

function withoutInvisibles(text: string): string {
  if (text.search(INVISIBLE) < 0 || hasLooseText(text)) return text;
  return outsideLiterals(text, (code) => code.replace(INVISIBLE, ''));
}

/** A program may print colours, so only a code outside its strings shows that a terminal put them there. */
function withoutColours(text: string): string {
  const plain = text.replace(COLOUR_CODE, '');
  if (plain === text || hasLooseText(plain)) return text;
  return text.replace(COMMENT_OR_STRING, '').search(COLOUR_CODE) < 0 ? text : plain;
}

/** `standIn` gives the lines that take the place of one that goes. */
function clean(original: string, standIn: (line: string) => string[]): CleanedPaste {
  const removed: string[] = [];
  let text = original;
  const take = (what: string, result: string): void => {
    if (result !== text) removed.push(what);
    text = result;
  };
  const takeLines = (what: string, kept: readonly (string | undefined)[] | undefined): void => {
    if (kept)
      take(
        what,
        text
          .split('\n')
          .flatMap((line, index) => kept[index] ?? standIn(line))
          .join('\n'),
      );
  };
  take('terminal colours', withoutColours(text));
  const fenced = fencedCode(text.split('\n'));
  takeLines('Markdown fences', fenced?.lines);
  take('no-break spaces', withPlainSpaces(text));
  take('invisible characters', withoutInvisibles(text));
  takeLines('line numbers', withoutLineNumbers(text.split('\n')));
  return { text, removed, language: fenced?.language };
}

/** Takes out what a web page or a chat adds to code. Real code comes back unchanged. */
export function cleanPaste(text: string): CleanedPaste {
  return clean(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), () => []);
}

/** As `cleanPaste`, for a file on disk: a line that goes is blanked, so that the others keep their place. */
export function cleanInPlace(text: string): CleanedPaste {
  return clean(text, (line) => [' '.repeat(line.length)]);
}

/** "Removed Markdown fences and line numbers." */
export function describeCleanUp(removed: readonly string[]): string {
  return `Removed ${listOf(removed)}.`;
}
