// Whether a use of a variable changes it, or what it holds.
import { languageAt } from '../language/language';
import type { Call, Name, Node } from '../outline/nodes';
import { findAll } from '../outline/walk';
import { wordSet } from '../text/names';
import { verbOf } from './names';

/** On an immutable value these give a new one, so they count only where the result is thrown away. */
const MUTATING_VERBS = wordSet(`push append add set put insert remove delete clear update extend sort reverse
  discard store reset increment decrement register truncate retain`);

export function isMutating(call: Call): boolean {
  const { name, parent } = call;
  const { alwaysMutating, mutating, neverMutating } = languageAt(call).effects.hints;
  if ((name === 'lock' && !call.arguments.length) || alwaysMutating.test(name)) return true;
  const isDiscarded = parent?.kind === 'statement' && !neverMutating?.test(name);
  return isDiscarded && (MUTATING_VERBS.has(verbOf(name)) || Boolean(mutating?.test(name)));
}

/** The longest `a.b[c].d` that starts with the node. */
function chainFrom(node: Node): Node {
  let chain = node;
  for (let above = node.parent; above; above = above.parent) {
    const extendsChain =
      ((above.kind === 'member' || above.kind === 'index') && above.object === chain) ||
      (above.kind === 'unary' && above.operator === '*') ||
      above.kind === 'group';
    if (!extendsChain) break;
    chain = above;
  }
  return chain;
}

/** `replaces` gives the variable or field another value; `alters` changes something inside that value. */
export function changeAt(node: Node): 'replaces' | 'alters' | undefined {
  const chain = chainFrom(node);
  const user = chain.parent;
  if (user?.kind === 'assignment' && user.targets.includes(chain))
    return chain === node ? 'replaces' : 'alters';
  return user && alters(user, chain, node) ? 'alters' : undefined;
}

function alters(user: Node, chain: Node, start: Node): boolean {
  if (user.kind === 'unary') {
    const { writesThroughPointer } = languageAt(user).effects.hints;
    const isFilledIn = user.parent?.kind === 'call' && Boolean(writesThroughPointer?.test(user.parent.name));
    return user.operator === 'delete' || user.operator === '&mut' || (user.operator === '&' && isFilledIn);
  }
  if (user.kind !== 'call') return false;
  if (!user.receiver) return user.name === 'delete' && user.arguments[0] === chain;
  return (user.receiver === chain || (user.callee === chain && chain !== start)) && isMutating(user);
}

/** The variables that a binding or an assignment gives a value. */
export function namesSetBy(node: Node | undefined): Name[] {
  if (node?.kind === 'binding') return node.names;
  const targets = node?.kind === 'assignment' ? node.targets : [];
  return targets.flatMap((target) => findAll(target, 'name')).filter(({ access }) => access !== 'read');
}
