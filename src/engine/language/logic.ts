// What a language's tests mean, and what its compiler asks when tests or statements are taken out.
import type { Node, Relation } from '../outline/nodes';
import type { Outline } from '../outline/outline';

/** One comparison of a chain such as `0 <= x < 5`. */
export interface Link {
  left: Node;
  relation: Relation;
  right: Node;
}

export interface LogicRules {
  /** `<` takes a null or a text beside a number, so a value may be neither less, equal nor more. */
  ordersAnything?: boolean;
  /** What `==` converts, where `===` does not: texts that look like numbers, or anything at all. */
  looseEquality?: 'numerals' | 'anything';
  /** A test changes the type of what it tests. */
  narrows?: boolean;
  /** The compiler rejects a statement that cannot be reached, and a handler for an error that nothing throws. */
  rejectsUnreachable?: boolean;
  /** The compiler rejects a variable or an import that nothing reads. */
  rejectsUnused?: boolean;
  /** A call can change a string in place. */
  hasMutableText?: boolean;
  /** A negative constant may be compared as a huge unsigned one. */
  mixesSigns?: boolean;
  /** Only decided tests are dropped. Other code may matter for a type that is inferred, or for when a value ends. */
  keepsStatements?: boolean;
  /** Reading or setting a field never runs code. */
  hasNoAccessors?: boolean;
  linksOf?(chain: Node, outline: Outline): Link[] | undefined;
  /** The values that `x in container` compares with, where they are written out. */
  itemsOf?(container: Node): Node[] | undefined;
}
