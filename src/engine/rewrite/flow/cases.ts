// Merges the cases of a switch that have one body: by stacking their labels, or by listing them.
import type { Subject } from '../../language/subject';
import type { Case, Node, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove, commentsIn, tokensIn } from '../../outline/tokens';
import { findAll, walkFlow } from '../../outline/walk';
import { caseStacksOf, type CaseStack } from '../../patterns/dispatch';
import { alwaysExits, targetOf } from '../../semantics/exits';
import { codeKey } from '../../semantics/same-code';
import { groupedBy } from '../../text/collections';
import { insertAt, type Edit } from '../../text/edits';
import { listOf, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { widthOf } from '../layout';
import { lineOf, quoted } from '../wording';
import { commentLines, endOfComments, endsLine, lengthOf } from './block-text';
import { namesIn } from './clashes';
import type { Outcome } from './sites';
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

/** From this many one-line cases, a switch is a table, and two equal rows are chance. */
const TABLE_ROWS = 8;

export function mergeCases(subject: Subject, node: Switch): Outcome {
  if (node.form === 'select') return undefined;
  const { outline } = subject;
  const entries = entriesOf(outline, node);
  const mergeable = entries.filter((entry) => isMergeable(subject, node, entry));
  const alike = groupedBy(mergeable, ({ last }) => codeKey(outline, last.body.statements));
  let refusal: Outcome;
  for (const twins of alike.values()) {
    for (const run of runsOf(subject, node, entries, twins)) {
      const outcome = typeof run === 'string' ? run : merge(subject, node, run);
      if (typeof outcome === 'object') return outcome;
      refusal ??= outcome;
    }
  }
  return refusal;
}

function isMergeable({ outline }: Subject, node: Switch, { cases, first, last, end }: Entry): boolean {
  const hasOwnLines = outline.lines.opensLine(first.start) && endsLine(outline, end);
  const isClosed = node.fallsThrough ? alwaysExits(last.body) : !runsOn(last);
  return hasOwnLines && isClosed && !cases.some(({ isDefault, guard }) => isDefault || guard);
}

function runsOn({ body, parent }: Case): boolean {
  return findAll(body, 'exit', walkFlow).some(
    (exit) => exit.form === 'fallthrough' && targetOf(exit) === parent,
  );
}

function isOneLiner({ outline }: Subject, { last }: Entry): boolean {
  const work = last.body.statements.filter(
    (statement) => statement.kind !== 'exit' || statement.form !== 'break',
  );
  return lengthOf(outline, work) <= 1;
}

/** The twins that can be brought together, and the reasons that others cannot. */
function runsOf(subject: Subject, node: Switch, entries: Entry[], twins: Entry[]): (Entry[] | Prose)[] {
  const [first] = twins;
  if (!first || twins.length < 2) return [];
  if (isOneLiner(subject, first) && entries.length >= TABLE_ROWS) return longRunsOf(entries, twins);
  let run = [first];
  const outcomes: (Entry[] | Prose)[] = [run];
  for (const twin of twins.slice(1)) {
    const passed = entries.slice(entries.indexOf(run[0] ?? first), entries.indexOf(twin));
    const obstacle = obstacleAmong(
      subject,
      node,
      passed.filter((entry) => !run.includes(entry)),
      twin,
    );
    if (!obstacle) {
      run.push(twin);
      continue;
    }
    run = [twin];
    outcomes.push(
      `${quoted(subject, twin.labels[0] ?? twin.first)} has the same body as an earlier case, but ${obstacle}.`,
      run,
    );
  }
  return outcomes.filter(({ length }) => length > 1);
}

/** In a table, only three or more equal rows together are more than chance. */
function longRunsOf(entries: Entry[], twins: Entry[]): Entry[][] {
  const isTwin = new Set(twins);
  const runs: Entry[][] = [[]];
  for (const entry of entries) {
    if (isTwin.has(entry)) runs.at(-1)?.push(entry);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length > 2);
}

/** Why a case cannot move up past others. */
function obstacleAmong(subject: Subject, node: Switch, between: Entry[], twin: Entry): Prose | undefined {
  const { outline, language } = subject;
  const previous = between.at(-1)?.last;
  if (previous && (node.fallsThrough ? !alwaysExits(previous.body) : runsOn(previous)))
    return 'the case before it falls into it';
  // In an expression, as opposed to a pattern, `1 | 2` is one number.
  const alternativesIn = (label: Node): string[] =>
    label.kind === 'binary' ? [textOf(outline, label)] : textOf(outline, label).split(' | ');
  const constantsOf = ({ labels }: Entry): (string | undefined)[] =>
    labels.flatMap(alternativesIn).map((text) => language.flow.cases.constantOf(text, subject));
  const own = constantsOf(twin);
  const mayOverlap = (entry: Entry): boolean =>
    constantsOf(entry).some(
      (constant) => constant === undefined || own.includes(undefined) || own.includes(constant),
    );
  const rival = between.find((entry) => mayOverlap(entry) || (!node.takesBreak && entry.last.isDefault));
  return rival && `${quoted(subject, rival.labels[0] ?? rival.first)} between them may match the same value`;
}

function merge(subject: Subject, node: Switch, run: Entry[]): Outcome {
  const { outline } = subject;
  const [first, ...rest] = run;
  if (!first) return undefined;
  const labels = run.flatMap((entry) => entry.labels);
  const shown = labels.slice(0, 4).map((label) => quoted(subject, label));
  const names = listOf(labels.length > 4 ? [...shown.slice(0, 3), `${labels.length - 3} more`] : shown);
  const objection = objectionTo(subject, node, run, names);
  if (objection) return objection;

  const bodies = run.map((entry) => ({ start: entry.labels.at(-1)?.end ?? entry.start, end: entry.end }));
  const kept = bestCommented(subject, bodies, names);
  if (typeof kept === 'string') return kept;

  const edit = node.fallsThrough ? stacked(subject, first, run, kept) : listed(subject, first, labels, kept);
  if (!edit) return `The cases for ${names} are the same, but their labels would not fit on a line.`;
  const summary = `The cases for ${names} (from ${lineOf(subject, first.first)}) have the same body, so one copy does for them.`;
  const edits = [
    ...carriedComments(outline, first, rest),
    edit,
    ...rest.map((entry) => removal(outline, node, entry)),
  ];
  return { edits, span: { start: first.first.start, end: rest.at(-1)?.end ?? first.end }, summary };
}

function objectionTo(subject: Subject, node: Switch, run: Entry[], names: Prose): Prose | undefined {
  const { outline, language } = subject;
  const labels = run.flatMap((entry) => entry.labels);
  const binds =
    namesIn(labels).some(({ access }) => access !== 'read') &&
    !language.flow.cases.bindAlike?.(labels, subject);
  if (
    binds ||
    run.flatMap(({ cases }) => cases).some((one) => language.flow.cases.canShare?.(one, subject) === false)
  )
    return `The cases for ${names} read the same, but what they bind or match may differ in type.`;
  const tests = node.subject ? [node.subject, ...labels] : labels;
  return (
    language.flow.objectToJoin?.(tests, run[0]?.last.body, subject) ??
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

/** The comment above a case that goes, put above the one that stays. */
function carriedComments(outline: Outline, { first }: Entry, others: Entry[]): Edit[] {
  const indent = outline.lines.indentAt(first.start);
  const lines = others.flatMap((entry) => commentLines(outline, headroomOf(entry), indent));
  const text = [...lines, indent].join('\n').slice(indent.length);
  return text ? [insertAt(first.start, text)] : [];
}

function stacked({ outline }: Subject, first: Entry, run: Entry[], body: Span): Edit {
  const heads = run.map((entry) =>
    textOf(outline, { start: entry.first.start, end: entry.labels.at(-1)?.end ?? entry.start }),
  );
  const text = heads.join(`:\n${outline.lines.indentAt(first.first.start)}`) + textOf(outline, body);
  return { start: first.first.start, end: first.end, text };
}

function listed({ outline, language }: Subject, first: Entry, labels: Node[], body: Span): Edit | undefined {
  const { start } = labels[0] ?? first;
  const { parent } = first.first;
  const separator = language.printer.caseSeparator(parent?.kind === 'switch' ? parent.form : 'value');
  const list = labels.map((label) => textOf(outline, label)).join(separator);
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

/** The entry with the line break, and any blank line, before it. */
function removal(outline: Outline, node: Switch, entry: Entry): Edit {
  const before = outline.text.slice(node.start, entry.start).trimEnd();
  return { start: node.start + before.length, end: entry.end, text: '' };
}
