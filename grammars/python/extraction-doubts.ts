// Where Python ties code to its frame, its class, or the life of a name.
import type { Helper } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, enclosing, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import {
  isReassigned,
  mentionsAfter,
  mentionsInside,
  mentionsOutside,
} from '../../src/engine/semantics/variables';
import { anyOf } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { present } from '../shared/declarations';
import { when, wordsOfCode } from '../shared/extraction';
import { doubtAboutReadingByName, objectToNewName } from './reflection';

const COUNTS_FRAMES = /\bstacklevel\b|\bwarn\(|\b(?:extract|print|format)_stack\b|\binspect\.stack\b/;
/** Objects that do something when their last reference goes. */
const FINALISED = /Temporary\w+\(|\bweakref\b|\bopen\(|\bsocket\(|Popen\(/;
const CONSUMES_AT_ONCE = anyOf(
  'sum any all min max sorted list tuple set frozenset dict join extend update Counter next',
);

export function doubtsAbout(helper: Helper): Prose[] {
  const { subject, flow } = helper;
  const { outline, fn } = subject;
  const words = wordsOfCode(outline, flow);
  const generics = fn.typeParameters ? findAll(fn.typeParameters, 'name') : [];
  const catchesStop = (above: Node): boolean =>
    (above.kind === 'try' || above.kind === 'region') && wordsOfCode(outline, above).has('StopIteration');
  return [
    ...present(objectToNewName(subject), doubtAboutReadingByName(subject, flow)),
    ...when(
      COUNTS_FRAMES.test(bareCodeOf(outline, flow)),
      'The helper adds a frame to the stack: adjust what counts frames, such as `stacklevel`.',
    ),
    ...when(
      helper.isAsync && [...ancestors(flow.run[0])].some(catchesStop),
      'Catch `StopIteration` in the helper: on leaving a coroutine it becomes a `RuntimeError`.',
    ),
    ...when(
      generics.some((name) => words.has(name.text)),
      'Give the helper the type parameters that it names.',
    ),
    ...[...flow.mentions.keys()].flatMap((variable) => variableDoubt(helper, variable) ?? []),
  ];
}

const usesWeakReferences = remembered((file: Outline) =>
  /\b(?:import|from) (?:[\w.]+,)*weakref/.test(bareCodeOf(file)),
);

function variableDoubt(helper: Helper, variable: Variable): Prose | undefined {
  const { subject, flow } = helper;
  const name = code(variable.name);
  const isConfined = variable.references.every((reference) => contains(flow, reference));
  const crosses = [...flow.inputs, ...flow.outputs].includes(variable);
  const isDeleted = variable.references.some(
    (reference) =>
      isUnbinding(reference) && (crosses || !isConfined) && (crosses || !isHandlerName(reference)),
  );
  if (isDeleted && !isOnlyInItsHandler(flow, variable))
    return `${name} is deleted on some path, and a copy of it would not be.`;
  if (isSeenByGenerator(flow, variable))
    return `A generator expression reads ${name} later, when it may have changed.`;
  const changesHere = isReassigned(variable, mentionsInside(flow, variable));
  if (changesHere && mentionsOutside(flow, variable).some((mention) => holdsResource(mention, subject)))
    return `What ${name} held would be released only when the helper returns, later than it is now.`;
  const dies = !flow.outputs.includes(variable) && !helper.isLast;
  const isFinalised = mentionsInside(flow, variable).some((mention) => holdsResource(mention, subject));
  return dies && isFinalised
    ? `${name} would be released when the helper returns, sooner than it is now.`
    : undefined;
}

function isHandlerName(name: Name): boolean {
  return enclosing(name, 'handler')?.variable === name;
}

function isUnbinding(name: Name): boolean {
  return (
    isHandlerName(name) ||
    [name.parent, name.parent?.parent].some(
      (above) => above?.syntax === 'delete_statement' && name.access !== 'read',
    )
  );
}

/** A caught error that the run only reads, from inside its handler. */
function isOnlyInItsHandler(flow: RunFlow, variable: Variable): boolean {
  const isBoundAround = [...ancestors(flow.run[0])].some(
    (above) => above.kind === 'handler' && above.variable?.text === variable.name,
  );
  return isBoundAround && mentionsInside(flow, variable).every(({ access }) => access === 'read');
}

/** A generator expression that is kept is a closure. */
function isSeenByGenerator(flow: RunFlow, variable: Variable): boolean {
  const lazy = variable.references.filter((name) =>
    [...ancestors(name)].some((above) => isLazyPart(above, name) && !contains(above, variable.scope)),
  );
  const inside = lazy.filter((name) => contains(flow, name));
  const changesHere = isReassigned(variable, mentionsInside(flow, variable));
  const isRepeated = enclosing(flow.run[0], 'loop') !== undefined;
  return (
    (changesHere && lazy.length > inside.length) ||
    (inside.length > 0 &&
      (isReassigned(variable, mentionsAfter(flow, variable)) || (changesHere && isRepeated)))
  );
}

function isLazyPart(node: Node, name: Name): boolean {
  if (node.kind !== 'comprehension' || node.syntax !== 'generator_expression') return false;
  const isConsumed = node.parent?.kind === 'call' && CONSUMES_AT_ONCE.test(node.parent.name);
  return !isConsumed && !(node.source && contains(node.source, name));
}

/** The classes that have or inherit a `__del__`, and the functions that name one of them, and so may give one. */
const finalisedIn = remembered((file: Outline): Set<string> => {
  const found = new Set(file.units.flatMap(({ name, owner }) => (name === '__del__' && owner) || []));
  const types = found.size ? findAll(file.root, 'type', walk) : [];
  for (const known of found) {
    const heirs = types.filter(({ bases }) => bases.includes(known));
    const makers = file.units.filter((fn) => findAll(fn, 'call').some(({ name }) => name === known));
    for (const { name } of [...heirs, ...makers]) found.add(name);
  }
  return found;
});

function holdsResource({ parent, access }: Name, { outline, file }: Subject): boolean {
  if (access === 'read' || parent?.kind !== 'assignment') return false;
  const [value] = parent.values;
  if (value?.kind !== 'call') return false;
  return (
    finalisedIn(file).has(value.name) ||
    FINALISED.test(bareCodeOf(outline, value)) ||
    usesWeakReferences(file)
  );
}
