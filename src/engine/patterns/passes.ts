// A loop over items, read as the tests that an item must pass and what is then done with it.
import type { Subject } from '../language/subject';
import type { Block, Name, Node } from '../outline/nodes';
import { isOptionalChain } from '../outline/operators';
import { textOf } from '../outline/outline';
import { ancestors, enclosing, findAll, isCompound, someNode, walk } from '../outline/walk';
import { lastNameOf } from '../semantics/call-paths';
import { functionsNamed } from '../semantics/calls';
import { isValueUsed, statementsAfter } from '../semantics/exits';
import { isNeededAfter } from '../semantics/iteration';
import { ownerOf } from '../semantics/liveness';
import { semanticsOf } from '../semantics/semantics';
import { isOneOf, sole } from '../text/collections';
import { contains, type Span } from '../text/span';
import { mentions, settingAbove, settingIn, statementsBefore, type LoneSetting } from './settings';

/** A loop, or a call of a method such as `forEach`. */
export interface Pass {
  statement: Node;
  /** The loop or the closure. */
  host: Node;
  iterable: Node;
  /** Its variable or pattern. */
  target: Span;
  names: Name[];
  body: Block;
  /** What runs if nothing breaks out. */
  otherwise?: Block;
  /** A `return` in the body only ends the turn. */
  returnSkips?: boolean;
}

export interface Filter {
  condition: Node;
  /** The item goes on when the condition is false. */
  isNegated: boolean;
}

/** A local that the next statement reads once, and so can stand for its value. */
export interface Temporary {
  name: Name;
  value: Node;
  use: Name;
}

export interface Sieve {
  filters: Filter[];
  temporaries: Temporary[];
  /** What is done with an item that passes. */
  core: Node[];
}

/** `node` is a loop or a call. */
export function passAt(subject: Subject, node: Node): Pass | undefined {
  const idioms = subject.language.printer.loops;
  if (node.kind === 'loop') {
    const { iterable, body, otherwise } = node;
    const target =
      iterable && node.parent?.kind === 'block' && !node.label && idioms?.targetOf?.(node, subject);
    if (!target) return undefined;
    const names = node.children
      .filter((child) => contains(target, child))
      .flatMap((child) => findAll(child, 'name'));
    return { statement: node, host: node, iterable, target, names, body, otherwise: otherwise?.body };
  }
  if (node.kind !== 'call' || node.name !== idioms?.eachMethod || !node.receiver || isOptionalChain(node))
    return undefined;
  const host = sole(node.children.filter((child) => child !== node.callee && child !== node.receiver));
  const statement = node.parent?.kind === 'statement' ? node.parent : node;
  if (host?.kind !== 'function' || host.isAsync || host.isGenerator || host.declaredName) return undefined;
  const parameter = sole(host.parameters);
  if (
    !parameter ||
    parameter.isRest ||
    parameter.defaultValue ||
    statement.parent?.kind !== 'block' ||
    isValueUsed(statement)
  )
    return undefined;
  // A `function` has a `this` of its own.
  const isRebound =
    textOf(subject.outline, host).startsWith('function') &&
    someNode(host.body, (inner) => inner.kind === 'self' || lastNameOf(inner) === 'arguments', walk);
  if (isRebound || functionsNamed(subject.file, node.name).length) return undefined;
  const target = parameter.type ? sole(parameter.names) : parameter;
  return target && target.start === parameter.start
    ? {
        statement,
        host,
        iterable: node.receiver,
        target,
        names: parameter.names,
        body: host.body,
        returnSkips: !idioms.returnsThroughClosure,
      }
    : undefined;
}

/** Whether the statement only goes on to the next item. */
function skips({ returnSkips = false }: Pass, statement: Node | undefined): boolean {
  if (statement?.kind !== 'exit' || statement.label || statement.values.length) return false;
  return statement.form === 'continue' || (statement.form === 'return' && returnSkips);
}

export function isBreak(statement: Node | undefined): boolean {
  return (
    statement?.kind === 'exit' && statement.form === 'break' && !statement.label && !statement.values.length
  );
}

export function sieveOf(
  subject: Subject,
  pass: Pass,
  statements: readonly Node[] = pass.body.statements,
): Sieve {
  const sieve: Sieve = { filters: [], temporaries: [], core: [...statements] };
  for (;;) {
    if (sieve.core.length > 1 && skips(pass, sieve.core.at(-1))) sieve.core.pop();
    const [first, ...rest] = sieve.core;
    const arm = first?.kind === 'branch' ? sole(first.arms) : undefined;
    const otherwise = first?.kind === 'branch' ? first.otherwise?.body.statements : undefined;
    const temporary = temporaryIn(subject, pass, first, rest[0]);
    const isIdle = (code: Node[] = []): boolean =>
      code.every((one) => skips(pass, one) || subject.language.flow.isFiller?.(one));
    if (temporary) {
      sieve.temporaries.push(temporary);
      sieve.core = rest;
    } else if (!arm || arm.init) return sieve;
    else if (
      skips(pass, sole(arm.body.statements)) ||
      (!rest.length && otherwise && isIdle(arm.body.statements))
    ) {
      sieve.filters.push({ condition: arm.condition, isNegated: !arm.inverted });
      sieve.core = [...(otherwise ?? []), ...rest];
    } else if (!rest.length && isIdle(otherwise)) {
      sieve.filters.push({ condition: arm.condition, isNegated: Boolean(arm.inverted) });
      sieve.core = [...arm.body.statements];
    } else return sieve;
  }
}

function temporaryIn(
  subject: Subject,
  pass: Pass,
  statement: Node | undefined,
  next: Node | undefined,
): Temporary | undefined {
  const { name, value } = (next && settingIn(subject, statement)) ?? {};
  const semantics = semanticsOf(subject);
  if (
    !next ||
    !name?.reach ||
    !value ||
    !semantics.isPure(value) ||
    isNeededAfter(subject, name, pass.statement)
  )
    return undefined;
  const use = sole(
    semantics.variableOf(name)?.references.filter((one) => one !== name && contains(pass.body, one)) ?? [],
  );
  const head = next.kind === 'branch' ? next.arms[0].condition : next;
  if (
    use?.access !== 'read' ||
    !contains(head, use) ||
    isCompound(head) ||
    (!semantics.isPure(use.parent ?? use) && use.parent?.parent !== next)
  )
    return undefined;
  // A written type may convert the value, and a record takes its key from the name.
  const converts =
    name.parent?.parent?.kind === 'declaration' &&
    semantics.typeOf(name).written !== semantics.typeOf(value).written;
  const isConditional = [use, ...ancestors(use)].some(
    (node) =>
      node !== head &&
      contains(head, node) &&
      isOneOf(
        node.parent?.kind,
        'logical',
        'ternary',
        'function',
        'comprehension',
        'literal',
        'collection',
      ) &&
      !(node.parent?.kind === 'logical' && node.parent.children[0] === node),
  );
  return converts || isConditional ? undefined : { name, value, use };
}

export function usesItem({ names }: Pass, { temporaries }: Sieve, code: Node): boolean {
  return [...names, ...temporaries.map(({ name }) => name)].some((name) => mentions(code, name));
}

/**
 * The statement above the loop that gives a variable its first value, where that value can wait for the loop's
 * result: nothing sees the variable until the loop has ended.
 */
export function startOf(subject: Subject, { statement }: Pass, written: Name): LoneSetting | undefined {
  const start = settingAbove(subject, statement, written);
  const variable = start && semanticsOf(subject).variableOf(start.name);
  const home = enclosing(statement, 'function');
  if (
    !start ||
    !variable ||
    ownerOf(variable) !== home ||
    semanticsOf(subject).variableOf(written) !== variable
  )
    return undefined;
  const swallows = (node: Node): boolean =>
    node.kind === 'try' ||
    (node.kind === 'region' &&
      findAll(node, 'call').some(
        ({ name, end }) => end < node.body.start && !subject.language.spellings.opensResource.test(name),
      ));
  const isGuarded = [...ancestors(statement)].some(swallows);
  const mayLeave = statementsBefore(statement).some(
    (one) =>
      one.start > start.name.start &&
      someNode(
        one,
        (node) =>
          node.kind === 'label' || (node.kind === 'exit' && node.form !== 'return' && node.form !== 'throw'),
      ),
  );
  const seesItEarly = (use: Name): boolean => {
    if (contains(statement, use)) return false;
    const fn = enclosing(use, 'function');
    if (fn !== home) return fn?.form !== 'closure' || use.start < statement.end;
    if (use.access === 'declare' || contains(statement.parent ?? statement, use)) return false;
    return mayLeave || isGuarded;
  };
  const isShared = subject.language.effects.aliasing?.test(textOf(subject.outline, start.statement));
  return isShared || variable.references.some(seesItEarly) ? undefined : start;
}

/** How often the loop mentions the variable. */
export function mentionCount(code: Node, { text }: Name): number {
  return findAll(code, 'name', walk).filter((name) => name.text === text).length;
}

/** The value with which this statement leaves the function around the loop. */
export function returnedBy({ returnSkips }: Pass, statement: Node | undefined): Node | undefined {
  const returns = statement?.kind === 'exit' && statement.form === 'return' && !statement.label;
  return returns && !returnSkips ? sole(statement.values) : undefined;
}

export interface ResultAfter {
  /** The loop, and the statement that gives the result. */
  statements: Node[];
  /** Absent where the function just ends. */
  value?: Node;
  /** The value stands last in the function, with no `return`. */
  isTail: boolean;
}

/** What the function gives when the loop runs to its end. */
export function resultAfter(pass: Pass): ResultAfter | undefined {
  const { statement, otherwise } = pass;
  const next = otherwise ? sole(otherwise.statements) : statementsAfter(statement)[0];
  if (!next && !otherwise && statement.parent?.parent?.kind === 'function')
    return { statements: [statement], isTail: false };
  const block = next?.parent;
  const isTail =
    block?.kind === 'block' &&
    block.tail === next &&
    block.parent?.kind === 'function' &&
    next?.kind !== 'exit';
  const value = isTail ? next : returnedBy(pass, next);
  return next && value && { statements: otherwise ? [statement] : [statement, next], value, isTail };
}
