// Which function of its own file a call reaches. For the name of a library call, see `call-paths.ts`.
import type { Call, FunctionNode, Name, Node } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { enclosing, isSelf } from '../outline/walk';
import { groupedBy, sole } from '../text/collections';
import { contains } from '../text/span';
import { scopesOf } from './scopes';

const unitsByName = remembered(({ units }: Outline) => groupedBy(units, ({ name }) => name));

/** The file's functions and methods of that name, whatever owns them. */
export function functionsNamed(outline: Outline, name: string): FunctionNode[] {
  return unitsByName(outline).get(name) ?? [];
}

/** The file's one function of that name and owner. */
export function functionNamed(outline: Outline, name: string, owner = ''): FunctionNode | undefined {
  return sole(functionsNamed(outline, name).filter((fn) => (fn.owner ?? '') === owner));
}

export interface LocalCall {
  call: Call;
  /** The unit in this file that it certainly calls. */
  target: FunctionNode | undefined;
}

/** The calls that each unit makes, and the root's. Ambiguity leaves a call without a target. */
export const callsIn = remembered(
  (outline: Outline): Map<FunctionNode, LocalCall[]> =>
    new Map(
      [...outline.contents.calls].map(([fn, calls]) => [
        fn,
        calls.map((call) => ({ call, target: targetOfCall(outline, call) })),
      ]),
    ),
);

/** The unit that a call names. A subclass may still override it. */
function targetOfCall(outline: Outline, call: Call): FunctionNode | undefined {
  const named = unitsByName(outline).get(call.name);
  if (!named || call.form === 'macro') return undefined;
  const { overloads } = outline.language.scoping;
  const fitting = overloads ? named.filter((fn) => takes(fn, call.arguments.length)) : named;
  const reached = call.receiver ? methodsFor(outline, call, fitting) : visibleFrom(outline, call, fitting);
  return sole(reached);
}

/** The function that a call is sure to run: none can override it, and its name means nothing else there. */
export function certainTargetOf(outline: Outline, call: Call, file = outline): FunctionNode | undefined {
  if (call.form !== 'call') return undefined;
  const variable = call.receiver ? undefined : scopesOf(outline).lookUp(call.name, call);
  // A trial copy holds only some of its file's functions.
  const isLeftOut = outline !== file && !call.receiver && !variable;
  const fn = targetOfCall(outline, call) ?? (isLeftOut ? functionNamed(file, call.name) : undefined);
  if (!fn || (fn.form !== 'function' && !fn.isStatic)) return undefined;
  // A subclass may have a static method of its own, and a variable may be named like a type.
  const holder = call.receiver?.kind === 'name' ? scopesOf(outline).variableOf(call.receiver) : undefined;
  if (call.receiver && (isSelf(call.receiver) || (holder && holder.declaration.parent?.kind !== 'type')))
    return undefined;
  const namesIt = (use: Name): boolean =>
    use === fn.declaredName || (use.parent?.kind === 'binding' && use.parent.values[0] === fn);
  return (variable?.references ?? []).every((use) => use.access === 'read' || namesIt(use)) ? fn : undefined;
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
