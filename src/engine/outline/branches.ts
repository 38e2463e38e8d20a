import type { Arm, Node } from './nodes';

/** The arm of an `if` that has no other, and no `else`. */
export function loneArm(node: Node | undefined): Arm | undefined {
  return node?.kind === 'branch' && node.arms.length === 1 && !node.otherwise ? node.arms[0] : undefined;
}
