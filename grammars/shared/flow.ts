// How a C-like language writes control flow. A language spreads `C_LIKE_FLOW` and says where it differs.
import type { Binary, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import type { Subject } from '../../src/engine/subject';
import type { FlowSyntax } from '../../src/engine/techniques/flow/syntax';
import { wholeOf, type IntegerRules } from './integers';

const PRIMARY = new Set<Node['kind']>([
  'name',
  'self',
  'literal',
  'member',
  'index',
  'call',
  'propagate',
  'not',
  'unary',
]);
const ABOVE_LOGIC = new Set<Node['kind']>([...PRIMARY, 'binary', 'patternTest', 'suspend']);

/** `and` under `or` needs no parentheses, but reads better with them. */
export const isOperand: FlowSyntax['isOperand'] = (node, operator) => {
  if (node.kind === 'suspend' && node.form === 'yield') return false;
  return (operator === 'not' ? PRIMARY : ABOVE_LOGIC).has(node.kind);
};

/** The comparison with another operator, and its layout kept. */
export function withOperator({ outline }: Subject, test: Binary, operator: string): string {
  const gap = textOf(outline, { start: test.left.end, end: test.right.start });
  const spaced = gap.replace(/[^\s].*[^\s]|[^\s]/s, operator);
  return (
    textOf(outline, { start: test.start, end: test.left.end }) +
    spaced +
    textOf(outline, { start: test.right.start, end: test.end })
  );
}

export function opposites(...pairs: [string, string][]): Map<string, string> {
  return new Map([...pairs, ...pairs.map(([a, b]): [string, string] => [b, a])]);
}

const EQUALITIES = opposites(['==', '!='], ['===', '!==']);
const ORDERS = opposites(['<', '>='], ['>', '<=']);

export interface Comparing {
  integers: IntegerRules;
  /** Both sides of a comparison have one type, so it is enough that one is an integer and no literal. */
  sidesAgree?: boolean;
  /** How the language says that two numbers are equal. */
  equals?: string;
  /** Matches a file that gives `==` or `!=` a meaning of its own. */
  overloading?: RegExp;
}

/** Flips `==` and `!=`, and flips an order only between integers: NaN is neither less nor more. */
export function oppositeComparison(rules: Comparing): FlowSyntax['opposite'] {
  return (test, subject) => {
    if (test.kind !== 'binary') return undefined;
    const equality = EQUALITIES.get(test.operator);
    const operator = equality ?? ORDERS.get(test.operator);
    if (!operator) return undefined;
    if (equality && !rules.overloading?.test(subject.file.text)) return withOperator(subject, test, equality);

    const sides = [test.left, test.right].map((side) => ({
      side,
      whole: wholeOf(rules.integers, subject, side),
    }));
    const decides =
      rules.sidesAgree &&
      sides.some(({ side, whole }) => whole && side.kind !== 'literal' && side.kind !== 'unary');
    if (!decides && !sides.every(({ whole }) => whole)) return undefined;
    const isNonEmpty =
      test.operator === '>' && sides[0]?.whole === 'count' && textOf(subject.outline, test.right) === '0';
    return withOperator(subject, test, isNonEmpty ? (rules.equals ?? '==') : operator);
  };
}

/** For `cases.constantOf`: whole numbers, and strings or characters without escapes. */
export function literalConstant(label: string): string | undefined {
  if (/^(0|-?[1-9]\d{0,14})$/.test(label)) return label;
  const [, quote, content] = /^(["'])([^"'\\]*)\1$/.exec(label) ?? [];
  return quote && `"${content}"`;
}

/** For `wrap`: one operand a line, between the parentheses of the statement. */
export function wrapInside(operands: string[], link: string, indent: string, unit: string): string {
  return `\n${indent}${unit}${operands.join(link.replace('\n', `\n${indent}${unit}`))}\n${indent}`;
}

export const C_LIKE_FLOW: FlowSyntax = {
  block: { open: ' {', close: '}' },
  parenthesised: true,
  words: { and: '&&', or: '||', not: '!', elseIf: 'else if' },
  lineWidth: 100,
  terminator: () => ';',
  leave: (ended) => {
    if (ended.kind === 'loop') return 'continue';
    return ended.form === 'top-level' ? undefined : 'return';
  },
  isOperand,
  opposite: oppositeComparison({
    integers: { signed: /^(int|long|short)$/, isStatic: true, known: () => undefined },
  }),
  wrap: (operands, operator, { indent, unit }) => operands.join(`\n${indent}${unit}${unit}${operator} `),
  cases: { separator: ', ', constantOf: literalConstant },
};
