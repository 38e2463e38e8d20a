// Arms that differ only in values, as one piece of code with holes, and the values that fill them.
import type { Code, ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { commentsIn } from '../../outline/tokens';
import { bare, findAll, someNode } from '../../outline/walk';
import { isConstant } from '../../patterns/comparisons';
import { counterpartsIn, differencesIn, takesAnyValue, type Spot } from '../../patterns/differences';
import type { Ladder } from '../../patterns/ladders';
import { isFixedName, staysFixed } from '../../semantics/fixed-names';
import { semanticsOf } from '../../semantics/semantics';
import { fateOf } from '../../semantics/sharing';
import { code, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { borrowed } from '../code';
import { Editor } from '../editor';
import { endOf, endOfComments, extentOf } from '../flow/block-text';

export interface Template {
  /** The first arm's statements. */
  model: Node[];
  /** For each hole, what each arm has there. */
  places: [Spot, ...Spot[]];
  /** What the `else` has there, if it is one more of the kind, and may be worked out beforehand. */
  fallback: Node[] | undefined;
  /** A value that was new each time will be handed out, so callers in other files must leave it as it is. */
  isShared: boolean;
}

const MOST_HOLES = 4;

/** It can be worked out once, outside the function, and cannot fail. */
export function isCell(subject: Subject, expression: Node): boolean {
  const node = bare(expression);
  if (node.kind === 'binary') {
    const isSafe = /^[-+*]$/.test(node.operator) || (node.operator === '/' && constantValueOf(node.right));
    return Boolean(isSafe) && node.children.every((part) => isNumber(subject, part));
  }
  if (node.kind !== 'collection')
    return (isConstant(node) || isFixedName(subject, node)) && staysFixed(subject, node);
  const isFlat = (part: Node): boolean => part.kind !== 'collection' && isCell(subject, part);
  const isField = (part: Node): boolean =>
    part.kind === 'other' &&
    part.children.slice(-1).some((value) => takesAnyValue(subject, value)) &&
    part.children.every(isFlat);
  return node.children.every(node.form === 'record' ? isField : isFlat);
}

function isNumber(subject: Subject, node: Node): boolean {
  return typeof constantValueOf(node) === 'number' || (bare(node).kind === 'binary' && isCell(subject, node));
}

function isMutable({ language, outline }: Subject, node: Node): boolean {
  if (node.kind === 'collection') return node.form !== 'tuple';
  const isString = node.kind === 'literal' && node.form === 'string' && outline.text[node.start] !== ':';
  return isString && Boolean(language.printer.tables?.hasMutableStrings);
}

/** It does one thing, and declares nothing. */
function isSimple(statement: Node): boolean {
  const holdsMore = (node: Node): boolean =>
    ['block', 'function', 'declaration', 'comprehension', 'patternTest'].includes(node.kind);
  return !someNode(statement, holdsMore);
}

export function templateOf(subject: Subject, { rungs, otherwise }: Ladder<unknown>): Template | undefined {
  const { outline } = subject;
  const model = rungs[0]?.statements ?? [];
  if (!model.every(isSimple)) return undefined;
  const [first, ...others] =
    differencesIn(
      outline,
      rungs.map(({ statements }) => statements),
      (place, isSame) => !isSame && place.every((node) => isCell(subject, node)),
    ) ?? [];
  if (!first || others.length >= MOST_HOLES) return undefined;
  const places: Template['places'] = [first, ...others];
  const holes = places.map(([hole]) => hole);
  if (!holes.every((hole) => takesAnyValue(subject, hole))) return undefined;
  const fates = places.flatMap((place) =>
    place.some((node) => isMutable(subject, node)) ? fateOf(subject, place[0]) : [],
  );
  if (fates.includes('changed')) return undefined;
  const last = otherwise && counterpartsIn(outline, model, holes, otherwise.statements);
  const isFree = (node: Node): boolean =>
    isCell(subject, node) || (node.kind === 'name' && !semanticsOf(subject).mayFail(node));
  return {
    model,
    places,
    fallback: last?.every(isFree) ? last : undefined,
    isShared: fates.includes('unseen'),
  };
}

/** The statements, with these expressions in their holes. */
export function filled(
  subject: Subject,
  editor: Editor,
  model: readonly Node[],
  fillings: readonly (readonly [hole: Node, value: ExpressionCode])[],
): Code[] {
  return model.map((statement) => {
    const within = new Editor(subject);
    for (const [hole, value] of fillings)
      if (contains(statement, hole)) within.replaceExpression(hole, value);
    return editor.copy(statement, within);
  });
}

/** The comments of each arm, for its row, and the others. */
export interface RungComments {
  ofRows: string[][];
  others: Span[];
}

export function commentsOfRungs({ outline }: Subject, { statements, rungs }: Ladder<unknown>): RungComments {
  let start = statements[0]?.start ?? 0;
  const ofRows = rungs.map(({ part }) => {
    const end = endOfComments(outline, part.kind === 'case' ? part.end : endOf(outline, part));
    const comments = commentsIn(outline, { start, end });
    start = end;
    return comments.map((comment) => borrowed(outline, comment));
  });
  const [end = start] = statements.slice(-1).map((last) => extentOf(outline, last).end);
  // One that trails the last statement stays where it is.
  const stays = commentsIn(outline, { start: end, end: Math.max(start, end) }).length;
  if (stays) ofRows.at(-1)?.splice(-stays);
  return { ofRows, others: start < end ? commentsIn(outline, { start, end }) : [] };
}

/** The code for any other value, as it was written. */
export function otherwiseOf(editor: Editor, { otherwise }: Ladder<unknown>): Code[] | undefined {
  if (!otherwise) return undefined;
  return otherwise.part?.kind === 'else'
    ? editor.copyBody(otherwise.part)
    : [editor.copy(otherwise.statements)];
}

/** The key used to be read before all else, and will be read where the value stood. */
export function isKeptUntilUsed(subject: Subject, key: Node, { model, places }: Template): boolean {
  const [[hole]] = places;
  const earlier = model.flatMap((statement) =>
    statement.end <= hole.start
      ? statement
      : (['call', 'assignment', 'suspend'] as const).flatMap((kind) => findAll(statement, kind)),
  );
  const before = earlier.filter(({ end }) => end <= hole.start);
  return !before.length || semanticsOf(subject).isUnchangedBy(key, before);
}

export function assumingUnshared({ isShared }: Template, table: string): Prose[] {
  return isShared ? [`No caller changes a value that it gets from ${code(table)}`] : [];
}
