import type { Arm, Block, Branch, Else, Node } from './nodes';

/** The arm of an `if` that has no other, and no `else`. */
export function loneArm(node: Node | undefined): Arm | undefined {
  return node?.kind === 'branch' && node.arms.length === 1 && !node.otherwise ? node.arms[0] : undefined;
}

export type Part = Arm | Else;

export function partsOf({ arms, otherwise }: Branch): Part[] {
  return otherwise ? [...arms, otherwise] : [...arms];
}

/** `go if ready`: the body stands before the test. */
export function isModifier({ body, keyword }: Part): boolean {
  return body.start < keyword.start;
}

export function soleBranch({ statements }: Block): Branch | undefined {
  const [only, ...more] = statements;
  return only?.kind === 'branch' && !more.length ? only : undefined;
}

/** An `if`, and not an `unless` or a modifier. */
export function isPlainIf(arm: Arm): boolean {
  return !arm.inverted && !isModifier(arm);
}
