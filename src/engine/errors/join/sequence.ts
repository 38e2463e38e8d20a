// Joins a run of `try` statements whose handlers all give up in the same way.
import type { Handler, Node, Try } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { codeOf, commentsAbove, commentsIn } from '../../outline/tokens';
import { findAll, someNode, walk } from '../../outline/walk';
import { indentUnitOf, movedTo, reindented } from '../../rewrite/layout';
import { alwaysExits, statementsAfter } from '../../semantics/exits';
import { insertAt, type Edit } from '../../text/edits';
import { atLines, counted, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { contentAt, contentOf, insertedBefore, type Draft } from '../drafting';
import { raiseAt, type Raise } from '../raises';
import { takes } from '../sites';
import { quotesError, rescuedComments, slotEdits, throughLineEnd, type Match, type Member } from './match';

/** More code than this between the steps would come under a handler that was never meant for it. */
const MOST_LINES_BETWEEN = 4;

interface Attempt {
  member: Member;
  statement: Try;
  handler: Handler;
  /** What stands between the previous attempt and this one. */
  between: Node[];
}

function attemptOf({ outline }: Match, member: Member, previous: Node | undefined): Attempt | undefined {
  const { node: handler, home: statement } = member;
  if (handler.kind !== 'handler' || statement?.kind !== 'try' || statement.children.length > 2)
    return undefined;
  const opensLine = statement.keyword.start === statement.start && outline.lines.opensLine(statement.start);
  const retries = findAll(member.body, 'exit').some(({ form }) => form === 'retry');
  if (
    !statement.body.statements.length ||
    !opensLine ||
    retries ||
    !alwaysExits(member.body) ||
    quotesError(member)
  )
    return undefined;
  if (!previous) return { member, statement, handler, between: [] };
  const between = statementsAfter(previous).filter(({ end }) => end <= statement.start);
  return previous.parent === statement.parent ? { member, statement, handler, between } : undefined;
}

function attemptsOf(match: Match): Attempt[] | undefined {
  const { members, outline } = match;
  const attempts = members.flatMap(
    (member, index) => attemptOf(match, member, members[index - 1]?.home) ?? [],
  );
  const between = attempts.flatMap((attempt) => attempt.between);
  const height = between.reduce(
    (sum, node) => sum + (isBareDeclaration(node) ? 0 : outline.lines.heightOf(node)),
    0,
  );
  const catchAlike = new Set(members.map(({ types }) => types.join())).size === 1;
  // Steps with different errors are apart on purpose if each only puts its error into words, or has its own comment.
  const onlyRewords = match.names.length > 0 && members[0].body.statements.length === 1;
  const isExplained = attempts.slice(1).some(({ statement }) => commentsAbove(outline, statement).length > 0);
  const mayDiffer = members.length > 2 && !onlyRewords && !isExplained;
  const isWorthIt = (catchAlike || mayDiffer) && height <= (members.length > 2 ? MOST_LINES_BETWEEN : 0);
  const fits = attempts.length === members.length && isWorthIt;
  return fits && !between.some((node) => mustStayOutside(match, node)) ? attempts : undefined;
}

/** It has a `try` of its own, or throws what the joined handler would swallow. */
function mustStayOutside({ outline, members }: Match, node: Node): boolean {
  const isCaught = (raise: Raise | undefined): boolean =>
    raise?.how === 'throw' &&
    members.some((member) => takes({ ...member, source: node }, raise.node, raise.type, outline));
  return someNode(node, (inner) => inner.kind === 'try' || isCaught(raiseAt(inner, outline)));
}

/** Adds lines to the end of a block, first opening it out if it stands on one line. */
function extended(
  { outline }: Match,
  { body, start }: Try,
  linesAt: (indent: string) => string,
): Edit | undefined {
  const content = contentOf(outline, body);
  if (!content) return undefined;
  const { lines } = outline;
  if (lines.opensLine(content.start)) return insertAt(content.end, linesAt(lines.indentAt(content.start)));
  if (!body.braced || lines.heightOf(body) > 1) return undefined;
  const outer = lines.indentAt(start);
  const inner = outer + indentUnitOf(outline);
  const text = outline.text.slice(body.start + 1, body.end - 1).trim();
  return { start: body.start, end: body.end, text: `{\n${inner}${text}${linesAt(inner)}\n${outer}}` };
}

function isBareDeclaration(node: Node): boolean {
  return node.kind === 'declaration' && node.bindings.every(({ values }) => !values.length);
}

export function joinSequence(match: Match): Draft | undefined {
  const { outline, members, names, syntax } = match;
  const attempts = attemptsOf(match);
  const [first, last] = [attempts?.[0], attempts?.at(-1)];
  if (!attempts || !first || !last) return undefined;
  const head = headOf(match, attempts);
  const steps = extended(match, first.statement, (indent) =>
    attempts
      .slice(1)
      .map((attempt, index) => stepOf(match, attempt, attempts[index] ?? first, indent))
      .join(''),
  );
  if (!head || !steps) return undefined;

  const between = attempts.flatMap((attempt) => attempt.between);
  const declared = names.map((name, index) =>
    syntax.declare(name, first.member.slots[index]?.value ?? '', { reassigned: true }),
  );
  const above = [...between.filter(isBareDeclaration).map((node) => textOf(outline, node)), ...declared];
  const doubts = [...head.doubts, ...doubtsAbout(match, attempts)];
  return {
    title: 'Join the handlers',
    summary: `${counted(members.length, 'step')} share one \`try\` and one handler.${names.length ? ' Each step sets its own message first.' : ''}`,
    exact: !doubts.length && !names.length && !between.length,
    edits: [
      ...(above.length ? [insertedBefore(outline, first.statement, above)] : []),
      steps,
      ...head.edits,
      ...rescuedComments(
        match,
        attempts.slice(1).flatMap((attempt) => partsDropped(match, attempt)),
      ),
      ...slotEdits(first.member, names),
      {
        start: throughLineEnd(outline, first.statement).end,
        end: throughLineEnd(outline, last.statement).end,
        text: '',
      },
    ],
    sites: members.map(({ node }) => node),
    todo: names.length
      ? [...doubts, 'Each message is now built before its step runs: check that all it names exists by then.']
      : doubts,
    handlers: { before: members.length, after: 1 },
  };
}

/** A later attempt as lines of the joined body, after the code and comments that led up to it. */
function stepOf(
  match: Match,
  { member, statement, between }: Attempt,
  previous: Attempt,
  inner: string,
): string {
  const { outline, names, syntax } = match;
  const gap = { start: throughLineEnd(outline, previous.statement).end, end: statement.start };
  const comments = commentsIn(outline, gap).filter(
    (comment) => !between.some((node) => contains(node, comment)),
  );
  const lead = [...between.filter((node) => !isBareDeclaration(node)), ...comments].sort(
    (a, b) => a.start - b.start,
  );
  const lines = [
    ...lead.map((span) =>
      outline.lines.opensLine(span.start) ? movedTo(outline, span, inner) : reindented(outline, span, '', ''),
    ),
    ...names.map((name, index) => `${name} = ${member.slots[index]?.value}${syntax.terminator}`),
    contentAt(outline, statement.body, inner),
  ];
  return lines.map((line) => `\n${inner}${line}`).join('');
}

function partsDropped({ outline }: Match, { statement }: Attempt): Span[] {
  const content = contentOf(outline, statement.body) ?? statement.body;
  return [
    { start: statement.start, end: content.start },
    { start: content.end, end: throughLineEnd(outline, statement).end },
  ];
}

function headOf(
  { members, syntax, outline }: Match,
  attempts: Attempt[],
): { edits: Edit[]; doubts: Prose[] } | undefined {
  const [first] = members;
  if (members.every(({ types }) => types.join() === first.types.join())) return { edits: [], doubts: [] };
  const head = syntax.joinHeads?.(
    attempts.map(({ handler }) => handler),
    first.variable,
    outline,
  );
  const widens =
    'Behaviour changes: each step is now also covered for the errors that only the other steps caught.';
  return head && { edits: [head.edit], doubts: [widens, head.doubt ?? []].flat() };
}

function doubtsAbout({ outline }: Match, attempts: Attempt[]): Prose[] {
  const moved = attempts.flatMap(({ between }) => between.filter((node) => !isBareDeclaration(node)));
  const lines = atLines(moved.map(({ start }) => outline.lines.lineAt(start)));
  const doubts = moved.length
    ? [
        `Behaviour changes: the handler now also covers ${lines}. Check that nothing declared there is needed after the \`try\`.`,
      ]
    : [];
  const declares = ({ body }: Try): boolean =>
    body.scoped &&
    someNode(
      body,
      (node) =>
        node.kind === 'deferred' ||
        node.kind === 'type' ||
        (node.kind === 'name' && node.access === 'declare'),
      walk,
    );
  if (attempts.some(({ statement }) => declares(statement)))
    doubts.push('The steps now share one scope: check that their locals neither clash nor live too long.');
  const heads = attempts.map(({ handler }) =>
    codeOf(outline, { start: handler.start, end: handler.body.start }),
  );
  if (new Set(heads).size > 1)
    doubts.push('The handlers did not all start alike: check that the one that is left suits every step.');
  const openings = attempts
    .slice(1)
    .map(({ statement }) => outline.text[statement.body.statements[0]?.start ?? 0] ?? '');
  if (openings.some((character) => /[^\p{L}_$]/u.test(character)))
    doubts.push('Check that no step now reads as the end of the one before it.');
  return doubts;
}
