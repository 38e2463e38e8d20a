// How a language spells a switch.
import type { Node } from '../../outline/nodes';
import type { Prose } from '../../text/prose';
import type { Code, ExpressionCode } from '../printer';
import type { Subject } from '../subject';
import type { KeyTests } from './tables';

export interface NewCase {
  /** None in the default. */
  labels: Node[];
  /** With its comments. */
  body: Code[];
  statements: Node[];
  /** It never reaches its end. */
  leaves: boolean;
  hasComments: boolean;
}

export interface NewSwitch {
  key: ExpressionCode;
  cases: NewCase[];
  tests: KeyTests;
}

export interface SwitchIdiom {
  /** The jumps that the switch would take for its own. */
  takes: readonly ('break' | 'continue')[];
  /** Undefined where a switch would not compare as the tests do, or does not take their constants. */
  write(parts: NewSwitch, subject: Subject): { code: Code; assumes?: Prose[] } | undefined;
}
