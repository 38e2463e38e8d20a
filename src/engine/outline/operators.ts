import type { Node } from './nodes';

/** A literal does not carry its text, but the two booleans differ in length. */
export function isTrue(node: Node): boolean {
  return node.kind === 'literal' && node.form === 'boolean' && node.end - node.start === 'true'.length;
}
