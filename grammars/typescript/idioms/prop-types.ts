// The type that a variable has as a prop of a new component.
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import type { Variable } from '../../../src/engine/outline/variable';
import { findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { declarerOf, typeText } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { contains } from '../../../src/engine/text/span';
import { conditionsOf } from '../conditions';
import { elementOf } from '../types';

const STATE = /^(?:React\.)?useState(?:<([^\n]+?)>\(.*\)|\((?:(true|false)|(\d+)|(['"]).*\4)\))$/;

/** Of the value or the setter that `useState` gives. */
function stateType(
  { references, declaration }: Variable,
  declarer: Node,
  subject: Subject,
): string | undefined {
  const [value] = declarer.kind === 'binding' ? declarer.values : [];
  const [call, written, boolean, number] = (value && STATE.exec(textOf(subject.outline, value))) ?? [];
  if (!call || call.endsWith('()') || declaration.parent?.syntax !== 'array_pattern') return undefined;
  const type = written ?? (boolean ? 'boolean' : number ? 'number' : 'string');
  if (subject.outline.text.charAt(declaration.start - 1) === '[') return type;
  const takesValues = references
    .slice(1)
    .every(
      (use) =>
        use.parent?.kind === 'call' &&
        use.parent.callee === use &&
        use.parent.arguments[0]?.kind !== 'function',
    );
  return takesValues ? `(value: ${type}) => void` : undefined;
}

function fieldType(record: Node, name: string, { outline }: Subject): string | undefined {
  if (record.kind === 'typeName') return `${record.text}['${name}']`;
  const fields = record.syntax === 'object_type' ? record.children : [];
  const field = fields.find((one) => textOf(outline, one).startsWith(`${name}:`));
  return typeText(outline, field?.children[1]);
}

function typeOf(variable: Variable, subject: Subject): string | undefined {
  const semantics = semanticsOf(subject);
  const { written } = semantics.typeOfVariable(variable);
  const declarer = declarerOf(variable);
  if (written || !declarer) return written;
  if (declarer.kind !== 'parameter') return stateType(variable, declarer, subject);
  const { declaration, scope, name } = variable;
  if (declaration.syntax === 'shorthand_property_identifier_pattern')
    return declaration.parent?.parent === declarer && declarer.type && !declarer.defaultValue
      ? fieldType(declarer.type, name, subject)
      : undefined;
  const call = scope.parent;
  if (
    scope.kind !== 'function' ||
    call?.kind !== 'call' ||
    call.name !== 'map' ||
    declaration.parent !== declarer
  )
    return undefined;
  const list = call.receiver?.kind === 'name' ? semantics.variableOf(call.receiver) : undefined;
  const item = elementOf(
    list && list !== variable
      ? typeOf(list, subject)
      : call.receiver && semantics.typeOf(call.receiver).written,
  );
  return item && [item, 'number'][scope.parameters.indexOf(declarer)];
}

export function propType(variable: Variable, part: Node, subject: Subject): string | undefined {
  const { fn } = subject;
  const type = typeOf(variable, subject);
  // Out there, a test around the part or before it no longer narrows the type.
  const narrows = (node: Node): boolean =>
    node.start < part.start &&
    (contains(node, part) || node.kind === 'branch') &&
    conditionsOf(node).some(
      (test) => test.end <= part.start && variable.references.some((use) => contains(test, use)),
    );
  const isNarrowed = !elementOf(type) && someNode(fn.body, narrows, walk);
  const isOwn = fn.typeParameters ?? findAll(fn, 'type', walk)[0];
  return isNarrowed || isOwn || /\btypeof\b/.test(type ?? '') ? undefined : type;
}
