import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Handler, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, enclosing, findAll, someNode } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { declarerOf, fieldNamed, typeNamed, typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { anyOf, camelCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  crossingSlots,
  declarationAround,
  plainWriting,
  typesToFillIn,
  vocabularyOf,
  when,
} from '../shared/extraction';
import { partsOfType } from '../shared/typing';
import { COLLECTION, typerOf } from './types';

const WIDTH = 100;
const UNKNOWN = 'Object';

const UNCHECKED = anyOf(`
  (Runtime|IllegalArgument|IllegalState|NullPointer|NumberFormat|Arithmetic|ClassCast|Security|DateTime|UncheckedIO)Exception
  (UnsupportedOperation|NoSuchElement|ConcurrentModification|(Array|String)?IndexOutOfBounds)Exception
  (Assertion|Internal|OutOfMemory|StackOverflow|Linkage)?Error`);

/** Classes whose everyday methods declare no checked exception. */
const NEVER_THROWS = anyOf(
  'StringBuilder StringBuffer Math Integer Long Double Character Objects Arrays Collections System\\.(out|err)',
);

function obstacle({ nodes }: RunFlow): Prose | undefined {
  const chains = nodes.some(({ syntax }) => syntax === 'explicit_constructor_invocation');
  return chains ? 'A call to another constructor has to stay in the constructor.' : undefined;
}

function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const type = typerOf(subject).of(node);
  const staysConstant = (above: Node): boolean =>
    above.syntax === 'annotation' ||
    (above.kind === 'case' && !contains(above.body, node)) ||
    (above.kind === 'binding' && !above.mutable && !varies(above, subject));
  if (!type || [...ancestors(node)].some(staysConstant)) return undefined;
  // A constant `int` is narrowed where it is assigned; a variable is not.
  const mayNarrow = /^(int|char|short|byte)$/.test(type);
  const isConverted = mayNarrow && !isPlainOperand(node, subject);
  return isConverted ? undefined : { type };
}

/** Whether something in it is sure to keep it from being a constant expression. */
function varies(expression: Node, { outline }: Subject): boolean {
  return someNode(expression, (node) => {
    if (node.kind !== 'name') return node.kind === 'call' || node.kind === 'index' || node.kind === 'self';
    const variable = scopesOf(outline).variableOf(node);
    const declarer = variable && declarerOf(variable);
    return declarer?.kind === 'binding' ? declarer.mutable : declarer !== undefined;
  });
}

function isPlainOperand(node: Node, subject: Subject): boolean {
  const typer = typerOf(subject);
  const isWide = (at: Node | undefined): boolean => /^(int|long|float|double)$/.test(typer.of(at) ?? '');
  const { parent } = node;
  if (parent?.kind === 'binary') return varies(parent, subject);
  if (parent?.kind === 'assignment') return parent.operator !== '=' || isWide(parent.targets[0]);
  if (parent?.kind === 'binding') return parent.mutable && isWide(parent.names[0]);
  return parent?.kind === 'call' || parent?.kind === 'index';
}

/** The handlers that an exception in the run reaches before it leaves the method. */
function handlersAround({ run, host }: RunFlow): Handler[] {
  const handlers: Handler[] = [];
  for (const above of ancestors(run[0])) {
    if (above === host) break;
    if (above.kind === 'try' && contains(above.body, run[0])) handlers.push(...above.handlers);
  }
  return handlers;
}

function mayThrowChecked({ subject, flow }: Helper): boolean {
  return flow.nodes.some((node) => {
    if (node.kind === 'exit' && node.form === 'throw')
      return node.values[0]?.kind !== 'call' || !UNCHECKED.test(node.values[0].name);
    return node.kind === 'try'
      ? node.resources !== undefined
      : node.kind === 'call' && !isHarmless(node, subject);
  });
}

function isHarmless(call: Call, subject: Subject): boolean {
  const { outline, file, fn } = subject;
  if (call.form === 'new')
    return (
      [UNCHECKED, COLLECTION, NEVER_THROWS].some((known) => known.test(call.name)) &&
      !typeNamed(file, call.name)
    );
  if (!call.receiver) {
    const target = functionNamed(file, call.name, fn.owner);
    const hasBases = enclosing(fn, 'type')?.bases.length !== 0;
    return target !== undefined && !hasBases && !target.children.some(({ syntax }) => syntax === 'throws');
  }
  if (call.name === 'append' && call.receiver.kind === 'call' && call.receiver.name === 'append') return true;
  const type = partsOfType(typerOf(subject).of(call.receiver)).base || textOf(outline, call.receiver);
  const isKnown =
    (COLLECTION.test(type) || NEVER_THROWS.test(type) || type === 'String') && !typeNamed(file, type);
  return isKnown && !/^(getBytes|wait|clone)$/.test(call.name);
}

/** All that the run is allowed to throw where it stands. Declaring more than it does throw is harmless. */
function thrownBy(helper: Helper): string[] {
  const { subject, flow } = helper;
  const caught = handlersAround(flow).flatMap(({ types }) => types);
  const declared = flow.host.children.find(({ syntax }) => syntax === 'throws')?.children ?? [];
  const types = [...caught, ...declared].map((type) => textOf(subject.outline, type));
  const checked = [...new Set(types)].filter((type) => !UNCHECKED.test(type));
  return checked.length && mayThrowChecked(helper) ? checked : [];
}

function signatureOf(helper: Helper, returned: string, thrown: string[]): string[] {
  const { outline, fn } = helper.subject;
  const vocabulary = vocabularyOf(helper, returned, ...thrown);
  const isGeneric = fn.typeParameters?.children.some((parameter) =>
    vocabulary.has(findAll(parameter, 'typeName')[0]?.text ?? ''),
  );
  const head = [
    'private',
    ...when(fn.isStatic, 'static'),
    ...when(isGeneric, typeText(outline, fn.typeParameters) ?? ''),
    returned,
    helper.name,
  ].join(' ');
  const parameters = helper.parameters.map(({ name, type }) => `${type ?? UNKNOWN} ${name}`).join(', ');
  const tail = `)${thrown.length ? ` throws ${thrown.join(', ')}` : ''} {`;
  const fits = outline.lines.indentAt(fn.start).length + `${head}(${parameters}${tail}`.length <= WIDTH;
  return fits ? [`${head}(${parameters}${tail}`] : [`${head}(`, `\t\t${parameters}${tail}`];
}

function write(helper: Helper): Writing {
  const { subject, flow } = helper;
  const { fn } = subject;
  const thrown = thrownBy(helper);
  const writing = plainWriting(helper, {
    booleanType: 'boolean',
    signature: (_, returned) => signatureOf(helper, returned ? (returned.type ?? UNKNOWN) : 'void', thrown),
  });
  const isInLambda = flow.host.form === 'closure';
  return {
    ...writing,
    beside: declarationAround(fn),
    doubts: [
      ...typesToFillIn(crossingSlots(helper)),
      ...crossingSlots(helper).flatMap((slot) => slotDoubt(slot, helper) ?? []),
      ...when(isInLambda && helper.returnsValue, 'Write the type that the lambda returns.'),
      ...when(
        isInLambda && mayThrowChecked(helper),
        'Declare the checked exceptions that the lambda may throw, if any.',
      ),
      ...when(
        fn.form === 'closure' || fn.parent?.kind !== 'type',
        'Put the helper in a class, as `static` if its caller is.',
      ),
      ...when(isRethrown(helper, thrown), 'Narrow the `throws` clause: a handler throws its exception on.'),
      ...when(
        fn.form === 'constructor' && !fn.parameterList && fn.name !== '(initializer)',
        'A compact constructor sets its fields from its parameters: check what the helper needs.',
      ),
      ...when(
        setsFinalField(helper),
        'A `final` field can only be set by the constructor itself. Return its value instead.',
      ),
    ],
  };
}

function slotDoubt({ name, type, variable }: Slot, { subject, flow }: Helper): Prose | undefined {
  const declarer = variable && declarerOf(variable);
  if (
    variable?.declaration.reach === 'flow' &&
    (contains(flow, variable.declaration) || !isBoundAround(declarer, flow))
  )
    return `${code(name)} is bound by a pattern, and only where that pattern matched.`;
  const isConstant =
    declarer?.kind === 'binding' &&
    !declarer.mutable &&
    /^([a-z]+|String)$/.test(type ?? '') &&
    declarer.values.some((value) => !varies(value, subject));
  return isConstant && isNeededAsConstant(variable?.references ?? [], subject)
    ? `${code(name)} is a compile-time constant, and would no longer be one.`
    : undefined;
}

function isBoundAround(test: Node | undefined, flow: RunFlow): boolean {
  const arm = test && enclosing(test, 'arm');
  return arm !== undefined && contains(arm.condition, test ?? arm) && contains(arm.body, flow);
}

/** As a case label, to narrow without a cast, to be interned, or to decide a branch for the compiler. */
function isNeededAsConstant(references: Node[], subject: Subject): boolean {
  return references.slice(1).some(({ parent }) => {
    if (parent?.kind === 'binary') return !varies(parent, subject);
    return parent?.kind !== 'call' && parent?.kind !== 'index';
  });
}

/** The compiler knows what a rethrown exception can be only from the `try` block that it sees. */
function isRethrown({ subject, flow, parameters }: Helper, thrown: string[]): boolean {
  const scopes = scopesOf(subject.outline);
  const rethrows = (within: Node, { variable }: Handler): boolean =>
    findAll(within, 'exit').some(
      ({ form, values: [value] }) =>
        form === 'throw' && value?.kind === 'name' && scopes.variableOf(value)?.declaration === variable,
    );
  const isBroad = ({ types }: Handler): boolean =>
    types.some((type) => !UNCHECKED.test(textOf(subject.outline, type)));
  const own = enclosing(flow.run[0], 'handler');
  const isPassed = own && parameters.some(({ variable }) => variable?.declaration === own.variable);
  if (isPassed && isBroad(own) && flow.run.some((statement) => rethrows(statement, own))) return true;
  return (
    thrown.length > 0 &&
    handlersAround(flow).some((handler) => isBroad(handler) && rethrows(handler, handler))
  );
}

function setsFinalField({ subject: { outline, fn }, flow }: Helper): boolean {
  if (fn.form !== 'constructor' && fn.parameterList) return false;
  const locals = new Set<Node>([...flow.mentions.values()].flat());
  const targets = flow.nodes.flatMap((node) => (node.kind === 'assignment' ? node.targets : []));
  return targets.some((target) => {
    const name = target.kind === 'member' ? target.name : textOf(outline, target);
    const field = fieldNamed(outline, enclosing(fn, 'type'), name);
    // A constructor that was pasted without its class does not show which fields are final.
    const isUnseen =
      outline.frame && (target.kind === 'member' ? target.object.kind === 'self' : target.kind === 'name');
    return !locals.has(target) && (field ? !field.mutable : Boolean(isUnseen));
  });
}

export const javaExtraction: ExtractionFacet = {
  functionName: camelCase,
  mostResults: 1,
  typeOf: (variable, subject) => typerOf(subject).ofValue(variable),
  argumentFor,
  pathArgumentFor: argumentFor,
  obstacle,
  write,
};
