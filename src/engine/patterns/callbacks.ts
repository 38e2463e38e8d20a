// Steps that run in turn, each written inside the callback of the one before. No parameter's name plays a part.
import type { DesignFacet } from '../language/design';
import type { Call, FunctionNode } from '../outline/nodes';
import { enclosing } from '../outline/walk';
import { parameterNames } from '../semantics/names';
import { largest } from '../text/collections';
import { takesError } from './error-checks';
import { isGuard } from './guards';

export interface CallbackStep {
  call: Call;
  callback: FunctionNode;
  /** It is plainly called when something has finished. */
  isSure: boolean;
}

const FEWEST_STEPS = 3;
const FEWEST_SURE_STEPS = 2;

/** The deepest pyramid that these functions make, outermost step first; or none. They come in source order. */
export function callbackPyramidAmong(facet: DesignFacet, functions: readonly FunctionNode[]): CallbackStep[] {
  const chains = new Map<FunctionNode | undefined, CallbackStep[]>();
  for (const callback of functions) {
    const before = chains.get(enclosing(callback, 'function')) ?? [];
    const step = stepOf(facet, callback);
    chains.set(callback, step ? [...before, step] : before);
  }
  const pyramids = [...chains.values()].filter(
    (steps) =>
      steps.length >= FEWEST_STEPS && steps.filter(({ isSure }) => isSure).length >= FEWEST_SURE_STEPS,
  );
  return largest(pyramids, ({ length }) => length) ?? [];
}

function stepOf(facet: DesignFacet, callback: FunctionNode): CallbackStep | undefined {
  const call = callback.parent;
  if (call?.kind !== 'call' || call.form === 'new') return undefined;
  const use = facet.callbackUse?.(call);
  // A callback that follows the one for success deals with the failure.
  const followsAnother = call.arguments[0]?.kind === 'function' && call.arguments[0] !== callback;
  if (use === 'other' || (use === 'step' && followsAnother)) return undefined;
  const isSure = use === 'step' || takesError(callback);
  // Where nothing could be awaited, a nested block is more often a scope than a step.
  if (!isSure && !facet.hasAwait) return undefined;
  return { call, callback, isSure: isSure || followsOn(call) };
}

/** It is given the result of the callback around it, and is the last thing which that does. */
function followsOn(call: Call): boolean {
  const outer = enclosing(call, 'function');
  const work = outer?.body.statements.filter((statement) => !isGuard(statement)) ?? [];
  if (outer?.parent?.kind !== 'call' || call.parent?.kind !== 'statement' || work.at(-1) !== call.parent)
    return false;
  // Beside other work, only a result that comes after an error is sign enough.
  const results = parameterNames(outer).slice(work.length > 1 ? 1 : 0);
  return call.arguments.some((value) => value.kind === 'name' && results.includes(value.text));
}
