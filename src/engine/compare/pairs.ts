// Which functions two versions of a file have in common, and which of those have changed.
import type { FunctionNode, Node } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { keyOf, unitWithKey } from '../outline/units';
import { findAll } from '../outline/walk';
import { contains } from '../text/span';
import type { Both } from './model';
import type { Version } from './reading/decisions';
import { reachOf } from './reading/substance';

export interface Pair extends Both<Version> {
  /** The function, and the code of its file that it leads to. */
  reach: Both<Node[]>;
  /** The functions that it leads to which only the later version has. */
  newHelpers: FunctionNode[];
}

/** Equal for two pieces that differ only in comments and layout. Blocks are counted, since indentation can make them. */
function essenceOf(outline: Outline, node: Node): string {
  const span = node.kind === 'function' && node.parent ? node.extent : node;
  const words = tokensIn(outline, span).map((token) => textOf(outline, token));
  return `${words.join(' ')} ${findAll(node, 'block')
    .map(({ statements }) => statements.length)
    .join()}`;
}

/** With `key`, that function whether it has changed or not. */
export function pairsOf(
  { before, after }: Both<Outline>,
  key?: string,
  renamedTo?: string,
): { pairs: Pair[]; unpaired: Both<string[]> } {
  const essence = {
    before: remembered((node: Node) => essenceOf(before, node)),
    after: remembered((node: Node) => essenceOf(after, node)),
  };
  const isIn = (outline: Outline, own: Outline, fn: FunctionNode): boolean =>
    unitWithKey(outline, keyOf(own, fn)) !== undefined;
  const added = after.units.filter((fn) => !isIn(before, after, fn));
  const pairs = before.units.flatMap((fn): Pair[] => {
    if (key !== undefined && key !== keyOf(before, fn)) return [];
    const partner = renamedTo === undefined ? partnerOf(before, fn, after) : unitWithKey(after, renamedTo);
    if (!partner) return [];
    const reach = { before: reachOf(before, fn), after: reachOf(after, partner) };
    const [was, is] = (['before', 'after'] as const).map((side) =>
      reach[side].map(essence[side]).sort().join('\n'),
    );
    if (was === is && key === undefined) return [];
    const newHelpers = added.filter(
      (helper) =>
        helper !== partner &&
        reach.after.some((node) => node === helper || (node.parent && contains(node, helper))),
    );
    return [{ before: { outline: before, fn }, after: { outline: after, fn: partner }, reach, newHelpers }];
  });
  const used = new Set(pairs.flatMap(({ newHelpers, after }) => [...newHelpers, after.fn]));
  const lost = before.units.filter((fn) => !partnerOf(before, fn, after));
  return {
    pairs,
    unpaired: {
      before: lost.map((fn) => keyOf(before, fn)),
      after: added.filter((fn) => !used.has(fn)).map((fn) => keyOf(after, fn)),
    },
  };
}

/** A script whose control flow has all moved into functions still has its top level. */
function partnerOf(before: Outline, fn: FunctionNode, after: Outline): FunctionNode | undefined {
  return fn.parent ? unitWithKey(after, keyOf(before, fn)) : after.root;
}
