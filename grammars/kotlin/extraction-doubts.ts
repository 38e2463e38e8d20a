// Only the plainest Kotlin is moved with certainty: no smart cast, receiver or lambda may reach across the cut.
import type { Helper } from '../../src/engine/language/extraction';
import type { Node } from '../../src/engine/outline/nodes';
import { someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { isFresh, isReassigned, mentionsInside } from '../../src/engine/semantics/variables';
import { code, type Prose } from '../../src/engine/text/prose';
import { crossingSlots, typesToFillIn, when } from '../shared/extraction';

/** What may teach the compiler a narrower type, or stand for one. */
const MAY_CAST = /\?|!!|===|\b(?:is|as|null|Any|\w*NotNull|\w*[nN]ullOr\w+|assert\w+)\b/;
const PLAIN_HEAD = /^(?:(?:public|private|internal|protected|override|open|final|suspend) )*fun ?$/;
const PLAIN_TYPE = /^(?:Int|Long|Double|Float|Boolean|String|Char)$/;

export function doubtsAbout(helper: Helper): Prose[] {
  const { subject, flow, parameters, results, locals, leftBehind } = helper;
  const { outline, fn } = subject;
  const head = bareCodeOf(outline, { start: fn.extent.start, end: fn.nameStart });
  const isDeclaredPlainly = crossingSlots(helper).every(({ variable, type = '' }) => {
    const declarer = variable && declarerOf(variable);
    if (declarer?.kind === 'parameter') return !declarer.isRest;
    // A constructor's call does not show its type arguments, and an assignment may narrow.
    const isShown =
      PLAIN_TYPE.test(type) || (declarer?.kind === 'binding' && declarer.type && !declarer.mutable);
    return !variable || (declarer?.kind === 'binding' && declarer.values.length > 0 && isShown);
  });
  const isNested = (node: Node): boolean =>
    node.kind === 'type' || (node.kind === 'function' && node.form !== 'closure');
  return [
    ...typesToFillIn(crossingSlots(helper)),
    ...parameters
      .filter(({ variable }) => isReassigned(variable, mentionsInside(flow, variable)))
      .map(({ name }) => `A parameter cannot be assigned to: copy ${code(name)} into a \`var\`.`),
    ...when(
      MAY_CAST.test(bareCodeOf(outline, fn)),
      'A smart cast does not reach across a call: check that none has to.',
    ),
    ...when(
      !PLAIN_HEAD.test(head) ||
        fn.syntax !== 'function_declaration' ||
        flow.host !== fn ||
        !fn.body.braced ||
        someNode(fn.body, isNested, walk) ||
        /@|\bby\b|\bvararg\b/.test(bareCodeOf(outline, fn)),
      'Check that the helper has the receivers, type parameters and annotations that its code needs.',
    ),
    ...when(
      !isDeclaredPlainly ||
        locals.length ||
        leftBehind.length ||
        results.some((slot) => !isFresh(flow, slot) && !PLAIN_TYPE.test(slot.type ?? '')),
      'Check the type of each variable that is passed or returned, and whether it is a `val` or a `var`.',
    ),
  ];
}
