import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const go: LanguageEntry = {
  id: 'go',
  name: 'Go',
  extensions: ['go'],
  aliases: ['golang'],
  testFile: /_test\.go$/i,
  generatedFile: /\.pb(?:\.gw)?\.go$/i,
  signs: [
    [/^\s*func (?:\w+[([]|\()/gm, 8],
    [/^\s*func \((?:\w+ )?\*?[\w[\], ]+\) \w+\(/gm, 8],
    [/\bfunc ?\w*\(\w+(?:, \w+)* [\w*[.]/g, 2],
    [/ := /g, 6],
    [/^package \w+$|^import \($|^type \w+ (?:struct|interface) \{/gm, 6],
    [/\berr [!=]= nil\b|\brange \w|\b(?:defer|go) (?:func|[\w.]+)\(/g, 4],
    [/\[\]\*?[a-z]\w+|\bmap\[\w+\]\w|\binterface\{\}|\bvar \w+ [\w*[]/g, 3],
    [/^\t/gm, 0.5],
    [sign.BARE_CONDITION, 2],
    [sign.NIL, 1],
    [sign.BARE_STATEMENT, 1],
    [sign.SEMICOLON, -3],
    [sign.BRACKETED_CONDITION, -2],
    [sign.RETURN_ARROW, -5],
    [sign.NAME_THEN_TYPE, -4],
    [/\blet \w/g, -4],
  ],
};
