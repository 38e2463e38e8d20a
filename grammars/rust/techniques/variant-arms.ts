import type { Block, Case, Node } from '../../../src/engine/outline/nodes';
import type { Outline } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { sole } from '../../../src/engine/text/collections';
import type { Span } from '../../../src/engine/text/span';

/** A pattern of the form `Variant(inner)`, or a bare `None`. */
export interface VariantPattern {
  variant: 'Ok' | 'Err' | 'Some' | 'None';
  /** Its tokens, joined by spaces; empty for `None`. */
  inner: string;
}

export function variantPattern(outline: Outline, pattern: Span | undefined): VariantPattern | undefined {
  const match = pattern && /^(?:(Ok|Err|Some) \( (.+) \)|None)$/s.exec(codeOf(outline, pattern));
  if (!match) return undefined;
  return { variant: (match[1] ?? 'None') as VariantPattern['variant'], inner: match[2] ?? '' };
}

export function armPattern(outline: Outline, arm: Case): VariantPattern | undefined {
  return arm.guard ? undefined : variantPattern(outline, arm.labels[0]);
}

export function onlyStatement({ statements }: Block): Node | undefined {
  return sole(statements);
}

export function isPlainName(pattern: string): boolean {
  return /^[\p{Ll}_][\p{L}\d_]*$/u.test(pattern) && !/^(_|true|false)$/.test(pattern);
}
