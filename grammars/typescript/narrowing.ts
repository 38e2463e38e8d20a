// The type checker learns from tests and assignments, and forgets it all at the edge of a function.
import type { Cut } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { ancestors, enclosing, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf, typeNamed } from '../../src/engine/semantics/declarations';
import { completionOf, statementsAfter } from '../../src/engine/semantics/exits';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { isLocalTo, scopesOf } from '../../src/engine/semantics/scopes';
import { appendTo } from '../../src/engine/text/collections';
import { contains, spansWithin, type Span } from '../../src/engine/text/span';
import { partsOfType, splitList, type Type } from '../shared/typing';
import { assertedBy, conditionsOf, isPlain, pathOf, testedIn, type Tested } from './conditions';
import { asksForOneBoolean, isComparedWithBoolean, isIndifferent } from './demands';
import { presenceOf } from './presence';
import { closingCalls, tells } from './signatures';
import { isLiteralTyped, PRIMITIVE, typerOf } from './types';

/** From `at` on, and as far as the end of `reach`, the checker may know more of `path` than its declared type. */
interface Narrowing {
  path: string;
  at: Node;
  reach: Span;
  aliases: Node[];
}

/** What an assignment, a default or a declaration gives a value whose type may be narrower than its own. */
function assignedBy(node: Node, subject: Subject): Node[] {
  const typer = typerOf(subject);
  const isFlag = (target: Node): boolean => typer.of(target) === 'boolean' && asksForOneBoolean(subject.file);
  const isWide = (target: Node): boolean =>
    !isPlain(typer.of(target), subject) ||
    isFlag(target) ||
    (referencesIn(subject).get(pathOf(target, subject) ?? '') ?? []).some(isComparedWithBoolean);
  if (node.kind === 'parameter')
    return node.defaultValue ? node.names.filter((name) => mayBeUndefined(typer.of(name), subject)) : [];
  if (node.kind === 'binding') {
    if (node.type) return node.values.some((value) => !isEmpty(value)) ? node.names.filter(isWide) : [];
    return !node.mutable && node.values.some((value) => isLiteralTyped(value, subject))
      ? node.names.filter((name) => PRIMITIVE.test(typer.of(name) ?? ''))
      : node.names.filter(isFlag);
  }
  if (node.kind !== 'assignment' || !/^([?|&]{2})?=$/.test(node.operator)) return [];
  const isSum = node.values.some(({ kind }) => kind === 'binary' || kind === 'literal');
  return node.targets
    .flatMap((target) => (target.syntax.endsWith('_pattern') ? findAll(target, 'name') : target))
    .filter(
      (target) =>
        isWide(target) &&
        (target.kind !== 'index' || node.operator !== '=' || (!isSum && isWide(target.object))),
    );
}

/** A bare name from another file is taken not to hide `undefined`. */
function mayBeUndefined(type: Type, subject: Subject): boolean {
  return splitList(type ?? '', '|').some((part) => {
    const declared = typeNamed(subject.file, partsOfType(part).base);
    if (declared?.form === 'alias' && !isPlain(part, subject))
      return (
        findAll(declared, 'typeName').length > 1 || bareCodeOf(subject.file, declared).includes('undefined')
      );
    return /^undefined$|^(Maybe|Optional|Null)|\[['"]/.test(part);
  });
}

/** What a branch has found out holds after it only if an arm leaves, or sets something. */
function teachesLaterCode(node: Node, subject: Subject): boolean {
  if (node.kind === 'ternary' || node.kind === 'logical') return false;
  return (
    node.kind !== 'branch' ||
    closingCalls(node).some((call) => tells(call, 'never', subject) !== 'no') ||
    someNode(
      node,
      (inner) =>
        inner.kind === 'assignment' ||
        (inner.kind === 'statement' && assertedBy(inner, subject).length > 0) ||
        (inner.kind !== 'block' &&
          inner.parent?.kind === 'block' &&
          inner.kind !== 'branch' &&
          completionOf(inner) !== 'may'),
    )
  );
}

/** `if (size === 0) return;` leaves `size` any number. Only ruling out all other values narrows it for later. */
function rulesOutOneValue(tested: Node, at: Node, subject: Subject): boolean {
  const { parent } = tested;
  if (at.kind !== 'branch' || at.otherwise || parent?.kind !== 'binary') return false;
  const isNegated = [...ancestors(tested)].some((above) => above.kind === 'not' && contains(at, above));
  return (
    parent.operator.startsWith('=') &&
    !isNegated &&
    /^(string|number)$/.test(typerOf(subject).of(tested) ?? '')
  );
}

/** `const a = b.c` and `const { c } = b` read `b.c`, and take on whatever is known of it. */
function copiesMadeBy(node: Node, subject: Subject): { name: Name; source: string }[] {
  const [value] =
    node.kind === 'binding' && !node.type ? node.values : node.kind === 'loop' ? [node.iterable] : [];
  const path = value && pathOf(value, subject);
  if (node.kind === 'loop' && path) return node.names.map((name) => ({ name, source: path }));
  if (node.kind !== 'binding' || !path) return [];
  return node.names.map((name) => {
    const key = name.parent?.syntax === 'pair_pattern' ? name.parent.children[0] : undefined;
    return { name, source: name.parent === node ? path : `${path}.${textOf(subject.outline, key ?? name)}` };
  });
}

/** A function expression keeps what is known of the constants around it; a declaration starts afresh. */
function startsAfresh({ kind, syntax, parent }: Node): boolean {
  return kind === 'function'
    ? !parent || syntax.endsWith('_declaration')
    : syntax.endsWith('class_declaration');
}

const narrowingsIn = remembered((subject: Subject): Narrowing[] => {
  const { fn } = subject;
  const outermost = [fn, ...ancestors(fn)].find(startsAfresh) ?? fn;
  const found: Narrowing[] = [];
  walk(outermost, (at) => {
    const isApart = (at.kind === 'function' || at.kind === 'type') && !contains(at, fn) && !contains(fn, at);
    if (isApart || at.start >= fn.end) return false;
    const copies = copiesMadeBy(at, subject).filter(({ source }) =>
      found.some(({ path }) => `${source}.`.startsWith(`${path}.`)),
    );
    const narrowed: Tested[] = [
      ...conditionsOf(at).flatMap((condition) => testedIn(condition, subject)),
      ...assertedBy(at, subject),
      ...[...assignedBy(at, subject), ...copies.map(({ name }) => name)].map((node) => ({ node })),
    ];
    const lasts = narrowed.length > 0 && teachesLaterCode(at, subject);
    for (const { node, aliases = [] } of narrowed) {
      const path = pathOf(node, subject);
      const reach =
        lasts && !rulesOutOneValue(node, at, subject) ? (enclosing(at, 'function') ?? outermost) : at;
      if (path) found.push({ path, at, reach, aliases });
    }
    return true;
  });
  return found;
});

/** What is known as the function starts. An excerpt has lost the statements around it, so its file is asked. */
function inheritedBy(subject: Subject): string[] {
  const { outline, file, fn } = subject;
  return (outline === file ? [fn] : file.units.filter(({ name }) => name === fn.name)).flatMap((twin) =>
    narrowingsIn(twin === fn ? subject : { ...subject, outline: file, fn: twin })
      .filter(({ at, reach, path }) => !contains(twin, at) && contains(reach, twin) && !/[.[]/.test(path))
      .map(({ path }) => path),
  );
}

/** Starting from `undefined` or `null` narrows too, but to a type that the code goes on to widen. */
function isEmpty(value: Node | undefined): boolean {
  return value?.kind === 'literal' && value.form === 'null';
}

const referencesIn = remembered((subject: Subject): Map<string, Node[]> => {
  const byPath = new Map<string, Node[]>();
  walk(subject.fn.body, (node) => {
    for (const { name, source } of copiesMadeBy(node, subject)) appendTo(byPath, source, name);
    const path = pathOf(node, subject);
    const { parent } = node;
    const isTarget =
      parent?.kind === 'assignment' && parent.operator === '=' && parent.targets.includes(node);
    if (path && !isTarget && !(node.kind === 'name' && node.access === 'declare'))
      appendTo(byPath, path, node);
  });
  return byPath;
});

/** What is narrowed on one side of the cut and used on the other. */
export function narrowedAcross(cut: Cut): string[] {
  const { subject, flow, parameters, results, question } = cut;
  const declared = new Map(parameters.map((slot) => [slot.outer, presenceOf(slot, cut)?.test]));
  // A variable that lives inside the run only shares its name with one outside.
  const own = new Set([...flow.mentions.keys()].map(({ name }) => name));
  for (const { outer } of [...parameters, ...results]) own.delete(outer);
  for (const { name } of flow.inputs) own.delete(name);

  const isNeeded = (path: string, side: Span, needs: (use: Node) => boolean = () => true): boolean =>
    !own.has(path.replace(/[.[].*/, '')) &&
    spansWithin(referencesIn(subject).get(path) ?? [], side).some((use) => {
      const type = typerOf(subject).of(use) ?? '';
      return needs(use) && !(PRIMITIVE.test(type) && isIndifferent(use, type, subject));
    });
  // The helper stands where its function does, so it sees a constant of the module as narrowly as any function.
  const isOuter = (use: Node): boolean => {
    const variable = use.kind === 'name' ? scopesOf(subject.outline).variableOf(use) : undefined;
    const declarer = variable && declarerOf(variable);
    if (variable && isLocalTo(variable, subject.fn)) return false;
    return (
      declarer?.kind !== 'binding' ||
      declarer.type !== undefined ||
      !declarer.values.some((value) => isLiteralTyped(value, subject))
    );
  };
  const mayEnd = closingCalls(lastOf(flow.run)).some((call) => tells(call, 'never', subject) !== 'no');
  const crosses = ({ path, at, reach, aliases }: Narrowing): boolean => {
    if (!contains(subject.fn, at)) return false;
    const isInside = contains(flow, at);
    const ownSide = { start: at.start, end: isInside ? Math.min(flow.end, reach.end) : reach.end };
    const isParted = aliases.some((alias) => contains(flow, alias) !== isInside);
    if (isParted && isNeeded(path, ownSide, (use) => contains(flow, use) === isInside)) return true;
    if (at.start >= flow.end || !contains(reach, flow)) return false;
    // The exit of a question moves out from under the tests that led to it.
    if (isInside)
      return [{ start: flow.end, end: reach.end }, ...(question?.exits ?? [])].some((side) =>
        isNeeded(path, side),
      );
    const closesArm = mayEnd && contains(at, flow) && !statementsAfter(lastOf(flow.run)).length;
    const isDeclared = declared.get(path) === at;
    return (
      (!isDeclared && isNeeded(path, flow)) ||
      (closesArm && isNeeded(path, { start: at.end, end: reach.end }))
    );
  };
  const paths = narrowingsIn(subject)
    .filter(crosses)
    .map(({ path }) => path);
  return [...new Set([...paths, ...inheritedBy(subject).filter((path) => isNeeded(path, flow, isOuter))])];
}
