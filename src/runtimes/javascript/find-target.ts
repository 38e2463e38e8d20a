import type { AnyNode, Function as FunctionNode } from 'acorn';
import type { Target } from '../../engine/compare/interpreter';
import { Lines } from '../../engine/text/lines';
import { isFunction, lastWord, lineOf, walk, type Parsed } from './syntax';

export interface Found {
  node: FunctionNode & AnyNode;
  /** What is around it, nearest first. */
  ancestors: AnyNode[];
}

/** Stripping types moves columns and keeps lines, so a function is found by its lines and then its name. */
export function findTarget({ program }: Parsed, { file, name, extent }: Target): Found | undefined {
  const lines = new Lines(file.text);
  const first = lines.lineAt(extent.start);
  const last = lines.lineAt(Math.max(extent.start, extent.end - 1));
  const parents = new Map<AnyNode, AnyNode | undefined>();
  const candidates: Found['node'][] = [];
  walk(program, (node, parent) => {
    parents.set(node, parent);
    if (isFunction(node) && lineOf(node) >= first && (node.loc?.end.line ?? 0) <= last)
      candidates.push(node as Found['node']);
  });
  const height = (node: AnyNode): number => (node.loc?.end.line ?? 0) - lineOf(node);
  const isNamed = (node: AnyNode): number =>
    Number([node, parents.get(node)].some((holder) => nameGivenBy(holder) === name.split('.').at(-1)));
  const [node] = candidates.sort((a, b) => height(b) - height(a) || isNamed(b) - isNamed(a));
  if (!node) return undefined;
  const ancestors: AnyNode[] = [];
  for (let above = parents.get(node); above; above = parents.get(above)) ancestors.push(above);
  return { node, ancestors };
}

export function nameGivenBy(node: AnyNode | undefined): string | undefined {
  const { id, key, left } = (node ?? {}) as Record<string, AnyNode | undefined>;
  return lastWord(id ?? key ?? left);
}
