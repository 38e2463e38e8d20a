import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Loop, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { declarationOf } from '../../src/engine/semantics/declarations';
import { code } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { C_LIKE_FLOW, isSameWrittenType } from '../shared/flow';

/** The compiler takes a loop on a constant to be endless, and rejects any statement after it. */
function mayBeConstant(subject: Subject, { condition }: Loop): boolean {
  const varies = (node: Node): boolean => {
    if (node.kind !== 'name') return node.kind === 'call' || node.kind === 'self';
    const declaration = declarationOf(subject, node);
    return declaration !== undefined && (declaration.kind === 'parameter' || declaration.mutable);
  };
  return condition !== undefined && !someNode(condition, varies);
}

/** Initialisers and compact constructors cannot `return`. */
const CAN_RETURN = new Set(['method_declaration', 'constructor_declaration', 'lambda_expression']);

export const javaFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  declaresWithoutValue: true,
  returnsAsItAssigns: isSameWrittenType,
  leave(ended, at) {
    if (ended.kind === 'loop') return 'continue';
    // A `finally` may be what assigns a final field.
    const skipsAssignment =
      ended.form === 'constructor' &&
      [...ancestors(at)].some((above) => above.kind === 'try' && contains(ended, above));
    return CAN_RETURN.has(ended.syntax) && !skipsAssignment ? 'return' : undefined;
  },
  objectToLift({ body, trailing }, subject) {
    const loops = trailing === 'copied' ? findAll(body, 'loop', walkFlow) : [];
    const { condition } =
      loops.find((loop) => mayBeConstant(subject, loop) && loop.condition?.kind !== 'literal') ?? {};
    return (
      condition &&
      `If ${code(textOf(subject.outline, condition))} is a constant, the code after its loop would be unreachable.`
    );
  },
  cases: {
    canShare: ({ labels }) =>
      labels.every((label) => label.syntax !== 'pattern' && label.syntax !== 'null_literal'),
    // The compiler rejects a label that stands twice.
    constantOf: (label) => label,
  },
};
