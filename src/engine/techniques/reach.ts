// How large a function the techniques take on. Each step of a sketch reads the function again, and most
// techniques cost more than its length, so without a limit a generated function would stall the analysis.
import type { Subject } from '../language/subject';
import { leftOut } from '../metrics/measure';
import { remembered } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { code, figure, type Prose } from '../text/prose';

const MOST_LEVELS = 40;
/** Some 3,000 lines. */
const MOST_TOKENS = 25_000;
/** Far more than any readable function needs; it ends a technique that would go round in circles. */
const MOST_STEPS = 60;
/** How many tokens the steps of one sketch or plan may read between them. */
const STEP_BUDGET = 150_000;

/** Why no technique is tried on the function, if none is. */
export const beyondReach = remembered(({ outline, fn, metrics }: Subject): Prose | undefined => {
  const advice = 'Split it by hand first, and its parts will get sketches.';
  if (metrics.nesting > MOST_LEVELS)
    return `${code(fn.name)} nests ${figure(metrics.nesting)} levels deep, and rewrites stop at ${MOST_LEVELS}. ${advice}`;
  const all = tokensIn(outline, fn.counted).length;
  if (all <= MOST_TOKENS) return undefined;
  const own = leftOut(outline, fn).reduce((left, span) => left - tokensIn(outline, span).length, all);
  return own > MOST_TOKENS
    ? `${code(fn.name)} is ${figure(own)} tokens long, and rewrites stop at ${figure(MOST_TOKENS)}. ${advice}`
    : undefined;
});

/** How many steps may be chained on the function. */
export function mostSteps({ outline, fn }: Subject): number {
  return Math.min(MOST_STEPS, Math.ceil(STEP_BUDGET / tokensIn(outline, fn.counted).length));
}
