// What running a piece of code may do, for rewrites that drop it, repeat it or change its order.
// All here is proved or stated as an assumption. The guesses that findings make are in `effects.ts` and `changes.ts`.
import type { Effects } from '../language/effects';
import type { Subject } from '../language/subject';
import type { ValueKind } from '../language/types';
import type { Assignment, Call, Comprehension, FunctionNode, Name, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { isPartlyParsed } from '../outline/units';
import { bare, findAll, isSelf, someNode, walk } from '../outline/walk';
import { sole } from '../text/collections';
import { code as quoted, type Prose } from '../text/prose';
import { isAliased } from './aliases';
import { isModule, libraryNameOf } from './call-paths';
import { certainTargetOf, functionsNamed } from './calls';
import { typeText } from './declarations';
import { scopesOf } from './scopes';
import { typeOf } from './types';

/**
 * What one node does, apart from its children. A `local` action is over when its function returns: it sets
 * a variable that nothing else can see, or jumps. An assumption stands for `reads` if it holds.
 */
type Action = Effects | 'local' | 'throws' | 'prints' | { assumes: Prose };

const isReading = (action: Action): boolean => action === 'none' || action === 'reads';
const isAssumed = (action: Action): action is { assumes: Prose } => typeof action === 'object';

export function effectsOf(subject: Subject, code: Node): Effects {
  const actions = actionsIn(subject, code);
  if (actions.has('changes') || actions.has('local') || actions.has('throws')) return 'changes';
  if (![...actions].every(isReading)) return 'unknown';
  return actions.has('reads') ? 'reads' : 'none';
}

export function isPure(subject: Subject, code: Node): boolean {
  return [...actionsIn(subject, code)].every(isReading);
}

/** What must hold for the code to be pure: nothing where that is proved. Undefined where no assumption would do. */
export function assumptionsForPurity(subject: Subject, code: Node): Prose[] | undefined {
  const open = [...actionsIn(subject, code)].filter((action) => !isReading(action));
  return open.every(isAssumed) ? [...new Set(open.map(({ assumes }) => assumes))] : undefined;
}

/** Whether an expression has the same value after any of this code has run. The caller answers for `harmless` nodes. */
export function isUnchangedBy(
  subject: Subject,
  expression: Node,
  code: readonly Node[],
  harmless?: ReadonlySet<Node>,
): boolean {
  if (!isPure(subject, expression)) return false;
  const names = findAll(expression, 'name', walk);
  const setsOne = (node: Node): boolean =>
    node.kind === 'name' && node.access !== 'read' && names.some(({ text }) => text === node.text);
  if (code.some((node) => someNode(node, setsOne, walk))) return false;
  const isPrivate =
    effectsOf(subject, expression) === 'none' && names.every((name) => isSteady(subject, name));
  const keepsToItself = (action: Action): boolean =>
    isReading(action) || action === 'local' || action === 'throws' || action === 'prints';
  return isPrivate || code.every((node) => [...actionsIn(subject, node, harmless)].every(keepsToItself));
}

const COLLECTIONS = new Set<ValueKind | undefined>(['list', 'set', 'map']);

/** What the file proves or annotates. A kind that is only guessed from how the value is used does not count. */
function shownKindOf(subject: Subject, value: Node): ValueKind | undefined {
  const { kind, certainty, written } = typeOf(subject, value);
  return certainty === 'proved' || written ? kind : undefined;
}

function isScalar(subject: Subject, value: Node): boolean {
  const kind = shownKindOf(subject, value);
  return kind !== undefined && !COLLECTIONS.has(kind);
}

/** Whether this use of a local comes out the same until the local is assigned in plain sight. */
function isSteady(subject: Subject, name: Name): boolean {
  const variable = scopesOf(subject.outline).variableOf(name);
  if (!variable || isAliased(subject.outline, variable, 'written')) return false;
  // A collection may be filled or emptied, which its truth or its equality with another would show.
  const { parent } = name;
  const relation = parent?.kind === 'binary' ? parent.relation : undefined;
  const isText = (node: Node): boolean => shownKindOf(subject, node) === 'string';
  if (
    subject.language.logic?.hasMutableText &&
    [name, ...(relation ? (parent?.children ?? []) : [])].some(isText)
  )
    return false;
  const isAgainstLiteral =
    relation?.endsWith('in') === false && parent?.children.some(({ kind }) => kind === 'literal');
  return Boolean(isAgainstLiteral) || isScalar(subject, name);
}

function actionsIn(subject: Subject, code: Node, harmless?: ReadonlySet<Node>): Set<Action> {
  const actions = new Set<Action>();
  walk(code, (node) => {
    if (!isRun(node, code)) {
      if (node.kind === 'function' && node.declaredName) actions.add('local');
      return false;
    }
    if (!harmless?.has(node))
      actions.add(subject.language.effects.ownEffects?.(node, subject) ?? actionOf(subject, node));
    return true;
  });
  return actions;
}

/** A closure runs only where a call is given it, and a written type never does. */
export function isRun(node: Node, code: Node): boolean {
  const { parent } = node;
  if (node.kind === 'function') return node !== code && parent?.kind === 'call';
  return !(parent && 'type' in parent && parent.type === node);
}

/** It only says what is called. */
export function isCallee(node: Node): boolean {
  return node.parent?.kind === 'call' && node.parent.callee === node;
}

function actionOf(subject: Subject, node: Node): Action {
  const rules = subject.language.effects;
  if (rules.changingSyntax?.test(node.syntax)) return 'changes';
  switch (node.kind) {
    case 'name':
      return ofName(subject, node);
    case 'member':
      return isCallee(node) ? 'none' : ofProperty(subject, node.name);
    case 'index':
      return 'reads';
    case 'call':
      return ofCall(subject, node);
    case 'unary':
      if (node.operator === 'delete' || node.operator === '<-') return 'changes';
      return node.operator === '*' ? 'reads' : ofOperator(subject, node.operator);
    case 'binary':
      return node.relation ? 'none' : ofOperator(subject, node.operator);
    case 'assignment':
      return ofAssignment(subject, node);
    case 'binding':
      return 'local';
    case 'patternTest':
      return node.names.length ? 'local' : 'none';
    case 'exit':
      return node.form === 'throw' || node.form === 'panic' ? 'throws' : 'local';
    case 'propagate':
      return 'throws';
    case 'suspend':
    case 'deferred':
    case 'import':
      return 'changes';
    case 'region':
    case 'type':
      return 'unknown';
    case 'loop':
      return node.form === 'each' ? ofIterating(subject, node.iterable) : 'none';
    case 'comprehension':
      return ofComprehension(subject, node);
    case 'other':
      if (!rules.inertSyntax.test(node.syntax)) return 'unknown';
      return rules.iteratingSyntax?.test(node.syntax) ? ofIterating(subject, node.children[0]) : 'none';
    default:
      return 'none';
  }
}

function ofOperator({ language }: Subject, operator: string): Action {
  return language.effects.plainOperators.test(operator) ? 'none' : 'unknown';
}

function isLocal({ outline }: Subject, name: Name): boolean {
  const scope = scopesOf(outline).variableOf(name)?.scope;
  return scope?.parent !== undefined && scope.kind !== 'type';
}

/** No closure, pointer or reference can see the variable. */
function isUnseen(subject: Subject, name: Name): boolean {
  const variable = scopesOf(subject.outline).variableOf(name);
  return variable !== undefined && isLocal(subject, name) && !isAliased(subject.outline, variable, 'seen');
}

function ofName(subject: Subject, name: Name): Action {
  if (name.access === 'declare') return 'none';
  if (name.access !== 'read') return isUnseen(subject, name) ? 'local' : 'changes';
  if (isCallee(name) || isLocal(subject, name)) return 'none';
  return subject.language.scoping.membersInScope ? ofProperty(subject, name.text) : 'reads';
}

function ofProperty(subject: Subject, name: string): Action {
  const getters = functionsNamed(subject.file, name).filter(
    ({ form, parameters }) => form === 'accessor' && parameters.every(({ isSelf }) => isSelf),
  );
  return getters.every((fn) => isPureFunction(subject, fn)) ? 'reads' : 'unknown';
}

function ofAssignment(subject: Subject, { operator, targets }: Assignment): Action {
  // `items += more` may add to a list that others hold.
  const replaces = (target: Node): boolean =>
    target.kind === 'name' && (/^(?::?=|\+\+|--)$/.test(operator) || isScalar(subject, target));
  return targets.every(replaces) ? 'local' : 'changes';
}

/** Reading a string or a collection leaves it as it is. An iterator, a queue or a client could change. */
function ofReading(subject: Subject, value: Node, role: string): Action {
  const kind = shownKindOf(subject, value);
  if (kind === 'string' || COLLECTIONS.has(kind) || bare(value).kind === 'collection') return 'reads';
  return { assumes: `${quoted(textOf(subject.outline, value))} is ${role}` };
}

function ofIterating(subject: Subject, iterable: Node | undefined): Action {
  const value = iterable && bare(iterable);
  if (!value) return 'unknown';
  // What these make is new, and they answer for what they run through.
  const isNew = value.kind === 'comprehension' || (value.kind === 'call' && isNewSequence(subject, value));
  return isNew ? 'reads' : ofReading(subject, value, 'a collection, not an iterator');
}

/** A lookup, or a function of this file, could hand out an iterator that is kept elsewhere. */
function isNewSequence({ outline, file, language }: Subject, call: Call): boolean {
  const { pureMethods, pureFunctions } = language.effects;
  return (
    (pureMethods?.test(call.name) ?? false) || pureFunctions.test(libraryNameOf(outline, call, file) ?? '')
  );
}

/** The outline points only at the first iterable, so one with further loops is not followed. */
function ofComprehension(subject: Subject, { clauses, source }: Comprehension): Action {
  const isPlain = clauses.slice(1).every((clause) => textOf(subject.outline, clause) === 'if');
  return isPlain ? ofIterating(subject, source) : 'unknown';
}

function ofCall(subject: Subject, call: Call): Action {
  const { outline, file, language } = subject;
  const rules = language.effects;
  if (subject.trustedCalls?.includes(textOf(outline, call))) return 'reads';
  const target = certainTargetOf(outline, call, file);
  if (target) return isPureFunction(subject, target) ? 'reads' : 'unknown';
  if (isOwnGetter(subject, call)) return 'reads';
  if (call.form === 'macro' || functionsNamed(file, call.name).length) return 'unknown';
  const name = libraryNameOf(outline, call, file);
  if (name && rules.printing?.test(name)) return 'prints';
  if (!name || !rules.pureFunctions.test(name)) return ofMethod(subject, call);
  const [first, ...others] = call.arguments;
  const iterates =
    rules.iteratingFunctions?.test(name) && first && others.every(({ kind }) => kind === 'other');
  return iterates ? ofIterating(subject, first) : 'reads';
}

/** A getter of one of the file's types, where every method of that name only returns a field. */
function isOwnGetter(subject: Subject, { receiver, name, arguments: values }: Call): boolean {
  if (!receiver || values.length || !subject.language.effects.getters?.test(name)) return false;
  const returnsField = (fn: FunctionNode): boolean => {
    const [only, ...more] = fn.body.statements;
    const value =
      only?.kind === 'exit' && only.form === 'return' && !more.length ? only.values[0] : undefined;
    return value?.kind === 'name' || (value?.kind === 'member' && isSelf(value.object));
  };
  const getters = functionsNamed(subject.file, name);
  if (!getters.length || !getters.every(returnsField)) return false;
  const inner =
    receiver.kind === 'call' && isOwnGetter(subject, receiver)
      ? sole(functionsNamed(subject.file, receiver.name))
      : undefined;
  const written = inner ? typeText(subject.file, inner.returnType) : typeOf(subject, receiver).written;
  return getters.some(({ owner }) => owner !== undefined && owner === written);
}

function ofMethod(subject: Subject, call: Call): Action {
  const { outline, file, language } = subject;
  const { pureMethods, collectionMethods, callbackMethods, getters } = language.effects;
  const { receiver, name, arguments: values } = call;
  if (
    !receiver ||
    call.form === 'new' ||
    isSelf(receiver) ||
    receiver.kind === 'typeName' ||
    isModule(outline, receiver, file)
  )
    return 'unknown';
  if (pureMethods?.test(name)) return 'reads';
  const showsCallback = values.every(({ kind }) => kind === 'function' || kind === 'literal');
  if (collectionMethods?.test(name) || (showsCallback && callbackMethods?.test(name)))
    return ofReading(subject, receiver, 'a plain string or collection');
  return !values.length && getters?.test(name) ? { assumes: assumingGetter(outline, call) } : 'unknown';
}

export function assumingGetter(outline: Outline, call: Call): Prose {
  return `${quoted(textOf(outline, call), 60)} is a plain getter`;
}

/** Keeps a long chain of calls within the stack. */
const DEEPEST = 50;
let depth = 0;
const knownPurity = new WeakMap<FunctionNode, boolean>();

/** A decorator may replace it, and one that is async or a generator hands out work still to be done. */
export function isPureFunction(subject: Subject, fn: FunctionNode): boolean {
  const isPlain = !fn.isAsync && !fn.isGenerator && (fn.form === 'accessor' || !fn.annotations.length);
  if (!isPlain || knownPurity.has(fn)) return knownPurity.get(fn) ?? false;
  const outline = subject.outline.units.includes(fn) ? subject.outline : subject.file;
  const inside = { ...subject, outline, fn, trustedCalls: undefined };
  const isHarmless = (part: Node): boolean =>
    [...actionsIn(inside, part)].every((action) => isReading(action) || action === 'local');
  // A function that calls itself finds this.
  knownPurity.set(fn, false);
  const result =
    ++depth <= DEEPEST && isWhollyRead(outline, fn) && [...fn.parameters, fn.body].every(isHarmless);
  depth--;
  knownPurity.set(fn, result);
  return result;
}

/** An empty body may be filled in elsewhere, and the parser is not shown every branch of an `#if`. */
function isWhollyRead(outline: Outline, fn: FunctionNode): boolean {
  const hidesCode = tokensIn(outline, fn.body).some(({ hidden }) => hidden);
  return fn.body.statements.length > 0 && !hidesCode && !isPartlyParsed(outline, fn);
}
