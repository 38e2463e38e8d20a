// From edits in any file to a measured sketch, and the edits that several sketches need.
import type { Code } from '../language/printer';
import type { Subject } from '../language/subject';
import type { FileEdit, Rewrite } from '../language/technique';
import type { Block, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { holdsLayoutMarks, indented, stacked } from '../rewrite/code';
import { Editor } from '../rewrite/editor';
import { tryEdits } from '../rewrite/trial';
import { unsafeZone } from '../sketches/safety';
import { sketchOf } from '../sketches/sketch';
import { beyondReach } from '../techniques/reach';
import { inOrder, type Edit } from '../text/edits';
import { overlaps, type Span } from '../text/span';
import type { Change, ErrorLevel, Proposal } from './model';
import type { Catch } from './sites';

export interface Draft extends Omit<Rewrite, 'exact' | 'elsewhere'>, Partial<Omit<Change, 'sketch'>> {
  title: string;
  exact?: boolean;
  /** In the callers, whichever file they are in. */
  inCallers?: FileEdit[];
}

const NONE = { before: 0, after: 0 };

/** Undefined when the edits do not parse, or the function is in an unsafe zone. */
export function changeOf(
  subject: Subject,
  id: ErrorLevel | Proposal['technique'],
  draft: Draft,
): Change | undefined {
  const { title, exact = false, inCallers = [], handlers = NONE, raises = NONE, callersRelieved = 0 } = draft;
  const isHere = ({ path }: FileEdit): boolean => path === subject.outline.path;
  const edits = inOrder([...draft.edits, ...inCallers.filter(isHere)]);
  const clashes = inCallers.some((a) =>
    inCallers.some((b) => a !== b && a.path === b.path && overlaps(a, b)),
  );
  const isOpaque = holdsLayoutMarks(textOf(subject.outline, subject.fn));
  const trial =
    clashes || isOpaque || unsafeZone(subject) || beyondReach(subject) ? undefined : tryEdits(subject, edits);
  if (!trial) return undefined;
  const rewrite = { ...draft, exact, edits, elsewhere: inCallers.filter((edit) => !isHere(edit)) };
  const technique = { id, title, confidence: exact ? 'suggest' : 'flag-for-review' } as const;
  return { sketch: sketchOf(subject, { technique, rewrite, trial }), handlers, raises, callersRelieved };
}

/** A block's statements and comments, without its braces. Undefined when it is empty. */
export function contentOf(outline: Outline, block: Block): Span | undefined {
  const { lines } = outline;
  const opener = block.braced ? block.start : (block.parent?.start ?? block.start);
  const reach = {
    start: lines.endOf(lines.lineAt(opener)),
    end: block.braced ? block.end : lines.endOf(lines.lineAt(block.end)),
  };
  const parts = inOrder([...block.statements, ...commentsIn(outline, reach)]);
  const [first] = parts;
  return first && { start: first.start, end: Math.max(...parts.map(({ end }) => end)) };
}

/** Gives a block what `fill` makes of its content, opening it out if that starts on the line of its brace. */
export function refill(
  editor: Editor,
  outline: Outline,
  block: Block,
  fill: (content: Span) => Code[],
): Editor {
  const content = contentOf(outline, block);
  if (content && outline.lines.opensLine(content.start))
    return editor.overwrite(content, stacked(fill(content)));
  const inside = { start: block.start + 1, end: block.end - 1 };
  const parts = inOrder([...block.statements, ...commentsIn(outline, inside)]);
  const lines = fill({
    start: parts[0]?.start ?? inside.end,
    end: Math.max(inside.start, ...parts.map(({ end }) => end)),
  });
  return editor.overwrite({ ...inside, end: block.end }, stacked(['', indented(lines), '}']));
}

/** Puts a block's statements in the place of the construct around it. */
export function unwrapped(subject: Subject, outline: Outline, construct: Node, block: Block): Edit[] {
  const editor = new Editor(subject, outline);
  const content = contentOf(outline, block);
  const end = Math.max(construct.end, content?.end ?? 0);
  return editor.overwrite({ start: construct.start, end }, content ? editor.copy(content) : '').edits;
}

/** Takes a handler out of its `try`, and the `try` too if nothing else needs it. None where it cannot. */
export function withoutHandler(subject: Subject, outline: Outline, { node, home }: Catch): Edit[] {
  if (node.kind !== 'handler' || home?.kind !== 'try' || home.otherwise) return [];
  if (home.handlers.length === 1 && !home.finalizer && !home.resources)
    return unwrapped(subject, outline, home, home.body);
  const previous = home.children[home.children.indexOf(node) - 1];
  return previous ? [{ start: previous.end, end: node.end, text: '' }] : [];
}

/** Edits of a caller, which may be in another file. */
export function inFile({ path }: Outline, edits: readonly Edit[]): FileEdit[] {
  return edits.map((edit) => ({ ...edit, path }));
}
