// What a version costs to read, in cognitive points. The search keeps the cheapest.
import type { Subject } from '../language/subject';
import { remembered } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { findAll } from '../outline/walk';
import { sumOver } from '../text/collections';
import { pathTo, type Version } from './version';

const WEIGHT = {
  /** A name, a literal or a keyword. */
  word: 1 / 10,
  /** For each level that a line stands at. */
  indentedLine: 1 / 16,
  /** One more name to look up. */
  helper: 1,
  /** One more thing for the user to check, which settles a tie for the exact way. */
  assumption: 1 / 20,
};

/** How many lines stand at how many levels. */
export function indentation({ outline, fn }: Subject): number {
  const blocks = findAll(fn.body, 'block').filter((block) => block !== fn.body && block.statements.length);
  return sumOver(blocks, (block) => outline.lines.heightOf(block));
}

const costOfFunction = remembered((subject: Subject): number => {
  const { outline, fn, metrics } = subject;
  const words = tokensIn(outline, fn.extent).filter(({ start }) =>
    /[\w"'`$]/.test(outline.text.charAt(start)),
  );
  return metrics.cognitive + words.length * WEIGHT.word + indentation(subject) * WEIGHT.indentedLine;
});

export const costOf = remembered((version: Version): number => {
  const { subject, helpers, clarity } = version;
  const assumptions = new Set(pathTo(version).flatMap(({ last }) => last?.rewrite.assumes ?? []));
  const code = sumOver([subject, ...helpers], costOfFunction) + helpers.length * WEIGHT.helper;
  return code + assumptions.size * WEIGHT.assumption - clarity;
});
