import type { ExtractionFacet, Helper, Slot } from '../../src/engine/extraction/facet';
import { isFresh, isReassigned, mentionsOutside } from '../../src/engine/extraction/variables';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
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
  const typer = typerOf(subject);
  const type = typer.of(node);
  if (!type || !isPassable(node) || !PRIMITIVE.test(type)) return undefined;
  const { parent } = node;
  if (parent?.kind === 'binary') {
    const other = parent.left === node ? parent.right : parent.left;
    return !/^[=!]=|^in$/.test(parent.operator) || typer.of(other) === type ? { type } : undefined;
  }
  if (parent?.kind === 'assignment') return typer.of(parent.targets[0]) === type ? { type } : undefined;
  if (parent?.kind === 'binding') return parent.mutable && !parent.type ? { type } : undefined;
  if (parent?.kind !== 'call') return parent?.kind === 'literal' ? { type } : undefined;
  const callee = parent.callee ? textOf(subject.outline, parent.callee) : '';
  const isLibrary =
    /^(console|Math)\.|^\w*Error$/.test(callee) ||
    typer.of(parent.receiver) === 'string' ||
    elementOf(typer.of(parent.receiver)) === type;
  const target = parent.receiver ? undefined : functionNamed(subject.file, parent.name);
  const expected = typeText(subject.file, target?.parameters[parent.arguments.indexOf(node)]?.type);
  return isLibrary || expected === type ? { type } : undefined;
}

function typeParametersOf(node: Node | undefined): string[] {
  const list = node?.children.find(({ syntax }) => syntax === 'type_parameters');
  return list?.children.flatMap((parameter) => findAll(parameter, 'typeName')[0]?.text ?? []) ?? [];
}

/** What the caller returns, as far as a helper can promise the same. */
function declaredReturn({ subject, flow }: Helper): Type {
  const type = typeText(subject.outline, flow.host.returnType);
  return /^(asserts\b|[\w$]+ is\b)/.test(type ?? '') ? 'boolean' : type;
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
        ...textOf(outline, owner).matchAll(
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

function doubtsAbout(helper: Helper, home: Home, vocabulary: Set<string>): Prose[] {
  const { subject, flow, parameters, results, locals, leftBehind, returnsValue } = helper;
  const { outline, fn } = subject;
  const { host } = flow;
  const untyped = results.filter((slot) => !slot.type);
  const callsItself = flow.run.some((statement) =>
    findAll(statement, 'call', walk).some(({ name }) => name === fn.name),
  );
  const written = callsItself ? results : results.filter((slot) => !isInferred(slot, helper));
  const unset = flow.unset.filter(
    (variable) => !/\b(undefined|any|unknown)\b/.test(typerOf(subject).ofVariable(variable) ?? ''),
  );
  const innerGenerics = [host, ...ancestors(host)]
    .filter((node) => node !== fn && node.start >= home.beside.start && node !== membershipOf(fn)?.owner)
    .flatMap(typeParametersOf);
  const setsField =
    fn.form === 'constructor' &&
    flow.nodes.some(
      (node) =>
        node.kind === 'assignment' &&
        node.targets.some((target) => target.kind === 'member' && target.object.kind === 'self'),
    );
  const isContextual = host.syntax !== 'function_declaration' && host.parent?.kind !== 'type';
  const isReturnUnknown =
    returnsValue &&
    (host.isGenerator || (!host.returnType && (isContextual || callsItself || !helper.isLast)));
  const isHalfSet =
    untyped.length === 0 &&
    results.some(
      ({ variable, type }) =>
        variable &&
        flow.conditionalWrites.includes(variable) &&
        !flow.inputs.includes(variable) &&
        !/\b(undefined|any|unknown)\b/.test(type ?? ''),
    );
  return [
    ...typesToFillIn([...parameters, ...written, ...locals, ...leftBehind]),
    ...narrowedAcross(helper).map(
      (path) =>
        `The type of ${code(path)} may be narrowed on one side of the call, and would not be on the other.`,
    ),
    ...unset.map(({ name }) => `Give ${code(name)} a value before it is passed.`),
    ...when(isHalfSet, 'A result may have no value yet when it is returned: widen its type.'),
    ...when(
      crossingSlots(helper).some(({ type }) => /\b(typeof|unique)\b/.test(type ?? '')),
      'A type refers to a variable: check that the helper can see it.',
    ),
    ...when(
      innerGenerics.some((name) => vocabulary.has(name)),
      'Give the helper the type parameters that it names.',
    ),
    ...when(
      setsField,
      'Only the constructor itself counts as setting a field that is `readonly` or has no initial value.',
    ),
    ...when(isReturnUnknown, 'Write the type that the helper returns.'),
    ...when(
      /^asserts\b/.test(typeText(outline, host.returnType) ?? '') && returnsValue,
      'An assertion function returns nothing.',
    ),
  ];
}

export const typescriptExtraction: ExtractionFacet = {
  ...javascriptExtraction,
  typeOf: (variable, subject) => typerOf(subject).ofVariable(variable),
  argumentFor,
  write: (helper) => javascriptWriting(helper, typingOf(helper)),
};
