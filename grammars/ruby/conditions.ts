// How Ruby reads a condition: what binds tightly, what can be negated, and which words it makes variables.
import type { Printer } from '../../src/engine/language/printer';
import type { Subject } from '../../src/engine/language/subject';
import type { Arm, Kind, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare } from '../../src/engine/outline/walk';
import { namesIn } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeBefore, bareCodeOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { opposites, withOperator } from '../shared/flow';
import { rightEdgeOf } from '../shared/operands';
import { capturesIn } from './locals';

/** `puts x`: its arguments run on to the end of the statement. */
function isCommand(node: Node, outline: Outline): boolean {
  const [first] = node.kind === 'call' ? node.arguments : [];
  if (!first || (first.kind === 'function' && first.syntax !== 'lambda')) return false;
  return !bareCodeBefore(outline, first.start).endsWith('(');
}

function hasWordOperator(node: Node, outline: Outline): boolean {
  if (node.kind === 'logical') return node.operators.some((operator) => /\w/.test(textOf(outline, operator)));
  return (
    (node.kind === 'not' || node.kind === 'unary') && /^(not\b|defined\?(?!\())/.test(textOf(outline, node))
  );
}

const TIGHT = new Set<Kind>([
  'name',
  'self',
  'literal',
  'member',
  'index',
  'collection',
  'group',
  'call',
  'not',
  'unary',
  'binary',
  'logical',
]);

/** It binds at least as tightly as `&&` and `||` do, all the way to its end. */
export function isTight(node: Node, outline: Outline): boolean {
  return rightEdgeOf(node).every(
    (end) => TIGHT.has(end.kind) && !isCommand(end, outline) && !hasWordOperator(end, outline),
  );
}

export const isOperand: Printer['isOperand'] = (node, operator, { outline }) =>
  node.kind !== 'logical' && (operator !== 'not' || node.kind !== 'binary') && isTight(node, outline);

/** `!` and `!=` are methods, which a class can give another meaning. */
function keepsNegation({ file }: Subject): boolean {
  return !/\bdef(?: self\.)?!/.test(bareCodeOf(file));
}

/** Parentheses may hold a whole statement, such as `a rescue b`, which is no condition without them. */
export function standsAlone(operand: Node, subject: Subject): boolean {
  return keepsNegation(subject) && (operand.kind === 'ternary' || TIGHT.has(operand.kind));
}

const EQUALITIES = opposites(['==', '!=']);

export function opposite(test: Node, subject: Subject): string | undefined {
  const operator =
    test.kind === 'binary' && keepsNegation(subject) ? EQUALITIES.get(test.operator) : undefined;
  return test.kind === 'binary' && operator ? withOperator(subject, test, operator) : undefined;
}

function isNegative(test: Node): boolean {
  return test.kind === 'not' || (test.kind === 'binary' && test.operator === '!=');
}

/** `unless` reads well only before a test with no negation in it. */
export function unless({ condition, inverted }: Arm, subject: Subject): string | undefined {
  const written = textOf(subject.outline, condition);
  if (inverted) return `if ${written}`;
  const test = bare(condition);
  const operands = (test.kind === 'logical' ? test.children : [test]).map(bare);
  const flipsCleanly = (operand: Node): boolean =>
    operand.kind === 'not'
      ? standsAlone(bare(operand.operand), subject)
      : opposite(operand, subject) !== undefined || isOperand(operand, 'not', subject);
  const isRegrouped =
    test.kind === 'logical' &&
    !operands.every((operand) =>
      isTight(operand.kind === 'not' ? operand.operand : operand, subject.outline),
    );
  const flips =
    keepsNegation(subject) && operands.some(isNegative) && operands.every(flipsCleanly) && !isRegrouped;
  return flips ? undefined : `unless ${written}`;
}

/** The variables that come into being where these nodes are parsed. */
export function introducedBy(nodes: Node[], outline: Outline): string[] {
  const scopes = scopesOf(outline);
  const assigned = namesIn(nodes).filter(
    (name) => name.reach === 'function' && scopes.variableOf(name)?.declaration === name,
  );
  return [...assigned.map(({ text }) => text), ...nodes.flatMap((node) => capturesIn(textOf(outline, node)))];
}

export function mentionedIn(text: string, words: string[]): string | undefined {
  const found = new Set(text.match(/(?<![.\p{L}\w@$])[\p{L}\w]+/gu));
  return words.find((word) => found.has(word) || text.includes(`..${word}`));
}
