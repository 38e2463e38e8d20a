import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const javascript: LanguageEntry = {
  id: 'javascript',
  name: 'JavaScript',
  extensions: ['js', 'jsx', 'mjs', 'cjs'],
  aliases: ['node'],
  interpreters: /^(?:node|nodejs|bun|zx)$/,
  testFile: /[.-](?:test|spec|cy)\.\w+$|^test\.\w+$/i,
  signs: [
    [/\bfunction\b\*? ?[\w$]*(?:<.*>)? ?\(/g, 8],
    [/\b(?:const|let) (?:[\w$]+(?::.*)? =|[\w$]+ (?:of|in) |[{[])/g, 4],
    [/\bvar [\w$]+(?: =|[;,])/g, 2],
    [/(?:\)|\b[a-z]\w*) => /g, 2],
    [/\bundefined\b|\btypeof \w|\bconsole\.\w+\(|\.prototype\b|\brequire\(|\bmodule\.exports\b|``/g, 4],
    [/^\s*(?:export (?:default|const|class|async|function|\{)|import .* from ["'])/gm, 6],
    // A method, which has no keyword and no type before its name.
    [
      /^\s*(?:(?:async|static|get|set|public|private|protected) )*(?!if|for|while|switch|catch|synchronized)[a-z_$#][\w$]*(?:<.*>)? ?\((?:[\w$]+(?:[,)]|\??:| =)|[){[.]).*\{$/gm,
      4,
    ],
    [
      /\.length\b(?!\()|\.push\(|\b(?:JSON|Object|Promise|Array|document|window)\.[a-z]|\bnew \w*Error\(/g,
      1.5,
    ],
    [sign.STRICT_EQUALITY, 4],
    [sign.SINGLE_QUOTED, 2],
    [sign.THIS_DOT, 1.5],
    [sign.SEMICOLON, 1.5],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.NULL, 1],
    [sign.NEW_OBJECT, 1],
    [sign.OPEN_BRACE, 0.5],
    [sign.TYPE_THEN_NAME, -4],
    [sign.BARE_CONDITION, -3],
    [sign.ARROW_ACCESS, -4],
    [sign.SCOPE_OPERATOR, -4],
    [sign.HASH_COMMENT, -2],
    [/\b(?:fn|func|fun|def) \w/g, -6],
  ],
};
