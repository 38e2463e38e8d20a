import type { Run } from '../language/run';
import type { Block, Name, Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove } from '../outline/tokens';
import type { Variable } from '../outline/variable';
import { findAll, isCompound, walk } from '../outline/walk';
import { isWrite } from '../semantics/liveness';
import { isRun, spanOfRun } from '../semantics/run-flow';
import { scopesOf } from '../semantics/scopes';
import type { Span } from '../text/span';

/** A paragraph of a body. Ask `flowOf` what ties it to the others. */
export interface Section extends Span {
  run: Run;
  /** The comments right above its first statement. */
  heading: Span[];
}

/** A paragraph longer than this is split where its data flow allows. */
const LONGEST_PARAGRAPH = 24;

/** The statements of a block, without a docstring. */
export function statementsOf(block: Block): Node[] {
  const docstring = block.parent?.kind === 'function' ? block.parent.docstring : undefined;
  return docstring ? block.statements.slice(1) : block.statements;
}

/** Splits a block as its author did, by comments and blank lines, and a long stretch by its data flow. */
export function sectionsOf(outline: Outline, block: Block): Section[] {
  const paragraphs: Node[][] = [];
  for (const statement of statementsOf(block)) {
    const previous = paragraphs.at(-1)?.at(-1);
    if (!previous || areParted(outline, previous, statement)) paragraphs.push([]);
    paragraphs.at(-1)?.push(statement);
  }
  return paragraphs.flatMap((statements) => {
    if (!isRun(statements)) return [];
    const isLong = outline.lines.heightOf(spanOfRun(statements)) > LONGEST_PARAGRAPH;
    return (isLong ? stepsIn(outline, statements) : [statements]).map((run) => ({
      ...spanOfRun(run),
      run,
      heading: commentsAbove(outline, run[0]),
    }));
  });
}

export function areParted(outline: Outline, previous: Node, statement: Node): boolean {
  const gap = textOf(outline, { start: previous.end, end: statement.start });
  return commentsAbove(outline, statement).length > 0 || /\n[ \t]*\n/.test(gap);
}

/** Each compound statement with the statements before it that prepare its variables; the rest in between. */
export function stepsIn(outline: Outline, statements: readonly Node[]): Run[] {
  const steps: Node[][] = [];
  let loose: Node[] = [];
  for (const statement of statements) {
    if (!isCompound(statement)) {
      loose.push(statement);
      continue;
    }
    const used = new Set(variablesOf(outline, findAll(statement, 'name', walk)));
    const from = loose.findLastIndex((earlier) => !prepares(outline, earlier, used)) + 1;
    steps.push(loose.slice(0, from), [...loose.slice(from), statement]);
    loose = [];
  }
  return [...steps, loose].flatMap((step) => (isRun(step) ? [step] : []));
}

function prepares(outline: Outline, statement: Node, used: Set<Variable>): boolean {
  const set = findAll(statement, 'name').filter((name) => name.access === 'declare' || isWrite(name));
  return variablesOf(outline, set).some((variable) => used.has(variable));
}

function variablesOf(outline: Outline, names: Name[]): Variable[] {
  const scopes = scopesOf(outline);
  return names.flatMap((name) => scopes.variableOf(name) ?? []);
}

/** The words of a section's heading, without comment marks and rules. */
export function headingText(outline: Outline, heading: readonly Span[]): string {
  const lines = heading.flatMap((comment) => textOf(outline, comment).split('\n'));
  return lines
    .map((line) => line.replace(/^[\s/*#!=~_-]+|[\s/*#=~_-]+$/g, ''))
    .filter(Boolean)
    .join(' ');
}
