// Moves the text: the statements with their comments into the helper, and the call into their place.
import type { Helper, Writing } from '../../language/extraction';
import { languageOf } from '../../language/language';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { headingText } from '../../patterns/sections';
import { isDirective } from '../../semantics/directives';
import { statementsAfter } from '../../semantics/exits';
import { lastOf } from '../../semantics/run-flow';
import { editedSpan, type Edit } from '../../text/edits';
import { contains, type Span } from '../../text/span';
import { indentUnitOf, movedTo, reindented } from '../layout';
import { titleOf } from './name-comments';

/** The comments above a run, by where they go. One that heads more than the run stays where it is. */
export function headingOf(helper: Helper): { title: Span[]; carried: Span[] } {
  const { subject, flow } = helper;
  const { outline } = subject;
  const above = commentsAbove(outline, flow);
  const directive = above.findIndex((comment) => isDirective(outline, comment));
  const prose = directive < 0 ? above : above.slice(0, directive);
  const [next] = statementsAfter(lastOf(flow.run));
  const gap = next ? outline.text.slice(flow.end, next.start) : '';
  const isParted = !next || /\n\s*\n/.test(gap) || commentsAbove(outline, next).length > 0;
  // Above the call, a comment that became the name would say it twice.
  const endsSection = isParted || titleOf(helper).length > 0;
  if (endsSection && isExplanation(outline, prose)) return { title: [], carried: above };
  const isTitle = endsSection && headingText(outline, prose) !== '';
  return { title: isTitle ? prose : [], carried: above.slice(prose.length) };
}

const LONGEST_TITLE = 4;

/** A long or laid-out comment explains the statements, and reads best right above them. */
function isExplanation(outline: Outline, heading: Span[]): boolean {
  return (
    heading.length > LONGEST_TITLE ||
    heading.some((comment) => /^\S+(\t| {2})/.test(textOf(outline, comment)))
  );
}

/** From the start of the first line to the end of the last, a comment there included. */
function wholeLines({ lines }: Outline, { start, end }: Span): Span {
  return { start: lines.startOf(lines.lineAt(start)), end: lines.endOf(lines.lineAt(end)) };
}

function indentOf({ subject, flow: { run } }: Helper): string {
  const first = run[0].kind === 'label' ? (run[0].statement ?? run[0]) : run[0];
  return subject.outline.lines.indentAt(first.start);
}

function laidOut(outline: Outline, lines: readonly string[], indent: string): string[] {
  const unit = indentUnitOf(outline);
  return lines.map((line) => indent + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
}

/** Puts the call in the place of the run and of the comments `leaving` with it. `kept` stand above the call. */
export function callEdit(helper: Helper, call: readonly string[], leaving: Span[], kept: Span[] = []): Edit {
  const { outline } = helper.subject;
  const indent = indentOf(helper);
  const span = wholeLines(outline, { start: (leaving[0] ?? helper.flow).start, end: helper.flow.end });
  const comments = kept.map((comment) => indent + movedTo(outline, comment, indent));
  return { ...span, text: [...comments, ...laidOut(outline, call, indent)].join('\n') };
}

/** Inserts the helper, under the comments `title`. */
export function helperEdit(helper: Helper, writing: Writing, title: Span[], renames: Edit[] = []): Edit {
  const { outline } = helper.subject;
  const { beside, wrapper } = writing;
  const margin = outline.lines.indentAt(beside.start);
  const indent = wrapper ? margin + indentUnitOf(outline) : margin;
  const lines = [
    ...title.map((comment) => indent + movedTo(outline, comment, indent)),
    ...laidOut(outline, writing.opening, indent),
    bodyOf(helper, writing, renames, indent + indentUnitOf(outline)),
    ...laidOut(outline, writing.closing, indent),
  ];
  const text = (wrapper ? [margin + wrapper[0], ...lines, margin + wrapper[1]] : lines).join('\n');
  const gap = '\n'.repeat(writing.gap + 1);
  if (writing.side === 'before') {
    const { start } = wholeLines(outline, commentsAbove(outline, beside)[0] ?? beside);
    return { start, end: start, text: text + gap };
  }
  const end = placeAfter(outline, beside);
  return {
    start: end,
    end,
    text: gap + text + (/^[^\n]/.test(outline.text.slice(end, end + 1)) ? '\n' : ''),
  };
}

/** Past a comment on the declaration's last line, and past comment lines that are still indented into it. */
function placeAfter(outline: Outline, beside: Span): number {
  const { lines, text } = outline;
  const { lineComment } = languageOf(outline);
  const margin = lines.indentAt(beside.start).length;
  let line = lines.lineAt(beside.end);
  const rest = text.slice(beside.end, lines.endOf(line)).trim();
  if (rest && !rest.startsWith(lineComment)) return beside.end;
  for (let next = line + 1; next <= lines.count; next++) {
    const content = lines.textOf(next).trim();
    if (!content) continue;
    if (!content.startsWith(lineComment) || lines.indentAt(lines.startOf(next)).length <= margin) break;
    line = next;
  }
  return lines.endOf(line);
}

function bodyOf(helper: Helper, writing: Writing, renames: Edit[], indent: string): string {
  const { subject, flow, skips } = helper;
  const { outline } = subject;
  const span = wholeLines(outline, { start: (headingOf(helper).carried[0] ?? flow).start, end: flow.end });
  // A label may stand a level further out than its statement.
  const unit = indentUnitOf(outline).length;
  const outdent = flow.run.some(({ start }) => outline.lines.indentAt(start).length < indentOf(helper).length)
    ? unit
    : 0;
  const replacing = (exit: Span, text: string): Edit => {
    const isBare = !textOf(outline, exit).endsWith(';');
    return { start: exit.start, end: exit.end, text: isBare ? text.replace(/;$/, '') : text };
  };
  const { exits = [], leavesOn } = helper.question ?? {};
  const answer = `return ${subject.language.printer.words[leavesOn ? 'true' : 'false']};`;
  const returns = [
    ...skips.map((skip) => replacing(skip, writing.skip)),
    ...exits.map((exit) => replacing(exit, answer)),
  ];
  const others = [...renames, ...(writing.edits ?? [])].filter(
    (edit) => !exits.some((exit) => contains(exit, edit)),
  );
  // A first line that stands at the margin has no indentation to replace.
  const lead = /^\S/.test(textOf(outline, span)) && !indentOf(helper) ? indent : '';
  return (
    lead +
    editedSpan(span, [...returns, ...others], (kept) =>
      reindented(outline, kept, indentOf(helper).slice(outdent), indent.slice(outdent)),
    )
  );
}
