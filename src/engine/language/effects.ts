// What a language says of effects. Start from `COMMON_EFFECTS` in grammars/shared/effects.ts.
//
// Operators, `in`, conversions to text, and properties whose code is not in the file are taken to have no effect.
// Each pattern matches a whole name.
import type { Node } from '../outline/nodes';
import type { Subject } from './subject';

/**
 * From least to most. `none` reads only constants and locals. `reads` also reads fields, items, globals or
 * through a pointer, so other code may change its value. `unknown` runs code that is not in view. `changes`
 * declares, assigns, exits, waits or reaches outside the program.
 */
export type Effects = 'none' | 'reads' | 'unknown' | 'changes';

/** An exact rewrite rests on these, so an entry must hold for every use. */
export interface EffectRules {
  /** By `libraryNameOf`. They only read their arguments, and call none of them. */
  pureFunctions: RegExp;
  /** Those of `pureFunctions` that run through a lone argument, which would use up an iterator. */
  iteratingFunctions?: RegExp;
  /** They only read, whichever library type has them. */
  pureMethods?: RegExp;
  /** They only read a string or a collection, but a queue or a client may have one of the same name. */
  collectionMethods?: RegExp;
  /** Like `collectionMethods`, where the function that they are given is pure too. */
  callbackMethods?: RegExp;
  /** By `libraryNameOf`. They write to the console, and change nothing that the program reads. */
  printing?: RegExp;
  /** Methods without arguments that by convention only read. A rewrite must state that it assumes so. */
  getters?: RegExp;

  /** Unary and binary operators that only work out a value. Any other is `unknown`. */
  plainOperators: RegExp;
  /** Those that can fail even on plain numbers. */
  failingOperators?: RegExp;
  /** By the grammar's name, the nodes of no kind that do nothing of their own. Any other is `unknown`. */
  inertSyntax: RegExp;
  /** Those of `inertSyntax` that can fail: a cast. */
  failingSyntax?: RegExp;
  /** Those of `inertSyntax` that run through their operand: a spread. */
  iteratingSyntax?: RegExp;
  /** Nodes that change something, though their kind does not say so. */
  changingSyntax?: RegExp;
  /** Found in a declaration or a parameter whose variable other code can reach: `&`, `static`. */
  aliasing?: RegExp;
  /** Found in tokens, with a space between each two, that mean something else in each copy: a static, a line number. */
  tiedToPlace?: RegExp;
  /** What a node does apart from its children, where the tables cannot say. */
  ownEffects?(node: Node, subject: Subject): Effects | undefined;
  /** It cannot fail, though others of its kind can. */
  neverFails?(node: Node): boolean;

  hints: EffectHints;
}

/** What a library's names suggest, beyond plain English. Good enough for a finding, never for a rewrite. */
export interface EffectHints {
  /** The first words of harmless methods. */
  harmlessVerbs: ReadonlySet<string>;
  /** Methods that show their receiver to be plain data, whatever it is called. */
  dataMethods: RegExp;
  /** The first words of calls that leave something changed outside the program. */
  committingVerbs: ReadonlySet<string>;
  /** The last words of names for a service. */
  services: ReadonlySet<string>;
  /** Services whose members are tables and resources: `db.users.insert`. */
  resourceHolders: ReadonlySet<string>;
  /** Methods that change their receiver even where their result is used. */
  alwaysMutating: RegExp;
  /** Methods that change it where their result is thrown away. */
  mutating?: RegExp;
  /** Named like a change, and none: `setTimeout`. */
  neverMutating?: RegExp;
  /** Calls that fill in what a pointer among their arguments points at. */
  writesThroughPointer?: RegExp;
  mayNotReturn: RegExp;
}
