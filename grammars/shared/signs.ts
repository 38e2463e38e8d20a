// Habits that several languages share, or are known by the lack of.
export const SEMICOLON = /; *(?:\/\/)?$/gm;
export const BARE_STATEMENT = /^\s*(?:return\b.*[\w)"]|[\w.]+ = .*[\w)"]|[\w.]+\(.*\))\n\s*\}/gm;
export const OPEN_BRACE = /\{$/gm;
export const BRACE_ON_OWN_LINE = /^\s*\{$/gm;
export const BRACKETED_CONDITION = /\b(?:if|while|for|switch) ?\(.*\)(?: ?\{)?$/gm;
export const BARE_CONDITION = /\b(?:if|while|for|switch) [^(\s].*\{$/gm;
export const SLASH_COMMENT = /(?:^|[;{,])\s*\/\/$/gm;
export const HASH_COMMENT = /#$/gm;
export const SINGLE_QUOTED = /''/g;
export const NULL = /\bnull\b/g;
export const NIL = /\bnil\b/g;
export const THIS_DOT = /\bthis\./g;
export const SELF_DOT = /\bself\./g;
export const NEW_OBJECT = /\bnew [A-Z][\w.]*[(<[]/g;
export const ARROW_ACCESS = /[\w)\]]->[A-Za-z_]/g;
export const SCOPE_OPERATOR = /[\w>]::[\w~<]/g;
/** A bare call of an upper-case name, as C's macros have. */
export const MACRO_CALL = /(?<![.\w])(?<!new )[A-Z][A-Z\d_]{3,}\(/g;
export const STRICT_EQUALITY = /[=!]==/g;
export const RETURN_ARROW = /\) -> [\w&([]/g;
/** `int count = 0;` */
export const TYPE_THEN_NAME =
  /(?:^\s*|\()(?:int|long|char|float|double|short|[A-Z](?![A-Z]+ )\w*(?:<[^()\n]*>)?)(?:\[\])* [a-z_]\w*(?: =|[;,)])/gm;
/** `count: Int` in a parameter list or a declaration. */
export const NAME_THEN_TYPE = /(?:\(|\b(?:let|var|val|const) )\w+\??: [A-Z]\w*/g;
/** `public int size(` */
export const MEMBER_WITH_ACCESS =
  /^\s*(?:public|private|protected) (?!function|fun |func |async \w+\(|static \w+\(|[gs]et )[\w<>[\],.? ]+ \w+ ?\(/gm;
