// Where a new top-level declaration goes.
import type { Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsAbove } from '../outline/tokens';
import { ancestors } from '../outline/walk';
import type { Edit } from '../text/edits';

/** The statement of a file or module that holds the node. */
export function moduleItemAround(node: Node): Node | undefined {
  const isModule = (holder: Node | undefined): boolean =>
    holder?.kind === 'type' ? holder.form === 'module' : holder?.kind === 'block' && !holder.parent?.parent;
  return [node, ...ancestors(node)].find(({ parent }) => isModule(parent));
}

/** Puts a declaration above an item, its attributes and its comments. Undefined if the item shares its line. */
export function insertAbove(
  outline: Outline,
  item: Node,
  declaration: string,
  blankLines: number,
): Edit | undefined {
  const annotated = item.kind === 'function' || item.kind === 'type' ? item.annotations[0] : undefined;
  const first = annotated && annotated.start < item.start ? annotated : item;
  const comments = commentsAbove(outline, first);
  // A comment that opens the file may be a shebang or a licence, and stays first.
  const { start } = (comments[0]?.start === 0 ? undefined : comments[0]) ?? first;
  if (!outline.lines.opensLine(start)) return undefined;
  return {
    start,
    end: start,
    text: declaration + '\n'.repeat(blankLines + 1) + outline.lines.indentAt(start),
  };
}
