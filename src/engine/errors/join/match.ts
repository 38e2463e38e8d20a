// Handlers that match but for their messages, lined up against each other.
import type { ErrorSyntax } from '../../language/errors';
import type { Subject } from '../../language/subject';
import type { Block } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsIn, tokensIn } from '../../outline/tokens';
import { enclosing, findAll, nodeAt, walk } from '../../outline/walk';
import { borrowed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { draftLocalName } from '../../semantics/free-names';
import { contains, type Span } from '../../text/span';
import type { Walk } from '../levels/level';
import { messagesIn } from '../responses';
import { bodyOf, type Catch } from '../sites';

/** A message, or the words that open it where the rest quotes the error. */
export interface Slot extends Span {
  /** As a string of its own. */
  value: string;
  /** What opens an interpolation, if the slot is part of a string. */
  opener?: string;
}

export interface Member extends Catch {
  body: Block;
  /** The messages in which the handlers differ, as they stand in this one. */
  slots: Slot[];
}

export interface Match {
  subject: Subject;
  outline: Outline;
  syntax: ErrorSyntax;
  members: [Member, ...Member[]];
  /** A new name for each slot. */
  names: string[];
}

const SLOT_NAMES = ['message', 'detail'];

export function matchOf({ subject, syntax, condition }: Walk): Match | undefined {
  const { outline } = subject;
  const messages = condition.catches.map((site) => messagesIn(site, outline));
  const columns = (messages[0] ?? [])
    .map((_, index) => messages.flatMap((own) => own[index] ?? []))
    .filter((column) => new Set(column.map((message) => textOf(outline, message))).size > 1)
    .map((column) => slotsOf(column, outline));
  const [first, ...rest] = condition.catches.flatMap((site, index) => {
    const body = bodyOf(site);
    return body ? { ...site, body, slots: columns.flatMap((column) => column[index] ?? []) } : [];
  });
  if (!first || !rest.length || first.slots.length > SLOT_NAMES.length) return undefined;
  // Picking a message costs a few lines, which two short handlers do not earn back.
  if (first.slots.length && rest.length < 2 && first.body.statements.length < 4) return undefined;

  // Handlers on either side of an `#if` are not in the same program.
  const reach = { start: (first.home ?? first.node).start, end: rest.at(-1)?.node.end ?? 0 };
  if (tokensIn(outline, reach).some(({ hidden }) => hidden)) return undefined;

  const names = SLOT_NAMES.slice(0, first.slots.length).map((word) => draftLocalName(subject, [[word]]));
  return { subject, outline, syntax, members: [first, ...rest], names };
}

/** `f"Could not read: {e}"`: a prefix, a quote, plain words, and the rest from the first interpolation on. */
const INTERPOLATED = /^([f$]?)(["'`])([^"'`{}$#\\]+?)([:,\s]*([$#]?\{).*)$/s;

function slotsOf(messages: Span[], outline: Outline): Slot[] {
  const narrowed = messages.flatMap((message) => {
    const [, prefix = '', quote, words, rest, opener] = INTERPOLATED.exec(textOf(outline, message)) ?? [];
    const start = message.start + prefix.length + 1;
    const isInterpolated = nodeAt(outline.root, message).children.length > 0;
    return words && isInterpolated
      ? { start, end: start + words.length, value: quote + words + quote, opener, rest }
      : [];
  });
  return narrowed.length === messages.length && new Set(narrowed.map(({ rest }) => rest)).size === 1
    ? narrowed
    : messages.map(({ start, end }) => ({ start, end, value: borrowed(outline, { start, end }) }));
}

export function usesOfError({ body, variable }: Member): Span[] {
  return findAll(body, 'name', walk).filter(({ text }) => text === variable);
}

/** Whether a message has the error interpolated into it. */
export function quotesError(member: Member): boolean {
  return usesOfError(member).some((use) => member.slots.some((slot) => contains(slot, use)));
}

/** Puts the new names in the place of a handler's own messages. */
export function fillSlots(editor: Editor, { slots }: Member, names: string[]): Editor {
  for (const [index, slot] of slots.entries()) {
    const name = names[index] ?? '';
    editor.overwrite(slot, slot.opener ? `${slot.opener}${name}}` : name);
  }
  return editor;
}

/** Keeps the comments of code that goes, above the first statement of the handler that stays. */
export function rescueComments(
  editor: Editor,
  { outline, members: [first] }: Match,
  dropped: Span[],
): Editor {
  const kept = new Set(
    commentsIn(outline, throughLineEnd(outline, first.node)).map((one) => textOf(outline, one)),
  );
  const comments = new Map(
    dropped.flatMap((span) => commentsIn(outline, span)).map((one) => [textOf(outline, one), one]),
  );
  const [statement] = first.body.statements;
  const hasOwnLine = statement && outline.lines.opensLine(statement.start);
  return editor.addComments(
    hasOwnLine ? statement : (enclosing(first.node, 'try') ?? first.home ?? first.node),
    [...comments].flatMap(([text, comment]) => (kept.has(text) ? [] : comment)),
  );
}

/** The span with the comment that trails its last line, if one does. */
export function throughLineEnd(outline: Outline, { start, end }: Span): Span {
  const rest = { start: end, end: outline.lines.endOf(outline.lines.lineAt(end)) };
  const trailing = tokensIn(outline, rest).length ? undefined : commentsIn(outline, rest).at(-1);
  return { start, end: trailing?.end ?? end };
}
