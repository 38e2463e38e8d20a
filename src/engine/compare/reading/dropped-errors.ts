// An error that reached the caller before, and is now thrown away.
import type { Call, FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { enclosing, findAll, someNode, walk } from '../../outline/walk';
import { endsInFailure, errorCheckAt, testsForError } from '../../patterns/error-checks';
import { functionsNamed } from '../../semantics/calls';
import { consumerOf } from '../../semantics/exits';
import { isRead } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import type { Prose } from '../../text/prose';
import { placed, type Version } from './decisions';
import { reachOf } from './substance';

export function droppedError(before: Version, after: Version): Prose | undefined {
  return droppedResult(before, after) ?? swallowed(before, after);
}

function nodesReached({ outline, fn }: Version): Node[] {
  const nodes = new Set<Node>();
  for (const root of reachOf(outline, fn)) walk(root, (node) => nodes.add(node));
  return [...nodes];
}

/** Of a call whose error was checked, or of a helper that gives its error as a result. */
function droppedResult(before: Version, after: Version): Prose | undefined {
  const old = nodesReached(before);
  const sources = old.flatMap((node) =>
    node.kind === 'propagate' ? node.operand : (errorCheckAt(before.outline, node)?.source ?? []),
  );
  if (sources.length === 0) return undefined;
  const checked = new Set(sources.flatMap((source) => (source.kind === 'call' ? source.name : [])));
  const isDroppedIn = (outline: Outline) => (node: Node) => node.kind === 'call' && isDropped(outline, node);
  const droppedBefore = new Set(old.filter(isDroppedIn(before.outline)).map((call) => (call as Call).name));
  const { outline } = after;
  const canFail = ({ name }: Call): boolean =>
    checked.has(name) || functionsNamed(outline, name).some((fn) => returnsFailure(outline, fn));
  const call = nodesReached(after).find(
    (node) =>
      node.kind === 'call' && !droppedBefore.has(node.name) && canFail(node) && isDropped(outline, node),
  );
  return call && `The error that ${placed(outline, call)} can give is now thrown away.`;
}

function returnsFailure(outline: Outline, fn: FunctionNode): boolean {
  return someNode(fn, (node) => {
    const last = node.kind === 'block' ? node.statements.at(-1) : undefined;
    const isThrown = last?.kind === 'exit' && last.form !== 'return';
    return node.kind === 'propagate' || (node.kind === 'block' && !isThrown && endsInFailure(outline, node));
  });
}

/** An error comes last among a call's results. */
function isDropped(outline: Outline, call: Call): boolean {
  const consumer = consumerOf(call);
  if (!consumer) return true;
  if (consumer.kind !== 'binding' && consumer.kind !== 'assignment') return false;
  const targets = consumer.kind === 'binding' ? [consumer.target] : consumer.targets;
  if (/(^|[\s,])_$/.test(targets.map((target) => textOf(outline, target)).join())) return true;
  const last = (consumer.kind === 'binding' ? consumer.names : consumer.targets).at(-1);
  const variable = last?.kind === 'name' ? scopesOf(outline).variableOf(last) : undefined;
  const next = variable?.references.find(({ start }) => start >= consumer.end);
  // Set again in the same block before anything has looked at it.
  const [own, other] = [consumer, next].map((node) => node && enclosing(node, 'block'));
  return next !== undefined && !isRead(next) && own === other;
}

/** A handler or an error check that does nothing about the error, where every one used to. */
function swallowed(before: Version, after: Version): Prose | undefined {
  const responses = (version: Version): { node: Node; isHeeded: boolean }[] =>
    nodesReached(version).flatMap((node) => {
      const isResponse =
        node.kind === 'handler' || (node.kind === 'arm' && testsForError(version.outline, node));
      if (!isResponse) return [];
      const actsOnIt = findAll(node.body, 'call').length > 0 || findAll(node.body, 'assignment').length > 0;
      return [{ node, isHeeded: actsOnIt || endsInFailure(version.outline, node.body) }];
    });
  if (responses(before).some(({ isHeeded }) => !isHeeded)) return undefined;
  const quiet = responses(after).find(({ isHeeded }) => !isHeeded)?.node;
  return (
    quiet &&
    `Line ${after.outline.lines.lineAt(quiet.start)} swallows an error that used to be dealt with or passed on.`
  );
}
