// The ways in which a function fails, in one shape for every language.
import { languageOf, spellingsFor } from '../language/language';
import type { Arm, Call, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf, type Outline } from '../outline/outline';
import { bare, findAll, walkFlow } from '../outline/walk';
import { calleeOf } from '../semantics/call-paths';
import { isLocal } from '../semantics/scopes';
import { saying } from '../text/names';

export interface Raise {
  /** The whole statement, or the call that fails on an empty optional. */
  node: Node;
  /** A `reply` is an ordinary result that says it is an error, such as a 404. */
  how: 'throw' | 'return' | 'reply' | 'panic' | 'quit';
  error?: Node;
  /** As written; empty where a variable holds the error. */
  type: string;
  /** Its first string, as written. */
  message?: string;
  /** The `if` whose body it ends. */
  guard?: Arm;
}

export function raiseAt(node: Node, outline: Outline): Raise | undefined {
  const failure = languageOf(outline).errors?.failureIn?.(node, outline);
  if (failure) return raiseOf(node, 'return', failure, outline);
  const call = node.kind === 'call' ? libraryRaise(node, outline) : undefined;
  const found = call ?? quitAt(node, outline) ?? replyAt(node, outline);
  if (found || node.kind !== 'exit') return found;
  const { form, values } = node;
  const isRaise = (form === 'throw' && !quitIn(node, outline)) || form === 'panic';
  return isRaise ? raiseOf(node, form, values[0], outline) : undefined;
}

/** Kotlin's `require(…)`, Java's `.orElseThrow(() -> new Missing())`. */
function libraryRaise(call: Call, outline: Outline): Raise | undefined {
  const { throws, optional } = languageOf(outline).errors ?? {};
  if (throws?.test(calleeOf(call, outline))) return raiseOf(call, 'throw', call, outline);
  const [argument] = call.arguments;
  if (!argument || !optional?.orFail.test(call.name)) return undefined;
  const error = argument.kind === 'function' ? (argument.body.tail ?? argument.body.statements[0]) : argument;
  return raiseOf(call, optional.how, error, outline);
}

/** The call that ends the process, as a statement or as what is thrown: `raise SystemExit(1)`. */
function quitIn(node: Node, outline: Outline): Call | undefined {
  const isThrow = node.kind === 'exit' && node.form === 'throw';
  const call = isThrow ? node.values[0] : node.parent?.kind === 'block' && bare(node);
  return call && call.kind === 'call' && languageOf(outline).errors?.quits.test(calleeOf(call, outline))
    ? call
    : undefined;
}

const leaves = saying('exit|quit');
const panics = saying('panic(?:f|ln)?|abort');

function quitAt(node: Node, outline: Outline): Raise | undefined {
  const call = quitIn(node, outline);
  if (!call) return undefined;
  const [status] = call.arguments;
  const isSuccess = status
    ? constantValueOf(status) === 0 || textOf(outline, status) === spellingsFor(outline).successStatus
    : leaves(call.name);
  return isSuccess ? undefined : raiseOf(node, panics(call.name) ? 'panic' : 'quit', call, outline);
}

const NUMBERED_STATUS = /^(?:40[0-59]|41[05]|42[29]|50[0-4])$/;
const NAMED_STATUS =
  /(?:not_?found|bad_?request|unauthorized|forbidden|conflict|internal_?server_?error)\b/gi;
const replies = saying('status|res|resp|response|respond|result|reply|json|jsonify|http|errors?|abort');
const setsStatus = saying('error|header|status');
const LONGEST_REPLY = 400;

/** `return res.status(404).send(…)`, `return {'error': …}, 404`, or such a call as the last word of its block. */
function replyAt(node: Node, outline: Outline): Raise | undefined {
  const isLast =
    node.kind === 'exit' ? node.form === 'return' : bare(node).kind === 'call' && closesBlock(node);
  const text = isLast && node.end - node.start <= LONGEST_REPLY ? textOf(outline, node) : '';
  const head = node.kind === 'exit' ? text : text.slice(0, text.indexOf('('));
  const numbers = replies(head) ? findAll(node, 'literal', walkFlow) : [];
  const status =
    numbers.map((literal) => textOf(outline, literal)).find((number) => NUMBERED_STATUS.test(number)) ??
    (node.kind === 'exit' || setsStatus(head) ? namedStatusIn(text, outline) : undefined);
  return status ? { ...raiseOf(node, 'reply', node, outline), type: status } : undefined;
}

function namedStatusIn(text: string, outline: Outline): string | undefined {
  const { httpStatus } = spellingsFor(outline);
  return [...text.matchAll(NAMED_STATUS)].find(({ index }) => httpStatus.test(text.slice(0, index)))?.[0];
}

/** The bare `return` that follows a statement and ends its block. */
export function closingReturn(node: Node): Node | undefined {
  const [before, last] = node.parent?.kind === 'block' ? node.parent.statements.slice(-2) : [];
  return before === node && last?.kind === 'exit' && last.form === 'return' && !last.values.length
    ? last
    : undefined;
}

function closesBlock(node: Node): boolean {
  const block = node.parent;
  return block?.kind === 'block' && block.statements.at(-1) === (closingReturn(node) ?? node);
}

function raiseOf(node: Node, how: Raise['how'], error: Node | undefined, outline: Outline): Raise {
  const strings = error ? findAll(error, 'literal').filter(({ form }) => form === 'string') : [];
  const message = strings.find((literal) => textOf(outline, literal).includes(' ')) ?? strings[0];
  const arm = node.parent?.parent;
  return {
    node,
    how,
    error,
    type: error && error !== node ? typeOf(bare(error), outline) : '',
    message: message && textOf(outline, message),
    guard: arm?.kind === 'arm' && closesBlock(node) ? arm : undefined,
  };
}

function typeOf(error: Node, outline: Outline): string {
  if (error.kind === 'call') return calleeOf(error, outline);
  if (error.kind === 'name' && isLocal(error, outline)) return '';
  const text = textOf(outline, error);
  return /^&?([\w.:]+)/.exec(text)?.[1] ?? (error.kind === 'collection' ? text : '');
}
