import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Exit } from '../../src/engine/outline/nodes';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import { typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isFresh } from '../../src/engine/semantics/variables';
import type { Edit } from '../../src/engine/text/edits';
import { camelCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import {
  answerToGoOn,
  asking,
  declarationAround,
  namesOf,
  needsClosingReturn,
  outersOf,
  returning,
  typesToFillIn,
  vocabularyOf,
  when,
} from '../shared/extraction';
import { splitList } from '../shared/typing';
import { argumentFor } from './arguments';
import { doubtsAbout } from './extraction-doubts';
import { errorVariable, fillersOf, isScopeOf, passesFailure } from './failures';
import { hasField } from './package';
import { passingOf, zeroOf } from './passing';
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
  if (ending === 'answers') return ['bool'];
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
  const [own] = self?.names ?? [];
  const isVisible =
    own && scopesOf(subject.outline).lookUp(own.text, helper.flow.run[0])?.declaration === own;
  const name = isVisible ? own.text : '_';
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
  const skip = [
    'return',
    answerToGoOn(helper) ?? [...namesOf(results), ...when(ending === 'fails', 'nil')].join(', '),
  ]
    .join(' ')
    .trim();
  const failures = failuresOf(helper).map((exit) => ({
    exit,
    zeros: results.map((slot) => zeroAt(exit, slot, subject)),
  }));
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
      ...failures.map(({ exit, zeros }) => withZeros(exit, zeros)),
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
      ...when(
        failures.some(({ zeros }) => zeros.includes(undefined)),
        'Write the zero values that go with an error.',
      ),
      ...when(
        method && /^\p{Lu}/u.test(name),
        'An exported method can satisfy an interface, or hide a promoted method: check that this one does neither.',
      ),
      ...when(
        method && hasField(subject, subject.fn.owner ?? '', name),
        `Rename ${code(name)}: the receiver has a field of that name.`,
      ),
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

/** Where a variable hides a name in the zero value, the result itself will do: nothing reads it beside an error. */
function zeroAt(exit: Exit, { name, type, variable }: Slot, subject: Subject): string | undefined {
  const scopes = scopesOf(subject.outline);
  const zero = zeroOf(type, subject);
  if (!zero?.split(/\W+/).some((word) => scopes.lookUp(word, exit)?.scope.parent)) return zero;
  return variable && scopes.lookUp(variable.name, exit) === variable ? name : undefined;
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
  const { flow, results, ending, leftBehind } = helper;
  if (ending === 'returns') return { lines: returning(helper, call), declared: [] };
  if (!results.length) {
    const lines = ending === 'fails' ? passingOn(helper, `err := ${call}; `, 'err') : asking(helper, call);
    return { lines: [...lines, ...declarations(leftBehind)], declared: leftBehind };
  }

  const errors = ending === 'fails' ? [errorVariable(helper)] : [];
  const newErrors = errors
    .filter(({ isNew }) => isNew)
    .map(({ name }) => ({ name, outer: name, type: 'error' }));
  const fresh = [...results.filter((slot) => isFresh(flow, slot)), ...newErrors];
  // `:=` would hide a variable of an outer block rather than set it.
  const isShort =
    fresh.length > 0 &&
    results.every(({ variable }) => variable && isScopeOf(flow.run[0].parent, variable.scope));
  const before = isShort ? [] : fresh;
  const after = leftBehind.filter(({ outer }) => outer !== errors[0]?.name);
  const targets = [...outersOf(results), ...errors.map(({ name }) => name)];
  const lines = [
    ...declarations(before),
    `${targets.join(', ')} ${isShort ? ':=' : '='} ${call}`,
    ...errors.flatMap(({ name }) => passingOn(helper, '', name)),
    ...declarations(after),
  ];
  return { lines, declared: [...before, ...after] };
}

function declarations(slots: Slot[]): string[] {
  return slots.map((slot) => declaration(slot.outer, slot));
}

function passingOn(helper: Helper, initialiser: string, error: string): string[] {
  const fillers = failuresOf(helper)
    .slice(0, 1)
    .flatMap((exit) => fillersOf(helper.subject.outline, exit));
  return [`if ${initialiser}${error} != nil {`, `\treturn ${[...fillers, error].join(', ')}`, '}'];
}

export const goExtraction: ExtractionFacet = {
  functionName: camelCase,
  mostResults: 3,
  hasDefaultValues: true,
  typeOf: (variable, subject) => typerOf(subject).ofValue(variable),
  argumentFor,
  obstacle,
  passesFailure,
  write,
};
