// Assignments that change nothing, or that work out in a roundabout way what is known already.
import type { Subject } from '../../language/subject';
import type { Assignment, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { bare } from '../../outline/walk';
import { Editor } from '../../rewrite/editor';
import { canGo } from '../../rewrite/flow/removal';
import type { Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isValueUsed, statementsAfter } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { storeAt } from './stores';

export function idleAssignment(subject: Subject, node: Assignment): Outcome {
  if (node.type || isValueUsed(node)) return undefined;
  return unchanged(subject, node) ?? lessItself(subject, node) ?? folded(subject, node);
}

/** `x += 2` or `x = x + 2`, as `+` and `2`. */
function updateIn(subject: Subject, node: Node): { operator: string; operand: Node } | undefined {
  if (node.kind !== 'assignment') return undefined;
  const [target, given] = [sole(node.targets), sole(node.values)];
  const value = given && bare(given);
  if (!target || !value) return undefined;
  if (node.operator !== '=') return { operator: node.operator.slice(0, -1), operand: value };
  const isUpdate = value.kind === 'binary' && semanticsOf(subject).isSameCode(value.left, target);
  return isUpdate ? { operator: value.operator, operand: value.right } : undefined;
}

function wholeNumberIn(subject: Subject, node: Node | undefined): number | undefined {
  const value = node && constantValueOf(node);
  const isWhole = node && typeof value === 'number' && semanticsOf(subject).provedKindOf(node) === 'integer';
  return isWhole ? value : undefined;
}

const NEUTRAL = new Map([
  ['+', 0],
  ['-', 0],
  ['*', 1],
]);

/** `x = x` and `x += 0`. In a constructor, the first is a slip for setting a field. */
function unchanged(subject: Subject, node: Assignment): Outcome {
  const semantics = semanticsOf(subject);
  const update = updateIn(subject, node);
  const [target, value] = [sole(node.targets), sole(node.values)];
  if (!target || !value) return undefined;
  const isNeutral =
    update && wholeNumberIn(subject, update.operand) === (NEUTRAL.get(update.operator) ?? NaN);
  const isCopy = node.operator === '=' && target.kind === 'name' && semantics.isSameCode(target, value);
  const store = isNeutral || isCopy ? storeAt(subject, node) : undefined;
  if (!store || store.name === store.variable.declaration || !canGo(subject, [store.statement]))
    return undefined;
  const isSlip =
    isCopy &&
    store.statement.parent?.parent?.kind === 'function' &&
    store.variable.declaration.parent?.kind === 'parameter' &&
    subject.fn.owner;
  const assumes = isCopy ? [] : semantics.assuming(target, 'number');
  if (isSlip || !assumes) return undefined;
  return new Editor(subject)
    .remove(store.statement)
    .offer(`${quoted(subject, node)} (${lineOf(subject, node)}) changes nothing.`, { assumes });
}

function lessItself(subject: Subject, node: Assignment): Outcome {
  const semantics = semanticsOf(subject);
  const update = updateIn(subject, node);
  const [target] = node.targets;
  if (update?.operator !== '-' || !target || !semantics.isSameCode(update.operand, target)) return undefined;
  const assumes = semantics.isPure(target) && semantics.assuming(target, 'integer');
  if (!assumes || !canGo(subject, [update.operand])) return undefined;
  return new Editor(subject)
    .replaceAfter(target, node.values[0] ?? node, ' = 0')
    .offer(`${quoted(subject, target)} less itself (${lineOf(subject, node)}) is 0.`, {
      assumes,
      gain: { of: 'clarity', points: 0.25 },
    });
}

/** No sum of two of these overflows a type that can be written without a cast. */
const LARGEST_TO_FOLD = 1e6;

/** `x = 200` and then `x += 150`. */
function folded(subject: Subject, node: Assignment): Outcome {
  const start = node.operator === '=' ? wholeNumberIn(subject, sole(node.values)) : undefined;
  const store = start === undefined ? undefined : storeAt(subject, node);
  const next = store && storeAt(subject, statementsAfter(store.statement)[0]);
  const update =
    next && next.variable === store.variable ? updateIn(subject, bare(next.statement)) : undefined;
  const step = wholeNumberIn(subject, update?.operand);
  if (start === undefined || step === undefined || !store?.value || !next) return undefined;
  const { written = 'int' } = semanticsOf(subject).typeOfVariable(store.variable);
  const isSum = update?.operator === '+' || update?.operator === '-';
  const isSmall = Math.abs(start) + Math.abs(step) < LARGEST_TO_FOLD;
  if (!isSum || !isSmall || !['int', 'long', 'number', 'double'].includes(written)) return undefined;
  const total = update.operator === '+' ? start + step : start - step;
  return new Editor(subject)
    .overwrite(store.value, `${total}`)
    .erase(next.statement, 'above')
    .offer(
      `${quoted(subject, store.name)} is set and at once changed (${lineOf(subject, node)}), which comes to ${total}.`,
    );
}
