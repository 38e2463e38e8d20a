// Statements that every arm or case ends with go below the branch or switch.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Branch, Node, Switch } from '../../outline/nodes';
import { commentsIn, tokensIn } from '../../outline/tokens';
import { isSameStatement, sharedLength, type Way } from '../../patterns/common-code';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import type { Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits, statementsAfter } from '../../semantics/exits';
import { largest } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { sharedDeclarations } from './declarations';
import { bestCopy, canLeave, eraseCommon, withoutCommon, type Cut } from './lifting';

export function hoistTail(subject: Subject, node: Branch | Switch, ways: readonly Way[]): Outcome {
  const isComplete =
    node.kind === 'branch'
      ? node.otherwise
      : node.exhaustive || node.cases.some(({ isDefault, guard }) => isDefault && !guard);
  // What follows a branch with no `else` is the way that it leaves out.
  const following = isComplete ? [] : statementsAfter(node);
  const end = following.at(-1);
  if (!isComplete && (node.kind === 'switch' || end?.kind !== 'exit')) return undefined;
  const sharing = sharingWays(subject, ways, end);
  const lists = [...sharing.map(({ statements }) => statements), ...(end ? [following] : [])];
  const longest = lists.length > 1 ? sharedLength(subject, lists, 'tail') : 0;
  for (let length = longest; length >= Math.max(1, following.length); length--) {
    const cuts = sharing.map((way) => ({ ...way, common: way.statements.slice(-length) }));
    const outcome = isWorthIt(subject, cuts, ways.length, Boolean(end))
      ? withTail(subject, node, cuts, Boolean(end))
      : undefined;
    if (outcome) return outcome;
  }
  return undefined;
}

const exits = ({ statements }: Way): boolean => statements.some((statement) => alwaysExits(statement));

/** The ways with one ending, where all the others leave by themselves. */
function sharingWays(subject: Subject, ways: readonly Way[], end: Node | undefined): Way[] {
  const endingLike = (last: Node | undefined): Way[] =>
    ways.filter(({ statements }) => isSameStatement(subject, statements.at(-1), last));
  const open = ways.find((way) => !exits(way));
  const models =
    (end ?? open)
      ? [end ?? open?.statements.at(-1)]
      : [ways[0], ways[1], ways.at(-1)].map((way) => way?.statements.at(-1));
  const sharing = largest(models.map(endingLike), ({ length }) => length) ?? [];
  return ways.every((way) => sharing.includes(way) || exits(way)) ? sharing : [];
}

const SHORTEST_WORTHY_EXIT = 6;

/** An arm that returns for itself reads well, so a short exit is worth moving only where that ends the choice. */
function isWorthIt(
  { outline }: Subject,
  cuts: readonly Cut[],
  wayCount: number,
  isFollowed: boolean,
): boolean {
  const common = cuts[0]?.common ?? [];
  const last = common.at(-1);
  if (!last || !alwaysExits(last)) return true;
  const isByAll = cuts.length === wayCount;
  if (common.length > 1) return isByAll || cuts.length * 2 > wayCount;
  const isWhole = cuts.every(({ statements }) => statements.length === 1);
  return (
    isByAll &&
    (isWhole || !isFollowed || wayCount === 1 || tokensIn(outline, last).length > SHORTEST_WORTHY_EXIT * 2)
  );
}

function withTail(subject: Subject, node: Branch | Switch, cuts: Cut[], isFollowed: boolean): Outcome {
  const [copy, first] = [bestCopy(subject, cuts), cuts[0]?.common[0]];
  if (!copy || !first) return undefined;
  const summary = `${cuts.length + Number(isFollowed)} ways through the ${quoted(subject, node.kind === 'branch' ? node.arms[0].keyword : node.keyword)} on ${lineOf(subject, node)} end with ${quoted(subject, first)}${cuts[0]?.common.length === 1 ? '' : ' and what follows it'}, so that can be done once, after it.`;
  const editor = new Editor(subject);
  const within = new Editor(subject);
  const declared = sharedDeclarations(subject, node, cuts, within);
  if (!declared || (isFollowed && declared.length) || !canLeave(subject, node, cuts)) return undefined;
  const left =
    node.kind === 'branch'
      ? withoutCommon(subject, node, cuts, 'above', within)
      : casesWithout(subject, node, cuts, within);
  if (!left) return undefined;
  const gain = { of: 'repetition', points: (cuts.length - Number(!isFollowed)) / 2 } as const;
  return editor
    .replace(node, [...declared, ...left.rest, ...(isFollowed ? [] : [editor.copy(copy)])])
    .offer(summary, { assumes: left.assumes, gain, span: node.parent, isAlone: declared.length > 0 });
}

function casesWithout(
  subject: Subject,
  node: Switch,
  cuts: readonly Cut[],
  editor: Editor,
): { rest: Code[]; assumes: Prose[] } | undefined {
  for (const cut of cuts) {
    const { part, statements, common } = cut;
    const [first, last] = [common[0], common.at(-1)];
    if (statements.length === common.length || !first || !last || !editor.isInList(first)) return undefined;
    const needsBreak = node.fallsThrough && alwaysExits(last);
    if (!needsBreak) eraseCommon(subject, editor, cut, 'above');
    else if (commentsIn(subject.outline, part).length) return undefined;
    else editor.replace(common, [builderFor(subject).statement(printed`break`)]);
  }
  return { rest: [editor.copy(node, editor)], assumes: [] };
}
