// What a condition asks: whether two values are equal, one is there, or one is among some constants.
import type { Subject } from '../language/subject';
import type { Arm, Logical, Node } from '../outline/nodes';
import { constantValueOf, isComparison } from '../outline/operators';
import { bare } from '../outline/walk';
import { dottedPath } from '../semantics/call-paths';
import { semanticsOf } from '../semantics/semantics';
import { largest, sole } from '../text/collections';

export interface ConstantTest extends Pick<Equality, 'isEqual' | 'operator'> {
  test: Node;
  value: Node;
  constant: Node;
  isValueFirst: boolean;
}

/** A literal, or a name in capitals with or without its type: `3`, `"a"`, `MAX`, `Day.SUNDAY`. */
export function isConstant(expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'literal') return node.form !== 'regex' && !node.children.length;
  if (node.kind === 'unary') return constantValueOf(node) !== undefined;
  if (node.kind === 'name') return /^\p{Lu}[\p{Lu}\d_]+$/u.test(node.text);
  return (
    node.kind === 'member' &&
    /^\p{Lu}/u.test(node.name) &&
    /^(?:\w+\.)*\p{Lu}\w*$/u.test(dottedPath(node.object))
  );
}

export interface Equality {
  left: Node;
  right: Node;
  isEqual: boolean;
  /** As written, or the name of the method that compares. */
  operator: string;
}

/** `a == b`, `a != b` or `a.equals(b)`, negated or not. */
export function equalityOf(test: Node, equalsMethod?: string): Equality | undefined {
  const whole = bare(test);
  const node = whole.kind === 'not' ? bare(whole.operand) : whole;
  const isPlain = node === whole;
  if (isComparison(node) && (node.relation === '==' || node.relation === '!=')) {
    const { left, right, relation, operator } = node;
    return { left, right, operator, isEqual: (relation === '==') === isPlain };
  }
  if (node.kind !== 'call' || node.name !== equalsMethod) return undefined;
  const [left, right] = [node.receiver, sole(node.arguments)];
  return left && right && { left, right, operator: node.name, isEqual: isPlain };
}

export function constantTestOf(
  { language }: Subject,
  test: Node,
  equalsMethod = language.printer.equalsMethod,
): ConstantTest | undefined {
  const equality = equalityOf(test, equalsMethod);
  if (!equality || isConstant(equality.left) === isConstant(equality.right)) return undefined;
  const { left, right, isEqual, operator } = equality;
  const isValueFirst = isConstant(right);
  const [value, constant] = isValueFirst ? [left, right] : [right, left];
  return { test, value, constant, isEqual, isValueFirst, operator };
}

/** An arm that asks only whether a variable or field has a value: `x`, `!x`, `x == null`. */
export function presenceTestOf({
  condition,
  inverted,
}: Arm): { value: Node; isPresent: boolean } | undefined {
  const test = bare(condition);
  const equality = equalityOf(test);
  const others = equality && [equality.left, equality.right].filter((side) => constantValueOf(side) !== null);
  const value = others ? sole(others) : test.kind === 'not' ? bare(test.operand) : test;
  if (value?.kind !== 'name' && value?.kind !== 'member') return undefined;
  const isAbsent = equality ? equality.isEqual : test.kind === 'not';
  return { value, isPresent: isAbsent === Boolean(inverted) };
}

/** The longest run of operands that ask whether one value is any of some constants, or none of them. */
export function membershipIn(subject: Subject, { operator, children }: Logical): ConstantTest[] {
  const runs: ConstantTest[][] = [[]];
  for (const child of children) {
    const test =
      constantTestOf(subject, child) ??
      constantTestOf(subject, child, subject.language.printer.caselessMethod);
    const run = runs.at(-1) ?? [];
    const [first] = run;
    if (!test || operator !== (test.isEqual ? 'or' : 'and')) runs.push([]);
    else if (!first || isAlike(subject, first, test)) run.push(test);
    else runs.push([test]);
  }
  return largest(runs, ({ length }) => length) ?? [];
}

function isAlike(subject: Subject, one: ConstantTest, other: ConstantTest): boolean {
  const isSpeltAlike = one.operator === other.operator && one.isValueFirst === other.isValueFirst;
  return isSpeltAlike && semanticsOf(subject).isSameCode(one.value, other.value);
}

/** The simple tests that a condition is made of, without their negations. */
export function atomsOf(condition: Node): Node[] {
  const atoms: Node[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = bare(next);
    if (node.kind === 'not') pending.push(node.operand);
    else if (node.kind === 'logical') for (const operand of node.children.toReversed()) pending.push(operand);
    else atoms.push(node);
  }
  return atoms;
}
