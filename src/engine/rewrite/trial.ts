// Tries edits on a copy. Only the function and what the edits touch is parsed again, so a trial costs what
// the function costs, however long its file is.
import type { Subject } from '../language/subject';
import { measure, type MeasureContext } from '../metrics/measure';
import type { FunctionNode, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { ancestors, findAll, walk } from '../outline/walk';
import { enumsIn, type EnumLookup } from '../patterns/enums';
import type { Project } from '../project/project';
import { applyEdits, editBetween, inOrder, shiftOffset, type Edit } from '../text/edits';
import type { Span } from '../text/span';

/** A function as it is after some edits. It can be edited again. */
export interface Trial extends Subject {
  /** The units that the edits added. */
  helpers: Subject[];
}

/** Undefined when the edits clash, break the syntax or lose the function. */
export function tryEdits(subject: Subject, edits: readonly Edit[]): Trial | undefined {
  if (inOrder(edits).some((edit, index, all) => edit.start < (all[index - 1]?.end ?? 0))) return undefined;
  const cuts = withoutMargins(subject.outline, cutsAround(subject.fn, edits), edits);
  const excerpt = attempt(subject, edits, cuts);
  if (excerpt) return excerpt;
  // Either the edits are at fault, or the excerpt does not stand by itself.
  return cuts.length && !attempt(subject, [], cuts) ? attempt(subject, edits, []) : undefined;
}

/** The edit that turns the function into its trial copy, when all changes lie within the function. */
export function editTowards(original: Subject, copy: Subject): Edit {
  const [before, after] = [original, copy].map(({ outline, fn }) => textOf(outline, editable(outline, fn)));
  const { start, end, text } = editBetween(before ?? '', after ?? '');
  const offset = editable(original.outline, original.fn).start;
  return { start: offset + start, end: offset + end, text };
}

/** The function to the end of its last line, and its trailing comment lines where it has no closing brace. */
function editable(outline: Outline, fn: FunctionNode): Span {
  if (!fn.parent) return { start: 0, end: outline.text.length };
  if (fn.body.braced || fn.form === 'closure' || fn.body.tail) return fn.extent;
  const { lines } = outline;
  const indent = lines.indentAt(fn.start).length;
  let last = lines.lineAt(fn.end);
  for (let line = last + 1; line <= lines.count; line++) {
    const width = lines.indentAt(lines.startOf(line)).length;
    if (lines.startOf(line) + width === lines.endOf(line)) continue;
    if (width <= indent) break;
    last = line;
  }
  return { start: fn.extent.start, end: lines.endOf(last) };
}

function attempt(subject: Subject, edits: readonly Edit[], cuts: Edit[]): Trial | undefined {
  const { outline, fn } = subject;
  const all = [...cuts, ...edits];
  const copy = outline.reader.readStrictly(
    { path: outline.path, text: applyEdits(outline.text, all) },
    outline.frame,
  );
  const isKept = (span: Span): boolean => !cuts.some((cut) => cut.start <= span.start && span.end <= cut.end);
  if (copy.syntaxErrors.length > outline.syntaxErrors.filter(isKept).length) return undefined;

  const expected = shiftOffset(fn.nameStart, all);
  const [found] = copy.units
    .filter(({ name }) => name === fn.name)
    .sort((a, b) => Math.abs(a.nameStart - expected) - Math.abs(b.nameStart - expected));
  const revised = fn.parent ? found : copy.root;
  if (!revised) return undefined;

  const context: MeasureContext = { enums: enumsSeenFrom(subject.file, subject.project) };
  const recursive = subject.increments[0]?.label === 'recursion';
  const identity = ({ owner, name }: FunctionNode): string => `${owner} ${name}`;
  const known = new Set(outline.units.filter(isKept).map(identity));
  const helpers = copy.units
    .filter((unit) => unit.parent && unit !== revised && !known.has(identity(unit)))
    .map((unit) => ({ ...subject, outline: copy, fn: unit, ...measure(copy, unit, context) }));
  return {
    ...subject,
    outline: copy,
    fn: revised,
    ...measure(copy, revised, { ...context, recursive }),
    helpers,
  };
}

/** An excerpt has lost its file's enums, which come before the workspace's. */
export function enumsSeenFrom(file: Outline, project: Project): EnumLookup {
  return (variant) => {
    const own = enumsIn(file).filter(({ variants }) => variants.includes(variant));
    return own.length ? own : project.enumsWith(variant);
  };
}

export function siblingsIn(container: Node): Node[] {
  if (container.kind === 'block') return container.statements;
  // Where a type's body is a block, that block has had its members cut already.
  return container.kind === 'type' ? container.members.filter(({ parent }) => parent?.kind !== 'block') : [];
}

/** Deletions of the statements and members around the function that no edit comes near. */
function cutsAround(fn: FunctionNode, edits: readonly Edit[]): Edit[] {
  const kept = [fn.extent, ...edits];
  const isNear = (span: Span): boolean =>
    kept.some(({ start, end }) => start <= span.end && span.start <= end);
  // Without its declaration, a field that is used by its bare name would lose its type.
  const used = new Set(findAll(fn, 'name', walk).map(({ text }) => text));
  const isUsedField = (member: Node): boolean =>
    member.kind === 'declaration' &&
    member.parent?.kind === 'type' &&
    member.bindings.some(({ names }) => names.some(({ text }) => used.has(text)));
  const cuts: Edit[] = [];
  for (const container of ancestors(fn)) {
    let run: Edit | undefined;
    for (const sibling of siblingsIn(container)) {
      if (isNear(sibling) || isUsedField(sibling)) run = undefined;
      else if (run && !isNear({ start: run.end, end: sibling.start })) run.end = sibling.end;
      else cuts.push((run = { start: sibling.start, end: sibling.end, text: '' }));
    }
  }
  return cuts;
}

/** Also deletes the comments at either end of the file, which can be a whole manual, if their statement goes. */
function withoutMargins(outline: Outline, cuts: Edit[], edits: readonly Edit[]): Edit[] {
  const { statements } = outline.root.body;
  const margins = cuts.flatMap(({ start, end }) => [
    ...(start === statements[0]?.start ? [{ start: 0, end: start }] : []),
    ...(end === statements.at(-1)?.end ? [{ start: end, end: outline.text.length }] : []),
  ]);
  const blocks: Edit[] = [];
  for (const margin of margins) {
    if (edits.some(({ start, end }) => start <= margin.end && margin.start <= end)) continue;
    for (const { start, end } of commentsIn(outline, margin)) {
      const last = blocks.at(-1);
      if (last && last.end <= start && !outline.text.slice(last.end, start).trim()) last.end = end;
      else blocks.push({ start, end, text: '' });
    }
  }
  return [...cuts, ...blocks];
}
