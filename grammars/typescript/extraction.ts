import type { ExtractionFacet, Helper, Slot } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Member, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, findAll, walk, walkFlow } from '../../src/engine/outline/walk';
import { declarerOf, fieldNamed, typeText } from '../../src/engine/semantics/declarations';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { isFresh, isReassigned, mentionsOutside } from '../../src/engine/semantics/variables';
import { isOneOf } from '../../src/engine/text/collections';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { isPassable, javascriptExtraction, javascriptWriting, type Typing } from '../javascript/extraction';
import { membershipOf, sharesThis, type Home } from '../javascript/home';
import { present } from '../shared/declarations';
import { crossingSlots, typesToFillIn, vocabularyOf, when, wordsOfCode } from '../shared/extraction';
import type { Type } from '../shared/typing';
import { hiddenMembers, takesPrivateMethod } from './classes';
import { takesAny } from './demands';
import { narrowedAcross } from './narrowing';
import { presenceOf } from './presence';
import { closingCalls, tells } from './signatures';
import { isLiteralTyped, PRIMITIVE, typerOf } from './types';

/** A literal may stand where only a few values are allowed, so it is passed only where any of its kind is. */
function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const type = typerOf(subject).of(node);
  return type && PRIMITIVE.test(type) && isPassable(node) && takesAny(type, node, subject)
    ? { type }
    : undefined;
}

function pathArgumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const type = typerOf(subject).of(node);
  if (!type || !javascriptExtraction.pathArgumentFor?.(node, subject)) return undefined;
  const isConstant =
    isLiteralTyped(node, subject) || (node.kind === 'member' && isNamedConstant(node, subject));
  return isConstant ? argumentFor(node, subject) : { type };
}

function typeParametersOf(node: Node | undefined): string[] {
  const list = node?.children.find(({ syntax }) => syntax === 'type_parameters');
  return list?.children.flatMap((parameter) => findAll(parameter, 'typeName')[0]?.text ?? []) ?? [];
}

/** What the caller returns, as far as a helper can promise the same. */
function declaredReturn({ subject, flow }: Helper): Type {
  const { returnType } = flow.host;
  if (returnType?.syntax === 'asserts_annotation') return 'void';
  return returnType?.syntax === 'type_predicate_annotation'
    ? 'boolean'
    : typeText(subject.outline, returnType);
}

function typingOf(helper: Helper): Typing {
  const { subject, flow, results, ending, returnsValue } = helper;
  const { outline, file, fn } = subject;
  const returned = returnsValue ? declaredReturn(helper) : undefined;
  const vocabulary = vocabularyOf(helper, returned);
  // A template is one token, whatever it interpolates.
  for (const statement of flow.run)
    walk(statement, (node) =>
      vocabulary.add(node.kind === 'member' ? node.name : node.kind === 'typeName' ? node.text : ''),
    );
  const names = typeParametersOf(fn);
  const isGeneric = names.some((name) => vocabulary.has(name));
  if (isGeneric && fn.typeParameters)
    for (const word of wordsOfCode(outline, fn.typeParameters)) vocabulary.add(word);
  const owner = membershipOf(fn)?.owner;
  // An excerpt has lost the other members of the class.
  const wholes =
    outline === file ? present(owner) : file.contents.types.filter(({ name }) => name === owner?.name);
  const hidden = wholes.flatMap((whole) => hiddenMembers(whole, file));
  const keepsShape = (['anywhere', 'here'] as const).find(
    (where) => fn.isStatic || wholes.every((whole) => takesPrivateMethod(whole, file, where)),
  );
  const classType =
    owner?.syntax.endsWith('_declaration') && !typeParametersOf(owner).length && !fn.isStatic && !isGeneric
      ? owner.name
      : undefined;
  const usesClassType =
    typeParametersOf(owner).some((name) => vocabulary.has(name)) ||
    [returned, ...crossingSlots(helper).map(({ type }) => type)].some((type) => /\bthis\b/.test(type ?? ''));
  const self = fn.parameters.find(({ isSelf }) => isSelf);
  const promised = (type: string, isAsync: boolean): string => `: ${isAsync ? `Promise<${type}>` : type}`;
  return {
    generics: isGeneric
      ? { declared: typeText(outline, fn.typeParameters) ?? '', passed: `<${names.join(', ')}>` }
      : { declared: '', passed: '' },
    needsClass:
      usesClassType ||
      (!returned && flow.exits.some(({ values }) => values[0]?.kind === 'self')) ||
      hidden.some(({ name }) => vocabulary.has(name === 'constructor' ? 'new' : name)),
    keepsShape,
    thisParameter: [self ? textOf(outline, self) : `this: ${classType ?? 'unknown'}`],
    annotation: (slot) => `: ${presenceOf(slot, helper)?.type ?? slot.type ?? 'unknown'}`,
    returnAnnotation: (shape, isAsync) => {
      if (returnsValue) return returned && !flow.host.isGenerator ? `: ${returned}` : '';
      if (helper.question) return promised('boolean', isAsync);
      if (results.some(({ type }) => !type)) return '';
      const record = `{ ${results.map(({ name, type }) => `${name}: ${type}`).join('; ')} }`;
      return promised(shape === 'record' ? record : (results[0]?.type ?? 'void'), isAsync);
    },
    isAsync: helper.isAsync || (ending === 'returns' && flow.host.isAsync && returned !== undefined),
    modifier: 'private',
    doubts: (home) => [
      ...when(
        home.passesThis && !(self ? flow.host === fn && !isGeneric : classType && sharesThis(flow, fn)),
        'Write the type of `this`.',
      ),
      ...when(usesClassType && home.isStatic, 'Give the helper the type parameters of its class.'),
      ...when(self && home.through, 'The method declares its own `this`: give the helper the same.'),
      ...doubtsAbout(helper, home, vocabulary),
    ],
  };
}

/** The checker works out the type of a new variable from the helper's `return`, unless it is a narrow one. */
function isInferred(slot: Slot, { subject, flow, results }: Helper): boolean {
  const declarer = slot.variable && declarerOf(slot.variable);
  if (
    !isFresh(flow, slot) ||
    declarer?.kind !== 'binding' ||
    !results.every((result) => isFresh(flow, result))
  )
    return false;
  const [value] = declarer.values;
  const isSettled =
    ['call', 'suspend', 'member', 'index', 'binary'].includes(value?.kind ?? '') ||
    value?.syntax === 'object';
  if (value?.kind === 'member' && isNamedConstant(value, subject)) return false;
  // Names from one pattern may narrow each other, which they cannot once they are returned.
  const isAlone =
    results.filter(({ variable }) => variable && declarerOf(variable) === declarer).length === 1;
  return (
    isSettled &&
    isAlone &&
    !declarer.type &&
    !isReassigned(slot.variable, mentionsOutside(flow, slot.variable))
  );
}

/** An enum's member or a `readonly` field has the type of its one value, which a `return` widens. */
function isNamedConstant({ name }: Member, { file }: Subject): boolean {
  return (
    /^[A-Z]/.test(name) ||
    file.contents.types.some((type) => {
      const field = fieldNamed(file, type, name);
      return field && !field.mutable && !field.type;
    })
  );
}

const MAY_BE_UNSET = /\b(undefined|any|unknown)\b/;

function doubtsAbout(helper: Helper, home: Home, vocabulary: Set<string>): Prose[] {
  const { subject, flow, parameters, results, locals, leftBehind } = helper;
  const { fn } = subject;
  // A function whose return type is inferred cannot take part in recursion.
  const recurses = flow.run.some((statement) =>
    findAll(statement, 'call', walk).some(({ name }) => name === fn.name),
  );
  const written = results.filter((slot) => recurses || !isInferred(slot, helper));
  const between = [flow.host, ...ancestors(flow.host)].filter(
    (node) => node !== fn && node !== membershipOf(fn)?.owner && node.start >= home.beside.start,
  );
  return [
    ...typesToFillIn([...parameters, ...written, ...locals, ...leftBehind]),
    ...narrowedAcross(helper).map(
      (path) =>
        `The type of ${code(path)} may be narrowed on one side of the call, and would not be on the other.`,
    ),
    ...when(
      mayNotReturn(helper),
      'The compiler may know that this code never reaches its end; a call hides that.',
    ),
    ...usedBeforeSet(helper).map(({ name }) => `Give ${code(name)} a value before it is passed or returned.`),
    ...when(
      crossingSlots(helper).some(({ type }) => /\b(typeof|unique)\b/.test(type ?? '')),
      'A type refers to a variable: check that the helper can see it.',
    ),
    ...when(
      between.flatMap(typeParametersOf).some((name) => vocabulary.has(name)),
      'Give the helper the type parameters that it names.',
    ),
    ...when(
      setsFieldInConstructor(helper),
      'Only the constructor itself counts as setting a field that is `readonly` or has no initial value.',
    ),
    ...when(
      helper.returnsValue && !isReturnKnown(helper, recurses),
      'Write the type that the helper returns.',
    ),
  ];
}

/** Whether the run may end in a call that never returns. Where the function owes a value, it must. */
function mayNotReturn(helper: Helper): boolean {
  const { subject, flow, ending, isLast } = helper;
  if (ending === 'returns') return false;
  const owed = declaredReturn(helper) ?? 'void';
  if (isLast) return !flow.host.isGenerator && !/\b(void|undefined|any|unknown)\b/.test(owed);
  const last = lastOf(flow.run);
  const calls = last.kind === 'loop' || (last.kind === 'branch' && !last.otherwise) ? [] : closingCalls(last);
  return calls.length > 0 && calls.every((call) => tells(call, 'never', subject) === 'likely');
}

function usedBeforeSet({ flow, parameters, results }: Helper): Slot[] {
  const isUnset = ({ variable }: Slot): boolean => flow.unset.some((unset) => unset === variable);
  const isHalfSet = ({ variable }: Slot): boolean =>
    flow.conditionalWrites.some((written) => written === variable) &&
    !parameters.some((slot) => slot.variable === variable);
  return [...parameters.filter(isUnset), ...results.filter(isHalfSet)].filter(
    ({ type }) => !MAY_BE_UNSET.test(type ?? ''),
  );
}

function setsFieldInConstructor({ subject, flow }: Helper): boolean {
  const targets = flow.nodes.flatMap((node) => (node.kind === 'assignment' ? node.targets : []));
  return (
    subject.fn.form === 'constructor' &&
    targets.some((target) => target.kind === 'member' && target.object.kind === 'self')
  );
}

/** Where none is written, the helper's is inferred as the function's was, unless that came from its context. */
function isReturnKnown(helper: Helper, recurses: boolean): boolean {
  const { host } = helper.flow;
  if (host.isGenerator) return false;
  if (host.returnType) return declaredReturn(helper) !== undefined;
  // Literals keep their narrow types, and records gain each other's fields, only among the returns of one function.
  const isShared = findAll(host.body, 'exit', walkFlow).some(
    (exit) => exit.form === 'return' && exit.values.length && !contains(helper.flow, exit),
  );
  const isSettled = (value: Node): boolean =>
    isOneOf(value.kind, 'call', 'binary', 'not', 'suspend') ||
    (value.kind === 'name' && !isLiteralTyped(value, helper.subject));
  return (
    (host.syntax === 'function_declaration' || host.parent?.kind === 'type') &&
    helper.isLast &&
    !recurses &&
    (!isShared || helper.flow.exits.every(({ values }) => values.every(isSettled)))
  );
}

export const typescriptExtraction: ExtractionFacet = {
  ...javascriptExtraction,
  takesScripts: false,
  typeOf: (variable, subject) => typerOf(subject).ofVariable(variable),
  argumentFor,
  pathArgumentFor,
  write: (helper) => javascriptWriting(helper, typingOf(helper)),
};
