import type { Outline } from '../outline/outline';

export type Feature =
  /** `not` and `or` in patterns: C# 9. */
  | 'pattern-combinators'
  /** `const` and `let`, rather than `var` alone. */
  | 'block-scoped-variables'
  | 'strict-mode'
  /** Switches with arrows, and records: Java 16. */
  | 'arrow-switch'
  | 'match-statement'
  /** Statements end in one, where the language lets them do without. */
  | 'semicolons';

/** How a file shows each feature. A test reads nodes, tokens or bare code, and never the file's own text. */
export type Dialect = Partial<Record<Feature, (file: Outline) => boolean>>;
