// How a language goes through a collection: the spellings that are recognised, and those that are written.
import type { Loop, Name, Node } from '../../outline/nodes';
import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import type { Code, ExpressionCode } from '../printer';
import type { Subject } from '../subject';

/** The positions or keys of a collection, which a loop goes through. */
export interface Positions {
  sequence: Node;
  isKeyed?: boolean;
  /** The variable that already holds the item, as in `enumerate`. */
  item?: Name;
  /** What must hold for these to be all of its keys. */
  assumes?: Prose[];
}

export interface ItemLoop {
  loop: Loop;
  source: ExpressionCode;
  sequence: Node;
  isKeyed: boolean;
  item: string;
  /** The written type of the user's own variable for the item. */
  type?: string;
  /** The name of the index or key, where the body still needs it. */
  index?: string;
  /** The expressions that the item takes the place of. */
  reads: Node[];
  /** A second collection to go through in step. */
  partner?: Pick<ItemLoop, 'source' | 'sequence' | 'item'>;
}

export interface ItemHeader {
  header: Code;
  assumes?: Prose[];
}

/** `unique` is a list without repeats, and `sorted` one that is also in order. */
export type Gathering = 'list' | 'set' | 'map' | 'unique' | 'sorted' | 'count' | 'sum' | 'join';
export type QueryKind = Gathering | 'any' | 'all' | 'none' | 'includes' | 'find' | 'max' | 'min';

/** A loop as one expression. */
export interface Query {
  kind: QueryKind;
  source: ExpressionCode;
  /** The loop's variable or pattern. */
  item: string;
  test?: ExpressionCode;
  /** Absent for the item itself. For `includes`, what is looked for. */
  value?: ExpressionCode;
  key?: ExpressionCode;
  /** What a search gives when it finds nothing. */
  fallback?: ExpressionCode;
  origin: QueryOrigin;
}

export interface QueryOrigin {
  loop: Node;
  iterable: Node;
  /** The loop's variable, unless it has a pattern. */
  item?: Node;
  tests: Node[];
  value?: Node;
  /** All that is worked out for an item. */
  parts: Node[];
  /** The variable that gets the result, and the value that it started with. */
  result?: Node;
  start?: Node;
}

export interface PrintedQuery {
  /** The first that fits is taken. For `includes`: the test, and then its opposite. */
  layouts: ExpressionCode[];
  assumes?: Prose[];
}

/**
 * A pattern matches the spelling of a node: `len()` for a library function, `Object.keys()` for one of a library's
 * types, `.size()` for a method and `.length` for a property.
 */
export interface LoopIdioms {
  length: RegExp;
  /** Methods that fetch an item, as a subscript does. */
  fetch?: RegExp;
  /** What a loop such as `for i in range(n)` counts up to from zero. */
  limitOf?(loop: Loop, subject: Subject): Node | undefined;
  positionsOf?(loop: Loop, subject: Subject): Positions | undefined;
  /** Whether the loop's variable would be a copy of the item, so that a change to it is lost. */
  copiesItems?(sequence: Node, subject: Subject): boolean;
  /** How often the item must be fetched before a loop over both index and item reads better. */
  fewestReadsWithIndex?: number;
  /** One loop can go through two collections in step. */
  zips?: boolean;
  /** Without what opens the block. */
  header(loop: ItemLoop, subject: Subject): ItemHeader | undefined;

  /** The method that calls a closure for each item. */
  eachMethod?: string;
  /** A `return` in that closure leaves the function around it. */
  returnsThroughClosure?: boolean;
  /** The variable or pattern of a loop over items. Undefined for a loop that does something else or more. */
  targetOf?(loop: Loop, subject: Subject): Span | undefined;
  /** Matches the tokens, without spaces, of a new and empty collection. */
  empty?: Partial<Record<'list' | 'set' | 'map', RegExp>>;
  /** The methods and operators that add to each kind of collection. `[]=` is a subscript that is assigned, and `+[]` a list that is added. */
  adds?: Partial<Record<'list' | 'set' | 'map', RegExp>>;
  /** A query runs its parts in the very order of the loop, over the live collection. */
  keepsOrder?: boolean;
  /** A record on several lines reads well as a query's value. */
  wrapsRecords?: boolean;
  /** Other names for results whose own would hide a function that a query calls. */
  renamed?: ReadonlyMap<string, string>;
  query?(query: Query, subject: Subject): PrintedQuery | undefined;
  choice?(test: ExpressionCode, yes: ExpressionCode, no: ExpressionCode): ExpressionCode;
  isNull?(value: ExpressionCode, isNull: boolean): ExpressionCode;
  /** Adds to the total or the list that a map holds for a key, whether or not it holds one yet. */
  tally?(map: ExpressionCode, key: ExpressionCode, value: ExpressionCode, into: 'total' | 'list'): Code;
}
