import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const rust: LanguageEntry = {
  id: 'rust',
  name: 'Rust',
  extensions: ['rs'],
  interpreters: /^(?:rust-script|cargo)$/,
  testFile: /(?:^|_)tests?\.rs$/i,
  signs: [
    [/\bfn \w+ ?[(<]/g, 12],
    [/\blet mut\b|&mut |&self\b|&'[a-z]+ |&str\b/g, 6],
    [/^\s*(?:impl[ <]|use \w+::|pub(?:\(\w+\))? (?:struct|enum|mod|trait) |#!?\[\w)/gm, 5],
    [/\b[a-z_]+![([]/g, 4],
    [/\b(?:Some|Ok|Err)\(|\.unwrap\(\)|\)\?[;)]/g, 3],
    [/\bmatch [^(=].*\{$/gm, 5],
    [/\b(?:[ui](?:8|16|32|64|size)|f32|f64)\b/g, 2],
    [/\blet \w/g, 1],
    [sign.BARE_CONDITION, 2],
    [sign.SEMICOLON, 2],
    [sign.SCOPE_OPERATOR, 1],
    [sign.RETURN_ARROW, 1],
    [sign.SELF_DOT, 1],
    [sign.BRACKETED_CONDITION, -2],
    [sign.SINGLE_QUOTED, -1],
  ],
};
