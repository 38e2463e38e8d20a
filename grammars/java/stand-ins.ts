import { ANGLES, C_LIKE_LEXEMES, joined, oneName, PARENS, withStandIns } from '../shared/stand-ins';

const TYPE = String.raw`[\w.]+(?:${ANGLES})?`;
const RECORD = String.raw`${TYPE}\s*${PARENS}`;
const RECORDS = joined`\b(?:case|instanceof)\s+(${RECORD}(?:\s*,\s*${RECORD})*)`;
const UNNAMED = String.raw`(?:${TYPE}\s+_|${RECORD})`;

export const disguise = withStandIns(C_LIKE_LEXEMES, [
  { pattern: joined`\bcase\s+((?:(?:final\b|@[\w.]+(?:${PARENS})?)\s*)+)`, isFaithful: true },
  { pattern: /(\bfinal\b|@[\w.]+)/, within: RECORDS, isFaithful: true },
  // `Shape.Circle(double r)`
  { pattern: joined`(\.)(?=${TYPE}\s*\()`, within: RECORDS, shown: '_', isFaithful: true },
  // Several patterns in one label
  { pattern: joined`\bcase\s+((?:${UNNAMED}\s*,\s*)+)` },
  { pattern: /\bimport\s+(module)\s+\w/ },
  // A constructor's call of another, after its first statement
  { pattern: /[;}]\s*(super|this)\s*\(/, shown: oneName },
  { pattern: /(@[\w.]+)\s*\.\.\./, isFaithful: true },
]);
