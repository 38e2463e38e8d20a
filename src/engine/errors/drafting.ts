// From edits in any file to a measured sketch, and the edits that several sketches need.
import type { Subject } from '../language/subject';
import type { FileEdit, Rewrite } from '../language/technique';
import type { Block, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { reindented } from '../rewrite/layout';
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
  const trial = clashes || unsafeZone(subject) || beyondReach(subject) ? undefined : tryEdits(subject, edits);
  if (!trial) return undefined;
  const rewrite = { ...draft, exact, edits, elsewhere: inCallers.filter((edit) => !isHere(edit)) };
  const technique = { id, title, confidence: exact ? 'suggest' : 'flag-for-review' } as const;
  return { sketch: sketchOf(subject, { technique, rewrite, trial }), handlers, raises, callersRelieved };
}

/** Replaces a node with lines of code at its own indentation. */
export function replaced(outline: Outline, { start, end }: Span, lines: readonly string[]): Edit {
  return { start, end, text: lines.join(`\n${outline.lines.indentAt(start)}`) };
}

export function insertedBefore(outline: Outline, { start }: Span, lines: readonly string[]): Edit {
  return replaced(outline, { start, end: start }, [...lines, '']);
}

/** Deletes a statement, with its lines if it has them to itself. */
export function removed({ lines, text }: Outline, { start, end }: Span): Edit {
  const lineEnd = lines.endOf(lines.lineAt(end));
  const isAlone = lines.opensLine(start) && !text.slice(end, lineEnd).trim();
  return isAlone
    ? { start: lines.startOf(lines.lineAt(start)), end: Math.min(lineEnd + 1, text.length), text: '' }
    : { start, end, text: '' };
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

/** The text of a block's content as it reads at another indentation. Its first line is given none. */
export function contentAt(outline: Outline, block: Block, indent: string): string {
  const content = contentOf(outline, block);
  return content ? reindented(outline, content, outline.lines.indentAt(content.start), indent) : '';
}

/** Puts a block's statements in the place of the construct around it. */
export function unwrapped(outline: Outline, construct: Node, block: Block): Edit {
  const end = Math.max(construct.end, contentOf(outline, block)?.end ?? 0);
  return {
    start: construct.start,
    end,
    text: contentAt(outline, block, outline.lines.indentAt(construct.start)),
  };
}

/** Takes a handler out of its `try`, and the `try` too if nothing else needs it. */
export function withoutHandler(outline: Outline, { node, home }: Catch): Edit | undefined {
  if (node.kind !== 'handler' || home?.kind !== 'try' || home.otherwise) return undefined;
  if (home.handlers.length === 1 && !home.finalizer && !home.resources)
    return unwrapped(outline, home, home.body);
  const previous = home.children[home.children.indexOf(node) - 1];
  return previous && { start: previous.end, end: node.end, text: '' };
}
