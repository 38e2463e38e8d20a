import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

export const java: LanguageEntry = {
  id: 'java',
  name: 'Java',
  extensions: ['java'],
  interpreters: /^(?:java|jbang)$/,
  testFile: /[a-z\d](?:Tests?|IT)\.java$/,
  signs: [
    [/^(?:import (?:static )?\w+\.[\w.*]+|package [\w.]+);/gm, 8],
    [/\bthrows [A-Z]|\bboolean(?:\[\])? \w|@Override\b|\bsynchronized\b|\bSystem\.[a-z]|\bfinal \w/g, 5],
    [/\bString(?:\[\])* \w|\b(?:Integer|Object|ArrayList|HashMap)\b[ <>,]|\.class\b|<>\(|<\?[ >]/g, 3],
    [/\b(?:byte|int|char|long|[A-Z]\w+)\[\] \w|\bnew \w+\[|\bnew \w+Exception\(/g, 2],
    [
      /\.(?:get|set|is)[A-Z]\w*\(|\.(?:equals|size|length|add|put|append|charAt)\(|\bsuper[.(]|\binstanceof\b/g,
      1.5,
    ],
    [/\b[A-Z][a-z]\w*\.[a-z]\w*\(|\) -> |\bfor \(.* : /g, 1],
    [/^\s*(?:\w+ )*(?:void|int|long|double|[A-Z][\w<>]*) [a-z]+[A-Z]\w*\(/gm, 1.5],
    [sign.MEMBER_WITH_ACCESS, 5],
    [sign.TYPE_THEN_NAME, 2],
    [sign.SEMICOLON, 2],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.NULL, 2],
    [sign.NEW_OBJECT, 1.5],
    [sign.THIS_DOT, 1],
    [sign.ARROW_ACCESS, -5],
    [/ => |\w::\w+[( ]/g, -4],
    [sign.SINGLE_QUOTED, -3],
    [sign.STRICT_EQUALITY, -4],
    [sign.NAME_THEN_TYPE, -4],
    [/\b(?:const|function|bool|string) /g, -4],
  ],
};
