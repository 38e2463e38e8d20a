// Code that asks whether a step has failed, and code that fails. Each language's `errors` facet knows its idioms.
import type { Check } from '../language/errors';
import { languageOf } from '../language/language';
import { loneArm } from '../outline/branches';
import type { Arm, Block, Branch, FunctionNode, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { bare, isCompound, someNode } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { wordSet, wordsOf } from '../text/names';
import { presenceTestOf } from './comparisons';
import { isGuard } from './guards';

export function errorCheckAt(outline: Outline, node: Node): Check | undefined {
  return languageOf(outline).errors?.checkAt?.(node, outline);
}

/** Whether the arm is taken when something has failed. */
export function testsForError(outline: Outline, arm: Arm): boolean {
  const fn = arm.parent?.parent?.parent;
  const isInCallback = fn?.kind === 'function' && fn.parent?.kind === 'call';
  const isErrorFirst = isInCallback && fn.parameters.length > 1 && testsFirstParameter(fn, arm);
  const test = presenceTestOf(arm);
  return isErrorFirst || (test?.isPresent && isNamedError(test.value)) || !!errorCheckAt(outline, arm);
}

/** A callback that sets one case aside before its work: that its first parameter is there. */
export function takesError(callback: FunctionNode): boolean {
  const { statements } = callback.body;
  return statements.some(
    (node) =>
      node.kind === 'branch' &&
      (node.otherwise || node !== statements.at(-1) || isGuard(node)) &&
      testsFirstParameter(callback, node.arms[0]),
  );
}

function testsFirstParameter({ parameters: [first] }: FunctionNode, arm: Arm): boolean {
  const test = presenceTestOf(arm);
  return !!test?.isPresent && test.value.kind === 'name' && test.value.text === first?.names[0]?.text;
}

/** `if !write(x) { … }`, `if err := f(); …`: the step stands in the test itself. */
export function holdsItsStep(node: Node): boolean {
  const arm = loneArm(node);
  const test = arm && bare(arm.condition);
  const operand = test?.kind === 'not' ? bare(test.operand) : undefined;
  return arm?.init !== undefined || (operand?.kind === 'call' && operand.arguments.length > 0);
}

/** Whether a guard asks how a call went: one in its own test, or in the statement before it. */
export function checksStep(outline: Outline, guard: Branch, previous: Node | undefined): boolean {
  const [arm] = guard.arms;
  if (holdsItsStep(guard)) return true;
  const tested = presenceTestOf(arm)?.value;
  return (!!tested && !!previous && setsByCall(outline, previous, tested)) || !!errorCheckAt(outline, arm);
}

function setsByCall(outline: Outline, statement: Node, place: Node): boolean {
  const step = bare(statement);
  const targets =
    step.kind === 'declaration'
      ? step.bindings.flatMap(({ names }) => names)
      : step.kind === 'assignment'
        ? step.targets
        : [];
  const isPlace = (node: Node): boolean =>
    node.kind === place.kind && codeKey(outline, [node]) === codeKey(outline, [place]);
  return (
    targets.some((target) => someNode(target, isPlace)) &&
    someNode(step, ({ kind }) => kind === 'call') &&
    !someNode(step, (node) => node.kind === 'ternary' || (node.kind !== 'block' && isCompound(node)))
  );
}

/** Whether the block ends by throwing, or by giving its caller an error. */
export function endsInFailure(outline: Outline, { statements }: Block): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  if (last.kind === 'exit' && (last.form === 'throw' || last.form === 'panic')) return true;
  if (last.kind === 'exit' && last.values.some((value) => someNode(value, isNamedError))) return true;
  const failure = languageOf(outline).errors?.failureIn?.(last, outline);
  // `return f()` hands on whatever came, which may be no error.
  return failure !== undefined && errorCheckAt(outline, last)?.source !== failure;
}

const ERROR_WORDS = wordSet('err error');

function isNamedError(node: Node): boolean {
  return node.kind === 'name' && ERROR_WORDS.has(wordsOf(node.text).at(-1) ?? '');
}
