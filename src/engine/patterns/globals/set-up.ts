// Writes that make a global's value once, after which it is a constant in all but form.
import { languageOf, spellingsFor } from '../../language/language';
import type { FunctionNode, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import type { Outline } from '../../outline/outline';
import { ancestors, unitAround } from '../../outline/walk';
import { calleePath, dottedPath } from '../../semantics/call-paths';
import { callsTo } from '../../semantics/calls';
import { parameterNames } from '../../semantics/names';
import { fillsIfUnset } from '../../semantics/state';
import { saying } from '../../text/names';
import { isSetUp } from '../design-facts';
import { isMain } from '../entry-points';
import { assignedValue, type Use, type User } from './accesses';

const initialises = saying(
  '(?:re)?init(?:iali[sz]\\w+)?|set ?up|bootstrap|^(?:ensure|lazy|bind|called at once)',
);
const saysOnce = saying('once');

export function setsUp(user: User): boolean {
  const { outline, fn, writes } = user;
  const isInitialiser = initialises(fn.name) && !(fn.isPublic && writes.some((write) => isGiven(fn, write)));
  return isInitialiser || writes.some((write) => runsOnce(user, write)) || runsWhileLoading(outline, fn);
}

/** The function's caller chooses the value. */
function isGiven(fn: FunctionNode, write: Use): boolean {
  const value = assignedValue(write);
  return value?.kind === 'name' && parameterNames(fn).includes(value.text);
}

/** `once.Do(…)`, and `flag.BoolVar(&verbose, …)`, which is filled in before the program starts its work. */
function callsOnce(outline: Outline, node: Node): boolean {
  const path = node.kind === 'call' ? calleePath(node) : '';
  return saysOnce(path) || spellingsFor(outline).setsUp?.test(path) === true;
}

function testsForUnset({ parent }: Use): boolean {
  if (parent?.kind === 'binary') return [null, ''].some((unset) => unset === constantValueOf(parent.right));
  return parent?.parent?.kind === 'not' || parent?.kind === 'not' || parent?.kind === 'arm';
}

function runsOnce({ outline, fn, uses }: User, write: Use): boolean {
  if ([...ancestors(write)].some((node) => callsOnce(outline, node)) || fillsIfUnset(write)) return true;
  const value = assignedValue(write);
  if (!value || value.kind === 'literal' || isGiven(fn, write)) return false;
  if (value.kind === 'call' && spellingsFor(outline).loadsModule?.test(value.name)) return true;
  return uses.some((use) => use.end < write.start && testsForUnset(use));
}

/** It is handed to a `once`, or is private and called only by code that runs as the file loads. */
function runsWhileLoading(outline: Outline, fn: FunctionNode): boolean {
  const facet = languageOf(outline).design;
  const isLoading = (node: Node): boolean =>
    [node, ...ancestors(node)].some(
      (above) =>
        facet &&
        above.kind === 'function' &&
        (above.parent ?? above === unitAround(node)) &&
        isSetUp(facet, above),
    );
  const calls = callsTo(outline, fn);
  const isCalledEarly = !fn.isPublic && !isMain(fn.name) && calls.length > 0 && calls.every(isLoading);
  const isHandedToOnce = [...outline.contents.calls.values()]
    .flat()
    .some(
      (call) => call.arguments.some((value) => dottedPath(value) === fn.name) && callsOnce(outline, call),
    );
  return isLoading(fn.body) || isCalledEarly || isHandedToOnce;
}
