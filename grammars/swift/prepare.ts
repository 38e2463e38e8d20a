// Hides from the parser what it cannot read. Rules read the user's own text, so they still see what was there.
const PLAIN_TEXT = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"/;
const RAW_STRING = /(?<hashes>#+)"(?:""[^]*?""|.*?)"\k<hashes>/;
const MACRO =
  /(?<macro>#)(?!(?:if|elseif|(?:un)?available|selector|keyPath|error|warning|sourceLocation|\w+Literal)\b)(?=\w+ *[({])/;
const NEWER_WORDS =
  /(?<word>(?<=\bthrows|\bnonisolated)\([\w. ]+\)|(?<=[:>] )sending(?= [\w[(])|,(?=\s*\))|@(?<=[(,]\s*@)[\w<>]+(?= @)|~(?=Copyable|Escapable)|\bpackage(?= (?:\w+ )*(?:func|var|let|init|class|struct|enum)\b))/;
/** With it, the grammar takes the body of `if let a = try? await b() { … }` for a trailing closure. */
const AWAIT = /(?<wait>(?<=\btry[?!]? )await\b)/;
const EMPTY_TUPLE = /(?<empty>(?<=\(|[=:,] |\breturn )\(\)(?=[),\n]))/;
const UNREADABLE = new RegExp(
  [PLAIN_TEXT, RAW_STRING, MACRO, NEWER_WORDS, AWAIT, EMPTY_TUPLE].map(({ source }) => source).join('|'),
  'g',
);

function standIn(found: string, ...[hashes, macro, word, wait, empty]: (string | undefined)[]): string {
  if (macro ?? empty) return '_'.repeat(found.length);
  if (word ?? wait) return ' '.repeat(found.length);
  if (!hashes) return found;
  const quote = found.includes('\n') ? '"""' : '"';
  return quote + found.slice(quote.length, -quote.length).replace(/[^\n]/g, '_') + quote;
}

export function prepare(text: string): string {
  return text.replace(UNREADABLE, standIn);
}
