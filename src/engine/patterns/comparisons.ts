// A value that is compared with a constant, alone or in a run of such tests.
import type { Subject } from '../language/subject';
import type { Logical, Node } from '../outline/nodes';
import { constantValueOf, isComparison } from '../outline/operators';
import { bare } from '../outline/walk';
import { dottedPath } from '../semantics/call-paths';
import { semanticsOf } from '../semantics/semantics';
import { largest } from '../text/collections';

export interface ConstantTest {
  test: Node;
  value: Node;
  constant: Node;
  isEqual: boolean;
  /** As written, or the name of the method that compares. */
  operator: string;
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

export function constantTestOf({ language }: Subject, test: Node): ConstantTest | undefined {
  const whole = bare(test);
  const node = whole.kind === 'not' ? bare(whole.operand) : whole;
  const isMethod =
    node.kind === 'call' && node.name === language.printer.equalsMethod && node.arguments.length === 1;
  const isOperator = isComparison(node) && (node.relation === '==' || node.relation === '!=');
  const [left, right] = isMethod
    ? [node.receiver, ...node.arguments]
    : isOperator
      ? [node.left, node.right]
      : [];
  if (!left || !right || isConstant(left) === isConstant(right)) return undefined;
  const isValueFirst = isConstant(right);
  const [value, constant] = isValueFirst ? [left, right] : [right, left];
  const isEqual = (isMethod || (isOperator && node.relation === '==')) === (node === whole);
  return {
    test,
    value,
    constant,
    isEqual,
    isValueFirst,
    operator: isMethod ? node.name : isOperator ? node.operator : '',
  };
}

/** The longest run of operands that ask whether one value is any of some constants, or none of them. */
export function membershipIn(subject: Subject, { operator, children }: Logical): ConstantTest[] {
  const runs: ConstantTest[][] = [[]];
  for (const child of children) {
    const test = constantTestOf(subject, child);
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
