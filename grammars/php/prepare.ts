// The parser is shown code alone, so that a file with HTML and a paste with no opening tag read alike.
import { Disguise } from '../shared/preprocessor';

const OPENING_TAG = /<\?(?:php\b|=|(?=\s))/gi;

/** A closing tag, and all that may hold one without being one. It does end a line comment. */
export const LEXEMES =
  /\?>|(?:\/\/|#(?!\[))(?:(?!\?>).)*|\/\*[^]*?\*\/|<<<[ \t]*(["']?)(\w+)\1\n(?:[^]*?\n)??[ \t]*\2\b|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/g;

const SIGN_OF_CODE = /\$\w+\s*(?:=|->)|\bfunction\b.*\$|\?>/;

function startsInMarkup(text: string): boolean {
  const tag = text.search(OPENING_TAG);
  return /^\s*</.test(text) || (tag >= 0 && !SIGN_OF_CODE.test(text.slice(0, tag)));
}

function endOfMarkup(text: string, from: number): number {
  OPENING_TAG.lastIndex = from;
  return OPENING_TAG.test(text) ? OPENING_TAG.lastIndex : text.length;
}

export function prepare(text: string): string {
  const disguise = new Disguise(text);
  LEXEMES.lastIndex = startsInMarkup(text) ? endOfMarkup(text, 0) : 0;
  disguise.hide({ start: 0, end: LEXEMES.lastIndex });
  for (let match = LEXEMES.exec(text); match; match = LEXEMES.exec(text)) {
    const { 0: found, index: start } = match;
    if (/^[/#]/.test(found)) disguise.markComment({ start, end: start + found.length });
    if (found !== '?>') continue;
    LEXEMES.lastIndex = endOfMarkup(text, start);
    // A closing tag ends a statement as a semicolon does.
    disguise.hide({ start, end: LEXEMES.lastIndex }, /^[;{:]?$/.test(disguise.codeBefore(start)) ? '' : ';');
  }
  return disguise.toString();
}
