// Pieces of the `extraction` facet that several languages share.
import type { Cut, ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { NewVariable } from '../../src/engine/language/printer';
import type { RunFlow } from '../../src/engine/language/run';
import type { FunctionNode, Name, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { ancestors, findAll } from '../../src/engine/outline/walk';
import { builderFor } from '../../src/engine/rewrite/builder';
import { typeText } from '../../src/engine/semantics/declarations';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isFresh, mentionsInside } from '../../src/engine/semantics/variables';
import { insertAt, type Edit } from '../../src/engine/text/edits';
import { camelCase } from '../../src/engine/text/names';
import { code, listOf, type Prose } from '../../src/engine/text/prose';
import { contains, type Span } from '../../src/engine/text/span';

export const namesOf = (slots: readonly Slot[]): string[] => slots.map(({ name }) => name);
export const outersOf = (slots: readonly Slot[]): string[] => slots.map(({ outer }) => outer);

/** The line, or nothing: for building lists of lines. */
export function when(condition: unknown, ...lines: string[]): string[] {
  return condition ? lines : [];
}

/** `head(a, b)tail` on one line where it fits in `room` columns, else with an item on each line. */
export function wrapped(head: string, items: readonly string[], tail: string, room: number): string[] {
  const line = `${head}(${items.join(', ')})${tail}`;
  if (line.length <= room || !items.length) return [line];
  return [`${head}(`, ...items.map((item) => `\t${item},`), `)${tail}`];
}

export function typesToFillIn(slots: readonly Slot[]): Prose[] {
  const unknown = [...new Set(namesOf(slots.filter(({ type }) => !type)))].map((name) => code(name));
  if (!unknown.length) return [];
  return [`Write the type of ${listOf(unknown)}: it cannot be read from the source.`];
}

export function crossingSlots({ parameters, results, locals, leftBehind }: Cut): Slot[] {
  return [...parameters, ...results, ...locals, ...leftBehind];
}

export function wordsOfCode(outline: Outline, span: Span): Set<string> {
  return new Set(tokensIn(outline, span).map((token) => textOf(outline, token)));
}

/** The words of the moved code and of the types that cross with it. */
export function vocabularyOf(cut: Cut, ...types: (string | undefined)[]): Set<string> {
  const written = [...crossingSlots(cut).map(({ type }) => type), ...types];
  const words = written.flatMap((type) => type?.split(/[^\p{L}\w]+/u) ?? []);
  return new Set([...wordsOfCode(cut.subject.outline, cut.flow), ...words]);
}

/** The statement or member that holds the function, beside which another can be declared. */
export function declarationAround(fn: FunctionNode): Node {
  let inner: Node = fn;
  for (const above of ancestors(fn)) {
    if (above.kind === 'type' || (above.kind === 'block' && above.tail !== inner)) break;
    inner = above;
  }
  return inner;
}

/** Whether the helper's own text has to end in a return of its results. */
export function needsClosingReturn({ flow, ending, results }: Cut): boolean {
  return (
    flow.completes &&
    lastOf(flow.run).kind !== 'exit' &&
    (ending === 'fails' || ending === 'answers' || results.length > 0)
  );
}

/** For a helper that answers: what it returns where the caller is to go on. */
export function answerToGoOn({ subject, question }: Cut): string | undefined {
  return question && subject.language.printer.words[question.leavesOn ? 'false' : 'true'];
}

/** For a helper that answers: the `if` that asks it, and leaves as the run did. */
export function asking({ subject: { outline, file, language, fn }, question }: Cut, call: string): string[] {
  const { words, block, parenthesised, terminator } = language.printer;
  const [exit] = question?.exits ?? [];
  if (!exit) return [call];
  const test = question?.leavesOn ? call : words.not + (call.startsWith('try ') ? `(${call})` : call);
  const header = `if ${parenthesised ? `(${test})` : test}`;
  const leave = textOf(outline, exit).replace(/;$/, '') + terminator(file);
  const isInline =
    !outline.lines.opensLine(exit.start) && exit.parent?.kind === 'block' && !exit.parent.braced;
  if (parenthesised && isInline && exit.parent?.parent?.kind === 'arm') return [`${header} ${leave}`];
  const isBraceAlone =
    fn.body.braced &&
    outline.lines.opensLine(fn.body.start) &&
    fn.body.statements.some((statement) =>
      findAll(statement, 'block').some(({ braced, start }) => braced && outline.lines.opensLine(start)),
    );
  return [
    ...(isBraceAlone ? [header, '{'] : [header + block.open]),
    `\t${leave}`,
    ...when(block.close, block.close),
  ];
}

/** Where a local is first set, if that is a plain assignment of the run's own, which can declare it too. */
function firstAssignment(flow: RunFlow, { variable }: Slot): Name | undefined {
  const [first, second] = mentionsInside(flow, variable);
  const assignment = first?.parent;
  if (
    first?.access !== 'write' ||
    assignment?.kind !== 'assignment' ||
    (second && contains(assignment, second))
  )
    return undefined;
  const statement = assignment.parent;
  return statement?.kind === 'statement' && flow.run.includes(statement) ? first : undefined;
}

/** How a helper declares its locals: where they are first set, or else on lines of their own at its top. */
export function ownDeclarations(
  { flow, locals }: Cut,
  around: (slot: Slot) => [before: string, after: string],
): { lines: string[]; edits: Edit[] } {
  const lines: string[] = [];
  const edits: Edit[] = [];
  for (const slot of locals) {
    const [before, after] = around(slot);
    const target = firstAssignment(flow, slot);
    if (!target) lines.push(before + slot.name + after);
    // The assignment takes the place of a starting value.
    else edits.push(insertAt(target.start, before), insertAt(target.end, after.replace(/^ = .*/, '')));
  }
  return { lines, edits };
}

/** How a language spells a helper. Every `type` may be undefined, for one that the source does not give. */
export interface HelperStyle extends Partial<Omit<ExtractionFacet, 'write'>> {
  /** The helper's first line or lines, with the opening brace. `returned` is undefined when it returns nothing. */
  signature(helper: Helper, returned: { type: string | undefined } | undefined): string[];
  /** `bool` unless given. */
  booleanType?: string;
  /** A result is declared without its type. */
  infersTypes?: boolean;
  /** `name(a, b)` unless given: add `this->`, `await`, argument labels. */
  call?(helper: Helper): string;
  /** `before` where a function must be declared ahead of its use. */
  side?: Writing['side'];
}

/** A facet whose helpers return at most one value. `checksOn` says what keeps one from being exact. */
export function plainExtraction(
  style: HelperStyle,
  checksOn: (helper: Helper) => Pick<Writing, 'doubts' | 'assumes'>,
): ExtractionFacet {
  return {
    functionName: camelCase,
    mostResults: 1,
    typeOf: (variable, subject) => semanticsOf(subject).typeOfVariable(variable).written,
    ...style,
    write: (helper) => ({ ...plainWriting(helper, style), ...checksOn(helper) }),
  };
}

export function draftExtraction(style: HelperStyle): ExtractionFacet {
  return plainExtraction(style, () => ({
    doubts: [
      'Check the signature: the types, and whether each value should be passed as a copy or a reference.',
    ],
  }));
}

/** A helper with at most one result, in a language that spells it as `style` says. */
export function plainWriting(helper: Helper, style: HelperStyle): Omit<Writing, 'doubts'> {
  const { subject, flow, results, leftBehind } = helper;
  const { printer } = subject.language;
  const make = builderFor(subject);
  const [result] = results;
  const returned = helper.returnsValue
    ? { type: typeText(subject.outline, flow.host.returnType) }
    : helper.question
      ? { type: style.booleanType ?? 'bool' }
      : result;
  const value = answerToGoOn(helper) ?? result?.name;
  const skip = make.return(value ? make.name(value) : undefined).text;
  const call = style.call?.(helper) ?? `${helper.name}(${outersOf(helper.parameters).join(', ')})`;
  const declare = (variable: NewVariable): string =>
    printer.declare({ isMutable: true, ...variable }, subject.file);
  const assignment = (slot: Slot): string => {
    const { outer: name, type, variable } = slot;
    if (!isFresh(flow, slot)) return `${name} = ${call}`;
    const isMutable = variable?.references.some(
      ({ access, start }) => access !== 'read' && start >= flow.end,
    );
    return declare({ name, type: style.infersTypes ? undefined : type, value: call, isMutable });
  };
  const statements =
    helper.ending === 'returns' ? returning(helper, call) : [result ? assignment(result) : call];
  const own = ownDeclarations(helper, ({ type }) => {
    const [before = '', after = ''] = declare({ name: '\0', type }).split('\0');
    return [before, after];
  });
  const ended = (text: string): string => make.statement({ text }).text;
  return {
    beside: subject.fn.extent,
    side: style.side ?? 'after',
    gap: 1,
    opening: [...style.signature(helper, returned), ...own.lines.map((line) => `\t${ended(line)}`)],
    closing: [...when(needsClosingReturn(helper), `\t${skip}`), printer.block.close],
    skip,
    edits: own.edits,
    call: [
      ...(helper.question ? asking(helper, call) : statements.map(ended)),
      ...leftBehind.map(({ outer, type }) => ended(declare({ name: outer, type }))),
    ],
  };
}

/** The statements that call a helper which ends the function. */
export function returning({ returnsValue, isLast }: Cut, call: string): string[] {
  return returnsValue ? [`return ${call}`] : [call, ...when(!isLast, 'return')];
}
