import type { LanguageEntry } from '../entry';
import {
  BARE_CONDITION,
  BARE_STATEMENT,
  BRACKETED_CONDITION,
  NAME_THEN_TYPE,
  NIL,
  RETURN_ARROW,
  SEMICOLON,
} from '../shared/signs';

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
    [BARE_CONDITION, 2],
    [NIL, 1],
    [BARE_STATEMENT, 1],
    [SEMICOLON, -3],
    [BRACKETED_CONDITION, -2],
    [RETURN_ARROW, -5],
    [NAME_THEN_TYPE, -4],
    [/\blet \w/g, -4],
  ],
};
