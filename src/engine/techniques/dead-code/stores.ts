// A statement that does nothing but give one local variable a value.
import type { Subject } from '../../language/subject';
import type { Name, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { bare, enclosing, findAll, walk } from '../../outline/walk';
import { isAliased } from '../../semantics/aliases';
import { valueGivenTo } from '../../semantics/assigned-values';
import { ownerOf } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';

export interface Store {
  statement: Node;
  name: Name;
  variable: Variable;
  /** `=` for a declaration too. */
  operator: string;
  /** None in `count++` or `let total`. */
  value: Node | undefined;
  declares: boolean;
}

const readsByName = remembered(({ fn, language }: Subject) =>
  findAll(fn, 'call', walk).some(({ name }) => language.spellings.readsVariables.test(name)),
);

/** Undefined too where other code could see the variable, or the statement gives its block a value. */
export function storeAt(subject: Subject, node: Node | undefined): Store | undefined {
  const inner = node && (node.kind === 'declaration' ? sole(node.bindings) : bare(node));
  if (inner?.kind !== 'assignment' && inner?.kind !== 'binding') return undefined;
  const declares = inner.kind === 'binding';
  const name = sole<Node>(declares ? inner.names : inner.targets);
  const statement = declares || inner.parent?.kind === 'statement' ? inner.parent : inner;
  const block = statement?.parent;
  if (name?.kind !== 'name' || !statement || block?.kind !== 'block' || block.tail === statement)
    return undefined;
  if (statement.kind === 'declaration' && statement.bindings.length > 1) return undefined;

  const { outline } = subject;
  const value = valueGivenTo(name, outline);
  const isWhole = !declares || (inner.target.start === name.start && inner.target.end === name.end);
  const variable = scopesOf(outline).variableOf(name);
  const owner = variable && ownerOf(variable);
  if (!isWhole || value !== inner.values[0] || !owner?.parent || owner !== enclosing(name, 'function'))
    return undefined;
  if (!variable || isAliased(outline, variable, 'seen') || readsByName(subject)) return undefined;
  if (variable.references.some(({ reach }) => reach === 'outer')) return undefined;
  return { statement, name, variable, value, declares, operator: declares ? '=' : inner.operator };
}

export function isUseOf({ variable }: Store, node: Node | undefined): boolean {
  return node?.kind === 'name' && variable.references.includes(node);
}
