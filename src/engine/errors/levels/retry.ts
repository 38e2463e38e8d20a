// Masking by retrying: one caller's loop moves down, around the function's own statements.
import type { Loop, Node } from '../../outline/nodes';
import { enclosing } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import { nodesOf } from '../conditions';
import { contentOf, inFile, type Draft } from '../drafting';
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

  const editor = new Editor(subject);
  const ends = fn.body.statements.at(-1)?.kind === 'exit';
  const leave = ends ? [] : [builderFor(subject).statement({ text: syntax.succeed(fn, outline) })];
  const inModel = new Editor(subject, model.outline).overwrite(tried, stacked([editor.copy(body), ...leave]));
  editor.overwrite(body, inModel.copy(loop, inModel));
  const inCallers = reactions.flatMap((reaction) => {
    const caller = new Editor(subject, reaction.outline);
    const work =
      reaction.handler?.source?.children.filter((node) => node.kind !== 'exit' || node.values.length) ?? [];
    caller.overwrite(retryLoop(reaction) ?? [], stacked(work.map((node) => caller.copy(node))));
    return inFile(reaction.outline, caller.edits);
  });
  return {
    title: 'Retry here, once',
    summary: `Behaviour changes: ${code(fn.name)} tries again by itself, as ${code(model.fn.name)} did, and its callers call it once.`,
    edits: editor.edits,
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
