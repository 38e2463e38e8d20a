import type { ConditionalIdioms } from '../../../src/engine/language/idioms/conditionals';
import { textOf } from '../../../src/engine/outline/outline';
import { statementAround } from '../../../src/engine/outline/walk';

export const swiftConditionals: ConditionalIdioms = {
  // Both arms take a concrete type from their place. One `try` or `await` covers all that follows it.
  convertsAlike: ([value], written, { outline }) =>
    /^(?!Any)[A-Z]\w+\??$/.test(written ?? '') &&
    !/\b(?:try|await)\b/.test(value ? textOf(outline, statementAround(value)) : ''),
};
