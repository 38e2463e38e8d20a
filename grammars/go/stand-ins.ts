import { asName, C_LIKE_LEXEMES, joined, PARENS, SQUARES, withStandIns } from '../shared/stand-ins';

/** The grammar takes only a type after `new`. Since Go 1.26, a value may stand there too. */
const TYPE = String.raw`\s*(?:\*|\[[\w.]*\]|map${SQUARES})*(?:(?:struct|interface|func|chan|<-chan)\b|[A-Za-z_][\w.]*(?:\[[A-Za-z_*[][^()]*\])?[\s,]*\))`;

export const disguise = withStandIns(C_LIKE_LEXEMES, [
  asName(joined`\b(new)\((?!${TYPE})`),
  asName(/\b(make)\([\d"]/),
  // The type parameters of a method
  { pattern: joined`^func ?${PARENS} ?\w+(${SQUARES})\(` },
]);
