// The last expression of a block, where it is what the function returns.
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { consumerOf } from '../../semantics/exits';

export function isReturned({ language }: Subject, node: Node): boolean {
  const consumer = consumerOf(node);
  return consumer?.kind === 'function' && language.flow.returnsTail?.(consumer) === true;
}

/** The keyword that gives back a tail which its function returns. */
export function returnWordFor(subject: Subject, tail: Node): string | undefined {
  const { language } = subject;
  const fn = consumerOf(tail);
  if (fn?.kind !== 'function' || !isReturned(subject, tail)) return undefined;
  return language.flow.returnWord ? language.flow.returnWord(tail, fn, subject) : 'return';
}
