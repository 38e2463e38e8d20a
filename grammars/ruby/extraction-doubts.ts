// Where Ruby ties code to its method: the last match, the binding, and blocks that run later or elsewhere.
import type { Helper } from '../../src/engine/language/extraction';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { anyOf } from '../../src/engine/text/names';
import type { Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { when } from '../shared/extraction';

const ITERATES =
  anyOf(`each(_\\w+)? reverse_each (flat_|filter_)?map!? collect select!? filter!? reject!? find(_all|_index)? detect
  reduce inject sum count times upto downto step loop (any|all|none|one)\\? (sort|min|max|group)_by sort partition tap with_index`);
const SEES_ITS_METHOD =
  /\$[1-9~&`'+_]|\blast_match\b|\(\?<\w|\b(?:binding|eval|local_variables|result_with_hash)\b/;
const TIED_TO_PLACE =
  /\b(?:__method__|__callee__|__LINE__|caller(?:_locations)?|defined\?|retry|redo|_[1-9])(?!\w)|<<[~-]?['"A-Z]/;

/** The block of a familiar iterator is over when that returns, and runs with the same `self`. */
export function runsAtOnce(closure: Node): boolean {
  const call = closure.parent;
  if (call?.kind !== 'call' || closure.syntax === 'lambda' || !ITERATES.test(call.name)) return false;
  return !call.receiver || !findAll(call.receiver, 'call').some(({ name }) => name === 'lazy');
}

export function doubtsAbout({ subject, flow, ending }: Helper): Prose[] {
  const { outline, file, fn } = subject;
  const blocks = [...ancestors(flow.run[0])].filter(
    (above) => above.kind === 'function' && above !== fn && contains(fn, above),
  );
  const setsOuter = flow.outputs.some(({ scope }) => !contains(flow.host, scope));
  const moved = textOf(outline, flow);
  return [
    // Strings are searched too, for what they interpolate.
    ...when(
      SEES_ITS_METHOD.test(textOf(outline, fn)),
      'The last match and the binding belong to one method: check that each side has its own.',
    ),
    ...when(
      TIED_TO_PLACE.test(moved) || (blocks.length && /\bit\b/.test(bareCodeOf(outline, flow))),
      'The code depends on the method or block that it stands in: check that it means the same in the helper.',
    ),
    ...when(
      /\bsuper\b(?!\()/.test(bareCodeOf(outline, fn)) &&
        [...flow.definiteWrites, ...flow.conditionalWrites].some(
          (variable) => declarerOf(variable)?.kind === 'parameter',
        ),
      'A bare `super` passes the parameters on as they are then: return the one that the helper sets.',
    ),
    ...when(
      !blocks.every(runsAtOnce),
      'The block may run with another `self`: check that it can reach the helper.',
    ),
    ...when(
      setsOuter && (ending === 'returns' || someNode(fn, ({ kind }) => kind === 'try', walk)),
      'It sets a variable from outside its block: return the new value, and assign it.',
    ),
    ...when(
      !/^(?:singleton_)?method$/.test(fn.syntax) ||
        (fn.syntax === 'singleton_method' && !/^def self\./.test(textOf(outline, fn))) ||
        file.text
          .split('\n')
          .some(
            (line) => /\brefine\b/.test(line) || (/\bmodule_function\b/.test(line) && line.includes(fn.name)),
          ),
      'Put the helper where its caller can reach it.',
    ),
  ];
}
