import { joined, oneName, PARENS, withStandIns, type StandIn } from '../shared/stand-ins';
import { LEXEMES } from './prepare';

const IN_BOTH: StandIn[] = [
  { pattern: joined`\b(_BitInt\s*${PARENS})`, shown: 'int' },
  { pattern: /\b\d+[uU]?(wb|WB)\b|\b(_Thread_local|_Complex|_Imaginary)\b/ },
  { pattern: joined`\b((?:__)?typeof(?:_unqual|__)?\s*${PARENS})`, shown: oneName },
];

export const disguiseC = withStandIns(LEXEMES, [
  ...IN_BOTH,
  { pattern: /\b(auto)\s+\w+\s*=/, shown: 'int' },
  { pattern: /\benum\b[\w\s]*(:[\w\s]+)\{/, isFaithful: true },
  { pattern: /\(\s*(static|constexpr)\s[^()]*\)\s*\{/ },
]);

export const disguiseCpp = withStandIns(LEXEMES, [
  ...IN_BOTH,
  { pattern: /(?:^|(?<=;))[ \t]*((?:export\s+)?(?:module|import)\b(?:\s*[\w.:]*|\s*<[^<>]*>|\s*"+)\s*;)/m },
  { pattern: /\b(export)\b/, isFaithful: true },
  { pattern: /\bif\s*((?:!|not\s)\s*consteval)\b/, shown: '(z)' },
  // What a lambda may now have before its body
  {
    pattern:
      /\]\s*(mutable|noexcept|constexpr|static)\s*(?:\{|->)|\)\s*(static)\s*(?:\{|->)|\]\s*(\[\[[^\]]*\]\])\s*\(/,
  },
  { pattern: /[[,]\s*(\.\.\.)\s*\w+\s*[\],]/ },
  { pattern: joined`=\s*(delete\s*(?:${PARENS})?)\s*;`, shown: '0' },
  { pattern: joined`(?:\)|\bconst|\bnoexcept)\s+((?:(?:pre|post)\s*${PARENS}\s*)+)[{;]` },
  { pattern: /(\^\^[\w:]+|\[:[^:\]](?:[^\]]*):\])/, shown: oneName },
  { pattern: /\b(template)\s+for\b/ },
  { pattern: /[{,]\s*(\.\w+)\s*\{/ },
  { pattern: /(?:->|[\w)\]]\.)(\*)/ },
]);
