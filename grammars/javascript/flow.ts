import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { C_LIKE_FLOW, oppositeComparison } from '../shared/flow';

const comparison = oppositeComparison({ equals: '===' });

/** A `length` of the file's own making may be negative. */
const OWN_LENGTH = /[{,]\s*length\s*[:,}]|\.\s*length\s*[-+]?=\s*[^=0\s]|\bget\s+length\b|^\s*length\s*[:=]/m;

/** `!list.length` also holds where there is no `length` at all, which `list.length === 0` would miss. */
function emptiness(test: Node, { outline, file }: Subject): string | undefined {
  if (test.kind !== 'binary' || test.operator !== '>' || textOf(outline, test.right) !== '0')
    return undefined;
  return test.left.kind === 'member' && test.left.name === 'length' && !OWN_LENGTH.test(maskedTextOf(file))
    ? `!${textOf(outline, test.left)}`
    : undefined;
}

export const javascriptFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  declaresWithoutValue: true,
  returnsAsItAssigns: (declared, returned) => declared === returned,
  leave: (ended, at, subject) =>
    ended.syntax === 'class_static_block' ? undefined : C_LIKE_FLOW.leave(ended, at, subject),
  isFiller: ({ syntax }) => syntax === 'empty_statement',
  opposite: (test, subject) => comparison(test, subject) ?? emptiness(test, subject),
  objectToLift({ body, following }, { outline }) {
    const disposes = body.statements.some((statement) =>
      /^(await )?using \w/.test(bareCodeOf(outline, statement)),
    );
    return disposes && following.length
      ? 'What the block holds with `using` would be disposed of later.'
      : undefined;
  },
  runsOn: (previous, next) => !previous.endsWith(';') && /^[[(`+\-/<]/.test(next),
};
