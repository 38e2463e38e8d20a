// The draft that defining out and masking share: the error is no longer raised, and its handlers go.
import type { Subject } from '../../language/subject';
import type { FileEdit } from '../../language/technique';
import type { Call, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, enclosing, findAll, statementAround, walkFlow } from '../../outline/walk';
import { scopesOf } from '../../semantics/scopes';
import type { Edit } from '../../text/edits';
import { code, listOf, type Prose } from '../../text/prose';
import { contains } from '../../text/span';
import { nodesOf } from '../conditions';
import { contentOf, replaced, withoutHandler, type Draft } from '../drafting';
import { closingReturn, raiseAt } from '../raises';
import type { Reaction } from '../reactions';
import { bodyOf, sitesIn } from '../sites';
import type { Walk } from './level';

/** Puts statements in the place of a raise. One that was the value of a match arm keeps to an expression. */
export function inPlaceOf({ subject, syntax }: Walk, raise: Node, statements: string[]): Edit {
  const { outline } = subject;
  const isExpression =
    raise.parent?.kind === 'block' && !raise.parent.braced && raise.parent.parent?.kind === 'case';
  const drops = isExpression && syntax.terminator && outline.text[raise.end - 1] !== syntax.terminator;
  if (!drops) return replaced(outline, raise, statements);
  const [only] = statements;
  return replaced(outline, raise, [
    statements.length === 1 && only ? only.slice(0, -1) : `{ ${statements.join(' ')} }`,
  ]);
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
  const edits = nodes.flatMap((node) => leaving(walk, node, syntax.succeed(fn, outline, value)) ?? []);
  return edits.length === nodes.length ? edits : undefined;
}

function leaving(walk: Walk, raise: Node, leave: string): Edit | undefined {
  const { subject, syntax } = walk;
  if (raise.kind === 'call' && syntax.optional?.orFail.test(raise.name))
    return leavingIfEmpty(walk, raise, leave);
  const closing = closingReturn(raise);
  if (!closing) return inPlaceOf(walk, raise, [leave]);
  // The reply was a statement of its own, and so is the one that the function ends with.
  const last = subject.fn.body.statements.at(-1);
  const reply =
    last && bare(last).kind === 'call' && !usesOwnWork(last, subject) ? [textOf(subject.outline, last)] : [];
  return replaced(subject.outline, { start: raise.start, end: closing.end }, [...reply, leave]);
}

/** Only where the optional is all that its statement is about. */
function leavingIfEmpty({ subject: { outline }, syntax }: Walk, call: Call, leave: string): Edit | undefined {
  const value = call.parent?.kind === 'propagate' ? call.parent : call;
  const statement = statementAround(call);
  const name = value.parent?.kind === 'binding' ? value.parent.names[0]?.text : undefined;
  if (!call.receiver || (!name && bare(statement) !== value)) return undefined;
  const head = textOf(outline, { start: statement.start, end: value.start }).replace(/\s*=\s*$/, '');
  const lines = syntax.optional?.orLeave(
    textOf(outline, call.receiver),
    leave,
    name ? { head, name } : undefined,
  );
  return lines && replaced(outline, statement, lines);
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
  const removals = handling.map((reaction): FileEdit | undefined => {
    const { handler, outline } = reaction;
    const edit = handler && servesOnlyThis(walk, reaction) && withoutHandler(outline, handler);
    return edit ? { ...edit, path: outline.path } : undefined;
  });
  const inCallers = removals.filter((edit) => edit !== undefined);
  const kept = [...new Set(handling.flatMap(({ fn }, index) => (removals[index] ? [] : code(fn.name))))];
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
