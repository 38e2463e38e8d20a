import type { ExtractionFacet, Helper, Slot } from '../../src/engine/extraction/facet';
import { isFresh, isReassigned, mentionsOutside } from '../../src/engine/extraction/variables';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import type { Subject } from '../../src/engine/subject';
import { code, type Prose } from '../../src/engine/text/prose';
import { isPassable, javascriptExtraction, javascriptWriting, type Typing } from '../javascript/extraction';
import { membershipOf, type Home } from '../javascript/home';
import { crossingSlots, typesToFillIn, vocabularyOf, when } from '../shared/extraction';
import { declarerOf, functionNamed, typeText, type Type } from '../shared/typing';
import { narrowedAcross } from './narrowing';
import { elementOf, PRIMITIVE, typerOf } from './types';

/** A literal may stand where only a few values are allowed, so it is passed only where any of its kind is. */
function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const type = typerOf(subject).of(node);
  return type && PRIMITIVE.test(type) && isPassable(node) && takesAny(type, node, subject)
    ? { type }
    : undefined;
}

function takesAny(type: string, node: Node, subject: Subject): boolean {
  const typer = typerOf(subject);
  const { parent } = node;
  switch (parent?.kind) {
    case 'binary':
      return (
        !/^[=!]=|^in$/.test(parent.operator) || parent.children.every((operand) => typer.of(operand) === type)
      );
    case 'assignment':
      return typer.of(parent.targets[0]) === type;
    case 'binding':
      return parent.mutable && !parent.type;
    case 'call':
      return expectedBy(parent, node, subject) === type;
    default:
      return false;
  }
}

function expectedBy(call: Call, argument: Node, subject: Subject): Type {
  const typer = typerOf(subject);
  const receiver = typer.of(call.receiver);
  const isLibrary = /^(console|Math)\.|^\w*Error$/.test(textOf(subject.outline, call.callee ?? call));
  if (isLibrary || receiver === 'string') return typer.of(argument);
  if (call.receiver) return elementOf(receiver);
  return typeText(
    subject.file,
    functionNamed(subject.file, call.name)?.parameters[call.arguments.indexOf(argument)]?.type,
  );
}

function typeParametersOf(node: Node | undefined): string[] {
  const list = node?.children.find(({ syntax }) => syntax === 'type_parameters');
  return list?.children.flatMap((parameter) => findAll(parameter, 'typeName')[0]?.text ?? []) ?? [];
}

/** What the caller returns, as far as a helper can promise the same. */
function declaredReturn({ subject, flow }: Helper): Type {
  const type = typeText(subject.outline, flow.host.returnType);
  if (type?.startsWith('asserts ')) return undefined;
  return /^[\w$]+ is\b/.test(type ?? '') ? 'boolean' : type;
}

function typingOf(helper: Helper): Typing {
  const { subject, flow, results, ending, returnsValue } = helper;
  const { outline, fn } = subject;
  const returned = returnsValue ? declaredReturn(helper) : undefined;
  const vocabulary = vocabularyOf(helper, returned);
  const names = typeParametersOf(fn);
  const isGeneric = names.some((name) => vocabulary.has(name));
  const owner = membershipOf(fn)?.owner;
  const hidden = owner
    ? [
        ...bareCodeOf(outline, owner).matchAll(
          /\b(?:private|protected)\s+(?:(?:static|readonly|async|get|set|override|abstract)\s+)*(\w+)/g,
        ),
      ]
    : [];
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
      usesClassType || hidden.some(([, name = '']) => vocabulary.has(name === 'constructor' ? 'new' : name)),
    thisParameter: [self ? textOf(outline, self) : 'this: unknown'],
    annotation: ({ type }) => `: ${type ?? 'unknown'}`,
    returnAnnotation: (shape, isAsync) => {
      if (returnsValue) return returned && !flow.host.isGenerator ? `: ${returned}` : '';
      if (results.some(({ type }) => !type)) return '';
      const record = `{ ${results.map(({ name, type }) => `${name}: ${type}`).join('; ')} }`;
      return promised(shape === 'record' ? record : (results[0]?.type ?? 'void'), isAsync);
    },
    isAsync: helper.isAsync || (ending === 'returns' && flow.host.isAsync && returned !== undefined),
    modifier: 'private',
    doubts: (home) => [
      ...when(home.passesThis && (!self || flow.host !== fn || isGeneric), 'Write the type of `this`.'),
      ...when(usesClassType && home.isStatic, 'Give the helper the type parameters of its class.'),
      ...when(self && home.through, 'The method declares its own `this`: give the helper the same.'),
      ...doubtsAbout(helper, home, vocabulary),
    ],
  };
}

/** The checker works out the type of a new variable from the helper's `return`, unless it is a narrow one. */
function isInferred(slot: Slot, { flow, results }: Helper): boolean {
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
  return isSettled && !declarer.type && !isReassigned(slot.variable, mentionsOutside(flow, slot.variable));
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
  return (
    (host.syntax === 'function_declaration' || host.parent?.kind === 'type') && helper.isLast && !recurses
  );
}

export const typescriptExtraction: ExtractionFacet = {
  ...javascriptExtraction,
  typeOf: (variable, subject) => typerOf(subject).ofVariable(variable),
  argumentFor,
  write: (helper) => javascriptWriting(helper, typingOf(helper)),
};
