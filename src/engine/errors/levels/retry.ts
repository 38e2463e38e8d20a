// Masking by retrying: one caller's loop moves down, around the function's own statements.
import type { Loop, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { enclosing } from '../../outline/walk';
import { movedTo } from '../../rewrite/layout';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import { nodesOf } from '../conditions';
import { contentAt, contentOf, type Draft } from '../drafting';
import type { Reaction } from '../reactions';
import type { Walk } from './level';

/** The loop that holds nothing but the handler's `try`. */
function retryLoop({ handler }: Reaction): Loop | undefined {
  const attempt: Node | undefined = handler?.home;
  const loop = attempt?.kind === 'try' ? enclosing(attempt, 'loop') : undefined;
  return loop?.body.statements.length === 1 && loop.body.statements[0] === attempt ? loop : undefined;
}

export function retryDraft(
  { subject, syntax, reactions, condition }: Walk,
  model: Reaction,
): Draft | undefined {
  const { outline, fn } = subject;
  const loop = retryLoop(model);
  const body = contentOf(outline, fn.body);
  const tried = model.handler?.source?.kind === 'block' && contentOf(model.outline, model.handler.source);
  if (!loop || !body || !tried || !contains(loop, tried) || !reactions.every(retryLoop)) return undefined;

  const indent = outline.lines.indentAt(body.start);
  const [outer, inner] = [loop, tried].map(({ start }) => model.outline.lines.indentAt(start));
  const depth = indent + (inner ?? '').slice(outer?.length);
  const leave = fn.body.statements.at(-1)?.kind === 'exit' ? '' : `\n${depth}${syntax.succeed(fn, outline)}`;
  const head = movedTo(model.outline, { start: loop.start, end: tried.start }, indent).trimEnd();
  const tail = movedTo(model.outline, loop, indent).slice(
    movedTo(model.outline, { start: loop.start, end: tried.end }, indent).length,
  );
  const inCallers = reactions.flatMap((reaction) => {
    const [own, step] = [retryLoop(reaction), reaction.handler?.source?.children];
    const work = step?.filter((node) => node.kind !== 'exit' || node.values.length) ?? [];
    const text = work
      .map((node) => textOf(reaction.outline, node))
      .join(`\n${reaction.outline.lines.indentAt(own?.start ?? 0)}`);
    return own ? { path: reaction.outline.path, start: own.start, end: own.end, text } : [];
  });
  return {
    title: 'Retry here, once',
    summary: `Behaviour changes: ${code(fn.name)} tries again by itself, as ${code(model.fn.name)} did, and its callers call it once.`,
    edits: [{ ...body, text: `${head}\n${depth}${contentAt(outline, fn.body, depth)}${leave}${tail}` }],
    inCallers,
    sites: nodesOf(condition),
    todo: [
      `Decide what ${code(fn.name)} does after its last attempt, and remove what the callers did then.`,
      'Check that every name in the loop is in scope here, and that the callers made as many attempts.',
    ],
    handlers: { before: reactions.length, after: 1 },
    callersRelieved: reactions.length,
  };
}
