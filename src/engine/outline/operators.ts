// What literals and operators mean, whichever language spells them.
import type { Binary, Literal, Node, Relation, Value } from './nodes';
import { bare } from './walk';

const RELATIONS = new Map(
  Object.entries({
    '==': ['==', '===', 'is'],
    '!=': ['!=', '!==', '<>', 'is not'],
    '<': ['<'],
    '<=': ['<='],
    '>': ['>'],
    '>=': ['>='],
    in: ['in'],
    'not in': ['not in', '!in'],
  }).flatMap(([relation, spellings]) => spellings.map((spelling) => [spelling, relation as Relation])),
);

/** A leading zero may make a number octal. */
const PLAIN_NUMBER = /^(?:0x[\da-f]{1,12}|(?:0|[1-9]\d{0,14})(?:\.\d{0,15})?|\.\d{1,15})$/i;
const PLAIN_TEXT = /^(?:"([^"\\\n]*)"|'([^'\\\n]*)')$/;
const OPTIONAL_ACCESS = /\s*(?:\?(?:\.|->|\[)|&\.)/y;

function valueOf({ form, start, end, children }: Literal, text: string): Value | undefined {
  if (form === 'null') return null;
  const written = text.slice(start, end);
  if (form === 'boolean') return written.toLowerCase() === 'true';
  if (form === 'number') {
    const digits = written.replaceAll('_', '');
    return PLAIN_NUMBER.test(digits) ? Number(digits) : undefined;
  }
  const match = form === 'regex' || children.length ? null : PLAIN_TEXT.exec(written);
  return match?.[1] ?? match?.[2];
}

/** Fills in the fields of an expression that follow from its text. */
export function settleExpression(node: Node, text: string): void {
  if (node.kind === 'literal') node.value = valueOf(node, text);
  else if (node.kind === 'binary') node.relation = RELATIONS.get(node.operator);
  else if (node.kind === 'member' || node.kind === 'index' || node.kind === 'call') {
    const accessed = node.kind === 'call' ? (node.callee ?? node.receiver) : node.object;
    OPTIONAL_ACCESS.lastIndex = accessed?.end ?? text.length;
    if (OPTIONAL_ACCESS.test(text)) node.optional = true;
  }
}

/** The value of a literal, in parentheses or negated or neither. */
export function constantValueOf(expression: Node): Value | undefined {
  const node = bare(expression);
  if (node.kind === 'literal') return node.value;
  const operand = node.kind === 'unary' && node.operator === '-' ? constantValueOf(node.operand) : undefined;
  return typeof operand === 'number' ? -operand : undefined;
}

export function isTrue(node: Node): boolean {
  return node.kind === 'literal' && node.value === true;
}

export function isComparison(node: Node): node is Binary & { relation: Relation } {
  return node.kind === 'binary' && node.relation !== undefined;
}

/** Whether a chain of accesses can stop short, as `a?.b.c()` can. */
export function isOptionalChain(expression: Node): boolean {
  for (let node: Node | undefined = expression; node;) {
    if (node.kind !== 'member' && node.kind !== 'index' && node.kind !== 'call') return false;
    if (node.optional) return true;
    node = node.kind === 'call' ? (node.callee ?? node.receiver) : node.object;
  }
  return false;
}

/** A comparison, or a test of a value's class. */
export function isTest(node: Node): boolean {
  return (
    node.kind === 'binary' && (node.relation !== undefined || /^(?:instanceof|!is)$/.test(node.operator))
  );
}
