// Whether a borrow may be alive across a run. A helper that borrows the same value again would clash with it.
import type { Cut } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { appendTo } from '../../src/engine/text/collections';
import { contains } from '../../src/engine/text/span';
import { isCopy, isSelfContained } from './ownership';
import { typerOf } from './types';

type Source = Variable | 'self';

/** For each local, and for `self`, the constructs that keep a value made from it. */
const holdersIn = remembered((subject: Subject): Map<Source, Node[]> => {
  const scopes = scopesOf(subject.outline);
  const found = new Map<Source, Node[]>();
  walk(subject.fn.body, (node) => {
    const variable = node.kind === 'name' && node.access === 'read' ? scopes.variableOf(node) : undefined;
    const source = node.kind === 'self' ? 'self' : variable;
    const holder = source && holderOf(node, subject);
    if (source && holder) appendTo(found, source, holder);
  });
  return found;
});

function holderOf(mention: Node, subject: Subject): Node | undefined {
  let inner = mention;
  for (const above of ancestors(mention)) {
    if (inner !== mention && isPlainCopy(inner, subject)) return undefined;
    if (keeps(above, inner, mention)) return above;
    if (drops(above, inner)) return undefined;
    inner = above;
  }
  return undefined;
}

function isPlainCopy(value: Node, subject: Subject): boolean {
  const type = typerOf(subject).of(value);
  const isPlace = value.parent?.kind === 'unary' || value.parent?.kind === 'member';
  return !isPlace && isCopy(type, subject) && isSelfContained(type, subject);
}

function keeps(holder: Node, value: Node, mention: Node): boolean {
  switch (holder.kind) {
    case 'binding':
    case 'patternTest':
      return true;
    case 'assignment':
      return !holder.targets.includes(value);
    case 'switch':
      return holder.subject === value;
    case 'loop':
      return holder.iterable === value;
    case 'statement':
      // As in `seen.push(&item)`.
      return value.kind === 'call' && value.receiver !== undefined && !contains(value.receiver, mention);
    default:
      return false;
  }
}

function drops(outer: Node, value: Node): boolean {
  if (outer.kind === 'block') return outer.tail !== value;
  return outer.syntax === 'range_expression' || ['assignment', 'loop', 'statement'].includes(outer.kind);
}

/** Whether something made from the variable before the run may still hold a borrow of it during the run. */
export function isBorrowedElsewhere(source: Source, cut: Cut, seen = new Set<Source>()): boolean {
  const { subject, flow } = cut;
  if (seen.has(source)) return false;
  seen.add(source);
  const until = outermostLoop(cut)?.end ?? flow.start;
  const holders = (holdersIn(subject).get(source) ?? []).filter(
    (holder) => holder.start < until && !contains(flow, holder),
  );
  const isStillHeld = (holder: Node): boolean =>
    keepersOf(holder, subject).some(
      (keeper) =>
        keeper !== source && (isAlive(keeper, holder, cut) || isBorrowedElsewhere(keeper, cut, seen)),
    );
  return holders.some((holder) => encloses(holder, cut) || isStillHeld(holder));
}

function outermostLoop({ flow }: Cut): Node | undefined {
  return [...ancestors(flow.run[0])].findLast(({ kind }) => kind === 'loop');
}

/** What a loop, `match` or `if let` looks at stays borrowed throughout its body. */
function encloses(holder: Node, { flow }: Cut): boolean {
  if (holder.kind === 'patternTest') return contains(holder.parent ?? holder, flow);
  return (holder.kind === 'loop' || holder.kind === 'switch') && contains(holder, flow);
}

/** The variables that a holder puts the value in, unless their type can hold no borrow. */
function keepersOf(holder: Node, subject: Subject): Variable[] {
  if (holder.kind === 'switch') return [];
  const names = 'names' in holder ? holder.names : findAll(holder, 'name').slice(0, 1);
  return names
    .flatMap((name) => scopesOf(subject.outline).variableOf(name) ?? [])
    .filter((keeper) => !isSelfContained(typerOf(subject).ofVariable(keeper), subject));
}

/** A guard holds its borrow until it is dropped, whether or not it is used again. */
function isAlive(keeper: Variable, holder: Node, cut: Cut): boolean {
  const { subject, flow } = cut;
  const loop = outermostLoop(cut);
  const from = loop && !contains(loop, keeper.scope) ? loop.start : flow.start;
  const isGuard =
    keeper.name.startsWith('_') || /lock|borrow|guard/i.test(bareCodeOf(subject.outline, holder));
  return contains(keeper.scope, flow) && (isGuard || keeper.references.some(({ start }) => start >= from));
}
