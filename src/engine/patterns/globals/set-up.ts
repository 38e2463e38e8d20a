// Writes that make a global's value once, after which it is a constant in all but form.
import { languageOf } from '../../language/language';
import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { ancestors, unitAround } from '../../outline/walk';
import { calleePath, dottedPath } from '../../semantics/call-paths';
import { callsTo } from '../../semantics/calls';
import { parameterNames } from '../../semantics/names';
import { fillsIfUnset } from '../../semantics/state';
import { isSetUp } from '../design-facts';
import { assignedValue, type Use, type User } from './accesses';

const INITIALISES = /init(?!iat)|setup|bootstrap|^_*(?:ensure|lazy|bind)|^\(called at once/i;
const UNSET = /^(?:null|undefined|nil|None|""|'')$/;

export function setsUp(user: User): boolean {
  const { outline, fn, writes } = user;
  const isInitialiser =
    INITIALISES.test(fn.name) && !(fn.isPublic && writes.some((write) => isGiven(fn, write)));
  return isInitialiser || writes.some((write) => runsOnce(user, write)) || runsWhileLoading(outline, fn);
}

/** The function's caller chooses the value. */
function isGiven(fn: FunctionNode, write: Use): boolean {
  const value = assignedValue(write);
  return value?.kind === 'name' && parameterNames(fn).includes(value.text);
}

/** `once.Do(…)`, and `flag.BoolVar(&verbose, …)`, which is filled in before the program starts its work. */
function callsOnce(node: Node | undefined): boolean {
  return node?.kind === 'call' && /once|[fF]lag.*Var$/i.test(calleePath(node));
}

function testsForUnset(outline: Outline, { parent }: Use): boolean {
  if (parent?.kind === 'binary')
    return parent.right.kind === 'literal' && UNSET.test(textOf(outline, parent.right));
  return parent?.parent?.kind === 'not' || parent?.kind === 'not' || parent?.kind === 'arm';
}

function runsOnce({ outline, fn, uses }: User, write: Use): boolean {
  if ([...ancestors(write)].some(callsOnce) || fillsIfUnset(write)) return true;
  const value = assignedValue(write);
  if (!value || value.kind === 'literal' || isGiven(fn, write)) return false;
  if (value.kind === 'call' && /^(?:require|import_module)$/.test(value.name)) return true;
  return uses.some((use) => use.end < write.start && testsForUnset(outline, use));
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
  const isCalledEarly = !fn.isPublic && fn.name !== 'main' && calls.length > 0 && calls.every(isLoading);
  const isHandedToOnce = [...outline.contents.calls.values()]
    .flat()
    .some((call) => call.arguments.some((value) => dottedPath(value) === fn.name) && callsOnce(call));
  return isLoading(fn.body) || isCalledEarly || isHandedToOnce;
}
