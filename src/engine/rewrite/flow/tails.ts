// The last expression of a block, where it is what the function returns.
import type { FlowSubject } from '../../language/flow';
import type { Node } from '../../outline/nodes';
import { consumerOf } from '../../semantics/exits';

export function isReturned({ flow }: FlowSubject, node: Node): boolean {
  const consumer = consumerOf(node);
  return consumer?.kind === 'function' && flow.returnsTail?.(consumer) === true;
}

/** The keyword that gives back a tail which its function returns. */
export function returnWordFor(subject: FlowSubject, tail: Node): string | undefined {
  const { flow } = subject;
  const fn = consumerOf(tail);
  if (fn?.kind !== 'function' || !isReturned(subject, tail)) return undefined;
  return flow.returnWord ? flow.returnWord(tail, fn, subject) : 'return';
}
