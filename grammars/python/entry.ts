import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const python: LanguageEntry = {
  id: 'python',
  name: 'Python',
  extensions: ['py', 'pyi', 'pyw', 'ipynb'],
  aliases: ['python3'],
  interpreters: /^(?:python|pypy)[\d.]*$|^uv$/,
  testFile: /^test_.*\.py$|_tests?\.py$|^(?:tests|conftest)\.py$/i,
  generatedFile: /_pb2(?:_grpc)?\.pyi?$/i,
  signs: [
    [/^\s*(?:async )?def [^\s(]+ ?\((?:.*\)(?: ?->.*)?:|.*[,(]$|$)/gm, 10],
    [/^\s*(?:(?:if|elif|while|with|except|class|match) .*|for .* in .*|else|try|except|finally): *#?$/gm, 5],
    [/^(?:from [\w.]+ import |import [a-z_][\w.]*(?: as \w+)?$)/gm, 4],
    [/\b(?:None|True|False)\b|\b__\w+__\b|\blambda\b.*:|\bis not\b|\bnot in\b|^\s*pass$/gm, 2],
    [/(?<![.\w])(?:len|range|print|isinstance|enumerate)\(|"""/g, 1.5],
    [sign.SELF_DOT, 1.5],
    [sign.HASH_COMMENT, 1],
    [sign.SINGLE_QUOTED, 0.5],
    [sign.SEMICOLON, -3],
    [sign.SLASH_COMMENT, -2],
    [/^\s*end$/gm, -6],
    [/\) ?\{$/gm, -3],
  ],
};
