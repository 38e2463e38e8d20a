import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const csharp: LanguageEntry = {
  id: 'csharp',
  name: 'C#',
  extensions: ['cs', 'csx'],
  aliases: ['c#'],
  interpreters: /^dotnet(?:-script)?$/,
  testFile: /[a-z\d]Tests?\.cs$/,
  generatedFile: /\.(?:designer|g|g\.i)\.cs$/i,
  signs: [
    [
      /^using [A-Z][\w.]*;|\{ get;|\bforeach \(\S+ \w+ in |^\s*#(?:region|nullable)\b|\b(?:using|lock) \(/gm,
      7,
    ],
    [
      /\b(?:string|object|decimal)(?:\[\]|\?)? [a-zA-Z_]\w*(?: =|[;,)(])|\b(?:string|int)\.[A-Z]|\b(?:nameof|typeof)\(|[$@]""/g,
      4,
    ],
    [/^\s*(?:public|private|protected|internal) (?:[\w<>[\],.?]+ )+[A-Z]\w*(?:<.*>)?\(/gm, 4],
    [/\.[A-Z][a-z]\w*\(|\.(?:Length|Count|Value)\b/g, 2],
    [/\b(?:out|ref) (?:var )?\w+[,)]|\bTask<|\b(?:internal|readonly|override|bool) \w|\bvar \w+ = /g, 1.5],
    [sign.MEMBER_WITH_ACCESS, 3],
    [sign.TYPE_THEN_NAME, 2],
    [sign.SEMICOLON, 2],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.NULL, 2],
    [sign.NEW_OBJECT, 1.5],
    [sign.BRACE_ON_OWN_LINE, 1.5],
    [sign.THIS_DOT, 0.5],
    [/\.[a-z]\w*\(/g, -2],
    [sign.ARROW_ACCESS, -3],
    [sign.SCOPE_OPERATOR, -4],
    [sign.SINGLE_QUOTED, -3],
    [sign.STRICT_EQUALITY, -4],
    [/\bfunction\b/g, -5],
  ],
};
