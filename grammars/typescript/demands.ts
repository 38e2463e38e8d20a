// Whether the place where a value stands takes any string, number or boolean, or may ask for particular ones.
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { enclosing, someNode, walk } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { typeText } from '../../src/engine/semantics/declarations';
import { isOneOf } from '../../src/engine/text/collections';
import type { Type } from '../shared/typing';
import { elementOf, typerOf } from './types';

export function takesAny(type: string, node: Node, subject: Subject): boolean {
  const typer = typerOf(subject);
  const { parent } = node;
  switch (parent?.kind) {
    case 'binary':
      return (
        !/^[=!]=|^in$/.test(parent.operator) || parent.children.every((operand) => typer.of(operand) === type)
      );
    case 'assignment':
      return /^[-+*/%]/.test(parent.operator) || typer.of(parent.targets[0]) === type;
    case 'binding':
      return parent.type ? typeText(subject.outline, parent.type) === type : parent.mutable;
    case 'call':
      return expectedBy(parent, node, subject) === type;
    default:
      return false;
  }
}

function expectedBy(call: Call, argument: Node, subject: Subject): Type {
  const typer = typerOf(subject);
  const receiver = typer.of(call.receiver);
  const isLibrary = /^(console|Math)\.|^(\w*Error|String|Number)$/.test(
    textOf(subject.outline, call.callee ?? call),
  );
  if (isLibrary || (receiver === 'string' && call.name !== 'normalize')) return typer.of(argument);
  if (call.receiver && call.receiver.kind !== 'self') return elementOf(receiver);
  const target = functionNamed(subject.file, call.name, call.receiver && (subject.fn.owner ?? '?'));
  return typeText(subject.file, target?.parameters[call.arguments.indexOf(argument)]?.type);
}

/** A use that compiles with the declared type as it does with a narrower one. */
export function isIndifferent(use: Node, type: string, subject: Subject): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case 'group':
    case 'logical':
      return isIndifferent(parent, type, subject);
    case 'ternary':
      return parent.condition === use || isIndifferent(parent, type, subject);
    case 'binary':
      return parent.operator !== 'in' && !isComparedWithBoolean(use);
    case 'index':
      return parent.object === use || /^string$|\[\]$/.test(typerOf(subject).of(parent.object) ?? '');
    case 'exit':
      return typeText(subject.outline, enclosing(use, 'function')?.returnType) === type;
    default:
      return (
        isOneOf(parent?.kind, 'literal', 'member', 'not', 'unary', 'arm', 'loop') ||
        takesAny(type, use, subject)
      );
  }
}

/** `done === true` is an error where `done` is known to be false. */
export function isComparedWithBoolean({ parent }: Node): boolean {
  return parent?.kind === 'binary' && parent.right.kind === 'literal' && parent.right.form === 'boolean';
}

/** Whether the file has `true` or `false` as a type. */
export const asksForOneBoolean = remembered((file: Outline): boolean =>
  someNode(
    file.root,
    (node) => node.syntax === 'literal_type' && /^(?:true|false)$/.test(textOf(file, node)),
    walk,
  ),
);
