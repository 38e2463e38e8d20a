// The flow that stands inside a statement: choices of a value, conditional markup and callbacks.
import type { Subject } from '../language/subject';
import type { FunctionNode, Logical, Node } from '../outline/nodes';
import { remembered } from '../outline/outline';
import { bare, isCompound, someNode, walkOwn } from '../outline/walk';

/** `ready && <Menu />`: an `if` in all but name. */
export function isShortIf(subject: Subject, node: Node): node is Logical {
  const last = node.kind === 'logical' && node.operator === 'and' && node.children.at(-1);
  return Boolean(last && subject.language.printer.markup?.elementOf(bare(last), subject));
}

function decides(subject: Subject, node: Node): boolean {
  return node.kind === 'ternary' || (node.kind !== 'block' && isCompound(node)) || isShortIf(subject, node);
}

/** A callback of a line or two, with nothing to decide, reads as part of its statement. */
function isWorthDrawing(subject: Subject, { body }: FunctionNode): boolean {
  return body.statements.length > 2 || someNode(body, (node) => decides(subject, node) || hasLongBody(node));
}

const hasLongBody = (node: Node): boolean => node.kind === 'function' && node.body.statements.length > 1;

const found = remembered((subject: Subject) =>
  remembered((statement: Node): Node[] => {
    const flows: Node[] = [];
    walkOwn(statement, (node) => {
      if (node.kind === 'type' || (node.kind === 'function' && node.isUnit)) return false;
      const isFlow = node.kind === 'function' ? isWorthDrawing(subject, node) : decides(subject, node);
      if (isFlow || node.kind === 'else') flows.push(node);
      return !isFlow && node.kind !== 'function' && node.kind !== 'else';
    });
    return flows;
  }),
);

/** The outermost ones, in source order. An `else` among them is that of a let-else. */
export function flowsIn(subject: Subject, statement: Node): Node[] {
  return found(subject)(statement);
}
