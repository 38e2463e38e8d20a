import type { Measurement, Metrics } from '../language/figures';
import type { FunctionNode } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { codeLineCount, tokensIn } from '../outline/tokens';
import { isDeclarationOnly } from '../outline/units';
import { unitAround, walk } from '../outline/walk';
import { hasMatchDiscount, type EnumLookup } from '../patterns/enums';
import type { Span } from '../text/span';
import { incrementsOf } from './increments';
import { recursiveUnits } from './recursion';

export interface MeasureContext {
  enums?: EnumLookup;
  /** Given for a copy that lacks the rest of its file. */
  recursive?: boolean;
}

export function measure(outline: Outline, fn: FunctionNode, context: MeasureContext = {}): Measurement {
  const increments = incrementsOf(outline, fn, (node) =>
    hasMatchDiscount(node, outline, context.enums ?? (() => [])),
  );
  if (context.recursive ?? recursiveUnits(outline).has(fn)) {
    const name = { start: fn.nameStart, end: Math.min(fn.nameStart + fn.name.length, fn.end) };
    increments.unshift({
      ...name,
      label: 'recursion',
      cyclomatic: 0,
      cognitive: 1,
      depthPenalty: 0,
      level: 0,
    });
  }
  const loc = Math.max(1, codeLineCount(outline, fn.counted, leftOut(outline, fn)));
  const metrics = { loc, nesting: 0, params: fn.parameters.length, cyclomatic: 1, cognitive: 0 };
  for (const { level, cyclomatic, cognitive } of increments) {
    metrics.nesting = Math.max(metrics.nesting, level);
    metrics.cyclomatic += cyclomatic;
    metrics.cognitive += cognitive;
  }
  return { metrics, increments };
}

/** The units that have units inside them. */
const hostsOf = remembered(({ units }: Outline) => new Set(units.map(unitAround)));

/** The parts of a function's text that are not its own code, in source order. */
export function leftOut(outline: Outline, fn: FunctionNode): Span[] {
  const spans: Span[] = fn.docstring ? [fn.docstring] : [];
  if (fn.parent && !hostsOf(outline).has(fn)) return spans;
  walk(fn.body, (node) => {
    if (node.parent === fn.body && !fn.parent && node.kind !== 'function' && isDeclarationOnly(node))
      return !spans.push(node);
    if (node.kind !== 'function' || !node.isUnit) return true;
    const { start, end } = node.extent;
    // The comma or semicolon after a member goes with it.
    return !spans.push({ start, end: /[,;]/.test(outline.text.charAt(end)) ? end + 1 : end });
  });
  return spans;
}

/** From 0 to 100. The Halstead volume takes every token as an operator or an operand. */
export function maintainabilityOf(outline: Outline, fn: FunctionNode, metrics: Metrics): number {
  const nested = leftOut(outline, fn);
  const tokens = tokensIn(outline, fn.counted).filter(
    ({ start }) => !nested.some((span) => span.start <= start && start < span.end),
  );
  const vocabulary = new Set(tokens.map((token) => textOf(outline, token))).size;
  const volume = Math.max(1, tokens.length * Math.log2(Math.max(1, vocabulary)));
  const raw = 171 - 5.2 * Math.log(volume) - 0.23 * metrics.cyclomatic - 16.2 * Math.log(metrics.loc);
  return Math.max(0, (raw * 100) / 171);
}
