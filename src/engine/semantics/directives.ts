import { languageOf } from '../language/language';
import { textOf, type Outline } from '../outline/outline';
import type { Span } from '../text/span';

/** A comment for a tool. It has to keep its place beside the line that it is about. */
export function isDirective(outline: Outline, comment: Span): boolean {
  const { spellings, suppression } = languageOf(outline);
  return [spellings.directive, suppression].some((pattern) => pattern.test(textOf(outline, comment)));
}
