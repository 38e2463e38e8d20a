// The jumps that leave a statement or a case.
import type { Case, Exit, Node, Switch } from '../outline/nodes';
import { findAll, walkFlow } from '../outline/walk';
import { isOneOf } from '../text/collections';
import { contains } from '../text/span';
import { alwaysExits, targetOf } from './exits';

/** Those other than returns and throws. */
export function jumpsOutOf(statement: Node): Exit[] {
  return findAll(statement, 'exit', walkFlow).filter((exit) => {
    const target = targetOf(exit);
    return !isOneOf(exit.form, 'return', 'throw', 'panic') && !(target && contains(statement, target));
  });
}

/** The statements of a case, less the `break` that ends it. */
export function withoutBreak(node: Switch, { body }: Case): Node[] {
  const last = body.statements.at(-1);
  const leaves = last?.kind === 'exit' && last.form === 'break' && targetOf(last) === node;
  return leaves ? body.statements.slice(0, -1) : body.statements;
}

/** Whether a case can be left other than at its end, for the next case or for the end of its switch. */
export function runsOnOrBreaks(node: Switch, one: Case): boolean {
  const runsOn = node.fallsThrough && one !== node.cases.at(-1) && !alwaysExits(one.body);
  return (
    runsOn ||
    withoutBreak(node, one)
      .flatMap(jumpsOutOf)
      .some((exit) => targetOf(exit) === node)
  );
}
