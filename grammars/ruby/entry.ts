import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const ruby: LanguageEntry = {
  id: 'ruby',
  name: 'Ruby',
  extensions: ['rb', 'rake', 'gemspec', 'ru'],
  interpreters: /^j?ruby[\d.]*$/,
  testFile: /_(?:spec|test)\.rb$|^test_.*\.rb$/i,
  signs: [
    [/^\s*end\b(?! ?[=:,+-])/gm, 7],
    [/^\s*def [\w.]+[?!=]?(?: ?\(.*\)| [^:\n]*)? *#?$/gm, 7],
    [
      /\b(?:elsif|unless|rescue|attr_(?:reader|accessor))\b|\bdo(?: \|.*\|)?$|\{ ?\|\w|^require(?:_relative)? ["']/gm,
      4,
    ],
    [/\.\w+\?(?:[ (]|$)|[ (]@[a-z_]\w* ?[=.[]|[(, ]:[a-z_]+\b|\.new\b|\bputs /gm, 2],
    [sign.NIL, 1],
    [sign.HASH_COMMENT, 1],
    [sign.SEMICOLON, -3],
    [sign.SLASH_COMMENT, -2],
    [/\b(?:function|local) \w/g, -8],
  ],
};
