// Chains of `then`, `catch` and `finally`.
import type { Call, FunctionNode, Node } from '../outline/nodes';
import { isOptionalChain } from '../outline/operators';
import { bare } from '../outline/walk';
import { returnsIn } from '../semantics/exits';
import { sole } from '../text/collections';

/** Each is a callback, or the name of one. */
export interface Chain {
  whole: Node;
  head: Node;
  steps: Node[];
  handler?: Node;
  finalizer?: Node;
}

export function isLink(node: Node): node is Call {
  return node.kind === 'call' && node.receiver !== undefined && /^(?:then|catch|finally)$/.test(node.name);
}

/** Undefined unless one `try` says the same: any `then`s, a `catch` and a `finally`, in that order. */
export function chainOf(expression: Node): Chain | undefined {
  const whole = bare(expression);
  let head = whole;
  const take = (name: string): Node | undefined => {
    if (!isLink(head) || head.name !== name || !head.receiver || head.children.length !== 2) return undefined;
    const callback = sole(head.arguments);
    if (callback) head = bare(head.receiver);
    return callback;
  };
  const finalizer = take('finally');
  const handler = take('catch');
  const steps: Node[] = [];
  for (let step = take('then'); step; step = take('then')) steps.unshift(step);
  if (head === whole || isLink(head) || isOptionalChain(whole)) return undefined;
  return { whole, head, steps, handler, finalizer };
}

export function callbacksOf({ steps, handler, finalizer }: Chain): Node[] {
  return [...steps, ...[handler, finalizer].flatMap((one) => one ?? [])];
}

/** The statements that give a function's value: its `return`s, or its one expression. */
export function endingsOf({ body }: FunctionNode): Node[] {
  return body.tail ? [body.tail] : returnsIn(body);
}

export function valueOfEnding(ending: Node): Node | undefined {
  return ending.kind === 'exit' ? ending.values[0] : ending;
}

/** `Promise.resolve(x)` or `Promise.reject(x)`. */
export function settledIn(expression: Node): { isRejected: boolean; value?: Node } | undefined {
  const call = bare(expression);
  if (call.kind !== 'call' || call.receiver?.kind !== 'name' || call.receiver.text !== 'Promise')
    return undefined;
  const [value] = call.arguments;
  const isRejected = call.name === 'reject' && value !== undefined;
  return isRejected || call.name === 'resolve' ? { isRejected, value } : undefined;
}
