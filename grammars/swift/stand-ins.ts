import { joined, oneName, PARENS, withStandIns } from '../shared/stand-ins';

const LEXEMES = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"/g;

const NO_OPERATOR_WORD = String.raw`(?!(?:in|is|as|else|where)\b)`;

export const disguise = withStandIns(LEXEMES, [
  { pattern: joined`\bthrows(${PARENS})`, isFaithful: true },
  { pattern: /\bdo\s+(throws)\b/, isFaithful: true },
  { pattern: joined`\bcatch\s(?:[^,{}()]|${PARENS})+(,(?:[^{}()]|${PARENS})+?)\s*(?:\{|\bwhere\b)` },
  // The grammar allows a `where` only after the first pattern of a case, so a later one is given as a pattern.
  { pattern: /^[ \t]*case (?:(?! where ).)*,(?:(?! where ).)* (where) (?=.*:)/m, shown: ',' },
  {
    pattern: /(?:[:,]|\binout)\s*(isolated|nonisolated|sending) +[A-Z(@]|:\s*(isolated) +(?:any|some)\b/,
    isFaithful: true,
  },
  { pattern: /\b(isolated)\s+deinit\b|\b(package)\s+import\b/, isFaithful: true },
  { pattern: joined`\b(consume|copy|discard|unsafe) +${NO_OPERATOR_WORD}[A-Za-z_]` },
  // Numbers among the arguments of a type
  { pattern: /\[(\w+ +of) +[\w[(]|[<,] *(let) +\w+: *Int *[,>]/, isFaithful: true },
  { pattern: /\b[A-Z]\w*<(\d+) *[,>]/, shown: oneName, isFaithful: true },
  { pattern: /`([^`\n]+)`/, shown: oneName, isFaithful: true },
  { pattern: /(#)isolation\b|\w(::)\w/, shown: oneName },
  { pattern: joined`(@storageRestrictions${PARENS})` },
  { pattern: /\b(_read)\s*\{/, shown: 'get' },
  { pattern: joined`\b(_modify|init)\s*(?:\((?:newValue|initialValue)\)\s*)?\{`, shown: 'set' },
]);
