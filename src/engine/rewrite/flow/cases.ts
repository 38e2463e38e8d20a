// Merges the cases of a switch that have one body: by stacking their labels, or by listing them.
import type { Subject } from '../../language/subject';
import { isRefusal, refusalFor, type Refusal } from '../../language/technique';
import type { Case, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn, tokensIn } from '../../outline/tokens';
import { findAll, walkFlow } from '../../outline/walk';
import { caseStacksOf, type CaseStack } from '../../patterns/dispatch';
import { alwaysExits, targetOf } from '../../semantics/exits';
import { insertAt, type Edit } from '../../text/edits';
import { listOf, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { deletion } from '../deletion';
import { widthOf } from '../layout';
import { quoted } from '../wording';
import { commentsBefore, endOfComments, endsLine } from './block-text';
import { namesIn } from './clashes';
import { bestCommented, divergenceIn, ownReasons } from './twins';

/** Its span runs from the comments above to those below. */
export interface Entry extends CaseStack, Span {}

export function entriesOf(outline: Outline, node: Switch): Entry[] {
  let end = 0;
  return caseStacksOf(node).map((stack) => {
    const { first, last } = stack;
    const start = Math.max(commentsAbove(outline, first)[0]?.start ?? first.start, end);
    end = endOfComments(outline, last.end, outline.lines.indentAt(last.start));
    return { ...stack, start, end };
  });
}

export function isMergeable({ outline }: Subject, node: Switch, { cases, first, last, end }: Entry): boolean {
  const hasOwnLines = outline.lines.opensLine(first.start) && endsLine(outline, end);
  const isClosed = node.fallsThrough ? alwaysExits(last.body) : !hasFallthrough(last);
  return hasOwnLines && isClosed && !cases.some(({ isDefault, guard }) => isDefault || guard);
}

export function hasFallthrough({ body, parent }: Case): boolean {
  return findAll(body, 'exit', walkFlow).some(
    (exit) => exit.form === 'fallthrough' && targetOf(exit) === parent,
  );
}

/** The first few labels of some cases, in words. */
export function labelsOf(subject: Subject, run: readonly Entry[]): Prose {
  const shown = run.flatMap(({ labels }) => labels).map((label) => quoted(subject, label));
  return listOf(shown.length > 4 ? [...shown.slice(0, 3), `${shown.length - 3} more`] : shown);
}

/** The first case takes the labels of the others, which go. */
export function mergedCases(subject: Subject, node: Switch, run: Entry[]): Edit[] | Refusal | undefined {
  const { outline } = subject;
  const [first, ...rest] = run;
  if (!first) return undefined;
  const names = labelsOf(subject, run);
  const bodies = run.map((entry) => ({ start: entry.labels.at(-1)?.end ?? entry.start, end: entry.end }));
  const kept = objectionTo(subject, node, run, names) ?? bestCommented(subject, bodies, names);
  if (isRefusal(kept)) return kept;

  const edit = node.fallsThrough ? stacked(subject, first, run, kept) : listed(subject, node, run, kept);
  if (!edit)
    return { reason: `The cases for ${names} are the same, but their labels would not fit on a line.` };
  const { start } = first.first;
  const carried = commentsBefore(outline, rest.map(headroomOf), outline.lines.indentAt(start));
  return [
    ...(carried ? [insertAt(start, carried)] : []),
    edit,
    ...rest.map((entry) => deletion(outline, entry, 'above')),
  ];
}

function objectionTo(subject: Subject, node: Switch, run: Entry[], names: Prose): Refusal | undefined {
  const { outline, language } = subject;
  const labels = run.flatMap((entry) => entry.labels);
  const binds =
    namesIn(labels).some(({ access }) => access !== 'read') &&
    !language.flow.cases.bindAlike?.(labels, subject);
  if (
    binds ||
    run.flatMap(({ cases }) => cases).some((one) => language.flow.cases.canShare?.(one, subject) === false)
  )
    return {
      reason: `The cases for ${names} read the same, but what they bind or match may differ in type.`,
    };
  const tests = node.subject ? [node.subject, ...labels] : labels;
  return (
    refusalFor(language.flow.objectToJoin?.(tests, run[0]?.last.body, subject)) ??
    divergenceIn(subject, run, names) ??
    (haveOwnRemarks(outline, run) ? ownReasons(names) : undefined)
  );
}

/** A comment among the labels, beside a one-line case, or above each of two, is about that case alone. */
function haveOwnRemarks(outline: Outline, run: Entry[]): boolean {
  const above = run.flatMap((entry) => commentsIn(outline, headroomOf(entry)).slice(0, 1));
  const beside = run.flatMap((entry) => {
    const isOneLine = outline.lines.heightOf({ start: entry.first.start, end: entry.end }) === 1;
    const end = isOneLine ? entry.end : (entry.labels.at(-1)?.end ?? entry.start);
    return commentsIn(outline, { start: entry.first.start, end });
  });
  return above.length > 1 || beside.length > 0;
}

function headroomOf({ start, first }: Entry): Span {
  return { start, end: first.start };
}

function stacked({ outline }: Subject, first: Entry, run: Entry[], body: Span): Edit {
  const heads = run.map((entry) =>
    textOf(outline, { start: entry.first.start, end: entry.labels.at(-1)?.end ?? entry.start }),
  );
  const text = heads.join(`:\n${outline.lines.indentAt(first.first.start)}`) + textOf(outline, body);
  return { start: first.first.start, end: first.end, text };
}

function listed(
  { outline, language }: Subject,
  { form }: Switch,
  run: Entry[],
  body: Span,
): Edit | undefined {
  const [first] = run;
  const labels = run.flatMap((entry) => entry.labels);
  if (!first || !labels[0]) return undefined;
  const { start } = labels[0];
  const list = labels.map((label) => textOf(outline, label)).join(language.printer.caseSeparator(form));
  const text = list + textOf(outline, body);
  const line = outline.lines.textBefore(start) + text.split('\n', 1).join('');
  return list.includes('\n') || widthOf(line) > language.printer.lineWidth
    ? undefined
    : { start, end: first.end, text: text + commaFor(outline, first, body) };
}

/** The last arm of a match may go without the comma that the others need. */
function commaFor(outline: Outline, { last }: Entry, body: Span): string {
  const lastToken = tokensIn(outline, body).at(-1);
  return outline.text[last.end - 1] === ',' &&
    lastToken?.end === body.end &&
    textOf(outline, lastToken) !== ','
    ? ','
    : '';
}
