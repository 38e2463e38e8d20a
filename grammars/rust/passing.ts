// How each value gets into a helper: copied, borrowed, or moved.
import type { Cut, Slot } from '../../src/engine/extraction/facet';
import {
  isReassigned,
  mentionsInside,
  mentionsOutside,
  outlivesRun,
} from '../../src/engine/extraction/variables';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { scopesOf, type Variable } from '../../src/engine/outline/scopes';
import { ancestors, enclosing, findAll, walk } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import type { Edit } from '../../src/engine/text/edits';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { declarerOf, functionNamed, partsOfType, type Type } from '../shared/typing';
import { NEEDS_OWNER, SCALAR } from './library';
import { dropsQuietly, isCopy, isSelfContained, macroAround, needOf, strongest } from './ownership';
import { referent, typerOf } from './types';

export interface Passing {
  /** As the helper declares it and the caller writes it. */
  slot: Slot;
  isMutable: boolean;
  edits: Edit[];
  doubt?: Prose;
}

export function isDeclaredMutable(variable: Variable | undefined, { outline }: Subject): boolean {
  const start = variable?.declaration.start ?? 0;
  return /\bmut\s+$/.test(outline.text.slice(Math.max(0, start - 12), start));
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
  const isMutable = needsMut(slot, inside, subject);
  const asItIs: Passing = { slot, isMutable, edits: [] };
  if (!variable || !type) return asItIs;
  const isReturned = flow.outputs.includes(variable);
  const doubted = (why: string): Passing => ({
    ...asItIs,
    doubt: `Check how ${code(slot.name)} is passed: ${why}.`,
  });

  if (isCopy(type, subject)) {
    const isChangedInPlace =
      isMutable && inside.some((name) => name.access === 'read' && needsMut(slot, [name], subject));
    if (isChangedInPlace && !isReturned && outlivesRun(flow, variable))
      return doubted('it may be changed in place, and the helper gets a copy');
    return isMutable && isBorrowedElsewhere(variable, cut)
      ? doubted('another variable may borrow from it')
      : asItIs;
  }
  if (type.startsWith('&')) {
    if (isReassigned(variable, inside)) return doubted('the reference itself is changed');
    return lendingDoubt(referent(type), variable, cut, doubted) ?? asItIs;
  }
  const need = strongest(inside.map((name) => needOf(name, subject)));
  if (need !== 'owned' && !isReassigned(variable, inside)) {
    const isLent = need === 'mutable' && isDeclaredMutable(variable, subject);
    const borrowing = borrowingOf(slot, inside, isLent, subject);
    const doubt = isLent ? lendingDoubt(type, variable, cut, doubted)?.doubt : undefined;
    return {
      ...borrowing,
      doubt:
        doubt ??
        (isPartlyMoved(variable, cut) ? doubted('a field may have been moved out of it').doubt : undefined),
    };
  }
  const isSpent = isReturned ? cut.ending === 'falls' : !outlivesRun(flow, variable);
  const canMove =
    isSpent &&
    dropsQuietly(type, subject) &&
    !isBorrowedElsewhere(variable, cut) &&
    !isPartlyMoved(variable, cut);
  return canMove && !/\bimpl\b/.test(type)
    ? asItIs
    : doubted('the source does not show whether it should be moved or borrowed');
}

function lendingDoubt(
  target: Type,
  variable: Variable,
  cut: Cut,
  doubted: (why: string) => Passing,
): Passing | undefined {
  if (isBorrowedElsewhere(variable, cut)) return doubted('another variable may borrow from it');
  const holdsReferences = /&(?!'static)|'(?!static|_)/.test(target ?? '');
  return holdsReferences ? doubted('it holds references, whose lifetimes have to be named') : undefined;
}

function isPartlyMoved(variable: Variable, { subject, flow }: Cut): boolean {
  return (
    mentionsOutside(flow, variable).some(
      (name) =>
        name.start < flow.start &&
        name.parent?.kind === 'member' &&
        name.parent.parent?.kind !== 'call' &&
        needOf(name, subject) === 'owned',
    ) ||
    mentionsOutside(flow, variable).some(
      (name) =>
        name.start < flow.start &&
        /^(switch|patternTest|binding)$/.test(name.parent?.kind ?? '') &&
        name.access === 'read',
    )
  );
}

function borrowingOf(slot: Slot, inside: Name[], isMutable: boolean, subject: Subject): Passing {
  const how = isMutable ? '&mut ' : '&';
  const isSlice = !isMutable && inside.every((name) => suitsSlice(name, subject));
  const {
    base,
    arguments: [element],
  } = partsOfType(slot.type);
  const slice = { Vec: `[${element}]`, String: 'str' }[base];
  const type = how + ((isSlice ? slice : undefined) ?? slot.type);
  const edits = inside.flatMap((name) => throughReference(name, isMutable, subject));
  return { slot: { ...slot, type, outer: how + slot.outer }, isMutable: false, edits };
}

function suitsSlice(name: Name, { outline }: Subject): boolean {
  const [, method] = /^\.(\w+)/.exec(outline.text.slice(name.end, name.end + 30)) ?? [];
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
    !/\bimpl\b/.test(textOf(file, target.parameterList ?? target));
  const isPlain = !isMutable || isReborrowed;
  return [
    isPlain
      ? { start: borrow.start, end: name.start, text: '' }
      : { start: name.start, end: name.start, text: '*' },
  ];
}

/** For each local, and for `self`, the constructs and variables whose values may borrow from it directly. */
const borrowersIn = remembered((subject: Subject): Map<Variable | 'self', Node[]> => {
  const scopes = scopesOf(subject.outline);
  const found = new Map<Variable | 'self', Node[]>();
  walk(subject.fn.body, (node) => {
    const source =
      node.kind === 'name' && node.access === 'read'
        ? scopes.variableOf(node)
        : node.kind === 'self' && 'self';
    const holder = source && holderOf(node, subject);
    if (source && holder) found.set(source, [...(found.get(source) ?? []), holder]);
  });
  return found;
});

/** The binding, loop, match or assignment that keeps a value made from the mention, unless that is a plain copy. */
function holderOf(mention: Node, subject: Subject): Node | undefined {
  let inner = mention;
  for (const above of ancestors(mention)) {
    const isPlain =
      inner !== mention &&
      isSelfContained(typerOf(subject).of(inner), subject) &&
      isCopy(typerOf(subject).of(inner), subject) &&
      above.kind !== 'unary' &&
      above.kind !== 'member';
    if (isPlain || above.syntax === 'range_expression' || (above.kind === 'block' && above.tail !== inner))
      return undefined;
    if (above.kind === 'assignment') return above.targets.includes(inner) ? undefined : above;
    if (
      above.kind === 'binding' ||
      above.kind === 'patternTest' ||
      (above.kind === 'switch' && above.subject === inner)
    )
      return above;
    if (above.kind === 'loop') return above.iterable === inner ? above : undefined;
    if (above.kind === 'statement')
      return inner.kind === 'call' && inner.receiver && !contains(inner.receiver, mention)
        ? above
        : undefined;
    inner = above;
  }
  return undefined;
}

/** Whether something made from the variable before the run may still hold a borrow of it during the run. */
export function isBorrowedElsewhere(
  source: Variable | 'self',
  cut: Cut,
  seen = new Set<Variable | 'self'>(),
): boolean {
  const { subject, flow } = cut;
  if (seen.has(source)) return false;
  seen.add(source);
  const loop = [...ancestors(flow.run[0])].findLast(({ kind }) => kind === 'loop');
  const earlier = (borrowersIn(subject).get(source) ?? []).filter(
    (holder) => holder.start < (loop?.end ?? flow.start) && !contains(flow, holder),
  );
  return earlier.some((holder) => {
    if ((holder.kind === 'loop' || holder.kind === 'switch') && contains(holder, flow)) return true;
    if (
      holder.kind === 'patternTest' &&
      contains(enclosing(holder, 'block') ?? holder, flow) &&
      contains(holder.parent ?? holder, flow)
    )
      return true;
    return keepersOf(holder, subject).some((keeper) => {
      if (isSelfContained(typerOf(subject).ofVariable(keeper), subject) || keeper === source) return false;
      const from = loop && !contains(loop, keeper.scope) ? loop.start : flow.start;
      const isAlive =
        contains(keeper.scope, flow) &&
        (keeper.references.some(({ start }) => start >= from) ||
          (!dropsQuietly(typerOf(subject).ofVariable(keeper), subject) &&
            declarerOf(keeper)?.kind === 'binding' &&
            /lock|borrow|guard/i.test(textOf(subject.outline, holder))));
      return isAlive || isBorrowedElsewhere(keeper, cut, seen);
    });
  });
}

function keepersOf(holder: Node, { outline }: Subject): Variable[] {
  const scopes = scopesOf(outline);
  const rootOf = (node: Node | undefined): Name[] => (node ? findAll(node, 'name').slice(0, 1) : []);
  const names = 'names' in holder ? holder.names : holder.kind === 'switch' ? [] : rootOf(holder);
  return names.flatMap((name) => scopes.variableOf(name) ?? []);
}
