import { asName, joined, PARENS, withStandIns } from '../shared/stand-ins';
import { LEXEMES } from './prepare';

const VISIBILITY = '(?:public|protected|private)';

export const disguise = withStandIns(new RegExp(LEXEMES), [
  // Who may set a property that a constructor declares
  { pattern: joined`\b${VISIBILITY}\s+(?:readonly\s+)?(${VISIBILITY}\(set\))`, isFaithful: true },
  { pattern: joined`\b${VISIBILITY}(\(set\))`, isFaithful: true },
  {
    pattern: joined`[(,]\s*(?:${VISIBILITY}\s+)?(final)\s|[(,]\s*(readonly)\s+${VISIBILITY}`,
    isFaithful: true,
  },
  asName(joined`\b(clone)\s*\((?:\.\.\.|(?:[^(),]|${PARENS})*,)`),
  asName(/\b(enum|readonly)\s*\(|\bconst\s+(?:\w+\s+)?(NAMESPACE)\b/),
  { pattern: /\b(?:exit|die)\s*\(\s*(status\s*:)/ },
  { pattern: /(\(void\))/, isFaithful: true },
  { pattern: /\bdefault\s*(,)\s*=>/, isFaithful: true },
]);
