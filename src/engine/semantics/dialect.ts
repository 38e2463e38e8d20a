// Which version and style of its language a file is written in, so that new code is written in the same.
import { remembered, type Outline } from '../outline/outline';

export type Feature =
  /** `not` and `or` in patterns: C# 9. */
  | 'pattern-combinators'
  /** `const` and `let`, rather than `var` alone. */
  | 'block-scoped-variables'
  | 'strict-mode'
  /** Statements end in one, where the language lets them do without. */
  | 'semicolons';

/** How a file shows each feature. A test reads nodes, tokens or bare code, and never the file's own text. */
export type Dialect = Partial<Record<Feature, (file: Outline) => boolean>>;

const answersFor = remembered<Outline, Map<Feature, boolean>>(() => new Map());

/** False for a feature that the file's language does not declare. */
export function hasFeature(file: Outline, feature: Feature): boolean {
  const answers = answersFor(file);
  const answer = answers.get(feature) ?? file.language.dialect?.[feature]?.(file) ?? false;
  answers.set(feature, answer);
  return answer;
}
