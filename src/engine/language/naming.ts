// What a language is asked in order to give a literal or a type a name.
import type { Literal, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Subject } from './subject';

export interface ConstantSyntax {
  /** Where a constant that one function uses is declared: at the top of that function, or above it. */
  home: 'function' | 'module';
  /** Whether a name in this literal's place would mean the same. */
  canReplace(literal: Literal, outline: Outline, subject: Subject): boolean;
  /** Where a constant needs a type: the one that the `uses` show, if they do. */
  typeOf?(uses: Literal[], subject: Subject): string | undefined;
}

export interface AliasSyntax {
  /** Whether the node is a whole generic or compound type, in a place where an alias can stand. */
  isCandidate(node: Node, outline: Outline): boolean;
  /** Whether the type means the same at the top of its module. `unsure` makes the sketch a draft. */
  standsAlone(type: Node, outline: Outline): 'yes' | 'no' | 'unsure';
}

export interface NamingFacet {
  constants?: ConstantSyntax;
  aliases?: AliasSyntax;
}
