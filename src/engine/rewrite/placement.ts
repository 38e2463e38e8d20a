// Where a new declaration goes.
import { languageOf } from '../language/language';
import type { FunctionNode, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn, tokensIn } from '../outline/tokens';
import { namesakesOf } from '../outline/units';
import { ancestors, bare } from '../outline/walk';
import { inOrder, type Edit } from '../text/edits';
import type { Span } from '../text/span';

/** The statement of a file or module that holds the node. */
export function moduleItemAround(node: Node): Node | undefined {
  const isModule = (holder: Node | undefined): boolean =>
    holder?.kind === 'type' ? holder.form === 'module' : holder?.kind === 'block' && !holder.parent?.parent;
  return [node, ...ancestors(node)].find(({ parent }) => isModule(parent));
}

/** A declaration stands at the top level of its `module`, or is a member of a `type`. */
export type Home = 'module' | 'type';

/** The first of the declarations that belong together, one of which holds the node. Outside a type, a module's. */
export function itemAround(outline: Outline, node: Node, home: Home): Node | undefined {
  const member = home === 'type' && [node, ...ancestors(node)].find(({ parent }) => parent?.kind === 'type');
  const holder = member || moduleItemAround(node);
  let item = holder && namesakesOf(holder)[0];
  const siblings = item?.parent?.children ?? [];
  for (const earlier of siblings.slice(0, item && siblings.indexOf(item)).reverse()) {
    if (!languageOf(outline).printer.leadsOn?.(earlier)) break;
    item = earlier;
  }
  return item;
}

/** The function's first statement, past its docstring and directives. */
export function firstStatementOf({ body, docstring }: FunctionNode): Node | undefined {
  return body.statements.find((node) => node.start >= (docstring?.end ?? 0) && bare(node).kind !== 'literal');
}

/** Comments for a tool, about the code that comes next and about the whole file. */
const FOR_NEXT_LINE =
  /@ts-(ignore|expect-error)|-next-line|(prettier|biome)-ignore\b(?!-)|@deprecated|@__[A-Z_]+__/;
const FOR_FILE = /^\/\/\/ *<|@ts-(no)?check|@jsx|@flow|-environment/;
/** A shebang, a licence or a setting, when it opens a file. */
const HEADER =
  /^#!|^\/[/*]!|copyright|©|\(c\)|licen[cs]e|lint|coding|global|@file|@author|^\W*[\w-]+ ?[:=]/im;

/** Puts a declaration above an item, its attributes and its comments. Undefined if the item shares its line. */
export function insertAbove(
  outline: Outline,
  item: Node,
  declaration: string,
  blankLines: number,
): Edit | undefined {
  const marks = item.kind === 'function' || item.kind === 'type' ? item.annotations : [];
  const [first = item] = inOrder<Span>([item, ...marks, item.kind === 'function' ? item.extent : item]);
  const comments = commentsAbove(outline, first);
  const before = tokensIn(outline, { start: 0, end: first.start }).at(-1);
  const bound = commentsIn(outline, { start: before?.end ?? 0, end: first.start }).find(
    (comment) => outline.lines.opensLine(comment.start) && FOR_NEXT_LINE.test(textOf(outline, comment)),
  );
  const says = (pattern: RegExp): boolean =>
    comments.some((comment) => pattern.test(textOf(outline, comment)));
  const isHeader = (comments[0]?.start === 0 && says(HEADER)) || (!before && says(FOR_FILE));
  const start = Math.min(((isHeader ? undefined : comments[0]) ?? first).start, bound?.start ?? Infinity);
  if (!outline.lines.opensLine(start)) return undefined;
  return {
    start,
    end: start,
    text: declaration + '\n'.repeat(blankLines + 1) + outline.lines.indentAt(start),
  };
}
