// Where copies read different fields, each call reads its own, once and ahead of the rest. This says when it may.
import type { Cut } from '../../language/extraction';
import type { Subject } from '../../language/subject';
import type { Kind, Node } from '../../outline/nodes';
import { isOptionalChain } from '../../outline/operators';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { ancestors, enclosing, findAll, isSelf, nodeAt, walk } from '../../outline/walk';
import { functionsNamed } from '../../semantics/calls';
import { isCallee } from '../../semantics/evaluation';
import { isMereReference } from '../../semantics/same-code';
import { semanticsOf } from '../../semantics/semantics';
import { isReassigned } from '../../semantics/variables';
import { isOneOf } from '../../text/collections';
import { contains, type Span } from '../../text/span';

/** What the file does not show about a path, and a rewrite has to assume. */
export type Hope = 'exists' | 'steady';

/** The variable, field or getter that this word names: `page.map` for `map`. */
export function pathEndingIn({ subject: { outline }, flow }: Cut, word: Span): Node | undefined {
  const statement = flow.run.find((node) => contains(node, word));
  const leaf = statement && nodeAt(statement, word);
  const node = leaf?.kind === 'other' ? leaf.parent : leaf;
  if (!node || lastWordOf(node) !== textOf(outline, word)) return undefined;
  if (node.kind === 'name' && !isMereReference(outline, node, flow)) return undefined;
  const path = isCallee(node) ? node.parent : node;
  return path && stepsOf(path) && !isOptionalChain(path) && isOnlyRead(path) ? path : undefined;
}

export function lastWordOf(node: Node): string | undefined {
  if (node.kind === 'name') return node.text;
  return node.kind === 'member' || node.kind === 'call' ? node.name : undefined;
}

export function holderOf(node: Node): Node | undefined {
  return node.kind === 'member' ? node.object : node.kind === 'call' ? node.receiver : undefined;
}

/** The path and each shorter one that it goes through. Undefined for any other expression. */
function stepsOf(node: Node): Node[] | undefined {
  if (node.kind === 'name' || node.kind === 'self' || node.kind === 'typeName') return [node];
  const holder = holderOf(node);
  const isPlain = node.kind !== 'call' || (node.form === 'call' && !node.arguments.length);
  const before = holder && isPlain ? stepsOf(holder) : undefined;
  return before && [node, ...before];
}

const READERS = new Set<Kind>([
  'member',
  'index',
  'call',
  'binary',
  'not',
  'logical',
  'ternary',
  'arm',
  'exit',
  'switch',
]);

function isOnlyRead(path: Node): boolean {
  const { parent } = path;
  if (!parent || isCallee(path)) return false;
  if (parent.kind === 'group') return isOnlyRead(parent);
  if (parent.kind === 'binding' || parent.kind === 'assignment') return parent.values.includes(path);
  if (parent.kind === 'loop') return parent.iterable === path || parent.condition === path;
  // A named argument, or a field of a record.
  if (parent.kind === 'other')
    return parent.children[1] === path && isOneOf(parent.parent?.kind, 'call', 'collection');
  return READERS.has(parent.kind);
}

/**
 * What must hold for a path to be read before its copy, in place of at these `places`. `passed` are the places
 * of all the paths that the copy passes. Undefined where the file shows that it may not.
 */
export function hopesFor(cut: Cut, places: Node[], passed: Node[]): Hope[] | undefined {
  const { subject, flow } = cut;
  const semantics = semanticsOf(subject);
  const [first] = places;
  const steps = first && stepsOf(first);
  const unproved = first && semantics.assumptionsForPurity(first);
  if (!steps || !unproved || places.some((place) => enclosing(place, 'function') !== flow.host))
    return undefined;
  const root = steps.at(-1);
  const variable = root?.kind === 'name' ? semantics.variableOf(root) : undefined;
  if (variable && contains(flow, variable.declaration)) return undefined;

  const nodes: Node[] = [];
  for (const statement of flow.run) walk(statement, (node) => nodes.push(node));
  const isSetHere = (node: Node): boolean =>
    node.kind === 'name' && node.access !== 'read' && node.text === (root && lastWordOf(root));
  if (nodes.some(isSetHere)) return undefined;
  const acts = nodes.filter((node) => runsBefore(node, places, flow) && isAct(subject, node, passed));
  const steady = steadiness(subject, steps, acts, passed);
  const exists = existence(cut, steps, nodes, acts);
  if (!steady || !exists) return undefined;
  const isWorkedOutAnew =
    unproved.length > 0 || (places.length > 1 && steps.some((step) => isGetter(subject, step)));
  return [...exists, ...(isWorkedOutAnew ? (['steady'] as const) : steady)];
}

function runsBefore(node: Node, places: Node[], run: Span): boolean {
  const isInLoopWith = (place: Node): boolean =>
    [...ancestors(place)].some(
      (above) =>
        isOneOf(above.kind, 'loop', 'comprehension') && contains(run, above) && contains(above, node),
    );
  return places.some((place) => node.end <= place.start || isInLoopWith(place));
}

/** It may change something other than a local. */
function isAct(subject: Subject, node: Node, passed: Node[]): boolean {
  if (node.kind === 'assignment') return node.targets.some(({ kind }) => kind !== 'name');
  if (node.kind === 'call' && passed.includes(node)) return false;
  const mayAct =
    isOneOf(node.kind, 'call', 'suspend', 'unary', 'region', 'deferred') ||
    (node.kind === 'other' && node.parent?.kind === 'block');
  return mayAct && !semanticsOf(subject).isPure(node);
}

function isGetter({ file }: Subject, step: Node): boolean {
  if (step.kind !== 'member') return step.kind === 'call';
  return functionsNamed(file, step.name).some(({ form }) => form === 'accessor');
}

/** The variables and fields that some function other than a constructor sets anew. */
const reassignedIn = remembered((file: Outline): Set<string | undefined> => {
  const later = findAll(file.root, 'assignment', walk).filter((assignment) => {
    const fn = enclosing(assignment, 'function');
    return fn?.parent && fn.form !== 'constructor';
  });
  return new Set(later.flatMap(({ targets }) => targets.flatMap(wordsSetBy)));
});

function wordsSetBy(target: Node): (string | undefined)[] {
  if (target.kind === 'index') return [];
  return lastWordOf(target) ? [lastWordOf(target)] : target.children.flatMap(wordsSetBy);
}

function steadiness(subject: Subject, steps: Node[], acts: Node[], passed: Node[]): Hope[] | undefined {
  const { outline, file } = subject;
  const isLocal = (step: Node): boolean =>
    step.kind === 'name' && semanticsOf(subject).effectsOf(step) === 'none';
  const words = steps.filter((step) => !isLocal(step)).flatMap((step) => lastWordOf(step) ?? []);
  const hasGetter = steps.some((step) => isGetter(subject, step));
  const holders = steps
    .slice(1)
    .filter((step) => hasGetter || !isSelf(step))
    .map((step) => textOf(outline, step));
  const isHolder = (node: Node | undefined): boolean =>
    node !== undefined && holders.includes(textOf(outline, node));
  const changesIt = (act: Node): boolean => {
    if (act.kind === 'assignment')
      return (
        hasGetter ||
        act.targets.some((target) =>
          target.kind === 'index'
            ? isHolder(target.object)
            : wordsSetBy(target).some((word) => words.includes(word ?? '')),
        )
      );
    if (act.kind !== 'call' && act.kind !== 'suspend') return true;
    if (words.some((word) => reassignedIn(file).has(word))) return true;
    return (
      act.kind === 'call' &&
      (isHolder(act.receiver) ||
        act.arguments.some(isHolder) ||
        (hasGetter && functionsNamed(file, act.name).length > 0))
    );
  };
  if (acts.some(changesIt)) return undefined;
  const setsFieldOfPassed = (act: Node): boolean =>
    act.kind === 'assignment' &&
    act.targets.every((target) => target.kind === 'member' && passed.includes(target.object));
  const [only] = steps;
  const variable = only?.kind === 'name' ? semanticsOf(subject).variableOf(only) : undefined;
  const isFixedName =
    variable && !variable.scope.parent && !isReassigned(variable, variable.references.slice(1));
  return isFixedName || acts.every(setsFieldOfPassed) ? [] : ['steady'];
}

function existence(
  { subject, flow }: Cut,
  [first, ...holders]: Node[],
  nodes: Node[],
  acts: Node[],
): Hope[] | undefined {
  if (!first || !semanticsOf(subject).mayFail(first)) return [];
  const around = [...ancestors(first)].filter((above) => contains(flow, above));
  if (around.some(({ kind }) => kind === 'try' || kind === 'region')) return undefined;
  const earlier = nodes.filter(({ end }) => end <= first.start);
  const isCertain =
    around.every((above) => alwaysReaches(above, first)) &&
    !earlier.some((node) => node.kind === 'exit' || acts.includes(node));
  if (isCertain) return [];
  // A test of what it goes through may be all that keeps it from failing.
  const texts = holders.map((holder) => textOf(subject.outline, holder));
  const isTested = (node: Node): boolean =>
    node.parent !== undefined &&
    (holderOf(node.parent) !== node || isOptionalChain(node.parent)) &&
    texts.includes(textOf(subject.outline, node));
  return earlier.some(isTested) ? undefined : ['exists'];
}

function alwaysReaches(above: Node, inner: Node): boolean {
  const isIn = (part: Node | undefined): boolean => part !== undefined && contains(part, inner);
  if (above.kind === 'branch') return isIn(above.arms[0].condition);
  if (above.kind === 'ternary') return isIn(above.condition);
  if (above.kind === 'loop') return isIn(above.iterable);
  if (above.kind === 'switch') return isIn(above.subject);
  if (above.kind === 'logical') return isIn(above.children[0]);
  return above.kind !== 'comprehension' && above.kind !== 'other' && !isOptionalChain(above);
}
