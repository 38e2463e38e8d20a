import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const swift: LanguageEntry = {
  id: 'swift',
  slowToOptimise: true,
  name: 'Swift',
  extensions: ['swift'],
  interpreters: /^swift$/,
  testFile: /[a-z\d](?:Tests?|Spec)\.swift$/,
  signs: [
    [/\bfunc \w+(?:<.*>)?\(/g, 7.5],
    [
      /\bfunc \w+(?:<.*>)?\((?:$|(?:\w+ )?\w+: )|^\s*(?:\w+ )+func \w|^\s*(?!func)(?:\w+ )*init\??\(.*\{$/gm,
      7,
    ],
    [
      /\bguard .*\belse\b|\bif (?:let|var) \w+ = |\bas[?!] |\btry[?!]? \w|\bcase (?:let )?\.\w|\$0\b|\.\.</g,
      4,
    ],
    [
      /^import [A-Z]\w+$|^\s*(?:public )?(?:extension|protocol) [A-Z]|@(?:objc|escaping|available)\b|\) throws (?:->|\{)/gm,
      5,
    ],
    [/\blet \w+(?:: .*)? = /g, 2],
    [/\w\(\w+: /g, 1],
    [sign.BARE_CONDITION, 2],
    [sign.RETURN_ARROW, 2],
    [sign.NIL, 1],
    [sign.SELF_DOT, 1],
    [sign.NAME_THEN_TYPE, 1],
    [sign.BARE_STATEMENT, 1],
    [sign.SEMICOLON, -3],
    [sign.SINGLE_QUOTED, -3],
    [/ := /g, -6],
    [sign.SCOPE_OPERATOR, -3],
  ],
};
