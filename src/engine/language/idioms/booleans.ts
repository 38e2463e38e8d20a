import type { ExpressionCode } from '../printer';

/** How a language treats truth. Without it, booleans are left as they are written. */
export interface BooleanIdioms {
  /** A condition may be any value, and not only a boolean. */
  testsAnyValue?: boolean;
  /** A condition is a plain boolean, and never a box or something that converts to one. */
  testsOnlyBooleans?: boolean;
  /** The boolean that a value counts as: `bool(x)`. */
  truthOf?(value: ExpressionCode): ExpressionCode;
  /** The function that `truthOf` calls, which the file could give another meaning. */
  truthFunction?: string;
  /** In a typed language: what is compared with `true` is next to never optional, or of another type. */
  comparesOnlyBooleans?: boolean;
  /** Matches the bare code of a file in which a condition may not be able to stand for its result. */
  hazards?: RegExp;
  /** The words that declare a variable, and those that replace them once it is never assigned again. */
  settled?: readonly [mutable: string, constant: string];
}
