// Hides from the parser what it trips on. Names are read from the user's own text, so they stay as they are.
const ONE_LINE_TYPE = /^(?=.*(?:\b(?:class|object|interface)\b|\{ (?:override|fun)\b)).* \}.*$/gm;
const MODIFIER_AS_NAME =
  /\b(?:open|final|abstract|sealed|external|internal|public|private|protected|override|inline|infix|init|where|dynamic|companion)(?=[(.[?,):!]| *[-+*/=!<>&|]?[=&|+]| *-> )|\bsuspend(?= \{)/g;
const NEWER_SYNTAX = /^[ \t]*context\([^()\n]*\)(?=\s+(?:\w+ )*(?:fun|val|var)\b)|(?<=[ (])\$\$+(?=")/gm;
/** The guard in `is Cat if cat.hungry ->` is given as one more condition. */
const GUARD = /^([ \t]*(?!(?:else|return|throw)\b)(?:!?i[sn] )?[\w.<>*?]+ )if (?=.*->)/gm;

/** The grammar wants a line break after the last member of a class, even of one that stands on one line. */
function openedOut(line: string): string {
  return /\/[/*]/.test(line) ? line : line.replaceAll(' }', '\n}');
}

export function prepare(text: string): string {
  return text
    .replace(ONE_LINE_TYPE, openedOut)
    .replace(NEWER_SYNTAX, (found) => ' '.repeat(found.length))
    .replace(GUARD, '$1,  ')
    .replace(MODIFIER_AS_NAME, (word) => `_${word.slice(1)}`);
}
