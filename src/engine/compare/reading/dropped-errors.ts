// A failure that used to reach the caller, and is now thrown away.
import type { Call, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare, findAll, someNode, walk } from '../../outline/walk';
import { functionsNamed } from '../../semantics/calls';
import { saying } from '../../text/names';
import type { Prose } from '../../text/prose';
import { placed, type Version } from './decisions';
import { reachOf } from './substance';

const namesError = saying('err|error|errorf|errors');

export function droppedError(before: Version, after: Version): Prose | undefined {
  const [old, now] = [before, after].map(({ outline, fn }) => reachOf(outline, fn)) as [Node[], Node[]];
  const oldCalls = old.flatMap((node) => findAll(node, 'call', walk));
  const wasHeeded = (call: Call): boolean => {
    const earlier = oldCalls.filter(({ name }) => name === call.name);
    if (earlier.length > 0) return earlier.every((each) => fateOf(each, before.outline) === 'heeded');
    return functionsNamed(after.outline, call.name).some((fn) => givesError(fn, after.outline));
  };
  const dropped = now
    .flatMap((node) => findAll(node, 'call', walk))
    .find((call) => fateOf(call, after.outline) === 'dropped' && wasHeeded(call));
  if (dropped) return `The error that ${placed(after.outline, dropped)} can give is now thrown away.`;
  const handlersIn = (nodes: Node[]): ReturnType<typeof findAll<'handler'>> =>
    nodes.flatMap((node) => findAll(node, 'handler', walk));
  const passesOn = (node: Node): boolean =>
    someNode(node, (part) => part.kind === 'exit' && part.form === 'throw');
  const silent = handlersIn(old).every(passesOn)
    ? handlersIn(now).find(({ body }) => body.statements.length === 0)
    : undefined;
  return silent && `${placed(after.outline, silent)} swallows an error that used to reach the caller.`;
}

/** What becomes of a call's last result, which is where an error travels. */
function fateOf(call: Call, outline: Outline): 'heeded' | 'dropped' | undefined {
  const { parent } = call;
  if (parent?.kind === 'propagate') return 'heeded';
  if (parent?.kind === 'statement')
    return parent.parent?.kind === 'block' && parent.parent.tail === parent ? undefined : 'dropped';
  if (parent?.kind !== 'binding' && parent?.kind !== 'assignment') return undefined;
  const end = parent.kind === 'binding' ? parent.target.end : (parent.targets.at(-1)?.end ?? parent.start);
  const last = /\w+$/.exec(outline.text.slice(parent.start, end))?.[0] ?? '';
  return last === '_' ? 'dropped' : namesError(last) ? 'heeded' : undefined;
}

function givesError(fn: Node, outline: Outline): boolean {
  return someNode(fn, (node) => {
    const last = node.kind === 'exit' && node.form === 'return' ? node.values.at(-1) : undefined;
    const value = last && bare(last);
    const words =
      value?.kind === 'call' ? (value.callee ?? value) : value?.kind === 'name' ? value : undefined;
    return node.kind === 'propagate' || (words !== undefined && namesError(textOf(outline, words)));
  });
}
