// Where copies of some code differ.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { enclosing } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { contains } from '../text/span';

/** The node that each copy has at one place. */
export type Spot = [Node, ...Node[]];

/** What a node says around its children. A semicolon may be there or not. */
function frameOf(outline: Outline, { kind, start, end, children }: Node): string {
  const gaps = [...children, { start: end }].map((next, at) =>
    tokensIn(outline, { start: children[at - 1]?.end ?? start, end: next.start })
      .map((token) => textOf(outline, token))
      .filter((text) => text !== ';')
      .join(' '),
  );
  return [kind, ...gaps].join('\0');
}

function placesAcross(lists: readonly (readonly Node[])[]): Spot[] | undefined {
  const [first = [], ...others] = lists;
  if (others.some(({ length }) => length !== first.length)) return undefined;
  return first.map((node, at) => [node, ...others.flatMap((list) => list[at] ?? [])]);
}

/**
 * The outermost places that `takes` accepts, in source order. It is told whether the copies agree there.
 * Undefined where they differ anywhere else.
 */
export function differencesIn(
  outline: Outline,
  copies: readonly (readonly Node[])[],
  takes: (place: Spot, isSame: boolean) => boolean,
): Spot[] | undefined {
  const found: Spot[] = [];
  const pending = placesAcross(copies)?.reverse();
  if (!pending) return undefined;
  for (let place = pending.pop(); place; place = pending.pop()) {
    const [model] = place;
    const agree = (keyOf: (node: Node) => string): boolean => new Set(place.map(keyOf)).size === 1;
    const isSame = agree((node) => codeKey(outline, [node]));
    if (takes(place, isSame)) found.push(place);
    else if (model.kind === 'literal' || model.kind === 'function') {
      if (!isSame) return undefined;
    } else {
      const inner = placesAcross(place.map(({ children }) => children));
      if (!inner || !(isSame || agree((node) => frameOf(outline, node)))) return undefined;
      pending.push(...inner.reverse());
    }
  }
  return found;
}

/** What `other` has in the place of these nodes of `model`, if it is the same elsewhere. */
export function counterpartsIn(
  outline: Outline,
  model: readonly Node[],
  holes: readonly Node[],
  other: readonly Node[],
): Node[] | undefined {
  const places = differencesIn(outline, [model, other], ([node]) => holes.includes(node));
  return places?.length === holes.length ? places.flatMap(([, node]) => node ?? []) : undefined;
}

/** Whether any expression could stand where this one does. */
export function takesAnyValue({ language }: Subject, node: Node): boolean {
  const { parent } = node;
  const call = enclosing(node, 'call');
  if (call && (call.form === 'macro' || language.spellings.readByTools.test(call.name))) return false;
  switch (parent?.kind) {
    case 'exit':
      return true;
    case 'assignment':
    case 'binding':
      return parent.values.some((value) => contains(node, value));
    case 'call':
      return parent.arguments.includes(node);
    case 'index':
      return parent.object !== node;
    case 'collection':
      return parent.form !== 'record';
    case 'block':
      return parent.tail === node;
    case 'other':
      return (
        parent.children.at(-1) === node && Boolean(language.printer.tables?.holders?.test(parent.syntax))
      );
    default:
      return ['binary', 'group', 'ternary', 'logical', 'not'].includes(parent?.kind ?? '');
  }
}
