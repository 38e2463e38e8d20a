// What Go's and Rust's `drop-result` have in common.
import type { Subject } from '../../src/engine/language/subject';
import type { Refusal, Rewrite, TechniqueGuide } from '../../src/engine/language/technique';
import { textOf } from '../../src/engine/outline/outline';
import { commentsAbove, commentsIn } from '../../src/engine/outline/tokens';
import { Editor } from '../../src/engine/rewrite/editor';
import { atLines, code, counted, type Prose } from '../../src/engine/text/prose';
import { contains, type Span } from '../../src/engine/text/span';

export const dropResultGuide: Omit<TechniqueGuide, 'example'> & { id: 'drop-result' } = {
  id: 'drop-result',
  title: 'Drop the error that never happens',
  confidence: 'auto-apply',
  explanation:
    'A function that promises an error and never returns one makes every caller handle a case that does not exist. Return the value alone, and the callers lose their dead branches.',
  notWhen:
    'A trait or interface sets the signature, the function is public, or a TODO says that it will fail one day.',
};

export function reasonToKeepResult({ outline, fn }: Subject): Refusal | undefined {
  const name = code(fn.name);
  if (fn.overrides) return { reason: `${name} never fails, but a trait sets its signature.` };
  if (fn.isPublic)
    return {
      reason: `${name} never fails, but it is public, so callers that cannot be seen rely on its signature.`,
    };
  const comments = [...commentsAbove(outline, fn.extent), ...commentsIn(outline, fn.extent)];
  const promise = comments.find((comment) => /\b(TODO|FIXME|XXX)\b/.test(textOf(outline, comment)));
  return (
    promise && {
      reason: `${name} never fails today, but the note on line ${outline.lines.lineAt(promise.start)} says that it is unfinished.`,
    }
  );
}

/** One use of the function, with the editor that has adapted it. Without one, a person has to. */
export interface Use {
  at: Span;
  editor?: Editor;
}

/** `unseen` says why there may be callers beyond `uses`. */
export function dropResultRewrite(
  subject: Subject,
  own: Editor,
  uses: Use[],
  unseen: Prose | undefined,
): Rewrite | undefined {
  const { outline, fn } = subject;
  // With no caller in sight, nothing shows that anyone pays for the error.
  if (!uses.length || uses.some(({ at }) => contains(fn, at))) return undefined;
  const edits = own.finish();
  if (!edits) return undefined;
  const adapted = uses.map(({ editor }) => editor?.finish());
  const left = uses.filter((_, index) => !adapted[index]).map(({ at }) => outline.lines.lineAt(at.start));
  const todo = [
    ...(left.length ? [`Adapt the use of ${code(fn.name)} on ${atLines(left)}.`] : []),
    ...(unseen ? [unseen] : []),
  ];
  return {
    exact: !todo.length,
    edits: [...edits, ...adapted.flatMap((one) => one ?? [])],
    sites: [fn.returnType ?? fn],
    summary: `No path through ${code(fn.name)} fails, so it can return its value alone, and ${counted(uses.length, 'caller')} need not check.`,
    gain: { of: 'callers', points: 1 + uses.length },
    todo,
  };
}
