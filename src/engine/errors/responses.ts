// What a handler does about its error, and when two handlers do the same.
import { saysIgnored } from '../findings/ignored-errors';
import { spellingsFor } from '../language/language';
import type { Block, Exit, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf, type Outline, type Token } from '../outline/outline';
import { codeOf, commentsAbove, commentsIn, tokensIn } from '../outline/tokens';
import {
  bare,
  enclosing,
  findAll,
  isSelf,
  someNode,
  statementAround,
  unitAround,
  walk,
  walkFlow,
} from '../outline/walk';
import { isLogging } from '../patterns/logging';
import { calleeOf } from '../semantics/call-paths';
import { alwaysExits } from '../semantics/exits';
import { codeKey } from '../semantics/same-code';
import { scopesOf } from '../semantics/scopes';
import { firstStartingFrom, type Span } from '../text/span';
import { raiseAt } from './raises';
import { bodyOf, mentions, type Catch } from './sites';
import { handsOver, retries } from './vocabulary';

/** `sort` deals with some errors and raises the rest; `report` hands the error to other code. */
export type Response =
  'pass' | 'sort' | 'crash' | 'retry' | 'ignore' | 'log' | 'default' | 'report' | 'recover';

/** How each reads after "it". */
export const RESPONSE_PHRASES: Record<Response, string> = {
  pass: 'passes it on',
  sort: 'deals with some cases and passes on the rest',
  crash: 'stops the program',
  retry: 'tries again',
  ignore: 'ignores it',
  log: 'only logs it',
  default: 'falls back to a default',
  report: 'reports it',
  recover: 'recovers in its own way',
};

/** `pass`, a stray semicolon, or an exit that says nothing. */
function isInert(statement: Node): boolean {
  return (statement.kind === 'other' || statement.kind === 'exit') && !statement.children.length;
}

/** The statements that do more than log. */
function workOf(site: Catch, outline: Outline): Node[] {
  return (bodyOf(site)?.statements ?? []).filter((node) => !isInert(node) && !isLogging(node, outline));
}

/** The plain value that the handler gives in place of the result. */
export function fallbackOf(site: Catch, outline: Outline): Node | undefined {
  const [only, ...more] = workOf(site, outline);
  if (!only || more.length) return site.fallback;
  const step = bare(only);
  // Of several results, the first is the value and the second says that all is well.
  if (step.kind === 'exit' && step.values.length > 2) return undefined;
  const tail = bodyOf(site)?.tail === only ? only : undefined;
  const value = step.kind === 'exit' || step.kind === 'assignment' ? step.values[0] : tail;
  return value && !someNode(value, ({ kind }) => kind === 'call') && !mentions(value, site.variable)
    ? value
    : undefined;
}

/** The code by which a handler tries again, with its figures; empty if it does not. */
export function retryRuleOf(site: Catch, outline: Outline): string {
  const statements = bodyOf(site)?.statements ?? [];
  return statements
    .filter((node) => !isLogging(node, outline) && !raiseAt(node, outline) && asksForAnotherGo(node, outline))
    .map((node) => codeOf(outline, node))
    .join(' ');
}

function asksForAnotherGo(statement: Node, outline: Outline): boolean {
  const names = (span: Span): string =>
    tokensIn(outline, span)
      .flatMap((token) => (token.role === 'name' ? textOf(outline, token) : []))
      .join(' ');
  if (statement.kind !== 'exit' || statement.form !== 'continue')
    return retries(names(statement)) || (statement.kind !== 'branch' && someNode(statement, callsItself));
  const loop = enclosing(statement, 'loop');
  return loop !== undefined && retries(names({ start: loop.start, end: loop.body.start }));
}

function callsItself(node: Node): boolean {
  return (
    node.kind === 'call' && node.name === unitAround(node)?.name && (!node.receiver || isSelf(node.receiver))
  );
}

export function responseOf(site: Catch, outline: Outline): Response {
  const { does: body, variable } = site;
  if (typeof body === 'string') return body;
  if (retryRuleOf(site, outline)) return 'retry';

  const raise = body.statements.map((node) => raiseAt(node, outline)).find(Boolean);
  if (raise?.how === 'reply') return 'report';
  if (raise) return raise.how === 'panic' || raise.how === 'quit' ? 'crash' : 'pass';
  if (someNode(body, (node) => raiseAt(node, outline) !== undefined, walkFlow)) return 'sort';
  if (isReadAgain(site, outline) || endsWithJump(body, 'goto')) return 'report';
  const work = workOf(site, outline);
  if (!work.length) return body.statements.every(isInert) ? 'ignore' : 'log';
  const fallback = fallbackOf(site, outline);
  const { lastError } = spellingsFor(outline);
  if (fallback && !mentions(fallback, lastError))
    return isExitStatus(fallback, body, outline) ? 'report' : 'default';
  const tells = (node: Node): boolean =>
    [variable ?? 'error', lastError].some((name) => mentions(node, name)) ||
    findAll(node, 'call').some((call) => handsOver(calleeOf(call, outline)));
  return work.some(tells) ? 'report' : 'recover';
}

/** A message and then `return 1`: the failure is told twice, and is not made good. */
function isExitStatus(value: Node, body: Block, outline: Outline): boolean {
  const isLogged = body.statements.some((node) => isLogging(node, outline));
  return (
    isLogged &&
    value.parent?.kind === 'exit' &&
    [-1, 1, 2].some((status) => status === constantValueOf(value))
  );
}

function endsWithJump({ statements }: Block, form: Exit['form']): boolean {
  const last = statements.at(-1);
  return last?.kind === 'exit' && last.form === form;
}

/** Whether the error is looked at again after a check that lets control through, as in a later `return err`. */
function isReadAgain(site: Catch, outline: Outline): boolean {
  const { node, variable } = site;
  const body = bodyOf(site);
  if (!body || !variable || node.kind === 'handler') return false;
  const later = scopesOf(outline)
    .lookUp(variable, body)
    ?.references.filter(({ start }) => start >= node.end);
  // A `break` may pass over the next write.
  if (endsWithJump(body, 'break')) return Boolean(later?.some(({ access }) => access === 'read'));
  return !alwaysExits(body) && later?.[0]?.access === 'read';
}

/** An empty handler with no word on why. */
export function isSilent(site: Catch, outline: Outline): boolean {
  const statements = bodyOf(site)?.statements;
  if (!statements?.every((node) => node.kind === 'other' && isInert(node))) return false;
  const whole = site.home?.kind === 'try' ? site.home : statementAround(site.node);
  const start = commentsAbove(outline, whole)[0]?.start ?? whole.start;
  const { lines, tokens } = outline;
  // An empty handler that has no braces ends before its comment.
  const next = tokens[firstStartingFrom(tokens, site.node.end)];
  const isOpen = !statements.length && !bodyOf(site)?.braced;
  const end = Math.max(lines.endOf(lines.lineAt(site.node.end)), isOpen ? (next?.start ?? 0) : 0);
  return !commentsIn(outline, { start, end }).length && !saysIgnored(site.variable);
}

/** The strings in a handler that read as sentences. A key, a code or a path is part of what it does. */
export function messagesIn(site: Catch, outline: Outline): Token[] {
  const body = bodyOf(site);
  if (!body) return [];
  const strings = new Set(
    findAll(body, 'literal').flatMap(({ form, start }) => (form === 'string' ? start : [])),
  );
  return tokensIn(outline, body).filter(
    (token) =>
      strings.has(token.start) &&
      (/\p{L}\S* \S/u.test(textOf(outline, token)) || isLogged(token, body, outline)),
  );
}

function isLogged(token: Token, body: Node, outline: Outline): boolean {
  return body.children.some(
    (node) => node.start <= token.start && token.end <= node.end && isLogging(node, outline),
  );
}

/** Equal for handlers that match but for their messages and the name of the error. */
export function shapeOf(site: Catch, outline: Outline): string {
  const body = bodyOf(site);
  if (!body) return `${responseOf(site, outline)} ${site.fallback ? codeOf(outline, site.fallback) : ''}`;
  return codeKey(outline, body.statements, maskFor(site, body, outline));
}

/** The shape as it goes into a row's id. Answers are stored under those ids, so this text must never change. */
export function storedShapeOf(site: Catch, outline: Outline): string {
  const body = bodyOf(site);
  if (!body) return shapeOf(site, outline);
  const words = body.statements.flatMap((node) => tokensIn(outline, node)).map(maskFor(site, body, outline));
  const nesting = findAll(body, 'block', walk).map(({ statements }) => statements.length);
  return `${words.join(' ')} ${nesting.join()}`;
}

function maskFor(site: Catch, body: Block, outline: Outline): (token: Token) => string {
  const messages = new Set(messagesIn(site, outline));
  const names = findAll(body, 'name', walk).filter(({ text }) => text === site.variable);
  const errors = new Set(names.map(({ start }) => start));
  return (token) => {
    if (messages.has(token)) return '‹message›';
    return errors.has(token.start) ? '‹error›' : textOf(outline, token);
  };
}
