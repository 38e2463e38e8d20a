// How tightly the user's expressions bind, and how tightly their places need them to.
import type { Precedence, Printer } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { isComparison, isOptionalChain } from '../outline/operators';
import { textOf } from '../outline/outline';

const ARITHMETIC: Record<string, Precedence> = {
  '+': 'sum',
  '-': 'sum',
  '*': 'product',
  '/': 'product',
  '%': 'product',
  '//': 'product',
};

/** Errs on the loose side, which only costs a pair of parentheses. */
export function precedenceOf(subject: Subject, node: Node): Precedence {
  const { printer } = subject.language;
  if (node.kind === 'group' || node.kind === 'collection') return 'primary';
  if (node.kind === 'logical') {
    const { operator, operators, children } = node;
    const isUsual =
      operator !== 'coalesce' &&
      operators.every((span) => textOf(subject.outline, span) === printer.words[operator]) &&
      children.every((child) => child.kind === 'logical' || precedenceOf(subject, child) !== 'loose');
    return isUsual ? operator : 'loose';
  }
  if (!printer.isOperand(node, 'and', subject)) return 'loose';
  if (node.kind === 'not') return precedenceOfNot(printer);
  if (node.kind === 'binary') return ARITHMETIC[node.operator] ?? 'comparison';
  if (node.kind === 'other' || !printer.isOperand(node, 'not', subject)) return 'comparison';
  const takesNoDot =
    node.kind === 'unary' ||
    node.kind === 'suspend' ||
    (node.kind === 'literal' && node.form === 'number') ||
    (node.kind === 'call' && node.form === 'new');
  return takesNoDot || isOptionalChain(node) ? 'unary' : 'primary';
}

export function precedenceOfNot({ words }: Printer): Precedence {
  return /\w/.test(words.not) ? 'not' : 'unary';
}

const TAKES_ANY = new Set<Node['kind']>([
  'group',
  'arm',
  'exit',
  'binding',
  'statement',
  'loop',
  'block',
  'collection',
  'assignment',
]);

/** What an expression needs in order to stand in this node's place without parentheses. */
export function precedenceNeededAt(subject: Subject, node: Node): Precedence {
  const { parent } = node;
  if (!parent || TAKES_ANY.has(parent.kind)) return 'loose';
  if (parent.kind === 'call' && parent.form !== 'macro' && parent.arguments.includes(node)) return 'loose';
  if (parent.kind === 'index' && parent.object !== node) return 'loose';
  if (parent.kind === 'ternary') return 'or';
  if (parent.kind === 'logical' && parent.operator !== 'coalesce') return parent.operator;
  if (parent.kind === 'not') return precedenceOfNot(subject.language.printer);
  if (isComparison(parent)) return 'sum';
  return precedenceOf(subject, node) === 'loose' ? 'primary' : precedenceOf(subject, node);
}
