// How a summary or a refusal points at the user's code.
import type { Subject } from '../language/subject';
import type { Arm } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { atLines, code, listOf, type Prose } from '../text/prose';
import type { Span } from '../text/span';

export function quoted({ outline }: Subject, span: Span): Prose {
  return code(textOf(outline, span));
}

export function lineOf({ outline }: Subject, { start }: Span): string {
  return atLines([outline.lines.lineAt(start)]);
}

export function conditionsOf(subject: Subject, arms: readonly Arm[]): Prose {
  return listOf(arms.map(({ condition }) => quoted(subject, condition)));
}
