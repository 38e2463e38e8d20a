// Where a new top-level declaration goes, and what it may be called.
import type { Node } from '../outline/nodes';
import { remembered, textOf, type Outline } from '../outline/outline';
import { commentsAbove } from '../outline/tokens';
import { ancestors } from '../outline/walk';
import { folderOf } from '../project/paths';
import type { Subject } from '../subject';
import type { Edit } from '../text/edits';

const codeNamesIn = remembered(
  (outline: Outline) =>
    new Set(outline.tokens.filter(({ role }) => role !== 'literal').map((token) => textOf(outline, token))),
);

/** No code in the file or its package uses the name, nor does a string that may interpolate it. */
export function isFreeName({ file, project, language }: Subject, name: string): boolean {
  if (codeNamesIn(file).has(name) || file.text.includes(`{${name}`)) return false;
  if (!language.scoping.folderIsPackage) return true;
  return ![...project.facts].some(
    ([path, { names, reservedNames }]) =>
      folderOf(path) === folderOf(file.path) && (names.includes(name) || reservedNames?.includes(name)),
  );
}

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
