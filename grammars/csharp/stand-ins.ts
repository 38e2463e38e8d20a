import { asName, oneName, withStandIns } from '../shared/stand-ins';
import { LEXEMES } from './prepare';

export const disguise = withStandIns(LEXEMES, [
  { pattern: /(,\s*allows\s+ref\s+struct)\b/, isFaithful: true },
  { pattern: /:\s*(allows)\s+ref\s+struct\b/, shown: oneName, isFaithful: true },
  { pattern: /\bz{6}\s+(ref\s+struct)\b/, isFaithful: true },
  asName(/\b(async|partial|required|scoped|file|record|from|with|extension)\s*[-=.,;)\]&|?+*/<>!:]/),
]);
