// A guard: a lone `if` that deals with one case and leaves.
import { loneArm } from '../outline/branches';
import type { Exit, Node } from '../outline/nodes';

/** The exit that ends a guard. */
export function exitOfGuard(node: Node | undefined): Exit | undefined {
  const last = loneArm(node)?.body.statements.at(-1);
  return last?.kind === 'exit' ? last : undefined;
}

export function isGuard(node: Node | undefined): boolean {
  return exitOfGuard(node) !== undefined;
}
