import type { Subject } from '../../language/subject';
import type { Node, Parameter } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import type { FunctionNotes } from '../../verdict/notes';
import type { Caller, CallersInView } from '../callers';

/** A function's interface, beside the calls of it. */
export interface InterfaceUsage {
  subject: Subject;
  callers: CallersInView;
  answers: FunctionNotes['answers'];
}

/** With fewer calls, what they share may be chance. */
export const FEWEST_CALLS = 3;

export interface Argument {
  /** With its label, if it has one. */
  node: Node;
  value: Node;
}

export function parametersOf({ fn }: Subject): Parameter[] {
  return fn.parameters.filter(({ isSelf }) => !isSelf);
}

/** `name=value` or `name: value`, which the outline leaves as a plain node that ends with the value. */
export function labelled(
  { outline }: Pick<Caller, 'outline'>,
  node: Node,
): (Argument & { label: string }) | undefined {
  const value = node.children.at(-1);
  const label =
    value &&
    node.kind === 'other' &&
    /^(\w+)\s*[=:]\s*$/.exec(outline.text.slice(node.start, value.start))?.[1];
  return value && label ? { node, value, label } : undefined;
}

/** What a call passes for each parameter. Undefined when a spread hides that. */
export function argumentsOf(caller: Caller, subject: Subject): Map<Parameter, Argument> | undefined {
  const parameters = parametersOf(subject);
  const passed = new Map<Parameter, Argument>();
  for (const [index, node] of caller.call.arguments.entries()) {
    const named = labelled(caller, node);
    const parameter = named
      ? parameters.find(({ names }) => names[0]?.text === named.label)
      : parameters[index];
    const isSpread = node.kind === 'other' && /^(?:\.\.\.|\*)|\.\.\.$/.test(textOf(caller.outline, node));
    if (!parameter || parameter.isRest || isSpread) return undefined;
    passed.set(parameter, named ?? { node, value: node });
  }
  return passed;
}
