import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const c: LanguageEntry = {
  id: 'c',
  name: 'C',
  extensions: ['c', 'h'],
  interpreters: /^tcc$/,
  testFile: /^test_|_(?:unit)?tests?\.\w+$/i,
  signs: [
    [/^\s*# ?(?:include|define|ifdef|ifndef|pragma once|undef)\b/gm, 7],
    [/\b(?:NULL|sizeof|typedef|unsigned|extern)\b|\b\w+_t\b|\bstruct \w+ [*\w]/g, 4],
    [
      /\b(?:char|void|int|double|[A-Z]\w+)(?: \*+|\*+ )\w|\(void\)|\bconst \w+(?:[*&] | [*&]?)(?!of |in |as )\w/g,
      4,
    ],
    [
      /(?<![.\w])(?:[fs]?n?printf|[mc]alloc|free|mem(?:cpy|set|cmp)|str(?:len|cmp|cpy))\(|[(,] ?&\w|\bgoto \w/g,
      2,
    ],
    [/^(?:static |inline )*(?:void|int|bool|char|long|double|float) \*?\w+\(/gm, 3],
    [/^(?:static |inline )*[A-Z]\w* \*?\w+\(|\b[a-z]+_\w+\(.*;$/gm, 1],
    [sign.MACRO_CALL, 3],
    [sign.ARROW_ACCESS, 3],
    [sign.TYPE_THEN_NAME, 2],
    [sign.SEMICOLON, 2],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.NULL, -3],
    [sign.THIS_DOT, -4],
    [sign.MEMBER_WITH_ACCESS, -5],
    [sign.SINGLE_QUOTED, -3],
    [sign.STRICT_EQUALITY, -4],
    [/\$\w|\b(?:fn|function|let|var) \w/g, -5],
  ],
};
