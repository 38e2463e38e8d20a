// A function's knobs, and what each call sets them to.
import { spellingsFor } from '../../language/language';
import type { Subject } from '../../language/subject';
import type { Node, Parameter, Value } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { bare, findAll } from '../../outline/walk';
import { isLocal } from '../../semantics/scopes';
import { groupedBy, sole } from '../../text/collections';
import type { Caller } from '../callers';
import { argumentsOf, labelled, parametersOf, type Argument } from './usage';

export interface Setting {
  caller: Caller;
  /** Absent where the call leaves the knob at its default. */
  argument?: Argument;
  /** A constant, or an expression of another parameter. Absent for any other value. */
  value?: string;
  /** What a literal stands for. */
  constant?: Value;
  isComputed: boolean;
}

export interface Knob {
  name: string;
  parameter: Parameter;
  /** It is a field of the options record that `parameter` takes. */
  isOption: boolean;
  settings: Setting[];
}

const CONSTANT_NAME = /^(?:\w+\.)?[A-Z][A-Z_\d]+$/;

/** `3`, `-1`, `UTF_8`, `5 * time.Second`. */
function isConstant(node: Node, outline: Outline): boolean {
  const factors = node.kind === 'binary' && node.operator === '*' ? [node.left, node.right] : [node];
  return factors.every((factor) => {
    const inner = factor.kind === 'unary' && factor.operator === '-' ? factor.operand : factor;
    if (inner.kind === 'literal') return !inner.children.length;
    return (
      [CONSTANT_NAME, spellingsFor(outline).constant].some((pattern) =>
        pattern?.test(textOf(outline, inner)),
      ) && !findAll(inner, 'name').some((name) => isLocal(name, outline))
    );
  });
}

/** `len(items)` or `items.length`, where `items` is passed too: the same, said of that parameter. */
function derived(caller: Caller, value: Node, passed: Map<Parameter, Argument>): string | undefined {
  const step = bare(value);
  if (
    (step.kind !== 'call' && step.kind !== 'member') ||
    !spellingsFor(caller.outline).length.test(step.name)
  )
    return undefined;
  const input = step.kind === 'member' ? step.object : (step.arguments[0] ?? step.receiver);
  const { outline } = caller;
  const source =
    input && [...passed].find(([, other]) => codeOf(outline, other.value) === codeOf(outline, input));
  const name = source?.[0].names[0]?.text;
  return (
    input &&
    name &&
    outline.text.slice(value.start, input.start) + name + outline.text.slice(input.end, value.end)
  );
}

function settingTo(node: Node | undefined, outline: Outline): Omit<Setting, 'caller'> {
  const value = node && isConstant(node, outline) ? textOf(outline, node) : undefined;
  return { value, constant: node && constantValueOf(node), isComputed: false };
}

function settingOf(
  caller: Caller,
  parameter: Parameter,
  passed: Map<Parameter, Argument>,
  subject: Subject,
): Setting {
  const argument = passed.get(parameter);
  const { defaultValue } = parameter;
  if (!argument)
    return {
      caller,
      ...settingTo(defaultValue?.kind === 'literal' ? defaultValue : undefined, subject.outline),
    };
  const value = derived(caller, argument.value, passed);
  return {
    caller,
    argument,
    ...(value ? { value, isComputed: true } : settingTo(argument.value, caller.outline)),
  };
}

/** The fields of the record literals that calls pass for a parameter. */
function optionsOf(parameter: Parameter, settings: Setting[]): Knob[] {
  const fields = settings.flatMap(({ caller, argument }) => {
    const record =
      argument?.value.kind === 'collection' && argument.value.form === 'record' ? argument.value : undefined;
    return (record?.children ?? []).flatMap((child) => {
      const field = labelled(caller, child);
      return field ? { caller, field } : [];
    });
  });
  return [...groupedBy(fields, ({ field }) => field.label)].map(([name, uses]) => ({
    name,
    parameter,
    isOption: true,
    settings: uses.map(({ caller, field }) => ({
      caller,
      argument: field,
      ...settingTo(field.value, caller.outline),
    })),
  }));
}

/** None when some call cannot be read. */
export function knobsSetBy(callers: Caller[], subject: Subject): Knob[] {
  const calls = callers.flatMap((caller) => {
    const passed = argumentsOf(caller, subject);
    return passed ? { caller, passed } : [];
  });
  if (calls.length < callers.length) return [];
  return parametersOf(subject).flatMap((parameter) => {
    const settings = calls.map(({ caller, passed }) => settingOf(caller, parameter, passed, subject));
    const options = optionsOf(parameter, settings);
    const name = sole(parameter.names)?.text;
    return options.length || !name || parameter.isRest
      ? options
      : { name, parameter, isOption: false, settings };
  });
}
