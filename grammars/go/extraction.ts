import { isRead } from '../../src/engine/dataflow/liveness';
import type { RunFlow } from '../../src/engine/dataflow/run-flow';
import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/extraction/facet';
import { isFresh, mentionsInside, mentionsOutside } from '../../src/engine/extraction/variables';
import type { Exit, Name } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/scopes';
import { findAll, walk, walkFlow } from '../../src/engine/outline/walk';
import type { Edit } from '../../src/engine/text/edits';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  anyOf,
  camelCase,
  declarationAround,
  namesOf,
  needsClosingReturn,
  outersOf,
  returning,
  typesToFillIn,
  vocabularyOf,
  when,
} from '../shared/extraction';
import { declarerOf, splitList, typeText } from '../shared/typing';
import { argumentFor } from './arguments';
import { errorVariable, fillersOf, isScopeOf, passesFailure } from './failures';
import { identityDoubt, passingOf, zeroOf } from './passing';
import { resultTypes, typerOf } from './types';

const UNKNOWN = 'any';

function obstacle(flow: RunFlow): Prose | undefined {
  if (flow.nodes.some((node) => node.kind === 'call' && node.name === 'recover' && !node.receiver))
    return '`recover` stops a panic only when the deferred function calls it itself.';
  const { returnType, body } = flow.host;
  if (returnType && flow.exits.some(({ form, values }) => form === 'return' && !values.length))
    return 'A bare `return` gives back the named results, which a helper does not have.';
  const jumpsOver = findAll(body, 'exit', walkFlow).some(
    ({ form, start }) => form === 'goto' && start < flow.start,
  );
  return jumpsOver && flow.outputs.length
    ? 'A `goto` may jump over it, and so over what the call would declare.'
    : undefined;
}

/** `a, b int` for neighbours of one type. */
function parameterList(slots: Slot[]): string {
  const typeOf = (slot: Slot | undefined): string | undefined => slot && (slot.type ?? UNKNOWN);
  return slots
    .map((slot, at) => (typeOf(slot) === typeOf(slots[at + 1]) ? slot.name : `${slot.name} ${typeOf(slot)}`))
    .join(', ');
}

function returnedTypes({ subject, flow, ending, results }: Helper): string[] {
  if (ending === 'returns') return resultTypes(typeText(subject.outline, flow.host.returnType));
  return [...results.map(({ type }) => type ?? UNKNOWN), ...when(ending === 'fails', 'error')];
}

/** The function's type parameters, as declared and as passed on, when the helper names any. */
function genericsOf(helper: Helper): { declared: string; passed: string } {
  const declared = typeText(helper.subject.outline, helper.subject.fn.typeParameters) ?? '';
  const names = splitList(declared.slice(1, -1)).map((parameter) => parameter.replace(/ .*/, ''));
  const vocabulary = vocabularyOf(helper, ...returnedTypes(helper));
  return names.some((name) => vocabulary.has(name))
    ? { declared, passed: `[${names.join(', ')}]` }
    : { declared: '', passed: '' };
}

/** A helper is a method when it uses the receiver as it is, or the receiver's type parameters. */
function receiverOf(helper: Helper): { method?: Slot; parameter?: Slot } {
  const { subject, receiver } = helper;
  if (receiver)
    return passingOf(receiver, helper).slot === receiver ? { method: receiver } : { parameter: receiver };
  const self = subject.fn.parameters.find(({ isSelf }) => isSelf);
  const type = typeText(subject.outline, self?.type);
  const vocabulary = vocabularyOf(helper, ...returnedTypes(helper));
  const isNeeded = splitList(/\[(.*)\]/.exec(type ?? '')?.[1] ?? '').some((name) => vocabulary.has(name));
  const name = self?.names[0]?.text ?? '_';
  return isNeeded ? { method: { name, outer: name, type } } : {};
}

function write(helper: Helper): Writing {
  const { subject, name, results, locals, ending } = helper;
  const { method, parameter } = receiverOf(helper);
  const passings = [...(parameter ? [parameter] : []), ...helper.parameters].map((slot) =>
    passingOf(slot, helper),
  );
  const parameters = passings.map(({ slot }) => slot);
  const generics = genericsOf(helper);
  const types = returnedTypes(helper);
  const returned = types.length > 1 ? ` (${types.join(', ')})` : types.map((type) => ` ${type}`).join('');
  const receiver = method ? `(${method.name} ${method.type}) ` : '';
  const call = `${method ? `${method.outer}.` : ''}${name}${generics.passed}(${outersOf(parameters).join(', ')})`;
  const skip = ['return', [...namesOf(results), ...when(ending === 'fails', 'nil')].join(', ')]
    .join(' ')
    .trim();
  const zeros = ending === 'fails' ? results.map(({ type }) => zeroOf(type, subject)) : [];
  const site = callSite(helper, call);
  return {
    beside: declarationAround(subject.fn),
    side: 'after',
    gap: 1,
    opening: [
      `func ${receiver}${name}${generics.declared}(${parameterList(parameters)})${returned} {`,
      ...locals.map((slot) => `\t${declaration(slot.name, slot)}`),
    ],
    closing: [...when(needsClosingReturn(helper), `\t${skip}`), '}'],
    skip,
    edits: [
      ...passings.flatMap(({ edits }) => edits),
      ...failuresOf(helper).map((exit) => withZeros(exit, zeros)),
    ],
    call: site.lines,
    doubts: [
      ...typesToFillIn([...parameters, ...results, ...locals, ...site.declared]),
      ...passings.flatMap(({ doubt }) => doubt ?? []),
      ...(method?.variable ? [passingOf(method, helper).doubt ?? []].flat() : []),
      ...when(
        method?.name === '_' || (parameter && method === undefined && parameter.type?.includes('[')),
        'Give the helper the type parameters of the receiver.',
      ),
      ...when(zeros.includes(undefined), 'Write the zero values that go with an error.'),
      ...doubtsAbout(helper, site.declared),
    ],
  };
}

function declaration(name: string, { type }: Slot): string {
  return `var ${name} ${type ?? UNKNOWN}`;
}

function failuresOf({ flow, ending, skips }: Helper): Exit[] {
  return ending === 'fails' ? flow.exits.filter((exit) => !skips.includes(exit)) : [];
}

function withZeros({ start, values }: Exit, zeros: (string | undefined)[]): Edit {
  return {
    start,
    end: values.at(-1)?.start ?? start,
    text: `return ${zeros.map((zero) => `${zero ?? 'nil'}, `).join('')}`,
  };
}

/** The lines that call the helper, and the variables that they declare with `var`. */
function callSite(helper: Helper, call: string): { lines: string[]; declared: Slot[] } {
  const { subject, flow, results, ending } = helper;
  if (ending === 'returns') return { lines: returning(helper, call), declared: [] };
  const [failure] = failuresOf(helper);
  const error = failure && (results.length ? errorVariable(helper) : { name: 'err', isNew: true });
  const passOn =
    failure && error
      ? [`\treturn ${[...fillersOf(subject.outline, failure), error.name].join(', ')}`, '}']
      : [];
  const leftBehind = helper.leftBehind.filter(({ outer }) => !results.length || outer !== error?.name);
  const declare = (slots: Slot[]): string[] => slots.map((slot) => declaration(slot.outer, slot));
  if (!results.length) {
    const lines = error ? [`if err := ${call}; err != nil {`, ...passOn] : [call];
    return { lines: [...lines, ...declare(leftBehind)], declared: leftBehind };
  }

  const newError = error?.isNew ? [{ name: error.name, outer: error.name, type: 'error' }] : [];
  const fresh = [...results.filter((slot) => isFresh(flow, slot)), ...newError];
  // `:=` would hide a variable of an outer block rather than set it.
  const isShort =
    fresh.length > 0 &&
    results.every(({ variable }) => variable && isScopeOf(flow.run[0].parent, variable.scope));
  const declared = isShort ? [] : fresh;
  const targets = [...outersOf(results), ...(error ? [error.name] : [])].join(', ');
  const lines = [
    ...declare(declared),
    `${targets} ${isShort ? ':=' : '='} ${call}`,
    ...(error ? [`if ${error.name} != nil {`, ...passOn] : []),
    ...declare(leftBehind),
  ];
  return { lines, declared: [...declared, ...leftBehind] };
}

function doubtsAbout(helper: Helper, declared: Slot[]): Prose[] {
  const { subject, flow, results, locals, leftBehind } = helper;
  const { outline } = subject;
  const variables = [...flow.mentions.keys()];
  const typeWords = new Set([...locals, ...declared].flatMap(({ type }) => type?.split(/\W+/) ?? []));
  const hiding = findAll(subject.fn, 'name', walk).find(({ text, reach }) => reach && typeWords.has(text));
  const isResult = (variable: Variable): boolean =>
    flow.host.returnType !== undefined && contains(flow.host.returnType, variable.declaration);
  const setsResult = variables.some(
    (variable) =>
      isResult(variable) && mentionsInside(flow, variable).some(({ access }) => access !== 'read'),
  );
  const defers = findAll(flow.host.body, 'deferred', walkFlow).some(({ form }) => form === 'defer');
  const sharedTurns = flow.captured.filter(
    (variable) => declarerOf(variable)?.kind === 'loop' && !contains(flow, variable.declaration),
  );
  return [
    ...[...results, ...locals, ...leftBehind].flatMap((slot) => identityDoubt(slot, helper) ?? []),
    ...variables
      .filter((variable) => becomesUnused(variable, helper))
      .map(({ name }) => `${code(name)} would be set and never read on one side, which Go does not allow.`),
    ...variables
      .filter((variable) => mayChangeType(variable, helper))
      .map(
        ({ name }) => `${code(name)} would be declared anew by a \`:=\`: check that its type stays the same.`,
      ),
    ...sharedTurns.map(
      ({ name }) =>
        `A closure captures the loop variable ${code(name)}, which all turns share before Go 1.22.`,
    ),
    ...when(
      setsResult && defers,
      'A named result is set here, and after a panic a deferred call would find its old value.',
    ),
    ...when(
      hiding,
      `The variable ${code(hiding?.text ?? '')} hides a type or package that a new declaration names.`,
    ),
    ...when(
      /\bruntime\.(Caller|Callers|KeepAlive|SetFinalizer)\b|\.Helper\(\)/.test(
        textOf(outline, subject.fn.body),
      ),
      'The function depends on its place in the call stack: check the helper does the same.',
    ),
    ...variables
      .filter((variable) => mayBeField(variable, helper))
      .map(
        ({ name }) =>
          `${code(name)} before a colon may be a field or a variable: check what the helper needs.`,
      ),
  ];
}

/** In `T{a: 1}` only the type tells whether `a` is a variable. In `T{a: a}` it makes no difference. */
function mayBeField({ references }: Variable, { flow }: Helper): boolean {
  if (references.every((name) => contains(flow, name))) return false;
  const isKey = (name: Name): boolean =>
    name.parent?.syntax === 'keyed_element' && name.parent.children[0] === name;
  return references.filter(isKey).some((key) => {
    const pair = key.parent ?? key;
    const isMap = pair.parent?.parent?.children[0]?.syntax === 'map_type';
    return !isMap && !references.some((other) => other !== key && contains(pair, other));
  });
}

function becomesUnused(variable: Variable, { flow, results, leftBehind }: Helper): boolean {
  const reads = (names: Name[]): boolean => names.some((name) => isRead(name) && name.access !== 'update');
  const outside = mentionsOutside(flow, variable);
  if (!outside.length) return false;
  const isInput = flow.inputs.includes(variable);
  const isReturned = results.some((slot) => slot.variable === variable);
  const isSignature = !contains(flow.host.body, variable.declaration);
  const isDeclaredByCaller =
    isReturned ||
    !contains(flow, variable.declaration) ||
    leftBehind.some((slot) => slot.variable === variable) ||
    outside.some(({ reach }) => reach);
  const isIdleInHelper = !isInput && !isReturned && !reads(mentionsInside(flow, variable));
  return isIdleInHelper || (isDeclaredByCaller && !isInput && !isSignature && !reads(outside));
}

/** `a, x := …` only assigned to `x` while its declaration stood before it in the same function. */
function mayChangeType(variable: Variable, { subject, flow }: Helper): boolean {
  const isBorn = contains(flow, variable.declaration);
  const [first] = isBorn ? mentionsOutside(flow, variable) : mentionsInside(flow, variable);
  const isAnew = first?.reach !== undefined && !(isBorn ? flow.outputs : flow.inputs).includes(variable);
  return (
    isAnew &&
    !/^(err|ok)$/.test(variable.name) &&
    !/^(int|string|bool)$/.test(typerOf(subject).ofVariable(variable) ?? '')
  );
}

export const goExtraction: ExtractionFacet = {
  functionName: camelCase,
  variableName: camelCase,
  reserved: anyOf(`
    break case chan const continue default defer else fallthrough for func go goto if import interface map package
    range return select struct switch type var _ init main any append bool byte cap clear close copy delete error
    false float64 int iota len make max min new nil panic print println recover rune string true`),
  mostResults: 3,
  hasDefaultValues: true,
  typeOf: (variable, subject) => typerOf(subject).ofValue(variable),
  argumentFor,
  obstacle,
  passesFailure,
  write,
};
