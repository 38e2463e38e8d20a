import { ANGLES, asName, joined, PARENS, withStandIns } from '../shared/stand-ins';

const LEXEMES = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;

const CONDITION = String.raw`(?:!?i[sn] )?(?:[\w.*?"']|${ANGLES})+`;

export const disguise = withStandIns(LEXEMES, [
  {
    pattern: joined`\b(context${PARENS})(?=\s+(?:@?\w+\s+)*(?:fun|val|var)\b|\s*(?:[\w.]+\.)?${PARENS}\s*->)`,
    isFaithful: true,
  },
  { pattern: /(\$\$+)"/, isFaithful: true },
  // The guard in `is Cat if cat.hungry ->` is given as one more condition.
  { pattern: joined`^[ \t]*(?!(?:else|return|throw)\b)${CONDITION} (if) (?=.*->)`, shown: ',' },
  { pattern: joined`^[ \t]*(else if) (?=[^({\n].*->|${PARENS}\s*->)` },
  // An explicit backing field
  { pattern: /\bval [^=\n]+\n\s*(field)\s*[=:]/, shown: 'val z' },
  { pattern: /\b(?:va[lr] |for \()(\[)[^[\]]*\]/, shown: '(' },
  { pattern: /\b(?:va[lr] |for \()\([^[\]()]*(\])/, shown: ')' },
  { pattern: /@(all):/, shown: 'get', isFaithful: true },
  asName(
    /\b(actual|annotation|by|const|constructor|crossinline|data|enum|expect|import|inner|lateinit|noinline|operator|suspend|tailrec|value|vararg)(?:[.?,)[]|\s*[-+*/]?=)/,
  ),
  asName(/^[ \t]*(?:(expect|actual|data|value|import|operator)\(|(get)\((?!\))|(set)\([^():\n]*[,.])/m),
]);
