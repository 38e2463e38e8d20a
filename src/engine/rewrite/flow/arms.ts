// Takes the parts of a branch or a switch out, or puts them in another order.
import { languageOf } from '../../language/language';
import type { Subject } from '../../language/subject';
import { partsOf, type Part } from '../../outline/branches';
import type { Arm, Branch, Case, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { alwaysExits } from '../../semantics/exits';
import type { Edit } from '../../text/edits';
import type { Span } from '../../text/span';
import { startOfNext } from '../deletion';
import { endOf, endOfComments, endsLine, hasControlFlow } from './block-text';
import { hasFallthrough } from './cases';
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

/** Whether an `else` put after the arm could be read as belonging to an `if` inside it. */
export function takesElse(outline: Outline, { body }: Arm): boolean {
  return languageOf(outline).printer.block.close === '}' && !body.braced && hasControlFlow(body.statements);
}
