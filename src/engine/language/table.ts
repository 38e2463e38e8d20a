// A lookup table, before and after its language has printed it.
import type { Node } from '../outline/nodes';
import type { Prose } from '../text/prose';

export interface Table {
  /** The switch or `if` chain that it replaces. */
  source: Node;
  /** Lower-case words for its name. */
  words: string[];
  /** The expression that is looked up. */
  key: Node;
  rows: { key: Node; value: Node; comments: string[] }[];
  /** The value for every other key, if the arms have one. */
  fallback: string | undefined;
  /** The lines of the arm for every other key; none when there is no such arm. */
  otherwise: string[];
  /** The statement that every arm is, around a value. */
  statementWith(value: string): string;
  unit: string;
}

/** Lines without the indentation of the place where they go. */
export interface PrintedTable {
  name: string;
  /** The declaration stands above the top-level statement, or the member of a type, that holds the arms. */
  home: 'module' | 'type';
  declaration: string[];
  use: string[];
  todo: Prose[];
}
