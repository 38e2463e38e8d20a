// Which expressions are sure to be whole numbers. Only between those is `a >= b` the opposite of `a < b`.
import type { Subject } from '../../src/engine/language/subject';
import type { Binding, Name, Node, Parameter } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { bare, findAll, isSelf } from '../../src/engine/outline/walk';
import { scopesOf } from '../../src/engine/semantics/scopes';

/** A `count` is an integer that is never negative. */
export type Whole = 'count' | 'integer';

export interface IntegerRules {
  /** Match a declared type as written. */
  signed?: RegExp;
  unsigned?: RegExp;
  /** A variable keeps the type of its first value. */
  isStatic: boolean;
  /** Whether a use that looks like a read may hand the variable out, to be given a value of any type. */
  mayLend?(use: Name): boolean;
  /** What the language's own lengths, indices and casts give. */
  known(node: Node, subject: Subject): Whole | undefined;
}

/** The binding or parameter that declares this name and no other. */
export function declarationOf({ outline }: Subject, name: Name): Binding | Parameter | undefined {
  const declaration = scopesOf(outline).variableOf(name)?.declaration;
  const holder = declaration?.parent;
  if (holder?.kind === 'parameter') return holder.names.length === 1 && !holder.isRest ? holder : undefined;
  return holder?.kind === 'binding' &&
    holder.names.length === 1 &&
    holder.target.start === declaration?.start &&
    holder.target.end === declaration.end
    ? holder
    : undefined;
}

/** The declared type of a variable, as written; empty when there is none or the node is no variable. */
export function declaredType(subject: Subject, node: Node): string {
  const type = node.kind === 'name' ? declarationOf(subject, node)?.type : undefined;
  return type ? textOf(subject.outline, type) : '';
}

/** The type that the file gives a field of `self`, or the result of one of its plain functions. */
function typeInFile({ file, fn, outline }: Subject, node: Node): string {
  if (
    node.kind === 'call' &&
    node.callee?.kind === 'name' &&
    !scopesOf(outline).variableOf(node.callee)?.scope.parent
  ) {
    const [callee, ...namesakes] = file.units.filter(({ name }) => name === node.name);
    return callee?.returnType && !callee.owner && !namesakes.length ? textOf(file, callee.returnType) : '';
  }
  if (node.kind !== 'member' || !isSelf(node.object)) return '';
  const fields = findAll(file.root, 'type')
    .filter(({ name }) => name === fn.owner)
    .flatMap(({ members }) =>
      members.flatMap((member) => (member.kind === 'declaration' ? member.bindings : [])),
    );
  const type = fields.find(({ target }) => textOf(file, target).split(/,\s*/).includes(node.name))?.type;
  return type ? textOf(file, type) : '';
}

function ofType({ signed, unsigned }: IntegerRules, type: string): Whole | undefined {
  if (unsigned?.test(type)) return 'count';
  return signed?.test(type) ? 'integer' : undefined;
}

function keepsIntegers({ isStatic }: IntegerRules, operator: string): boolean {
  return /^([-+*&|]|<<|>>)$/.test(operator) || (isStatic && (operator === '/' || operator === '%'));
}

type Ask = (node: Node) => Whole | undefined;

const DEEPEST = 6;

export function wholeOf(
  rules: IntegerRules,
  subject: Subject,
  expression: Node,
  depth = 0,
): Whole | undefined {
  if (depth > DEEPEST) return undefined;
  const node = bare(expression);
  const of: Ask = (inner) => wholeOf(rules, subject, inner, depth + 1);
  const isWhole = (inner: Node): boolean => of(inner) !== undefined;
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
      return keepsIntegers(rules, node.operator) && node.children.every(isWhole) ? 'integer' : undefined;
    case 'name':
      return ofVariable(rules, subject, node, of);
    default:
      return rules.isStatic ? ofType(rules, typeInFile(subject, node)) : undefined;
  }
}

function ofVariable(rules: IntegerRules, subject: Subject, name: Name, of: Ask): Whole | undefined {
  const variable = scopesOf(subject.outline).variableOf(name);
  if (!variable || variable.references.some((use) => rules.mayLend?.(use))) return undefined;
  const type = declaredType(subject, name);
  const start = type ? ofType(rules, type) : ofFirstValue(subject, name, of);
  if (isFixed(variable) || (rules.isStatic && type)) return start;
  if (rules.isStatic) return start && 'integer';
  const isAssignedFirst = variable.declaration.access === 'write' && variable.scope.parent !== undefined;
  return (start || isAssignedFirst) && staysWhole(variable, of) ? 'integer' : undefined;
}

function ofFirstValue(subject: Subject, name: Name, of: Ask): Whole | undefined {
  const declaration = declarationOf(subject, name);
  const [first] = declaration?.kind === 'binding' ? declaration.values : [];
  return first && of(first);
}

/** It has its first value wherever it can be read. */
export function isFixed({ declaration, references }: Variable): boolean {
  return (
    declaration.reach !== 'function' &&
    references.every((use) => use === declaration || use.access === 'read')
  );
}

/** A hoisted `var` is undefined until its declaration runs. */
function staysWhole({ references }: Variable, of: Ask): boolean {
  return references.every(({ access, reach, parent }) => {
    if (access === 'read' || access === 'declare') return reach !== 'function' && reach !== 'outer';
    return (
      parent?.kind === 'assignment' && /^(\+\+|--|[-+]?=)$/.test(parent.operator) && parent.values.every(of)
    );
  });
}
