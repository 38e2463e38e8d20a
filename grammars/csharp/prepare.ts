import { directivesIn, Disguise, hideDirectives } from '../shared/preprocessor';

/** The text of a `#region` or an `#error` is matched so that a quote in it opens no string. */
const LEXEMES =
  /#(?:region|error|warning)\b[^\n]*?(?=["']*$)|\/\/.*|\/\*[^]*?\*\/|("{3,})[^]*?\1|@\$?"(?:""|[^"])*"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/gm;

const MEMBER_AHEAD = /^\s*(?:\[|\/\/\/|(?:public|private|protected|internal)\b)/;

export function prepare(text: string): string {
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
