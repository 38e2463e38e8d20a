// What the comparison needs to know to make inputs for a language that it runs.
import type { Loop, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';

/** What a node of kind `other` is, in an expression, a pattern or a type. Its children are read by position. */
export type Role =
  /** A bare word that names a field or an option. */
  | 'label'
  | 'pair'
  /** A keyword argument. */
  | 'option'
  | 'spread'
  | 'slice'
  /** Stands for its first child. */
  | 'wrapper'
  /** `a < b < c`. */
  | 'chain'
  /** A value, and the name that it gets. */
  | 'alias'
  /** A target, and the value that it gets when there is none. */
  | 'default'
  | 'sequence'
  | 'fields'
  /** A class, and patterns for its fields. */
  | 'instance'
  | 'union'
  | 'intersection'
  | 'array'
  | 'generic'
  | 'arguments'
  | 'property'
  | 'method'
  | 'dictionary'
  | 'callable';

/**
 * Signatures by name; a key may list several names. `each(a), key=fn(a, _) > list(a)` takes something that gives
 * `a`s and a function of one, and gives a list of them. In a method, `self` is the receiver, `a` its item or key,
 * and `b` a key's value. `compare/shapes/library.ts` has the words.
 */
export type Signatures = Record<string, string>;

export type LibraryKind = 'text' | 'list' | 'map' | 'set' | 'number' | 'date' | 'pattern' | 'promise';

/** How values are typed. In a template, `$` stands for the contents. */
export interface Notation {
  null: string;
  missing: string;
  true: string;
  false: string;
  notANumber: string;
  self: string;
  /** What joins a keyword argument to its name. */
  option?: string;
  tuple: string;
  set: string;
  emptySet: string;
  map: string;
  entry(key: string, value: string): string;
  record(type: string | undefined, fields: [name: string, value: string][]): string;
  date(time: Date, form?: 'day' | 'zoned'): string;
}

export interface RunningFacet {
  roles: Record<string, Role>;
  /** Written types, as the right side of a signature. Their arguments are `a` and `b`. */
  types: Signatures;
  functions: Signatures;
  methods: Record<LibraryKind, Signatures>;
  /** Members that are read without a call. */
  properties: Partial<Record<LibraryKind, Signatures>>;
  /** Built-in names and modules that are real in a run. */
  isReal: RegExp;
  /** `a.b` and `a['b']` are one thing, a missing one reads as a value, and `+` joins text to anything. */
  hasOpenRecords: boolean;
  /** An empty list or map counts as false. */
  emptyIsFalse: boolean;
  /** The errors that a value of the wrong shape causes. */
  typeErrors: RegExp;
  /** What a stand-in throws where no handler names a type. */
  anyError: string;
  /** The members of the difference between two dates. */
  spanMembers?: RegExp;
  enumBases?: RegExp;
  /** The bases of a class that only describes a map's keys. */
  mapBases?: RegExp;
  /** The two sides of a test of a value's type that is no call, such as `typeof a === 'string'`. */
  typeTestIn?(node: Node, outline: Outline): [value: Node, type: string] | undefined;
  walksKeys?(loop: Loop, outline: Outline): boolean;
  notation: Notation;
}
