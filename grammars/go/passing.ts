// Go copies what it passes and returns. This decides where a copy will do, and where an address must go.
import type { Cut, Slot } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Member, Name, Node } from '../../src/engine/outline/nodes';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { isCallee } from '../../src/engine/semantics/evaluation';
import { isReassigned, mentionsInside, outlivesRun } from '../../src/engine/semantics/variables';
import type { Edit } from '../../src/engine/text/edits';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import type { Type } from '../shared/typing';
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
  if (method && receiver) return bareCodeOf(method.outline, receiver).startsWith('*');
  const isOpaque =
    /^\w+$/.test(owner) && typerOf(subject).underlying(owner) !== 'interface' && !SAFE_TO_COPY.test(owner);
  return isOpaque || !isReference(owner, subject);
}

type Use = 'read' | 'changed' | 'addressed';

/** What a mention does to the variable's own memory, through fields and array elements too. */
function useOf(name: Name, subject: Subject): Use {
  let place: Node = name;
  while (place.parent && isPartOf(place.parent, place, subject)) place = place.parent;
  const { parent } = place;
  const type = typerOf(subject).of(place);
  if (parent?.kind === 'assignment')
    return place !== name && parent.targets.includes(place) ? 'changed' : 'read';
  const isAddressed =
    (parent?.kind === 'unary' && parent.operator === '&') ||
    (parent?.kind === 'index' && parent.object === place && !isReference(type, subject)) ||
    (parent?.kind === 'member' &&
      isMethod(parent, subject) &&
      !type?.startsWith('*') &&
      isPointerMethod(type, parent.name, subject));
  return isAddressed ? 'addressed' : 'read';
}

/** Whether `outer` is a field or element that lies in the memory of `inner`. */
function isPartOf(outer: Node, inner: Node, subject: Subject): boolean {
  if (outer.kind === 'group') return true;
  const isPart =
    outer.kind === 'member'
      ? !isMethod(outer, subject)
      : outer.syntax === 'index_expression' && outer.children[0] === inner;
  return isPart && !isReference(typerOf(subject).of(inner), subject);
}

function isMethod(member: Member, subject: Subject): boolean {
  return (
    isCallee(member) ||
    functionInPackage(subject, member.name, typerOf(subject).of(member.object) ?? '?') !== undefined
  );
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
