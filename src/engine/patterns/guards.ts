// A guard: a lone `if` that deals with one case and leaves.
import { loneArm } from '../outline/branches';
import type { Block, Node } from '../outline/nodes';
import { isCompound } from '../outline/walk';
import { completionOf } from '../semantics/exits';

/** It returns, throws or jumps, or ends in a call such as `Fatalf` that a reader takes for an exit. */
export function leaves(block: Block): boolean {
  const last = block.statements.at(-1);
  return (
    last !== undefined && last.kind !== 'switch' && last.kind !== 'region' && completionOf(last) !== 'may'
  );
}

export function isGuard(node: Node | undefined): boolean {
  const body = loneArm(node)?.body;
  const last = body?.statements.at(-1);
  return !!body && !!last && !isCompound(last) && leaves(body);
}
