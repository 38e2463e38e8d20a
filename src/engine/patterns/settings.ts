// Statements that set one variable or add to it, and where its first value comes from.
import type { Subject } from '../language/subject';
import type { Name, Node } from '../outline/nodes';
import { bare, someNode, walk } from '../outline/walk';
import { valueGivenTo } from '../semantics/assigned-values';
import { sole } from '../text/collections';

export const isNamed = (node: Node | undefined, { text }: Name): boolean => {
  const inner = node && bare(node);
  return inner?.kind === 'name' && inner.text === text;
};

export interface LoneSetting {
  statement: Node;
  name: Name;
  /** Absent in a declaration without one. */
  value?: Node;
}

/** A statement that does nothing but declare or assign one variable. */
export function settingIn({ outline }: Subject, statement: Node | undefined): LoneSetting | undefined {
  const inner = statement && bare(statement);
  const binding = inner?.kind === 'declaration' ? sole(inner.bindings) : undefined;
  const name = binding
    ? sole(binding.names)
    : inner?.kind === 'assignment' && inner.operator === '='
      ? sole(inner.targets)
      : undefined;
  if (!statement || name?.kind !== 'name' || binding?.otherwise) return undefined;
  const value = valueGivenTo(name, outline);
  return value || binding?.values.length === 0 ? { statement, name, value } : undefined;
}

export function statementsBefore(statement: Node): Node[] {
  const { parent } = statement;
  return parent?.kind === 'block' ? parent.statements.slice(0, parent.statements.indexOf(statement)) : [];
}

export function mentions(code: Node, { text }: Name): boolean {
  return someNode(code, (node) => node.kind === 'name' && node.text === text, walk);
}

/** The nearest statement above that mentions the variable, if that only sets it. */
export function settingAbove(subject: Subject, statement: Node, name: Name): LoneSetting | undefined {
  const setting = settingIn(
    subject,
    statementsBefore(statement).findLast((one) => mentions(one, name)),
  );
  return setting?.name.text === name.text ? setting : undefined;
}

/** `total += value`, `total = total + value` or `total++`, where there is no value. */
export function additionIn(statement: Node | undefined): { target: Node; value?: Node } | undefined {
  const node = statement && bare(statement);
  const target = node?.kind === 'assignment' ? sole(node.targets) : undefined;
  if (node?.kind !== 'assignment' || !target) return undefined;
  if (node.operator === '++') return { target };
  const value = sole(node.values);
  if (value && node.operator === '+=') return { target, value };
  const sum = value && bare(value);
  const isSum = node.operator === '=' && sum?.kind === 'binary' && sum.operator === '+';
  return isSum && target.kind === 'name' && isNamed(sum.left, target)
    ? { target, value: sum.right }
    : undefined;
}
