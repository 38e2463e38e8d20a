// A run whose only way out is `return …, err` becomes a helper that returns an error, which its caller checks.
import type { Helper } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Exit, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { findAll, walk } from '../../src/engine/outline/walk';
import { casedWordsOf } from '../../src/engine/rewrite/extraction/words';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isFresh, mentionsAfter } from '../../src/engine/semantics/variables';
import { contains } from '../../src/engine/text/span';
import { resultTypes, typerOf } from './types';

const ZERO = /^(nil|false|true|-?\d+|""|[\w.]+\{\})$/;

export function passesFailure(exits: Exit[], flow: RunFlow, { outline }: Subject): boolean {
  const results = resultTypes(typeText(outline, flow.host.returnType));
  const fillers = new Set(exits.map((exit) => fillersOf(outline, exit).join()));
  const isFailure = (exit: Exit): boolean =>
    exit.form === 'return' &&
    exit.values.length === results.length &&
    outline.lines.heightOf({ start: exit.start, end: exit.values.at(-1)?.start ?? exit.end }) === 1 &&
    fillersOf(outline, exit).every((value) => ZERO.test(value)) &&
    isNeverNil(outline, exit);
  const setsError = flow.outputs.some(({ name }) => name === 'err');
  return results.at(-1) === 'error' && fillers.size === 1 && !setsError && exits.every(isFailure);
}

/** What is returned beside the error. */
export function fillersOf(outline: Outline, exit: Exit): string[] {
  return exit.values.slice(0, -1).map((value) => textOf(outline, value));
}

function isNeverNil(outline: Outline, exit: Exit): boolean {
  const error = exit.values.at(-1);
  const text = error ? textOf(outline, error) : '';
  if (/^(?:fmt\.Errorf|errors\.New)\(|^&?[\w.]+\{|^(?:\w+\.)?(?:[Ee]rr[A-Z]\w*|EOF)$/.test(text))
    return error?.kind !== 'name' || !scopesOf(outline).variableOf(error)?.scope.parent;
  const arm = exit.parent?.parent;
  if (arm?.kind !== 'arm' || textOf(outline, arm.condition) !== `${text} != nil`) return false;
  return findAll(arm.body, 'name', walk).every((name) => name.text !== text || name.access === 'read');
}

/** The variable that takes the helper's error, and whether it has to be declared. */
export function errorVariable(helper: Helper): { name: string; isNew: boolean } {
  const { name, isNew } = freeErrorVariable(helper);
  const declares = new RegExp(`^var ${name} |^[\\w, ]*\\b${name} := `);
  return { name, isNew: isNew && !helper.earlierCalls.some((line) => declares.test(line)) };
}

function freeErrorVariable(helper: Helper): { name: string; isNew: boolean } {
  const { subject, flow } = helper;
  const block = flow.run[0].parent ?? flow.host;
  const moved = [...flow.mentions.keys()].find(
    ({ name, scope }) => name === 'err' && isScopeOf(block, scope),
  );
  const existing = moved ?? scopesOf(subject.outline).lookUp('err', flow.run[0]);
  if (existing && isScopeOf(block, existing.scope)) {
    if (moved && canTakeError(moved, helper))
      return { name: 'err', isNew: contains(flow, moved.declaration) };
  } else if (canHide(existing, block, helper)) return { name: 'err', isNew: true };

  const ideas = [`${casedWordsOf(helper.name).at(-1)}Err`, `${helper.name}Err`];
  return {
    name: ideas.find((idea) => !bareCodeOf(subject.outline).includes(idea)) ?? `${helper.name}Failure`,
    isNew: true,
  };
}

/** The block's own `err`, which the run sets, will do when nothing needs what it held. */
function canTakeError(variable: Variable, { subject, flow, results }: Helper): boolean {
  const isError = typerOf(subject).ofVariable(variable) === 'error';
  if (contains(flow, variable.declaration)) return isError || !mentionsAfter(flow, variable).length;
  return isError && !flow.inputs.includes(variable) && results.some((slot) => isFresh(flow, slot));
}

/** A new `err` must come between no later code and the `err` that it means. */
function canHide(outer: Variable | undefined, block: Node, { subject, flow }: Helper): boolean {
  const scopes = scopesOf(subject.outline);
  const later = findAll(block, 'name', walk).filter(({ text, start }) => text === 'err' && start > flow.end);
  const isUndisturbed = later.every((name) => (scopes.variableOf(name)?.scope.start ?? 0) > flow.end);
  return (
    isUndisturbed &&
    !flow.inputs.some(({ name }) => name === 'err') &&
    !isNamedResult(outer?.declaration, flow)
  );
}

function isNamedResult(declaration: Node | undefined, { host }: RunFlow): boolean {
  return declaration !== undefined && host.returnType !== undefined && contains(host.returnType, declaration);
}

/** A function's body shares the function's scope. */
export function isScopeOf(block: Node | undefined, scope: Node): boolean {
  return scope === block || (scope.kind === 'function' && scope.body === block);
}
