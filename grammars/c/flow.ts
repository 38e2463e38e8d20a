import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { maskedTextOf } from '../../src/engine/semantics/code-view';
import { returnsValue } from '../shared/errors';
import { C_LIKE_FLOW } from '../shared/flow';
import { objectToBranch, objectToJoin, objectToLift } from './objections';

function canReturn(fn: FunctionNode, { outline }: Subject): boolean {
  const heading = maskedTextOf(outline).slice(fn.start, fn.body.start);
  const written = fn.returnType && textOf(outline, fn.returnType);
  // With no type written it is a constructor, a lambda, a test, or old C that gives an `int`.
  const isVoid = written
    ? written === 'void' && !/\(\s*\*\s*$/.test(heading.slice(0, fn.nameStart - fn.start))
    : isUntypedVoid(fn);
  return isVoid && fn.body.braced && !returnsValue(fn) && !/noreturn/i.test(heading);
}

function isUntypedVoid({ form, name }: FunctionNode): boolean {
  return (
    form === 'closure' || form === 'constructor' || /^(?:~|(?:TYPED_)?TEST(?:_[FP]|_CASE)?\()/.test(name)
  );
}

export const cFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave(ended, _at, subject) {
    if (ended.kind === 'loop') return 'continue';
    return canReturn(ended, subject) ? 'return' : undefined;
  },

  objectToBranch,
  objectToJoin: (tests, _shared, subject) => objectToJoin(tests, subject),
  objectToLift,
  // The compiler rejects two labels of one value.
  cases: { constantOf: (label) => label },
};
