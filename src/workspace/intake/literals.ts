/**
 * Comments and strings as most languages write them. It is a guess made before the language is known:
 * good enough to keep their words out of detection, and to leave their characters alone in a clean-up.
 */
export const COMMENT_OR_STRING = new RegExp(
  [
    /\/\*(?=[\s*!])[^]*?(?:\*\/|$)|\/\*.{0,200}?\*\//,
    /(?<![:\\])\/\/.*/,
    /(?<!\S)#(?![[!{]|[ \t]*(?:include|define|if|ifn?def|else|elif|endif|undef|pragma|region|nullable)\b|\w+[(;.]|\w+ =).*/,
    /"""[^]*?"""|'''[^]*?'''/,
    /(?<!\\)"[^"\\\n]*(?:\\.[^"\\\n]*)*"/,
    // Not after a word, `&` or `<`: that is an apostrophe or a lifetime.
    /(?<![&<\\]|\w{3})'(?:\\.|[^'\\\n])*'(?!\w)/,
    /(?<!\\)`(?:\\.|[^`\\]){0,4000}`/,
    // A regular expression, where no division could stand.
    /(?<=[(,=] ?)\/(?:\\.|[^/\\\n]){1,200}\//,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

function stub(literal: string): string {
  if (literal.startsWith('/*')) return '';
  if (literal.startsWith('//')) return '//';
  if (literal.startsWith('/')) return '/r/';
  if (literal.startsWith('#')) return '#';
  if (/^(?:"""|''')/.test(literal)) return '"""';
  if (/^'(?:.|\\.[\da-fA-F]*)'$/.test(literal)) return "'c'";
  return literal.charAt(0).repeat(2);
}

/** The code with each comment and string cut down to its marks. */
export function withoutLiterals(text: string): string {
  return text.replace(COMMENT_OR_STRING, stub);
}
