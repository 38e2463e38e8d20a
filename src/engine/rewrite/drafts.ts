// Fits printed code into the user's file.
import type { DraftPrinter, Typed } from '../language/design';
import type { FunctionNode, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsAbove } from '../outline/tokens';
import { keyOf } from '../outline/units';
import { ancestors, findAll } from '../outline/walk';
import { named, type Site } from '../patterns/site';
import { callsTo } from '../semantics/calls';
import { variableNameFor } from '../semantics/names';
import { insertAt, type Edit } from '../text/edits';
import { code, counted, type Prose } from '../text/prose';
import { contains, type Span } from '../text/span';
import { indentUnitOf } from './layout';

/** Printed code, with the file's own indentation. */
export function fitted(outline: Outline, printed: string, margin = ''): string {
  const unit = indentUnitOf(outline);
  return printed.replace(/^(\t*)(?=.)/gm, (tabs) => margin + unit.repeat(tabs.length));
}

/** Declares something above the top-level statement that holds the function. */
export function declarationAbove(outline: Outline, fn: FunctionNode, printed: string): Edit {
  const top = [fn, ...ancestors(fn)].find(({ parent }) => parent === outline.root.body) ?? fn;
  const marks = top.kind === 'type' ? top.annotations : [];
  const whole = { start: Math.min(top.start, fn.extent.start, marks[0]?.start ?? Infinity), end: top.end };
  const first = commentsAbove(outline, whole)[0] ?? whole;
  const start = outline.lines.startOf(outline.lines.lineAt(first.start));
  return { start, end: start, text: `${fitted(outline, printed, outline.lines.indentAt(first.start))}\n\n` };
}

/** Deletes a statement, with its lines if it has them to itself. */
export function removal({ lines }: Outline, span: Span): Edit {
  const [first, last] = lines.rangeOf(span);
  const hasOwnLines = lines.opensLine(span.start) && lines.endOf(last) === span.end;
  return hasOwnLines
    ? { start: lines.startOf(first), end: lines.startOf(last + 1), text: '' }
    : { start: span.start, end: span.end, text: '' };
}

/** What is left to do for the callers that a draft does not edit. */
export function otherCallers({ outline, fn, project }: Site): Prose[] {
  const { certain, possible } = project.calls.callersOf({ path: outline.path, key: keyOf(outline, fn) });
  const left = [...certain.filter(({ call }) => !call.target), ...possible];
  if (left.length)
    return [
      `Change ${counted(left.length, 'more call')} to match, in ${named(left.map((site) => site.fn.name))}.`,
    ];
  return fn.isPublic || !certain.length
    ? [`Change the callers of ${code(fn.name)} that are outside the workspace.`]
    : [];
}

/** A name made of these words that the function does not use, leaving aside the uses that are about to go. */
export function freeName(
  fn: FunctionNode,
  printer: DraftPrinter,
  words: string[],
  going: readonly Span[] = [],
): string {
  const staying = findAll(fn, 'name').filter(
    (name) => name.reach !== 'outer' && !going.some((span) => contains(span, name)),
  );
  const name = variableNameFor(printer, words);
  return staying.some(({ text }) => text === name) ? variableNameFor(printer, ['given', ...words]) : name;
}

export interface Handover {
  parameter: Typed;
  /** What the callers pass. */
  argument: string;
}

/** Adds parameters at the front, where no default or rest parameter is in the way, and arguments to match. */
export function passingIn(
  { outline, fn }: Site,
  printer: DraftPrinter,
  handovers: Handover[],
): Edit[] | undefined {
  const list = fn.parameterList;
  if (!list) return undefined;
  const own = fn.parameters.filter((parameter) => contains(list, parameter));
  const leading = own.filter(
    ({ isSelf, names }, index) => isSelf || (index === 0 && names[0]?.text === 'ctx'),
  );
  const skipped = leading.filter(({ isSelf }) => !isSelf).length;
  const declared = handovers.map(({ parameter }) => printer.parameter(parameter));
  const calls = callsTo(outline, fn).map((call) => {
    const values = handovers.map(({ parameter, argument }) =>
      contains(fn, call) ? parameter.name : argument,
    );
    return insertion(call, call.arguments, skipped, values);
  });
  return [insertion(list, own, leading.length, declared), ...calls];
}

function insertion(list: Span, items: readonly Node[], index: number, added: string[]): Edit {
  const [before, after] = [items[index - 1], items[index]];
  const text = added.join(', ');
  if (before) return insertAt(before.end, `, ${text}`);
  const at = after?.start ?? list.end - 1;
  return insertAt(at, after ? `${text}, ` : text);
}
