// How each value gets into a helper: copied, borrowed, or moved.
import type { Cut, Slot } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Name } from '../../src/engine/outline/nodes';
import type { Variable } from '../../src/engine/outline/variable';
import { functionNamed } from '../../src/engine/semantics/calls';
import { bareCodeAfter, bareCodeBefore, bareCodeOf } from '../../src/engine/semantics/code-view';
import {
  isReassigned,
  mentionsInside,
  mentionsOutside,
  outlivesRun,
} from '../../src/engine/semantics/variables';
import { insertAt, type Edit } from '../../src/engine/text/edits';
import { code, type Prose } from '../../src/engine/text/prose';
import { partsOfType, splitList, type Type } from '../shared/typing';
import { isBorrowedElsewhere } from './borrows';
import { NEEDS_OWNER, SCALAR } from './library';
import { dropsQuietly, isCopy, macroAround, needOf, strongest } from './ownership';
import { isDeclaredMutable, referent } from './types';

export interface Passing {
  /** As the helper declares it and the caller writes it. */
  slot: Slot;
  isMutable: boolean;
  edits: Edit[];
  doubt?: Prose;
}

/** Whether these mentions need the variable itself to be `mut`. In doubt they do: a needless `mut` is only a warning. */
export function needsMut({ variable, type }: Slot, names: Name[], subject: Subject): boolean {
  if (!isDeclaredMutable(variable, subject)) return false;
  const mayChange = (name: Name): boolean => {
    if (name.access === 'declare' || needOf(name, subject) === 'shared') return false;
    const isBorrowed = name.parent?.kind === 'unary' && name.parent.operator === '&mut';
    if (SCALAR.test(type ?? '')) return isBorrowed;
    const isWhole = ['call', 'block', 'exit', 'binding', 'collection', 'binary'].includes(
      name.parent?.kind ?? '',
    );
    return (
      isBorrowed ||
      !isWhole ||
      macroAround(name) !== undefined ||
      (name.parent?.kind === 'call' && name.parent.callee === name)
    );
  };
  return isReassigned(variable, names) || names.some(mayChange);
}

export function passingOf(slot: Slot, cut: Cut): Passing {
  const { subject, flow } = cut;
  const { variable, type } = slot;
  const inside = mentionsInside(flow, variable);
  const asItIs: Passing = { slot, isMutable: needsMut(slot, inside, subject), edits: [] };
  if (!variable || !type) return asItIs;
  const because = (passing: Passing, why: string | undefined): Passing => ({
    ...passing,
    doubt: why && `Check how ${code(slot.name)} is passed: ${why}.`,
  });
  if (isLentMutably(variable, cut)) return because(asItIs, BORROWED);
  const isSet = isReassigned(variable, inside);
  // Each parameter has a lifetime of its own, so none can take what another lends.
  if (/&(?!'static)|'_/.test(type) && (isSet || (asItIs.isMutable && !type.startsWith('&'))))
    return because(asItIs, 'it is given other references, whose lifetimes have to be named');
  if (isCopy(type, subject))
    return because(asItIs, asItIs.isMutable ? whyNotCopied(slot, variable, cut) : undefined);
  if (type.startsWith('&'))
    return because(
      asItIs,
      isSet ? 'the reference itself is changed' : whyNotLent(referent(type), variable, cut),
    );

  const need = strongest(inside.map((name) => needOf(name, subject)));
  if (isPartlyMoved(variable, cut)) return because(asItIs, 'a part of it may have been moved out');
  if (need === 'owned' || isSet) return because(asItIs, whyNotMoved(type, variable, cut));
  const isLent = need === 'mutable' && isDeclaredMutable(variable, subject);
  return because(
    borrowingOf(slot, inside, isLent, subject),
    isLent ? whyNotLent(type, variable, cut) : undefined,
  );
}

const BORROWED = 'another variable may borrow from it';

/** Then even reading it for the call would clash with the borrow. */
function isLentMutably(variable: Variable, cut: Cut): boolean {
  const { outline } = cut.subject;
  const lends = ({ start, end }: Name): boolean =>
    bareCodeBefore(outline, start).endsWith('&mut') ||
    /^[\w.]*\.(\w+_mut|entry|drain)\(/.test(bareCodeAfter(outline, end));
  return mentionsOutside(cut.flow, variable).some(lends) && isBorrowedElsewhere(variable, cut);
}

function whyNotCopied(slot: Slot, variable: Variable, cut: Cut): string | undefined {
  const { subject, flow } = cut;
  const isChangedInPlace = mentionsInside(flow, variable).some(
    (name) => name.access === 'read' && needsMut(slot, [name], subject),
  );
  if (isChangedInPlace && !flow.outputs.includes(variable) && outlivesRun(flow, variable))
    return 'it may be changed in place, and the helper gets a copy';
  return isBorrowedElsewhere(variable, cut) ? BORROWED : undefined;
}

function whyNotMoved(type: string, variable: Variable, cut: Cut): string | undefined {
  const isSpent = cut.flow.outputs.includes(variable)
    ? cut.ending === 'falls'
    : !outlivesRun(cut.flow, variable);
  if (!isSpent || !dropsQuietly(type, cut.subject))
    return 'the source does not show whether it should be moved or borrowed';
  return isBorrowedElsewhere(variable, cut) ? BORROWED : undefined;
}

function whyNotLent(target: Type, variable: Variable, cut: Cut): string | undefined {
  if (isBorrowedElsewhere(variable, cut)) return BORROWED;
  return /&(?!'static)|'(?!static|_)/.test(target ?? '')
    ? 'it holds references, whose lifetimes have to be named'
    : undefined;
}

function isPartlyMoved(variable: Variable, { subject, flow }: Cut): boolean {
  const earlier = mentionsOutside(flow, variable).filter(
    ({ start, access }) => start < flow.start && access === 'read',
  );
  return earlier.some((name) => {
    const { parent } = name;
    if (parent?.kind !== 'member') return ['switch', 'patternTest', 'binding'].includes(parent?.kind ?? '');
    const isMethod = parent.parent?.kind === 'call' && parent.parent.callee === parent;
    return !isMethod && needOf(name, subject) === 'owned';
  });
}

function borrowingOf(slot: Slot, inside: Name[], isMutable: boolean, subject: Subject): Passing {
  const how = isMutable ? '&mut ' : '&';
  const isSlice = !isMutable && inside.every((name) => suitsSlice(name, subject));
  const {
    base,
    arguments: [element],
  } = partsOfType(slot.type);
  const slice = { Vec: `[${element}]`, String: 'str' }[base];
  const whole = splitList(slot.type ?? '', '+').length > 1 ? `(${slot.type})` : slot.type;
  const type = how + ((isSlice ? slice : undefined) ?? whole);
  const edits = inside.flatMap((name) => throughReference(name, isMutable, subject));
  return { slot: { ...slot, type, outer: how + slot.outer }, isMutable: false, edits };
}

function suitsSlice(name: Name, { outline }: Subject): boolean {
  const [, method] = /^\.(\w+)/.exec(bareCodeAfter(outline, name.end)) ?? [];
  if (name.parent?.kind === 'unary') return name.parent.parent?.kind === 'loop';
  return !NEEDS_OWNER.test(method ?? '');
}

/** `&items` becomes `items`, now that it is a reference already. */
function throughReference(name: Name, isMutable: boolean, { file }: Subject): Edit[] {
  const borrow = name.parent;
  if (borrow?.kind !== 'unary') return [];
  const user = borrow.parent;
  const target = user?.kind === 'call' && !user.receiver ? functionNamed(file, user.name) : undefined;
  const isReborrowed =
    target !== undefined &&
    !target.typeParameters &&
    !/\bimpl\b/.test(bareCodeOf(file, target.parameterList ?? target));
  const isPlain = !isMutable || isReborrowed;
  return [isPlain ? { start: borrow.start, end: name.start, text: '' } : insertAt(name.start, '*')];
}
