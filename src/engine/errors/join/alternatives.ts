// Joins handlers that are alternatives for one failure: a try's handlers, an if's arms, a match's cases.
import type { Choice, JoinedHead } from '../../language/errors';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { builderFor } from '../../rewrite/builder';
import { borrowed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { draftLocalName } from '../../semantics/free-names';
import { counted, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { someOf } from '../conditions';
import { refill, type Draft } from '../drafting';
import { takesAll } from '../sites';
import { fillSlots, rescueComments, throughLineEnd, usesOfError, type Match, type Member } from './match';

const ORDER: Prose =
  'Another handler stands between them. Check that it did not catch any of the errors that now go to the joined one.';

export function joinAlternatives(match: Match): Draft | undefined {
  const { subject, members, names } = match;
  const [first, ...rest] = members;
  if (!rest.every(({ home, node }) => home === first.home && node.kind === first.node.kind)) return undefined;
  const variable = variableFor(match);
  const head = headOf(match, variable);
  const editor = new Editor(subject);
  if (!head || (names.length && !pickMessages(editor, match, variable))) return undefined;

  const dropped = rest.flatMap(({ node }) => spanToDrop(match, node) ?? []);
  if (dropped.length < rest.length) return undefined;
  const areApart = !areNeighbours(members);
  // A handler for everything, moved up, would leave nothing for the one that it passes.
  if (areApart && rest.some((member) => member.node.kind === 'handler' && takesAll(member, match.outline)))
    return undefined;
  const doubts = [head.doubt ?? [], areApart ? ORDER : []].flat();
  if (!names.length && new Set(members.map((member) => usesOfError(member).length)).size > 1)
    doubts.push('A name in a message means the error in one handler and something else in another.');
  const caught = someOf(members.flatMap(({ types }) => types));
  const wording = names.length ? ' Each error keeps its own message.' : '';
  return {
    title: 'Join the handlers',
    summary: `${counted(members.length, 'handler')} become one${caught && ` for ${caught}`}.${wording}`,
    exact: !doubts.length && !names.length,
    edits: [head.edit, ...rescueComments(editor, match, dropped).overwrite(dropped, '').edits],
    sites: members.map(({ node }) => node),
    todo: names.length
      ? [
          ...doubts,
          'Check that each message can be built for any of the errors. Better still, let each error carry its own.',
        ]
      : doubts,
    handlers: { before: members.length, after: 1 },
  };
}

/** The name that the joined handler gives the error: the first one's, or a new one if it must now be asked its type. */
function variableFor({ subject, members, names }: Match): string | undefined {
  const [first] = members;
  if (!names.length)
    return usesOfError(first).length || members.every(({ variable }) => variable)
      ? first.variable
      : undefined;
  return (
    first.variable ??
    members.find(({ variable }) => variable)?.variable ??
    draftLocalName(subject, [['error']])
  );
}

function headOf(
  { subject, members, syntax, outline }: Match,
  variable: string | undefined,
): JoinedHead | undefined {
  const nodes = members.map(({ node }) => node);
  const handlers = nodes.filter((node) => node.kind === 'handler');
  if (handlers.length) return syntax.joinHeads?.(handlers, variable, outline);
  if (new Set(members.map((member) => member.variable)).size > 1) return undefined;

  const tests = nodes.flatMap((node): Span[] => {
    if (node.kind === 'case')
      return node.guard
        ? []
        : node.labels.slice(0, 1).map(({ start }) => ({ start, end: node.labels.at(-1)?.end ?? start }));
    return node.kind === 'arm' && node.condition.kind !== 'patternTest' && (node === nodes[0] || !node.init)
      ? [node.condition]
      : [];
  });
  const separator = separatorIn(subject, nodes[0]?.parent);
  const [first] = tests;
  if (!first || tests.length < nodes.length) return undefined;
  return {
    edit: {
      start: first.start,
      end: first.end,
      text: tests.map((test) => textOf(outline, test)).join(separator),
    },
    doubt: 'Check that the body still compiles now that the error may be of any of these kinds.',
  };
}

/** What stands between the labels of a switch's case, or between conditions of which one must hold. */
function separatorIn({ language: { printer } }: Subject, holder?: Node): string {
  if (holder?.kind !== 'switch') return ` ${printer.words.or} `;
  return holder.fallsThrough ? ': case ' : printer.caseSeparator(holder.form);
}

/** Has the first handler choose each differing message. Undefined when the language cannot say that there. */
function pickMessages(editor: Editor, match: Match, variable: string | undefined): Editor | undefined {
  const { subject, members, names, syntax, outline } = match;
  const [first] = members;
  const [statement] = first.body.statements;
  const { choose, isA } = syntax;
  const isRenamed = members.some((member) => member.variable !== variable && usesOfError(member).length);
  if (!choose || !variable || isRenamed || !statement || first.node.kind === 'case') return undefined;
  const make = builderFor(subject);
  const testOf = ({ node, types }: Member): string =>
    node.kind === 'arm'
      ? borrowed(outline, node.condition)
      : types.map((type) => isA?.(variable, type)).join(separatorIn(subject));
  const picks = names.flatMap((name, index) => {
    const choices = members.map((member): Choice => ({
      test: testOf(member),
      value: member.slots[index]?.value ?? '',
      types: member.types,
    }));
    const tableName = draftLocalName(subject, [[`${name}s`]]);
    const { value, table } = choose(choices, { variable, table: tableName });
    return [
      ...(table ? [make.declare(tableName, table)] : []),
      make.declare(name, value, { isString: true }),
    ];
  });
  if (outline.lines.opensLine(statement.start) && editor.isInList(statement))
    return fillSlots(editor.insertBefore(statement, picks), first, names);
  const slots = fillSlots(new Editor(subject), first, names);
  return first.body.braced
    ? refill(editor, outline, first.body, (content) => [...picks, editor.copy(content, slots)])
    : undefined;
}

/** From the end of what stands before it, so that `} catch` and `} else if` close up. */
function spanToDrop({ outline }: Match, node: Node): Span | undefined {
  const opensBranch = node.parent?.kind === 'branch' && node.parent.arms[0] === node;
  if (opensBranch && node.parent?.children.length !== 1) return undefined;
  const whole = opensBranch && node.parent ? node.parent : node;
  const previous = previousOf(whole);
  return (
    previous && { start: throughLineEnd(outline, previous).end, end: throughLineEnd(outline, whole).end }
  );
}

function previousOf(node: Node): Node | undefined {
  return node.parent?.children[node.parent.children.indexOf(node) - 1];
}

function areNeighbours(members: Member[]): boolean {
  return members.every(({ node }, index) => {
    const before = members[index - 1]?.node;
    return (
      !before || previousOf(node) === before || (node.parent && previousOf(node.parent) === before.parent)
    );
  });
}
