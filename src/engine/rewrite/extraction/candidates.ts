// The places where a person would think of cutting a function, ranked by figures that cost next to nothing.
import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Block, Node } from '../../outline/nodes';
import { tokensIn } from '../../outline/tokens';
import { findAll, isCompound } from '../../outline/walk';
import { isGuard } from '../../patterns/guards';
import { sectionsOf, statementsOf, stepsIn, type Section } from '../../patterns/sections';
import { isRun, lastOf, spanOfRun } from '../../semantics/run-flow';
import { firstIndexWhere, firstStartingFrom, type Span } from '../../text/span';
import { computationsIn, withItsReturn } from './computations';

export interface Candidate {
  run: Run;
  /** How much lighter the heavier of the two functions would be, scaled by how natural the cut is. */
  worth: number;
  /** Too short, or too much of the function, to be proposed. It may be listed after one that is. */
  isMarginal: boolean;
}

export const FEWEST_LINES = 5;
/** With less left behind, the function has only been renamed. */
const FEWEST_LINES_LEFT = 4;
const MARGINAL = { lines: 3, linesLeft: 2, appeal: 0.6 };
const LINES_PER_POINT = 3;

/** How natural each kind of cut is. */
const APPEAL = {
  commented: 1.6,
  computation: 1.4,
  paragraph: 1.15,
  body: 1.1,
  step: 1,
  statement: 0.85,
  several: 0.6,
};

/** The share of a function's lines and cognitive points in any span, in logarithmic time. */
export class Scales {
  /** Where each line of code starts. */
  private readonly lineStarts: number[] = [];
  private readonly increments: Subject['increments'];
  private readonly points = [0];
  private readonly nested = [0];

  constructor({ outline, fn, increments }: Subject) {
    let lineEnd = -1;
    for (const { start } of tokensIn(outline, fn.body)) {
      if (start <= lineEnd) continue;
      this.lineStarts.push(start);
      lineEnd = outline.lines.endOf(outline.lines.lineAt(start));
    }
    this.increments = increments.toSorted((a, b) => a.start - b.start);
    for (const { cognitive, depthPenalty } of this.increments) {
      this.points.push((this.points.at(-1) ?? 0) + cognitive);
      this.nested.push((this.nested.at(-1) ?? 0) + (depthPenalty ? 1 : 0));
    }
  }

  lines({ start, end }: Span): number {
    const before = (offset: number): number =>
      firstIndexWhere(this.lineStarts.length, (index) => (this.lineStarts[index] ?? 0) >= offset);
    return before(end) - before(start);
  }

  /** Its weight where it stands, and in a function of its own, where it is no longer nested. */
  weights(span: Span): { inPlace: number; alone: number } {
    const [from = 0, to = 0] = [span.start, span.end].map((offset) =>
      firstStartingFrom(this.increments, offset),
    );
    const sum = (sums: number[]): number => (sums[to] ?? 0) - (sums[from] ?? 0);
    const inPlace = sum(this.points) + this.lines(span) / LINES_PER_POINT;
    const depth = from < to ? (this.increments[from]?.depthPenalty ?? 0) : 0;
    return { inPlace, alone: inPlace - depth * sum(this.nested) };
  }
}

/** Best first. */
export function candidatesIn(subject: Subject): Candidate[] {
  const { body } = subject.fn;
  const statements = statementsOf(body);
  if (!isRun(statements) || subject.metrics.loc < FEWEST_LINES + FEWEST_LINES_LEFT) return [];
  const scales = new Scales(subject);
  const whole = spanOfRun(statements);
  const total = scales.weights(whole).inPlace;
  const found = new Map<string, Candidate>();
  for (const block of findAll(body, 'block')) {
    if (scales.lines(block) < MARGINAL.lines) continue;
    for (const [run, appeal] of runsIn(subject, block)) {
      const span = spanOfRun(run);
      const lines = scales.lines(span);
      const left = scales.lines(whole) - lines;
      if (lines < MARGINAL.lines || left < MARGINAL.linesLeft) continue;
      const isMarginal = lines < FEWEST_LINES || left < FEWEST_LINES_LEFT;
      const { inPlace, alone } = scales.weights(span);
      const worth = appeal * (isMarginal ? MARGINAL.appeal : 1) * Math.min(inPlace, total - alone * 0.7);
      const key = `${span.start}-${span.end}`;
      if (worth > (found.get(key)?.worth ?? 0)) found.set(key, { run, worth, isMarginal });
    }
  }
  return [...found.values()].sort((a, b) => b.worth - a.worth);
}

type Appealing = [Run, number];

function runsIn({ outline, fn }: Subject, block: Block): Appealing[] {
  const statements = statementsOf(block);
  const sections = sectionsOf(outline, block);
  const offered: [readonly Node[], number][] = [
    ...sections.map(({ run, heading }): Appealing => [
      run,
      heading.length ? APPEAL.commented : APPEAL.paragraph,
    ]),
    ...computationsIn(outline, statements).map((run): Appealing => [run, APPEAL.computation]),
    ...chapters(sections).map((run): Appealing => [run, APPEAL.several]),
    ...stepsIn(outline, statements).map((run): Appealing => [run, APPEAL.step]),
    ...statements.filter(isCompound).map((statement): Appealing => [[statement], APPEAL.statement]),
    ...withSetUp(sections).map((run): [Node[], number] => [run, APPEAL.step]),
    ...afterGuards(statements).map((run): [Node[], number] => [run, APPEAL.statement]),
    [block === fn.body ? [] : statements, APPEAL.body],
  ];
  return offered.flatMap(([run, appeal]): Appealing[] => {
    if (!isRun(run)) return [];
    const trimmed = withoutLastJump(run);
    const isValueReturn = lastOf(run).kind === 'exit' && lastOf(run).children.length > 0;
    const whole: Appealing[] =
      trimmed === run || isValueReturn || lastOf(run) === block.tail ? [[run, appeal]] : [];
    const runs: Appealing[] =
      trimmed !== run && isRun(trimmed) ? [...whole, [trimmed, appeal * 0.95]] : whole;
    return runs.map(([one, its]) => [withItsReturn(outline, one), its]);
  });
}

/** The run without a closing jump or value, which reads better in the caller. */
export function withoutLastJump(run: Run): readonly Node[] {
  const last = lastOf(run);
  const isValue = last.parent?.kind === 'block' && last.parent.tail === last && !isCompound(last);
  return last.kind === 'exit' || isValue ? run.slice(0, -1) : run;
}

/** Each commented section together with the uncommented ones that follow it. */
export function chapters(sections: readonly Section[]): Run[] {
  const runs: [Node, ...Node[]][] = [];
  for (const { run, heading } of sections) {
    const open = runs.at(-1);
    if (open && !heading.length) open.push(...run);
    else runs.push([...run]);
  }
  return runs;
}

const LONGEST_SET_UP = 4;

/** A section with the few declarations that a blank line parts from it. */
function withSetUp(sections: readonly Section[]): Node[][] {
  return sections.slice(1).flatMap(({ run, heading }, at) => {
    const before = sections[at]?.run ?? [];
    const isSetUp = before.length <= LONGEST_SET_UP && !before.some(isCompound);
    return isSetUp && !heading.length && run.some(isCompound) ? [[...before, ...run]] : [];
  });
}

/** What follows the last check that leaves early: the real work of a block. */
function afterGuards(statements: Node[]): Node[][] {
  const last = statements.findLastIndex(isGuard);
  return last < 0 ? [] : [statements.slice(last + 1)];
}
