// The draft that defining out and masking share: the error is no longer raised, and its handlers go.
import type { Subject } from '../../language/subject';
import type { Call, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, enclosing, findAll, statementAround, walkFlow } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { borrowed, joined, printed, stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import type { Edit } from '../../text/edits';
import { code, listOf, type Prose } from '../../text/prose';
import { contains } from '../../text/span';
import { nodesOf } from '../conditions';
import { contentOf, inFile, withoutHandler, type Draft } from '../drafting';
import { closingReturn, raiseAt } from '../raises';
import type { Reaction } from '../reactions';
import { bodyOf, sitesIn } from '../sites';
import type { Walk } from './level';

/** Puts statements in the place of a raise. One that was the value of a match arm keeps to an expression. */
export function inPlaceOf(subject: Subject, raise: Node, statements: string[]): Editor {
  const editor = new Editor(subject);
  const terminator = subject.language.printer.terminator(subject.file);
  const isExpression =
    raise.parent?.kind === 'block' && !raise.parent.braced && raise.parent.parent?.kind === 'case';
  const ended = statements.map((text) => builderFor(subject).statement({ text }));
  if (!isExpression || !terminator || subject.outline.text[raise.end - 1] === terminator)
    return raise.parent?.kind === 'block'
      ? editor.replace(raise, ended)
      : editor.overwrite(raise, stacked(ended));
  return editor.overwrite(raise, sole(statements) ?? printed`{ ${joined(ended, ' ')} }`);
}

/** Edits that make the function succeed where it failed. Undefined where a site cannot be rewritten. */
export function succeeding(walk: Walk, value?: string): Edit[] | undefined {
  const { subject, syntax, condition } = walk;
  const { outline, fn } = subject;
  const raises = condition.raises.map(({ node }) => node);
  const responses = condition.catches.map((site) =>
    bodyOf(site)?.statements.find((node) => raiseAt(node, outline)),
  );
  const nodes = [...raises, ...responses];
  if (!nodes.every((node): node is Node => node !== undefined && enclosing(node, 'function') === fn))
    return undefined;
  const edits = nodes.flatMap((node) => leaving(walk, node, syntax.succeed(fn, outline, value))?.edits ?? []);
  return edits.length === nodes.length ? edits : undefined;
}

function leaving(walk: Walk, raise: Node, leave: string): Editor | undefined {
  const { subject, syntax } = walk;
  if (raise.kind === 'call' && syntax.optional?.orFail.test(raise.name))
    return leavingIfEmpty(walk, raise, leave);
  const closing = closingReturn(raise);
  if (!closing) return inPlaceOf(subject, raise, [leave]);
  // The reply was a statement of its own, and so is the one that the function ends with.
  const last = subject.fn.body.statements.at(-1);
  const editor = new Editor(subject);
  const reply = last && bare(last).kind === 'call' && !usesOwnWork(last, subject) ? [editor.copy(last)] : [];
  const lines = [...reply, builderFor(subject).statement({ text: leave })];
  return editor.overwrite({ start: raise.start, end: closing.end }, stacked(lines));
}

/** Only where the optional is all that its statement is about. */
function leavingIfEmpty({ subject, syntax }: Walk, call: Call, leave: string): Editor | undefined {
  const value = call.parent?.kind === 'propagate' ? call.parent : call;
  const statement = statementAround(call);
  const name = value.parent?.kind === 'binding' ? value.parent.names[0]?.text : undefined;
  if (!call.receiver || (!name && bare(statement) !== value)) return undefined;
  const editor = new Editor(subject);
  const head = editor.copy({ start: statement.start, end: value.start }).text.replace(/\s*=\s*$/, '');
  const lines = syntax.optional?.orLeave(
    borrowed(subject.outline, call.receiver, subject.outline.lines.indentAt(statement.start)),
    builderFor(subject).statement({ text: leave }).text,
    name ? { head, name } : undefined,
  );
  return lines && editor.overwrite(statement, stacked(lines));
}

function usesOwnWork(node: Node, { outline, fn }: Subject): boolean {
  const isOwn = (name: Name): boolean =>
    contains(fn.body, scopesOf(outline).variableOf(name)?.declaration ?? outline.root);
  return findAll(node, 'name').some(isOwn);
}

/** What the function's last `return` gives, if that rests on none of its work: `True`, `res.status(204).end()`. */
export function successOf(subject: Subject): string | undefined {
  const { outline, fn } = subject;
  const last = findAll(fn.body, 'exit', walkFlow).findLast(
    (exit) => exit.form === 'return' && !raiseAt(exit, outline) && !enclosing(exit, 'handler'),
  );
  const [value, ...more] = last?.values ?? [];
  if (!value || more.length) return undefined;
  const isReply = sitesIn(outline, fn).raises.some(({ how }) => how === 'reply');
  const isPlain = value.kind === 'literal' ? !value.children.length : isReply && !usesOwnWork(value, subject);
  return isPlain ? textOf(outline, value) : undefined;
}

/** Whether a caller's handler is there for this condition and nothing else. */
function servesOnlyThis(
  { subject, condition }: Walk,
  { handler, outline, singlesOut, call }: Reaction,
): boolean {
  if (handler?.source?.kind !== 'block' || handler.types.length > 1) return false;
  const content = contentOf(outline, handler.source);
  const { raises, catches } = sitesIn(subject.outline, subject.fn);
  const rivals = raises.filter(
    (raise) => !condition.raises.includes(raise) && (!singlesOut || raise.type === condition.raises[0]?.type),
  );
  const isAlone =
    handler.source.statements.length === 1 && content !== undefined && content.start <= call.start;
  return isAlone && !rivals.length && (singlesOut || !catches.length);
}

/** Completes a draft with what becomes of the callers' handlers. */
export function withCallersRelieved(
  walk: Walk,
  draft: Pick<Draft, 'title' | 'summary' | 'edits' | 'todo'>,
): Draft {
  const { condition, reactions, callers, subject } = walk;
  const handling = reactions.filter(({ handler }) => handler && bodyOf(handler));
  const removals = handling.map((reaction) => {
    const { handler, outline } = reaction;
    return handler && servesOnlyThis(walk, reaction)
      ? inFile(outline, withoutHandler(subject, outline, handler))
      : [];
  });
  const inCallers = removals.flat();
  const kept = [
    ...new Set(handling.flatMap(({ fn }, index) => (removals[index]?.length ? [] : code(fn.name)))),
  ];
  const before = condition.catches.length + handling.length;
  const todo: (Prose | false | undefined)[] = [
    ...(draft.todo ?? []),
    kept.length > 0 &&
      `See whether ${listOf(kept)} still ${kept.length > 1 ? 'need their handlers' : 'needs its handler'}.`,
    callers.blindSpot && 'Look for callers out of view that wait for this error.',
    `Say in the documentation of ${code(subject.fn.name)} that this case is no error, and update the tests that expect one.`,
  ];
  return {
    ...draft,
    inCallers,
    sites: nodesOf(condition),
    todo: todo.filter((item) => typeof item === 'string'),
    handlers: { before, after: before - inCallers.length },
    raises: { before: nodesOf(condition).length, after: 0 },
    callersRelieved: handling.length,
  };
}
