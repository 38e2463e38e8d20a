// Joins a run of `try` statements whose handlers all give up in the same way.
import type { Code } from '../../language/printer';
import type { Handler, Node, Try } from '../../outline/nodes';
import { codeOf, commentsAbove, commentsIn } from '../../outline/tokens';
import { findAll, someNode, walk } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { alwaysExits, statementsAfter } from '../../semantics/exits';
import { inOrder, type Edit } from '../../text/edits';
import { atLines, counted, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { contentOf, refill, type Draft } from '../drafting';
import { raiseAt, type Raise } from '../raises';
import { takes } from '../sites';
import { fillSlots, quotesError, rescueComments, throughLineEnd, type Match, type Member } from './match';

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

function isBareDeclaration(node: Node): boolean {
  return node.kind === 'declaration' && node.bindings.every(({ values }) => !values.length);
}

export function joinSequence(match: Match): Draft | undefined {
  const { subject, outline, members, names } = match;
  const attempts = attemptsOf(match);
  const [first, last] = [attempts?.[0], attempts?.at(-1)];
  if (!attempts || !first || !last) return undefined;
  const head = headOf(match, attempts);
  const { body } = first.statement;
  const isOpen = outline.lines.opensLine(contentOf(outline, body)?.start ?? body.start);
  if (!head || (!isOpen && (!body.braced || outline.lines.heightOf(body) > 1))) return undefined;

  const editor = new Editor(subject);
  const between = attempts.flatMap((attempt) => attempt.between);
  editor.insertBefore(first.statement, [
    ...between.filter(isBareDeclaration).map((node) => editor.copy(node)),
    ...names.map((name, index) =>
      builderFor(subject).declare(
        name,
        { text: first.member.slots[index]?.value ?? '' },
        { isMutable: true, isString: true },
      ),
    ),
  ]);
  const steps = attempts
    .slice(1)
    .flatMap((attempt, index) => stepOf(editor, match, attempt, attempts[index] ?? first));
  refill(editor, outline, body, (content) => [editor.copy(content), ...steps]);
  rescueComments(
    editor,
    match,
    attempts.slice(1).flatMap((attempt) => partsDropped(match, attempt)),
  );
  const joined = {
    start: throughLineEnd(outline, first.statement).end,
    end: throughLineEnd(outline, last.statement).end,
  };
  fillSlots(editor, first.member, names).overwrite(joined, '');

  const doubts = [...head.doubts, ...doubtsAbout(match, attempts)];
  return {
    title: 'Join the handlers',
    summary: `${counted(members.length, 'step')} share one \`try\` and one handler.${names.length ? ' Each step sets its own message first.' : ''}`,
    exact: !doubts.length && !names.length && !between.length,
    edits: [...head.edits, ...editor.edits],
    sites: members.map(({ node }) => node),
    todo: names.length
      ? [...doubts, 'Each message is now built before its step runs: check that all it names exists by then.']
      : doubts,
    handlers: { before: members.length, after: 1 },
  };
}

/** A later attempt as lines of the joined body, after the code and comments that led up to it. */
function stepOf(
  editor: Editor,
  { subject, outline, names }: Match,
  { member, statement, between }: Attempt,
  previous: Attempt,
): Code[] {
  const gap = { start: throughLineEnd(outline, previous.statement).end, end: statement.start };
  const comments = commentsIn(outline, gap).filter(
    (comment) => !between.some((node) => contains(node, comment)),
  );
  const lead = inOrder([...between.filter((node) => !isBareDeclaration(node)), ...comments]);
  return [
    ...lead.map((span) => editor.copy(span)),
    ...names.map((text, index) =>
      builderFor(subject).assign({ text }, { text: member.slots[index]?.value ?? '' }),
    ),
    editor.copy(contentOf(outline, statement.body) ?? statement.body),
  ];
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
