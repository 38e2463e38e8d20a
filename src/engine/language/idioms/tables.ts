// How a language spells a table, and the code that looks something up in it.
import type { Node } from '../../outline/nodes';
import type { Prose } from '../../text/prose';
import type { Code, ExpressionCode } from '../printer';
import type { Subject } from '../subject';

/** One value that is compared with constants, arm after arm. */
export interface KeyTests {
  key: Node;
  labels: Node[];
  /** As written, or the name of the method that compares, or `case`. */
  operators: string[];
  /** The first test is `key == 1` or `key.equals("a")`, and not the other way round. */
  isKeyFirst: boolean;
  /** The statements that make the choice. */
  statements: Node[];
  /** What runs for any other value. */
  otherwise: Node[] | undefined;
}

/** One place in which copies of some code differ. */
export interface Column {
  /** For a variable or a field that holds it. */
  name: string;
  /** One from each copy. */
  values: [Node, ...Node[]];
}

export interface Row {
  /** One for each column. */
  cells: Node[];
  comments: string[];
}

export interface NewTable {
  /** Lower-case words for its name. */
  words: string[];
  /** Their values take in the fallback's. */
  columns: [Column, ...Column[]];
  rows: Row[];
  /** A free name for what is found. */
  local: string;
}

export interface Declared {
  name: string;
  declaration: Code;
  assumes?: Prose[];
}

export interface Lookup extends Declared {
  /** Conditions: the key is in the table, or is not. */
  found: Code;
  missing?: Code;
  /** A guard on one line. */
  unlessFound?: (exit: Code) => Code | undefined;
  /** The entry, where the key is known to have one. */
  entry: ExpressionCode;
  /** The entry, or else these cells. */
  orElse?(cells: Node[]): ExpressionCode | undefined;
}

/** A list of rows whose first column holds bounds. It has a loop, or a call that finds a row, or both. */
export interface Bands extends Declared {
  /** The header of a loop over the rows. */
  loop?: Code;
  /** What the loop's body, and a test, call each cell. */
  cells: ExpressionCode[];
  /** The value in the first row that passes the test, or else the fallback. */
  first?(test: Code, fallback: Node): ExpressionCode | undefined;
  /** The first row that passes the test, or a null. */
  find?(test: Code): ExpressionCode;
  /** A loop can have an `else`. */
  hasLoopElse?: boolean;
}

export interface TableIdioms {
  /** A table stands at the top level, or in the class if there is one. */
  home: 'module' | 'type';
  blankLines?: number;
  /** A function can be called from code above it. */
  hoistsFunctions?: boolean;
  hasMutableStrings?: boolean;
  /** By the grammar's name, the nodes of no kind whose last child may be any expression: a named argument. */
  holders?: RegExp;
  /** Whether the code may run where it cannot see what is declared above `anchor`. */
  isCutOff?(user: Node, anchor: Node, subject: Subject): boolean;
  /** Undefined where a table would not compare as the tests do, or its types are not in view. */
  lookup(table: NewTable & { tests: KeyTests }, subject: Subject): Lookup | undefined;
  bands?(table: NewTable & { key: Node }, subject: Subject): Bands | undefined;
  /** Gives each cell of an entry to the variable of its column. Absent where an entry has one cell. */
  unpack?(names: string[], entry: ExpressionCode, isNew: boolean, subject: Subject): Code;
}
