// Prints the guards that a flattened branch leaves behind.
import type { Subject } from '../../language/subject';
import type { Arm, Block, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import type { Edit } from '../../text/edits';
import { indentUnitOf, widthOf } from '../layout';
import { blockTextOf, commentLines, endOf, linesOf, type BlockText } from './block-text';
import { declaredBy } from './clashes';
import { headerEnd } from './conditions';
import { closesWithWord, guardStyleOf } from './style';

/** The body of a guard: some of the user's code, changed by `edits`, then perhaps a new exit. */
export interface GuardBody {
  block?: BlockText;
  edits?: Edit[];
  exit?: string;
}

export interface Guard {
  arm: Arm;
  guardBody: GuardBody;
  /** Takes the place of the arm's condition. */
  condition?: string;
  /** Takes the place of the arm's whole header. */
  header?: string;
}

/** The first line is given no indentation. `hoisted` is an initialiser that becomes a statement. */
export function printGuards(
  subject: Subject,
  guards: Guard[],
  { host, hoisted }: { host: Block; hoisted: Node | undefined },
): string {
  const { outline, fn, language } = subject;
  const indent = outline.lines.indentAt(guards[0]?.arm.start ?? 0);
  // A nested `if` costs more than an `else if`, and the later arms of a chain may use an earlier one's names.
  const areApart =
    (host === fn.body || closesWithWord(language.printer) || guards.slice(1).some(bindsOnward)) &&
    guards.every(({ arm }, index) => !arm.init || index === guards.length - 1);
  let text = hoisted ? `${textOf(outline, hoisted)}${language.printer.terminator(outline)}\n${indent}` : '';
  for (const [index, guard] of guards.entries()) {
    const previous = guards[index - 1];
    const gap = previous && { start: endOf(outline, previous.arm), end: guard.arm.keyword.start };
    const isChained = gap && !areApart && !guard.header;
    if (previous && gap && isChained)
      text += linkAfter(subject, text, { arm: previous.arm, gap: textOf(outline, gap), indent });
    else if (gap) text += ['', ...commentLines(outline, gap, indent), indent].join('\n');
    const keyword = gap && !isChained ? 'if' : textOf(outline, guard.arm.keyword);
    text += printGuard(subject, guard, { indent, header: headerOf(subject, guard, keyword, hoisted) });
  }
  return text;
}

/** What a test binds reaches the code below only from an `if` of its own, and not from an `else if`. */
function bindsOnward({ arm }: Guard): boolean {
  return declaredBy(arm.condition).some(({ reach }) => reach === 'flow');
}

/** What stood between two arms, unless the first has only now been given a brace to put `else` after. */
function linkAfter(
  { language }: Subject,
  printed: string,
  { arm, gap, indent }: { arm: Arm; gap: string; indent: string },
): string {
  const isNewlyBraced =
    language.printer.block.close === '}' && !arm.body.braced && printed.endsWith(`\n${indent}}`);
  return isNewlyBraced && !gap.trim() ? ' ' : gap;
}

function headerOf(subject: Subject, guard: Guard, keyword: string, hoisted: Node | undefined): string {
  const { text } = subject.outline;
  const { arm, header, condition = textOf(subject.outline, arm.condition) } = guard;
  const lead = text.slice(arm.keyword.end, (hoisted ?? arm.condition).start);
  const space = lead || /^\W/.test(condition) ? lead : ' ';
  return header ?? keyword + space + condition + text.slice(arm.condition.end, headerEnd(subject, arm));
}

function printGuard(subject: Subject, guard: Guard, place: { indent: string; header: string }): string {
  const { outline, language } = subject;
  const { arm, guardBody } = guard;
  const { indent, header } = place;
  const isUntouched =
    !guardBody.exit && !guardBody.edits && guard.condition === undefined && guard.header === undefined;
  if (isUntouched && !closesWithWord(language.printer))
    return header + textOf(outline, { start: headerEnd(subject, arm), end: endOf(outline, arm) });

  const inner = innerIndent(subject, arm, indent);
  const block = isUntouched ? blockTextOf(outline, arm) : guardBody.block;
  const lines = [
    ...(block ? linesOf(outline, block, inner, guardBody.edits) : []),
    ...(guardBody.exit ? [inner + guardBody.exit] : []),
  ];
  const shorten = language.printer.oneLineGuard ? onOneLine : withoutBraces;
  const bare = shorten(subject, { ...guard, guardBody: { ...guardBody, block } }, { ...place, lines });
  if (bare) return bare;
  const { open, close } = bracesOf(subject, arm, indent);
  const end = guard.header ? language.printer.terminator(outline) : '';
  return [header + open, ...lines, ...(language.printer.block.close ? [close + end] : [])].join('\n');
}

function innerIndent({ outline, file }: Subject, { body }: Arm, indent: string): string {
  const first = body.statements.find(({ kind }) => kind !== 'label');
  const own = first && outline.lines.opensLine(first.start) ? outline.lines.indentAt(first.start) : indent;
  return own === indent ? indent + indentUnitOf(file) : own;
}

/** The braces go where the arm had its own. */
function bracesOf(subject: Subject, arm: Arm, indent: string): { open: string; close: string } {
  const { outline, language } = subject;
  const { body } = arm;
  const gap = { start: headerEnd(subject, arm), end: body.start + 1 };
  if (!body.braced || commentsIn(outline, gap).length)
    return { open: language.printer.block.open, close: indent + language.printer.block.close };
  const braceIndent = outline.lines.opensLine(body.start) ? outline.lines.indentAt(body.start) : indent;
  return { open: textOf(outline, gap), close: braceIndent + language.printer.block.close };
}

function onOneLine(
  subject: Subject,
  { guardBody: { block }, arm }: Guard,
  { header, indent, lines }: { header: string; indent: string; lines: string[] },
): string | undefined {
  const { outline, language } = subject;
  const exit = lines.join('\n').trim();
  const isLone = !block || (block.statements.length === 1 && !commentsIn(outline, block).length);
  if (!isLone || (header + exit).includes('\n')) return undefined;
  const line = language.printer.oneLineGuard?.({ arm, header, exit }, subject);
  return line && widthOf(indent + line) <= language.printer.lineWidth ? line : undefined;
}

/** A lone exit goes without braces in a file that writes it so. */
function withoutBraces(
  { file, outline, language }: Subject,
  { guardBody, arm }: Guard,
  { header, indent, lines }: { header: string; indent: string; lines: string[] },
): string | undefined {
  const [line, ...more] = lines;
  const isLast = arm.parent?.kind === 'branch' && arm.parent.arms.length === 1;
  if (!language.printer.parenthesised || !isLast || line === undefined || more.length) return undefined;
  const { block } = guardBody;
  const isLoneExit = !block || (block.statements[0]?.kind === 'exit' && !commentsIn(outline, block).length);
  const style = guardStyleOf(file).exit;
  if (!isLoneExit || style === 'block' || (header + line).includes('\n')) return undefined;
  const oneLine = `${header} ${line.trim()}`;
  if (style === 'next-line') return `${header}\n${line}`;
  return widthOf(indent + oneLine) <= language.printer.lineWidth ? oneLine : undefined;
}
