// Hides from the parser what it trips on. Names are read from the user's own text, so they stay as they are.
const ONE_LINE_TYPE = /^(?=.*(?:\b(?:class|object|interface)\b|\{ (?:override|fun)\b)).* \}.*$/gm;
const MODIFIER_AS_NAME =
  /\b(?:open|final|abstract|sealed|external|internal|public|private|protected|override|inline|infix|init|where|dynamic|companion)(?=[(.[?,):!]| *[-+*/=!<>&|]?[=&|+]| *-> )|\bsuspend(?= \{)/g;

/** The grammar wants a line break after the last member of a class, even of one that stands on one line. */
function openedOut(line: string): string {
  return /\/[/*]/.test(line) ? line : line.replaceAll(' }', '\n}');
}

export function prepare(text: string): string {
  return text.replace(ONE_LINE_TYPE, openedOut).replace(MODIFIER_AS_NAME, (word) => `_${word.slice(1)}`);
}
