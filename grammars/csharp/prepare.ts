import { directivesIn, Disguise, hideDirectives } from '../shared/preprocessor';
import { joined, mending } from '../shared/stand-ins';

/** The text of a `#region` or an `#error` is matched so that a quote in it opens no string. */
export const LEXEMES =
  /#(?:region|error|warning)\b[^\n]*?(?=["']*$)|\/\/.*|\/\*[^]*?\*\/|("{3,})[^]*?\1|@\$?"(?:""|[^"])*"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/gm;

const MEMBER_AHEAD = /^\s*(?:\[|\/\/\/|(?:public|private|protected|internal)\b)/;

const NO_BUILT_IN = '(?!(?:s?byte|u?short|n?u?int|u?long|char|float|double|decimal|bool|void)\\b)';
const NO_PARAMETER = String.raw`(?!\w+\s*\*[^()]*\)\s*(?:\{|=>))`;

/** `d.x * power` as an argument, which the grammar may take for a pointer named `power`. */
function mendingProducts(left: string): (text: string) => string {
  const pattern = joined`[(,:]\s*${NO_BUILT_IN}${NO_PARAMETER}${left}(?:\s+(\*)\s+|(\*))\w+(?=\s*[,)])`;
  return mending(LEXEMES, { pattern, shown: '%', isFaithful: true });
}

const withProducts = mendingProducts('[\\w.]+');
/** In a file that may have pointers, only a name in lower case is known to be no type. */
const withProductsOfVariables = mendingProducts('(?:\\w+\\.)*[a-z_]\\w*');

export function prepare(text: string): string {
  const mayPoint = text.includes('unsafe') && /\bunsafe\b/.test(text.replace(LEXEMES, ''));
  return withoutDirectives(mayPoint ? withProductsOfVariables(text) : withProducts(text));
}

function withoutDirectives(text: string): string {
  if (!/^[ \t]*#/m.test(text)) return text;
  const disguise = new Disguise(text);
  const directives = directivesIn(disguise, LEXEMES);
  hideDirectives(disguise, directives);
  // Shown as a comment, a `#pragma warning disable` above a member is found like any other suppression.
  for (const { start, end, rest } of directives) {
    if (!rest.startsWith('warning disable') || !MEMBER_AHEAD.test(text.slice(end, end + 200))) continue;
    const line = text.slice(start, end);
    disguise.hide({ start, end }, line.replace(/#./, '//'));
  }
  return disguise.toString();
}
