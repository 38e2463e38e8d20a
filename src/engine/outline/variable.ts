import type { Name, Node } from './nodes';

export interface Variable {
  name: string;
  /** The first name that declares it. Its parent or an ancestor is the binding, parameter or loop. */
  declaration: Name;
  /** The node that it lives in: the root for a global, a type for a field. */
  scope: Node;
  visibleFrom: number;
  /** Every name that refers to it, the declaration too, in source order. */
  references: Name[];
}
