// Where a new top-level declaration goes.
import type { Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn, tokensIn } from '../outline/tokens';
import { ancestors } from '../outline/walk';
import type { Edit } from '../text/edits';

/** The statement of a file or module that holds the node. */
export function moduleItemAround(node: Node): Node | undefined {
  const isModule = (holder: Node | undefined): boolean =>
    holder?.kind === 'type' ? holder.form === 'module' : holder?.kind === 'block' && !holder.parent?.parent;
  return [node, ...ancestors(node)].find(({ parent }) => isModule(parent));
}

/** Comments for a tool, about the code that comes next and about the whole file. */
const FOR_NEXT_LINE =
  /@ts-(ignore|expect-error)|-next-line|(prettier|biome)-ignore\b(?!-)|@deprecated|@__[A-Z_]+__/;
const FOR_FILE = /^\/\/\/ *<|@ts-(no)?check|@jsx|@flow|-environment/;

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
  const before = tokensIn(outline, { start: 0, end: first.start }).at(-1);
  const bound = commentsIn(outline, { start: before?.end ?? 0, end: first.start }).find(
    (comment) => outline.lines.opensLine(comment.start) && FOR_NEXT_LINE.test(textOf(outline, comment)),
  );
  // The comments that open a file may be a shebang, a licence or settings for all of it, and stay first.
  const isHeader =
    comments[0]?.start === 0 || (!before && comments.some((at) => FOR_FILE.test(textOf(outline, at))));
  const start = Math.min(((isHeader ? undefined : comments[0]) ?? first).start, bound?.start ?? Infinity);
  if (!outline.lines.opensLine(start)) return undefined;
  return {
    start,
    end: start,
    text: declaration + '\n'.repeat(blankLines + 1) + outline.lines.indentAt(start),
  };
}
