// As JavaScript, but a rewrite must also keep what the compiler has worked out about types.
import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Block, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bare, findAll, walk } from '../../src/engine/outline/walk';
import { returnsValue } from '../../src/engine/rewrite/flow/early-exits';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { typeNamed } from '../../src/engine/semantics/declarations';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { code, type Prose } from '../../src/engine/text/prose';
import { javascriptFlow } from '../javascript/flow';

/** The names and paths, such as `node` and `this.state`, in some code. */
function pathsIn(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [...findAll(node, 'name', walk), ...findAll(node, 'member', walk)]);
}

/** In the guard, a copy of `return item.name` may find that `item` is `never`. */
function objectToCopy({ branch, following }: Lift, { outline, file }: Subject): Prose | undefined {
  const narrowed = new Set(pathsIn([branch]).map((path) => textOf(outline, path)));
  const member = following
    .flatMap((exit) => findAll(exit, 'member'))
    .find(({ object }) => narrowed.has(textOf(outline, object)));
  if (member)
    return `In a guard, ${code(textOf(outline, member.object))} would have a narrower type than ${code(textOf(outline, member))} needs.`;
  const last = branch.arms.at(-1)?.body.statements.at(-1);
  const call = last && bare(last);
  const neverReturns =
    call?.kind === 'call' &&
    /^\w+$/.test(call.name) &&
    new RegExp(`\\b${call.name}\\b[^{;]*\\)(:|=>)never\\b`).test(bareCodeOf(file));
  return neverReturns
    ? `${code(call.name)} never returns, so the code after it would be unreachable.`
    : undefined;
}

/** What a test may narrow: its operands, and the objects that they are fields of. */
function narrowedBy(test: Node, subject: Subject): Node[] {
  const isOrder = (node: Node): boolean =>
    node.parent?.kind === 'binary' && /^[<>]=?$/.test(node.parent.operator);
  const isCalled = (node: Node): boolean => node.parent?.kind === 'call' && node.parent.callee === node;
  const isPrimitive = (node: Node): boolean =>
    /^(string|number|boolean)$/.test(
      (node.kind === 'name' && semanticsOf(subject).typeOf(node).written) || '',
    );
  // A test of a field narrows its object only where that may have one of several types.
  const isOfOneShape = (node: Node): boolean => {
    const { parent } = node;
    if (node.kind !== 'name' || parent?.kind !== 'member' || parent.optional || isCalled(parent))
      return false;
    const form = typeNamed(subject.file, semanticsOf(subject).typeOf(node).written ?? '')?.form;
    return form === 'interface' || form === 'class';
  };
  return pathsIn([test]).filter(
    (path) => !isOrder(path) && !isCalled(path) && !isPrimitive(path) && !isOfOneShape(path),
  );
}

/** A use that fits any type: in a template, or handed straight back. */
function needsNoNarrowing({ parent }: Node): boolean {
  return parent?.kind === 'literal' || parent?.kind === 'exit';
}

function objectToJoin(tests: Node[], shared: Block | undefined, subject: Subject): Prose | undefined {
  if (!shared) return undefined;
  const { outline } = subject;
  const narrowed = new Set(
    tests.flatMap((test) => narrowedBy(test, subject)).map((path) => textOf(outline, path)),
  );
  const used = pathsIn([shared]).find(
    (path) => narrowed.has(textOf(outline, path)) && !needsNoNarrowing(path),
  );
  return (
    used &&
    `Each copy may see ${code(textOf(outline, used))} with a narrower type than one shared body would.`
  );
}

export const typescriptFlow: FlowSyntax = {
  ...javascriptFlow,
  leave(ended, at, subject) {
    const jump = javascriptFlow.leave(ended, at, subject);
    const needsValue =
      ended.kind === 'function' &&
      !ended.isGenerator &&
      (returnsValue(ended) || mayGiveValue(ended.returnType, subject));
    return jump && needsValue ? 'return undefined' : jump;
  },
  objectToLift: (lift, subject) =>
    javascriptFlow.objectToLift?.(lift, subject) ??
    (lift.trailing === 'copied' ? objectToCopy(lift, subject) : undefined),
  objectToJoin,
};

function mayGiveValue(type: Node | undefined, { outline }: Subject): boolean {
  return type !== undefined && !/\b(void|any|asserts)\b/.test(bareCodeOf(outline, type));
}
