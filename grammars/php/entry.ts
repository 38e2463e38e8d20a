import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const php: LanguageEntry = {
  id: 'php',
  name: 'PHP',
  extensions: ['php', 'phtml'],
  interpreters: /^php[\d.]*$/,
  testFile: /[a-z\d]Test\.php$/,
  signs: [
    [/<\?php\b/g, 40],
    [/\bfunction &?\w* ?\((?:[\w\\?|]+ )?[&.]*\$\w/g, 9],
    [/\b(?:public|private|protected|static) function\b/g, 14],
    [/\$\w+->|\bforeach ?\(.* as \$|^(?:namespace|use) \w+\\|\belseif\b|\b(?:self|parent)::/gm, 6],
    [/(?<![\w.])\$[a-z_]\w*(?: [.+-]?= |\[|[,);])/g, 4],
    [/\bfunction \w+\(/g, 4],
    [sign.SEMICOLON, 2],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.SINGLE_QUOTED, 1],
    [sign.STRICT_EQUALITY, 1],
    [/\b(?:const|let|var) [\w$]+ =|\bthis\.|\$\w+\.\w/g, -6],
  ],
};
