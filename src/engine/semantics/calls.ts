import type { Call, FunctionNode, Node } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { enclosing, isSelf } from '../outline/walk';
import { groupedBy, sole } from '../text/collections';
import { contains } from '../text/span';

export interface LocalCall {
  call: Call;
  /** The unit in this file that it certainly calls. */
  target: FunctionNode | undefined;
}

/** The calls that each unit makes, and the root's. Ambiguity leaves a call without a target. */
export const callsIn = remembered((outline: Outline): Map<FunctionNode, LocalCall[]> => {
  const byName = groupedBy(outline.units, ({ name }) => name);
  return new Map(
    [...outline.contents.calls].map(([fn, calls]) => [
      fn,
      calls.map((call) => ({ call, target: targetOf(outline, call, byName.get(call.name)) })),
    ]),
  );
});

function targetOf(outline: Outline, call: Call, named: FunctionNode[] | undefined): FunctionNode | undefined {
  if (!named || call.form === 'macro') return undefined;
  const { overloads } = outline.language.scoping;
  const fitting = overloads ? named.filter((fn) => takes(fn, call.arguments.length)) : named;
  const reached = call.receiver ? methodsFor(outline, call, fitting) : visibleFrom(outline, call, fitting);
  return sole(reached);
}

function takes(fn: FunctionNode, count: number): boolean {
  const parameters = fn.parameters.filter((parameter) => !parameter.isSelf);
  const required = parameters.filter(({ isRest, defaultValue }) => !isRest && !defaultValue).length;
  return count >= required && (count <= parameters.length || parameters.some(({ isRest }) => isRest));
}

function ownerAround(call: Call): string | undefined {
  let fn = enclosing(call, 'function');
  while (fn && fn.form !== 'method' && !fn.owner) fn = enclosing(fn, 'function');
  return fn?.owner;
}

function methodsFor(outline: Outline, call: Call, named: FunctionNode[]): FunctionNode[] {
  const { receiver } = call;
  if (!receiver) return [];
  const written = receiver.end - receiver.start < 80 ? textOf(outline, receiver) : '';
  if (written === 'super' || written === 'base') return [];
  if (written !== 'Self' && !isSelf(receiver)) return named.filter(({ owner }) => owner === written);
  const owner = ownerAround(call);
  // Methods without an owner belong together when they share an object literal or a nameless class.
  return named.filter(
    (fn) => fn.owner === owner && (owner ?? (fn.form === 'method' && fn.parent && contains(fn.parent, call))),
  );
}

/** The innermost functions that a bare name reaches, unless a parameter hides them. */
function visibleFrom(outline: Outline, call: Call, named: FunctionNode[]): FunctionNode[] {
  for (let fn = enclosing(call, 'function'); fn; fn = enclosing(fn, 'function')) {
    if (fn.parameters.some(({ names }) => names.some(({ text }) => text === call.name))) return [];
  }
  const homes = named.flatMap((fn) => {
    const home = homeOf(outline, fn, call);
    return home && contains(home, call) ? [{ fn, start: home.start }] : [];
  });
  const innermost = homes.reduce((most, { start }) => Math.max(most, start), 0);
  return homes.filter(({ start }) => start === innermost).map(({ fn }) => fn);
}

/** Where the function can be called by its bare name. */
function homeOf(outline: Outline, fn: FunctionNode, call: Call): Node | undefined {
  if (fn.form === 'function') {
    const isProperty = !fn.declaredName && fn.parent?.kind !== 'binding' && fn.nameStart < fn.start;
    return isProperty ? undefined : enclosing(fn, 'block');
  }
  const isReached =
    outline.language.scoping.membersInScope && (fn.form === 'constructor') === (call.form === 'new');
  return isReached ? (enclosing(fn, 'type') ?? enclosing(fn, 'block')) : undefined;
}

export function callsTo(outline: Outline, fn: FunctionNode): Call[] {
  return [...callsIn(outline).values()].flat().flatMap(({ call, target }) => (target === fn ? call : []));
}
