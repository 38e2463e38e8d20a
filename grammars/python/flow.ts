import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors } from '../../src/engine/outline/walk';
import { namesIn } from '../../src/engine/rewrite/flow/clashes';
import { returnsValue } from '../../src/engine/rewrite/flow/early-exits';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { code } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { literalConstant, oppositeComparison, opposites, withOperator } from '../shared/flow';

const WORD_OPERATORS = opposites(['is', 'is not'], ['in', 'not in']);

const comparison = oppositeComparison({
  overloading: /\b__(eq|ne)__\b/,
});

/** No jump may leave an `except*` clause. */
function isInExceptStar({ outline }: Subject, at: Node, ended: Node): boolean {
  return [...ancestors(at)].some(
    (above) =>
      above.kind === 'handler' && contains(ended, above) && bareCodeOf(outline, above).startsWith('except*'),
  );
}

export const pythonFlow: FlowSyntax = {
  returnsAsItAssigns: () => true,
  leave(ended, at, subject) {
    if (isInExceptStar(subject, at, ended)) return undefined;
    if (ended.kind === 'loop') return 'continue';
    if (ended.form === 'top-level') return undefined;
    return returnsValue(ended) && !ended.isGenerator ? 'return None' : 'return';
  },
  isFiller: ({ syntax }) => syntax === 'pass_statement',
  opposite(test, subject) {
    const operator = test.kind === 'binary' ? WORD_OPERATORS.get(test.operator) : undefined;
    return test.kind === 'binary' && operator
      ? withOperator(subject, test, operator)
      : comparison(test, subject);
  },
  objectToLift({ branch, body, trailing }) {
    const isReordered = trailing !== undefined || (branch.otherwise && branch.otherwise.body !== body);
    const outer = isReordered ? namesIn([body]).find(({ reach }) => reach === 'outer') : undefined;
    return outer && `${code(outer.text)} could be used before the line that declares it global or nonlocal.`;
  },
  cases: {
    // `case a, b` is one pattern, for a pair.
    canShare: ({ labels }, { outline }) =>
      labels.length === 1 &&
      !labels.some((label) => textOf(outline, label).endsWith(',') || outline.text[label.end] === ','),
    constantOf: literalConstant,
  },
};
