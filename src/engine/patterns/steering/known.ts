// How a test comes out while a variable holds a value that is in plain sight.
import type { Subject } from '../../language/subject';
import type { Node, Relation, Value } from '../../outline/nodes';
import { constantValueOf, isComparison } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { bare } from '../../outline/walk';
import { equalityOf } from '../comparisons';

export interface Known {
  name: string;
  /** Absent for a message or an error that is made on the spot, which is neither null nor empty. */
  constant?: Value;
}

/** Every type of number holds these as they are. */
const LARGEST_CODE = 127;

export function knownFrom(subject: Subject, name: string, value: Node): Known | undefined {
  const constant = constantValueOf(value);
  if (constant === undefined) return isMessage(subject, bare(value)) ? { name } : undefined;
  const isCode =
    typeof constant !== 'number' || (Number.isInteger(constant) && Math.abs(constant) <= LARGEST_CODE);
  return isCode ? { name, constant } : undefined;
}

function isMessage(subject: Subject, node: Node): boolean {
  if (node.kind === 'call') return node.form === 'new' && /(?:Error|Exception)$/.test(node.name);
  if (node.kind === 'binary') {
    const joins = node.operator === (subject.language.types.concatenation ?? '+');
    return joins && isMessage(subject, bare(node.left));
  }
  if (node.kind !== 'literal' || node.form !== 'string') return false;
  const opening = textOf(subject.outline, { start: node.start, end: node.children[0]?.start ?? node.end });
  return /^[f$]?["'`]\p{L}/u.test(opening);
}

/** Undefined where it depends on more. The other operands that are worked out on the way are added to `passed`. */
export function outcomeOf(
  subject: Subject,
  test: Node,
  known: Known,
  passed: Node[] = [],
): boolean | undefined {
  const node = bare(test);
  if (node.kind === 'not') {
    const inner = outcomeOf(subject, node.operand, known, passed);
    return inner === undefined ? undefined : !inner;
  }
  if (node.kind !== 'logical' || node.operator === 'coalesce') return outcomeOfAtom(subject, node, known);
  const decisive = node.operator === 'or';
  let isOpen = false;
  for (const operand of node.children) {
    const outcome = outcomeOf(subject, operand, known, passed);
    if (outcome === decisive) return decisive;
    if (outcome === undefined) passed.push(operand);
    isOpen ||= outcome === undefined;
  }
  return isOpen ? undefined : !decisive;
}

function outcomeOfAtom(subject: Subject, node: Node, { name, constant }: Known): boolean | undefined {
  const { printer, flow } = subject.language;
  const isIt = (side: Node | undefined): boolean => side?.kind === 'name' && side.text === name;
  if (isIt(node)) {
    if (constant === '0') return undefined;
    return (
      constant === undefined ||
      (flow.isZeroTrue ? constant !== null && constant !== false : Boolean(constant))
    );
  }
  if (node.kind === 'call' && isIt(node.receiver)) {
    if (constant !== undefined && typeof constant !== 'string') return undefined;
    if (subject.language.spellings.isEmpty.test(node.name)) return constant === '';
  }
  const equality = equalityOf(node, printer.equalsMethod);
  if (equality) {
    const { left, right, operator, isEqual } = equality;
    const other = isIt(left) ? constantValueOf(right) : isIt(right) ? constantValueOf(left) : undefined;
    const isSame = other === undefined ? undefined : sameness(constant, other, operator);
    return isSame === undefined ? undefined : isSame === isEqual;
  }
  const bound = isComparison(node) && isIt(node.left) ? constantValueOf(node.right) : undefined;
  if (
    typeof bound !== 'number' ||
    typeof constant !== 'number' ||
    !isComparison(node) ||
    bound < 0 ||
    constant < 0
  )
    return undefined;
  const orders: Partial<Record<Relation, boolean>> = {
    '<': constant < bound,
    '<=': constant <= bound,
    '>': constant > bound,
    '>=': constant >= bound,
  };
  return orders[node.relation];
}

/** Only what holds however loosely the language compares. */
function sameness(held: Value | undefined, other: Value, operator: string): boolean | undefined {
  if (held === undefined) return other === null || other === '' ? false : undefined;
  if (held === other) return true;
  if (held === null || other === null) return held || other || operator.length > 2 ? false : undefined;
  const areNumerals = [held, other].every(
    (value) => typeof value === 'string' && /\d/.test(value) && Number(value) >= 0,
  );
  return typeof held === typeof other && !areNumerals ? false : undefined;
}
