import { asName, joined, oneName, SQUARES, withStandIns } from '../shared/stand-ins';

const LEXEMES =
  /\/\/.*|\/\*[^]*?\*\/|\b[bc]?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\[^'\n]*|\\'|[^'\\\n])'/g;

export const disguise = withStandIns(LEXEMES, [
  asName(/&\s*(raw)\b(?!\s+(?:const|mut)\b)/),
  { pattern: /\b(safe)\s+(?:fn|static)\b|\b(unsafe)\s+(?:static\b|extern\s*"*\s*\{)/ },
  // `Point { x, .. } = point;`
  { pattern: /(?:[;{}]\s*)[\w:]+\s*\{[^{};]*?(\.\.)\s*\}\s*=(?![=>])/ },
  // An attribute on a field of a pattern
  { pattern: joined`[{,]\s*(#${SQUARES})(?=\s*(?:ref |mut )*\w+(?:\s*:\s*\w+)?\s*[,}])` },
  asName(/\b(try)!/),
  { pattern: /\w<(-)\d+\s*[,>]/ },
  { pattern: /(~)/, shown: '-' },
  { pattern: /\b(for\s*<[^<>]*>)\s*(?:move\s*)?\|/ },
  { pattern: /(?:\bwhere|,)\s*(\(\))\s*:/, shown: oneName },
  { pattern: /\bdyn\s+('\w+\s*\+)/ },
  { pattern: /\bstruct\s+\w+(?:<[^;{}()]*?>)?\s+(where\b[^;{}]*);/ },
]);
