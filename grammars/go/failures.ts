// A run whose only way out is `return …, err` becomes a helper that returns an error, which its caller checks.
import type { RunFlow } from '../../src/engine/dataflow/run-flow';
import type { Helper } from '../../src/engine/extraction/facet';
import { isFresh, mentionsAfter } from '../../src/engine/extraction/variables';
import { wordsOf } from '../../src/engine/extraction/words';
import type { Exit, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { scopesOf } from '../../src/engine/outline/scopes';
import { findAll, walk } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import { contains } from '../../src/engine/text/span';
import { typeText } from '../shared/typing';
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
  const { subject, flow, results } = helper;
  const block = flow.run[0].parent ?? flow.host;
  const moved = [...flow.mentions.keys()].find(
    ({ name, scope }) => name === 'err' && isScopeOf(block, scope),
  );
  const existing = moved ?? scopesOf(subject.outline).lookUp('err', flow.run[0]);
  const later = findAll(block, 'name', walk).filter(({ text, start }) => text === 'err' && start > flow.end);
  const laterVariables = later.flatMap((name) => scopesOf(subject.outline).variableOf(name) ?? []);
  const isOwnLater = laterVariables.every(({ scope }) => scope !== block && scope.start > flow.end);
  const isBesideNew = results.some((slot) => isFresh(flow, slot));

  if (existing && isScopeOf(block, existing.scope)) {
    const isError = typerOf(subject).ofVariable(existing) === 'error' || (moved && !later.length);
    const [next] = mentionsAfter(flow, existing);
    const isSpent = !next || next.access !== 'read';
    const isMoved = contains(flow, existing.declaration);
    const isOverwritten = moved !== undefined && isSpent && !flow.inputs.includes(existing);
    if ((isError ?? isMoved) && (isMoved || (isOverwritten && isBesideNew)))
      return { name: 'err', isNew: isMoved };
  } else if (
    isOwnLater &&
    !flow.inputs.some(({ name }) => name === 'err') &&
    !isNamedResult(existing?.declaration, flow)
  ) {
    return { name: 'err', isNew: true };
  }
  const words = wordsOf(helper.name);
  const name = [`${words.at(-1)}Err`, `${helper.name}Err`].find(
    (idea) => !subject.outline.text.includes(idea),
  );
  return { name: name ?? `${helper.name}Failure`, isNew: true };
}

function isNamedResult(declaration: Node | undefined, { host }: RunFlow): boolean {
  return declaration !== undefined && host.returnType !== undefined && contains(host.returnType, declaration);
}

/** A function's body shares the function's scope, and a case's body that of the case. */
export function isScopeOf(block: Node | undefined, scope: Node): boolean {
  return (
    scope === block ||
    (scope === block?.parent &&
      (scope.kind === 'function' || scope.kind === 'case') &&
      scope.body === block &&
      (scope.kind === 'function' || !block.braced))
  );
}
