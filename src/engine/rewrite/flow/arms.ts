// Takes the parts of a branch or a switch out, or puts them in another order.
import { languageOf } from '../../language/language';
import type { Subject } from '../../language/subject';
import { partsOf, type Part } from '../../outline/branches';
import type { Arm, Branch, Case, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { alwaysExits } from '../../semantics/exits';
import { inOrder, type Edit } from '../../text/edits';
import { spanOf, type Span } from '../../text/span';
import { startOfNext } from '../deletion';
import { endOf, endOfComments, endsLine, hasControlFlow } from './block-text';
import { entriesOf, hasFallthrough, type Entry } from './cases';
import { declaredBy } from './clashes';
import { isBeforeElse } from './ladders';

/** One of at least two parts of a branch, unless it is the only arm. */
export function withoutPart(subject: Subject, branch: Branch, part: Part): Edit | undefined {
  const { outline } = subject;
  const parts = partsOf(branch);
  const [previous, next] = [parts[parts.indexOf(part) - 1], parts[parts.indexOf(part) + 1]];
  const end = endOf(outline, part);
  // Its names may reach the later parts.
  if (part.kind === 'arm' && (part.init || declaredBy(part.condition).some(({ reach }) => reach === 'flow')))
    return undefined;
  if (!previous)
    return next && { start: part.start, end: next.keyword.end, text: textOf(outline, part.keyword) };
  if (next) return { start: part.start, end: startOfNext(outline.text, end), text: '' };
  const fits = !isBeforeElse(subject, part) && (previous.body.braced || endsLine(outline, end));
  return fits ? { start: endOf(outline, previous), end, text: '' } : undefined;
}

/** A case with its comments. Undefined where another case runs on into it. */
export function caseSpan(outline: Outline, node: Switch, removed: Case): Span | undefined {
  const previous = node.cases[node.cases.indexOf(removed) - 1];
  const isOnlyALabel = node.fallsThrough && !removed.body.statements.length;
  if (previous && !isOnlyALabel && runsOn(node, previous)) return undefined;
  const { start } = commentsAbove(outline, removed)[0] ?? removed;
  // In a list of arms, the comma that follows one is no part of it.
  const end = outline.text[removed.end] === ',' ? removed.end + 1 : removed.end;
  return { start, end: endOfComments(outline, end, outline.lines.indentAt(removed.start)) };
}

function runsOn({ fallsThrough }: Switch, one: Case): boolean {
  return fallsThrough ? !alwaysExits(one.body) : hasFallthrough(one);
}

/** Some arms of one branch change places, so that they stand in this order. */
export function reorderedArms({ outline }: Subject, order: readonly Arm[]): Edit[] | undefined {
  const isMovable = (arm: Arm): boolean =>
    !arm.init && !declaredBy(arm.condition).length && !hasCommentsAbove(outline, arm);
  // Without braces, a block ends with its line, and an `if` in it would take the next `else`.
  const endAlike =
    order.every(({ body }) => body.braced) ||
    order.every(
      (arm) => !arm.body.braced && endsLine(outline, endOf(outline, arm)) && !takesElse(outline, arm),
    );
  if (!order.every(isMovable) || !endAlike) return undefined;
  return permuted(
    outline,
    order.map((arm) => ({ start: arm.keyword.end, end: endOf(outline, arm) })),
  );
}

/** It could not follow an arm to the middle of a chain, nor stay behind. One above the whole branch stays. */
function hasCommentsAbove(outline: Outline, arm: Arm): boolean {
  const previous = arm.parent?.children[arm.parent.children.indexOf(arm) - 1];
  return (
    previous?.kind === 'arm' &&
    commentsIn(outline, { start: endOf(outline, previous), end: arm.start }).length > 0
  );
}

/** Whether an `else` put after the arm could be read as belonging to an `if` inside it. */
export function takesElse(outline: Outline, { body }: Arm): boolean {
  return languageOf(outline).printer.block.close === '}' && !body.braced && hasControlFlow(body.statements);
}

/** Some cases of one switch change places, each with the labels stacked on it and its comments. */
export function reorderedCases(
  { outline }: Subject,
  node: Switch,
  order: readonly Case[],
): Edit[] | undefined {
  const entries = entriesOf(outline, node);
  const moved = order.flatMap((one) => entries.find(({ cases }) => cases.includes(one)) ?? []);
  const isMovable = (entry: Entry): boolean =>
    [entries[entries.indexOf(entry) - 1], entry].every((one) => !one || !runsOn(node, one.last)) &&
    outline.lines.opensLine(entry.first.start) &&
    endsLine(outline, outline.text[entry.end] === ',' ? entry.end + 1 : entry.end);
  if (new Set(moved).size !== order.length || !moved.every(isMovable)) return undefined;
  // The last arm of a match may go without the comma that the others need.
  const hasComma = ({ last }: Entry): boolean => outline.text[last.end - 1] === ',';
  const lacksComma = (entry: Entry): boolean =>
    !hasComma(entry) && !entry.last.body.braced && moved.some(hasComma);
  return permuted(outline, moved, (entry) => {
    const { start, last, end } = entry;
    const comma = lacksComma(entry) ? ',' : '';
    return textOf(outline, { start, end: last.end }) + comma + textOf(outline, { start: last.end, end });
  });
}

function permuted<S extends Span>(
  outline: Outline,
  order: readonly S[],
  print = (span: S): string => textOf(outline, span),
): Edit[] {
  return inOrder(order).flatMap((place, at) => {
    const moved = order[at] ?? place;
    return moved === place ? [] : { ...spanOf(place), text: print(moved) };
  });
}
