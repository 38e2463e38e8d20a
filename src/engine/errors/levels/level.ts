import type { ErrorSyntax } from '../../language/errors';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { atLines, type Prose } from '../../text/prose';
import type { CallersInView } from '../callers';
import { nodesOf, type Condition } from '../conditions';
import type { Draft } from '../drafting';
import { ALL_CALLERS, type Interview } from '../interview';
import type { CodeRole, Overruling, Step } from '../model';
import type { Reaction } from '../reactions';

/** One condition on its way through the levels. */
export interface Walk {
  subject: Subject;
  syntax: ErrorSyntax;
  condition: Condition;
  role: CodeRole;
  /** The user has not said which it is. */
  isRoleInferred: boolean;
  callers: CallersInView;
  /** What the callers in view do about it. None if it never reaches them. */
  reactions: Reaction[];
  interview: Interview;
}

/** What one level makes of a condition. `PASS` and `OPEN` end the walk. */
export interface Ruling extends Omit<Step, 'level'> {
  /** The code already works this way, so a `FAIL` is a fault in it and ends the walk too. */
  isInForce?: boolean;
  /** An `OPEN` gate whose question can wait: nothing suggests that the code is wrong. */
  isIdle?: boolean;
  draft?: Draft;
}

export type Level = (walk: Walk) => Ruling;

export function noSign(reason: Prose): Ruling {
  return { outcome: 'no-sign', reason };
}

export function overruled(overruledBy: Overruling, reason: Prose): Ruling {
  return { outcome: 'FAIL', overruledBy, reason };
}

export const STAYS_DISTINCT =
  'It is a security error, and an audit must be able to tell it from every other.';

/** "lines 4 and 9". */
export function whereIs({ subject, condition }: Walk, sites?: { node: Node }[]): Prose {
  const nodes = sites?.map(({ node }) => node) ?? nodesOf(condition);
  return atLines(nodes.map(({ start }) => subject.outline.lines.lineAt(start)));
}

/** "Its one caller in view", "Each of its 3 callers". */
export function everyCaller({ reactions, callers }: Walk): Prose {
  const scope = callers.blindSpot ? ' in view' : '';
  return reactions.length === 1
    ? `Its one caller${scope}`
    : `Each of its ${reactions.length} callers${scope}`;
}

/** Whether what the callers in view do goes for all callers. Only the user can say, if some cannot be seen. */
export function holdsForAllCallers({ callers, interview }: Walk): boolean | undefined {
  return !callers.blindSpot || interview.ask(...ALL_CALLERS);
}
