// What a rewrite needs to know about a loop's collection and variables.
import type { Subject } from '../language/subject';
import type { Call, FunctionNode, Name, Node, TypeDeclaration } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { ancestors, bare, enclosing, findAll, someNode, walk } from '../outline/walk';
import { isOneOf, sole } from '../text/collections';
import { wordSet } from '../text/names';
import { code as quoted, type Prose } from '../text/prose';
import { contains } from '../text/span';
import { valueGivenTo } from './assigned-values';
import { callOn, lastNameOf, libraryNameOf } from './call-paths';
import { functionsNamed } from './calls';
import { changeAt, isMutating } from './changes';
import { typeNamed } from './declarations';
import { effectsIn } from './effects';
import { assumptionsForPurity, effectsOf, isCallee, isPure } from './evaluation';
import { livenessOf, ownerOf } from './liveness';
import { verbOf } from './names';
import { scopesOf } from './scopes';
import { typeOf } from './types';

/** What a node is about, if it is spelt so: `xs` in `len(xs)`, `xs.size()` and `xs.length`. */
export function operandOf(
  { outline, file }: Subject,
  node: Node | undefined,
  spelling: RegExp,
): Node | undefined {
  const inner = node && bare(node);
  if (inner?.kind === 'member')
    return !inner.optional && spelling.test(`.${inner.name}`) ? inner.object : undefined;
  if (inner?.kind !== 'call' || inner.form !== 'call') return undefined;
  if (inner.arguments.length)
    return spelling.test(`${libraryNameOf(outline, inner, file)}()`) ? sole(inner.arguments) : undefined;
  return spelling.test(`.${inner.name}()`) ? inner.receiver : undefined;
}

/** Whether the value that a loop leaves in this variable can be looked at. */
export function isNeededAfter({ outline }: Subject, name: Name, loop: Node): boolean {
  const variable = scopesOf(outline).variableOf(name);
  const host = enclosing(loop, 'function');
  if (!variable || !host) return true;
  if (contains(loop, variable.scope)) return false;
  if (ownerOf(variable) !== host) return true;
  const outside = variable.references.filter((use) => !contains(loop, use));
  if (!outside.length) return false;
  if (outside.some((use) => enclosing(use, 'function') !== host)) return true;
  const liveness = livenessOf(outline, host);
  const exits = findAll(loop, 'exit').filter(({ label }) => label);
  const guarded = [...ancestors(loop)].find(({ kind }) => kind === 'try' || kind === 'region');
  if (exits.length || (guarded && outside.some((use) => use.access === 'read' && !contains(guarded, use))))
    return true;
  return (liveness.live(liveness.graph.leave(loop)) & liveness.bitOf(variable)) !== 0n;
}

/** Whether the very expression is assigned, deleted or lent, as against something inside its value. */
export function isWrittenTo({ language, outline }: Subject, node: Node): boolean {
  for (let inner = node, { parent } = node; parent; inner = parent, { parent } = parent) {
    if (parent.kind === 'assignment') return parent.targets.includes(inner);
    if (parent.kind === 'unary') return /^(?:&|delete)/.test(parent.operator);
    if (parent.kind === 'loop') return parent.form === 'each' && parent.iterable !== inner;
    if (parent.kind !== 'other' && parent.kind !== 'collection' && parent.kind !== 'group') return false;
    const { changingSyntax, aliasing } = language.effects;
    const lead = textOf(outline, { start: parent.start, end: inner.start });
    if (
      aliasing?.test(lead) ||
      (changingSyntax?.test(parent.syntax) && !/^(?:echo|print)/.test(parent.syntax))
    )
      return true;
  }
  return false;
}

/** `grid[].cells` for `grid[r].cells`: equal for two paths that may be the same. */
function shapeOf(subject: Subject, path: Node): string | undefined {
  const node = bare(path);
  if (node.kind === 'name') return `${node.text}.`;
  if (node.kind === 'self') return '';
  const isGetter = node.kind === 'call' && node.form === 'call' && !node.arguments.length;
  const object = node.kind === 'member' || node.kind === 'index' ? node.object : isGetter && node.receiver;
  const before = object ? shapeOf(subject, object) : undefined;
  return before === undefined ? undefined : `${before}${'name' in node ? node.name : '[]'}.`;
}

/** The variable only ever holds values that were made for it. */
export function isFreshLocal(subject: Subject, node: Node): boolean {
  const { outline } = subject;
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  if (!variable || ownerOf(variable) !== enclosing(node, 'function')) return false;
  const isNew = (value: Node | undefined): boolean =>
    value?.kind === 'collection' ||
    value?.kind === 'comprehension' ||
    value?.kind === 'literal' ||
    (value?.kind === 'call' &&
      (value.form === 'new' || subject.language.spellings.makesCollection.test(value.name)));
  return variable.references.every(
    (use) => use.access === 'read' || use.access === 'update' || isNew(valueGivenTo(use, outline)),
  );
}

/** The collection's shape, and those of the paths that the function shows to be the same collection. */
function shapesOf(subject: Subject, sequence: Node): string[] {
  const own = shapeOf(subject, sequence);
  const shapes = own === undefined ? [] : [own];
  walk(subject.fn, (node) => {
    const sides =
      node.kind === 'binding'
        ? [...node.names, ...node.values]
        : node.kind === 'assignment'
          ? [...node.targets, ...node.values]
          : [];
    const pair = sides.length === 2 ? sides.map((side) => shapeOf(subject, side)) : [];
    if (pair.some((shape) => shape && shapes.includes(shape)))
      shapes.push(...pair.flatMap((shape) => shape || []));
  });
  return shapes;
}

function mayChangeAt(subject: Subject, use: Node): boolean {
  const call = callOn(use);
  return changeAt(use) !== undefined || (call !== undefined && !assumptionsForPurity(subject, call));
}

/** A method of the file that only gives a field, called on a value that is declared to be of its type. */
function isPlainGetter(subject: Subject, { receiver, name, arguments: values }: Call): boolean {
  const { file } = subject;
  const { written, certainty } =
    receiver && !values.length ? typeOf(subject, receiver) : { written: undefined, certainty: 'unknown' };
  const owner = certainty === 'proved' ? typeNamed(file, written ?? '') : undefined;
  if (!owner) return false;
  const getters = functionsNamed(file, name);
  if (!getters.length) return componentOf(owner, name) !== undefined;
  const givesField = ({ body }: FunctionNode): boolean => {
    const exit = sole(body.statements);
    return exit?.kind === 'exit' && isPure({ ...subject, outline: file }, sole(exit.values) ?? exit);
  };
  return getters.some((getter) => getter.owner === written) && getters.every(givesField);
}

/** A field that a record declares in its header, and has an accessor for. */
export function componentOf(type: TypeDeclaration, name: string): Name | undefined {
  const header = type.children.filter(
    (child) => !type.members.includes(child) && child.end <= (type.members[0]?.start ?? type.end),
  );
  return header
    .flatMap((child) => findAll(child, 'name', walk))
    .find((one) => one.text === name && one.parent?.syntax === 'formal_parameter');
}

/** Like `isPure`, for a call apart from its receiver and arguments. */
function onlyReads(subject: Subject, call: Call): boolean {
  const { pureMethods } = subject.language.effects;
  const isLibrary =
    call.receiver && pureMethods?.test(call.name) && !functionsNamed(subject.file, call.name).length;
  return Boolean(isLibrary) || isPlainGetter(subject, call) || isPure(subject, call);
}

/** Whether a function of the file that this call may reach changes something of one of these names. */
function reachesChange(subject: Subject, call: Call, names: ReadonlySet<string>): boolean {
  const { file } = subject;
  const reached = new Set<FunctionNode>(functionsNamed(file, call.name));
  const changes = (node: Node): boolean =>
    names.has(lastNameOf(node) ?? '') && !isCallee(node) && mayChangeAt({ ...subject, outline: file }, node);
  for (const fn of reached) {
    if (reached.size > 30 || someNode(fn.body, changes, walk)) return true;
    for (const { name } of findAll(fn.body, 'call', walk))
      for (const next of functionsNamed(file, name)) reached.add(next);
  }
  return false;
}

/**
 * What must hold for a collection to keep its items, and its path to keep leading to it, while the code runs.
 * Undefined where the code is seen to change it, or to hand it on.
 */
export function assumptionsForSteadiness(
  subject: Subject,
  sequence: Node,
  code: readonly Node[],
): Prose[] | undefined {
  const { outline } = subject;
  const shapes = shapesOf(subject, sequence);
  const names = new Set([
    ...shapes.flatMap((shape) => shape.split('.')),
    ...findAll(sequence, 'name').map(({ text }) => text),
  ]);
  names.delete('');
  const isIt = (node: Node): boolean => shapes.includes(shapeOf(subject, node) ?? '?');
  const leadsToIt = (node: Node): boolean =>
    shapes.some((shape) => shape.startsWith(shapeOf(subject, node) || '?'));
  let isInDoubt = false;
  const changesIt = (node: Node): boolean => {
    if (node.kind === 'suspend' || node.kind === 'deferred') isInDoubt = true;
    if (node.kind === 'name') {
      const isSet = node.access !== 'read' || isWrittenTo(subject, node);
      return (isSet && names.has(node.text)) || (node.parent?.kind === 'collection' && isIt(node));
    }
    if ((node.kind === 'member' || node.kind === 'index') && isWrittenTo(subject, node)) {
      isInDoubt ||= node.kind === 'index' && !isFreshLocal(subject, node.object);
      return isIt(node.object) || leadsToIt(node) || (node.kind === 'member' && names.has(node.name));
    }
    if (node.kind !== 'call') return false;
    if (effectsIn(outline, node).some((site) => site.node === node && site.kind === 'console')) return false;
    const isHandedOn = [...node.arguments, ...(node.receiver ? [node.receiver] : [])].some(
      (value) => isIt(value) || (value.kind === 'other' && value.children.some(isIt)),
    );
    if (isHandedOn) return !assumptionsForPurity(subject, node);
    if (
      node.receiver &&
      isMutating(node) &&
      isFreshLocal(subject, node.receiver) &&
      !functionsNamed(subject.file, node.name).length
    )
      return false;
    if (onlyReads(subject, node)) return false;
    isInDoubt = true;
    const closure =
      node.callee?.kind === 'name'
        ? scopesOf(outline).variableOf(node.callee)?.declaration.parent
        : undefined;
    const isChanged = (inner: Node): boolean => isIt(inner) && mayChangeAt(subject, inner);
    return (
      reachesChange(subject, node, names) || (closure !== undefined && someNode(closure, isChanged, walk))
    );
  };
  if (code.some((part) => someNode(part, changesIt, walk))) return undefined;
  return isInDoubt && !isOutOfReach(subject, bare(sequence))
    ? [`nothing else changes ${quoted(textOf(outline, sequence))} while the loop runs`]
    : [];
}

/** No other code can have it, or change it. */
function isOutOfReach(subject: Subject, sequence: Node): boolean {
  if (sequence.kind !== 'name') return sequence.kind === 'collection';
  const variable = scopesOf(subject.outline).variableOf(sequence);
  const home = enclosing(sequence, 'function');
  if (!variable?.scope.parent || variable.references.some((use) => enclosing(use, 'function') !== home))
    return false;
  const { kind, certainty } = typeOf(subject, sequence);
  const staysHere = (use: Name): boolean =>
    use.access !== 'read' ||
    callOn(use) !== undefined ||
    isOneOf(use.parent?.kind, 'index', 'member', 'loop', 'exit') ||
    (use.parent?.kind === 'call' && isPure(subject, use.parent));
  return (
    (kind === 'string' && certainty === 'proved') ||
    (isFreshLocal(subject, sequence) && variable.references.every(staysHere))
  );
}

const QUESTIONS = wordSet('is has can get to matches contains includes equals starts ends format');

/** Like `assumptionsForPurity`, but a call that is named as a question, and is not in view, may be taken to be one. */
export function assumptionsForAsking(subject: Subject, code: Node): Prose[] | undefined {
  const proved = assumptionsForPurity(subject, code);
  if (proved?.length === 0 || effectsOf(subject, code) === 'changes') return proved;
  const node = bare(code);
  const isCall = node.kind === 'call' && node.form === 'call';
  const isReading = isCall && onlyReads(subject, node);
  const isQuestion =
    isCall &&
    QUESTIONS.has(verbOf(node.name)) &&
    functionsNamed(subject.file, node.name).every(({ body }) =>
      body.statements.every(
        (one) =>
          one.kind === 'exit' &&
          one.values.every((value) => isPure({ ...subject, outline: subject.file }, value)),
      ),
    );
  if (!isReading && proved && isCall) return proved;
  if (
    !isReading &&
    !isQuestion &&
    !isOneOf(node.kind, 'logical', 'not', 'binary', 'member', 'literal', 'collection')
  )
    return proved;
  const parts = isCall ? [...(node.receiver ? [node.receiver] : []), ...node.arguments] : node.children;
  // A part that is in doubt may hide what the operator or the property itself does.
  const isOpaque =
    node.kind === 'member'
      ? functionsNamed(subject.file, node.name).length > 0
      : node.kind === 'binary' &&
        !node.relation &&
        !subject.language.effects.plainOperators.test(node.operator);
  const needs = parts.map((part) => assumptionsForAsking(subject, part));
  if (isOpaque || !needs.every((need) => need !== undefined)) return proved;
  return [
    ...needs.flat(),
    ...(isQuestion && !isReading ? [`${quoted(textOf(subject.outline, node))} has no effect`] : []),
  ];
}

/** What must hold for it to make no difference how far, or how often, a value is gone through. */
export function assumptionsForRereading(subject: Subject, iterable: Node): Prose[] | undefined {
  const node = bare(iterable);
  const variable = node.kind === 'name' ? scopesOf(subject.outline).variableOf(node) : undefined;
  const { kind, certainty } = typeOf(subject, node);
  if (
    node.kind === 'collection' ||
    (node.kind === 'call' && libraryNameOf(subject.outline, node, subject.file) === 'range') ||
    (kind && certainty === 'proved' && kind !== 'null')
  )
    return [];
  const isIterator = (value: Node | undefined): boolean =>
    value?.kind === 'comprehension'
      ? !typeOf(subject, value).kind
      : value?.kind === 'call' &&
        (subject.language.spellings.makesIterator[value.receiver ? 'method' : 'function'].test(value.name) ||
          functionsNamed(subject.file, value.name).some(({ isGenerator }) => isGenerator));
  if (isIterator(node) || variable?.references.some((use) => isIterator(valueGivenTo(use, subject.outline))))
    return undefined;
  return [`${quoted(textOf(subject.outline, node))} is a collection, not an iterator`];
}
