// Which expressions are sure to be whole numbers. Only between those is `a >= b` the opposite of `a < b`.
import type { Binding, Name, Node, Parameter } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { scopesOf, type Variable } from '../../src/engine/outline/scopes';
import { bare } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';

/** A `count` is an integer that is never negative. */
export type Whole = 'count' | 'integer';

export interface IntegerRules {
  /** Match a declared type as written. */
  signed: RegExp;
  unsigned?: RegExp;
  /** A variable keeps the type of its first value. */
  isStatic: boolean;
  /** What the language's own lengths, indices and casts give. */
  known(node: Node, subject: Subject): Whole | undefined;
}

/** The binding or parameter that declares this name and no other. */
export function declarationOf({ outline }: Subject, name: Name): Binding | Parameter | undefined {
  const declaration = scopesOf(outline).variableOf(name)?.declaration;
  const parent = declaration?.parent?.kind === 'other' ? declaration.parent.parent : declaration?.parent;
  if (parent?.kind === 'parameter')
    return parent.names.length === 1 && !parent.isRest && isPlain(parent, declaration) ? parent : undefined;
  const isWholeTarget =
    parent?.kind === 'binding' &&
    parent.target.start === declaration?.start &&
    parent.target.end === declaration.end;
  return isWholeTarget ? parent : undefined;
}

function isPlain(parameter: Parameter, name: Name | undefined): boolean {
  return name?.parent === parameter;
}

/** The declared type of a variable, as written; empty when there is none or the node is no variable. */
export function declaredType(subject: Subject, node: Node): string {
  const type = node.kind === 'name' ? declarationOf(subject, node)?.type : undefined;
  return type ? textOf(subject.outline, type) : '';
}

const KEEPS_INTEGERS = new Set(['+', '-', '*', '&', '|', '<<', '>>']);
const DEEPEST = 6;

export function wholeOf(
  rules: IntegerRules,
  subject: Subject,
  expression: Node,
  depth = 0,
): Whole | undefined {
  if (depth > DEEPEST) return undefined;
  const node = bare(expression);
  const isWhole = (inner: Node): boolean => wholeOf(rules, subject, inner, depth + 1) !== undefined;
  const known = rules.known(node, subject);
  if (known) return known;
  switch (node.kind) {
    case 'literal':
      return /^(0x[\da-f_]+|\d[\d_]*)(l|[ui](\d+|size))?$/i.test(textOf(subject.outline, node))
        ? 'integer'
        : undefined;
    case 'unary':
      return node.operator === '-' && isWhole(node.operand) ? 'integer' : undefined;
    case 'binary':
      return KEEPS_INTEGERS.has(node.operator) && isWhole(node.left) && isWhole(node.right)
        ? 'integer'
        : undefined;
    case 'name':
      return ofVariable(rules, subject, node, isWhole);
    default:
      return undefined;
  }
}

function ofVariable(
  rules: IntegerRules,
  subject: Subject,
  name: Name,
  isWhole: (node: Node) => boolean,
): Whole | undefined {
  const type = declaredType(subject, name);
  if (rules.unsigned?.test(type)) return 'count';
  if (type && rules.isStatic) return rules.signed.test(type) ? 'integer' : undefined;
  const variable = scopesOf(subject.outline).variableOf(name);
  const declaration = declarationOf(subject, name);
  const [first] = declaration?.kind === 'binding' ? declaration.values : [];
  const startsWhole = rules.signed.test(type) || (first !== undefined && isWhole(first));
  if (rules.isStatic) return startsWhole ? 'integer' : undefined;
  const isAssignedFirst = variable?.declaration.access === 'write' && variable.scope.parent !== undefined;
  return variable && (startsWhole || isAssignedFirst) && staysWhole(variable, isWhole)
    ? 'integer'
    : undefined;
}

function staysWhole({ references }: Variable, isWhole: (node: Node) => boolean): boolean {
  return references.every(({ access, parent }) => {
    if (access === 'read' || access === 'declare') return true;
    return (
      parent?.kind === 'assignment' &&
      /^(\+\+|--|[-+]?=)$/.test(parent.operator) &&
      parent.values.every(isWhole)
    );
  });
}
