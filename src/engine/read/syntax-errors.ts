import type { Tree } from 'web-tree-sitter';
import { sumOver } from '../text/collections';
import type { Span } from '../text/span';

/** Where the parser skipped text or made some up, in source order. A sound file costs one call. */
export function syntaxErrorsIn(tree: Tree, inText: (index: number) => number): Span[] {
  const errors: Span[] = [];
  const pending = tree.rootNode.hasError ? [tree.rootNode] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    let holdsFault = false;
    for (const inner of node.children) {
      if (!inner || !(inner.hasError || inner.isError)) continue;
      pending.push(inner);
      holdsFault = true;
    }
    // With no faulty child, the fault is a missing token that the grammar hides.
    if (node.isError || !holdsFault)
      errors.push({ start: inText(node.startIndex), end: inText(node.endIndex) });
  }
  return errors.sort((a, b) => a.start - b.start || b.end - a.end);
}

export function sizeOf(errors: Span[]): number {
  return sumOver(errors, ({ start, end }) => 1 + end - start);
}
