// Go copies what it passes and returns. This decides where a copy will do, and where an address must go.
import type { Cut, Slot } from '../../src/engine/extraction/facet';
import { isReassigned, mentionsInside, outlivesRun } from '../../src/engine/extraction/variables';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import type { Subject } from '../../src/engine/subject';
import type { Edit } from '../../src/engine/text/edits';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { declarerOf, type Type } from '../shared/typing';
import { BASIC, SAFE_TO_COPY, USED_IN_PLACE } from './library';
import { functionInPackage } from './package';
import { typerOf } from './types';

export interface Passing {
  slot: Slot;
  edits: Edit[];
  doubt?: Prose;
}

/** Whether the fields or elements of a value of this type are somewhere else than the value. */
function isReference(type: Type, subject: Subject): boolean {
  const underlying = typerOf(subject).underlying(type) ?? '';
  return (
    /^(\*|\[\]|map\[|(<-)?chan\b|func\b|interface\b)/.test(underlying) ||
    BASIC.test(underlying) ||
    SAFE_TO_COPY.test(underlying)
  );
}

function isPointerMethod(owner: Type, name: string, subject: Subject): boolean {
  if (!owner) return true;
  const method = functionInPackage(subject, name, owner);
  const receiver = method?.node.parameters[0]?.type;
  if (method && receiver) return textOf(method.outline, receiver).startsWith('*');
  const isOpaque =
    /^\w+$/.test(owner) && typerOf(subject).underlying(owner) !== 'interface' && !SAFE_TO_COPY.test(owner);
  return isOpaque || !isReference(owner, subject);
}

type Use = 'read' | 'changed' | 'addressed';

/** What a mention does to the variable's own memory, through fields and array elements too. */
function useOf(name: Name, subject: Subject): Use {
  const typer = typerOf(subject);
  let place: Node = name;
  for (let above = name.parent; above; place = above, above = above.parent) {
    if (above.kind === 'unary') return above.operator === '&' ? 'addressed' : 'read';
    if (above.kind === 'assignment')
      return place !== name && above.targets.includes(place) ? 'changed' : 'read';
    if (above.kind === 'group') continue;
    if ((above.kind !== 'member' && above.kind !== 'index') || above.object !== place) return 'read';
    const type = typer.of(place);
    const isMethod =
      above.kind === 'member' && (isCallee(above) || functionInPackage(subject, above.name, type ?? '?'));
    if (isMethod && above.kind === 'member')
      return !type?.startsWith('*') && isPointerMethod(type, above.name, subject) ? 'addressed' : 'read';
    if (isReference(type, subject)) return 'read';
    if (above.syntax === 'slice_expression') return 'addressed';
  }
  return 'read';
}

function isCallee(node: Node): boolean {
  return node.parent?.kind === 'call' && node.parent.callee === node;
}

function usesOf(names: readonly Name[], subject: Subject): Set<Use> {
  return new Set(names.map((name) => useOf(name, subject)));
}

export function passingOf(slot: Slot, cut: Cut): Passing {
  const { subject, flow } = cut;
  const { variable, type } = slot;
  const asItIs = { slot, edits: [] };
  if (!variable || !type) return asItIs;
  const inside = mentionsInside(flow, variable);
  const isAddressed = usesOf(variable.references, subject).has('addressed');
  const isChanged = usesOf(inside, subject).has('changed');
  if (!isAddressed && !isChanged && !isChangedByClosure(slot, cut)) return asItIs;

  const isPrivateCopy =
    !outlivesRun(flow, variable) &&
    !usesOf(
      variable.references.filter((name) => !contains(flow, name)),
      subject,
    ).has('addressed');
  if (
    isPrivateCopy &&
    declarerOf(variable)?.kind === 'parameter' &&
    !flow.captured.length &&
    !isChangedByClosure(slot, cut)
  )
    return asItIs;
  const isStruct =
    USED_IN_PLACE.test(type) || /^(struct$|\[\w+\])/.test(typerOf(subject).underlying(type) ?? '');
  if (!isStruct || isReassigned(variable, inside)) return { ...asItIs, doubt: copyDoubt(slot) };
  return {
    slot: { ...slot, type: `*${type}`, outer: `&${slot.outer}` },
    edits: inside.flatMap(throughPointer),
  };
}

function isChangedByClosure({ variable }: Slot, { subject, flow }: Cut): boolean {
  const isEnclosed = (name: Name): boolean => {
    let above = name.parent;
    while (above && above.kind !== 'function') above = above.parent;
    return above !== flow.host || !contains(flow.host, variable?.declaration ?? name);
  };
  return usesOf(variable?.references.filter(isEnclosed) ?? [], subject).has('changed');
}

function throughPointer(name: Name): Edit[] {
  const { parent, start } = name;
  if ((parent?.kind === 'member' || parent?.kind === 'index') && parent.object === name) return [];
  if (parent?.syntax === 'keyed_element' && parent.children[0] === name) return [];
  if (parent?.kind === 'unary' && parent.operator === '&')
    return [{ start: parent.start, end: start, text: '' }];
  return [{ start, end: start, text: '*' }];
}

/** For a variable that is returned, or declared again on the other side. */
export function identityDoubt(slot: Slot, { subject, flow }: Cut): Prose | undefined {
  const { variable } = slot;
  const isAddressed = usesOf(
    contains(flow, variable?.declaration ?? flow)
      ? mentionsInside(flow, variable)
      : (variable?.references ?? []),
    subject,
  ).has('addressed');
  return slot.type && isAddressed ? copyDoubt(slot) : undefined;
}

function copyDoubt({ name }: Slot): Prose {
  return `${code(name)} may be reached through its address, and the helper would work on a copy. Pass a pointer if so.`;
}

export function zeroOf(type: Type, subject: Subject): string | undefined {
  const underlying = typerOf(subject).underlying(type) ?? '';
  if (underlying === 'string') return '""';
  if (underlying === 'bool') return 'false';
  if (BASIC.test(underlying) || underlying === 'time.Duration') return '0';
  if (/^(\*|\[\]|map\[|(<-)?chan\b|func\b|interface\b|error$|any$)/.test(underlying)) return 'nil';
  return /^(struct$|\[|time\.Time$|reflect\.Value$)/.test(underlying) ? `${type}{}` : undefined;
}
