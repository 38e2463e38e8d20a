// The levels of nesting that a reviewer would take away, whether or not an exact rewrite can.
import { loneArm } from '../outline/branches';
import type { Block, Branch, Else, Node, Switch } from '../outline/nodes';
import { remembered } from '../outline/outline';
import { armsOf, statementOwning } from '../patterns/dispatch';
import { leaves } from '../patterns/guards';
import { largest } from '../text/collections';
import type { Span } from '../text/span';
import { countWithin, type FunctionScan } from './scan';
import { forksIn, isBrief, isCheckedStep, MOST_BRIEF_STATEMENTS } from './shapes';

/** An `if`, or a switch so small that it stands for one, as Rust's `match` on an `Option` does. */
export type Fork = Branch | Switch;

export interface Level {
  branch: Fork;
  /**
   * A `guard` can be turned round and leave early; so can a `stair`, once its staircase has a function to
   * leave. A `join` belongs in the condition above it, a `chain` in an else-if, and an `else` follows an exit.
   */
  form: 'guard' | 'stair' | 'join' | 'chain' | 'else';
  /** What comes up one level. */
  lifted: Block;
  /** The keyword that goes. */
  dropped?: Span;
}

/** Fewer steps than this are an ordinary nested test. */
const SHORTEST_STAIRCASE = 3;

/** In source order. */
export function needlessLevels(scan: FunctionScan): Level[] {
  const matches = scan
    .all('switch')
    .filter(({ cases, fallsThrough }) => cases.length <= (fallsThrough ? 1 : 2));
  const forks = [...scan.all('branch'), ...matches].sort((a, b) => a.start - b.start);
  const endings = endingsIn(scan);
  const stairs = stairsAmong(scan, forks);
  const levels = new Map<Node | undefined, Level>();
  for (const branch of forks) {
    const main =
      mainBodyOf(scan, branch) ?? (levels.has(branch.parent) ? beforeExit(scan, branch) : undefined);
    const form = endings.has(branch) || othersLeave(branch, main) ? 'guard' : stairs.has(branch) && 'stair';
    const turned =
      main && form
        ? ({ branch, form, lifted: main, dropped: elseOf(branch)?.keyword } satisfies Level)
        : undefined;
    const level = simplerLevel(scan, branch) ?? turned;
    if (level) levels.set(level.lifted, level);
  }
  return [...levels.values()];
}

const LEVEL_WEIGHT = { base: 0.1, each: 0.3 };

/** One needless level is a nit, and three are a pyramid. */
export function weightOfLevels(height: number): number {
  return Math.min(1, LEVEL_WEIGHT.base + LEVEL_WEIGHT.each * height);
}

export function elseOf(fork: Fork): Else | undefined {
  return fork.kind === 'branch' ? fork.otherwise : undefined;
}

/** A level that goes without any condition being turned round. */
function simplerLevel(scan: FunctionScan, fork: Fork): Level | undefined {
  if (fork.kind === 'switch') return undefined;
  return joined(scan, fork) ?? chained(fork) ?? afterExit(scan, fork);
}

function othersLeave(fork: Fork, main: Block | undefined): boolean {
  const others = bodiesOf(fork).filter((body) => body !== main);
  const coversAll = fork.kind === 'switch' ? others.length > 0 : fork.otherwise !== undefined;
  return coversAll && others.every(leaves);
}

/** The top of a pyramid does little, and still trails its failure behind it. */
function beforeExit(scan: FunctionScan, fork: Fork): Block | undefined {
  const [first, failure, third] = bodiesOf(fork);
  const isLast = fork.kind === 'switch' || fork.otherwise !== undefined;
  const fails = failure && isBrief(scan, failure) && (leaves(failure) || failure.tail !== undefined);
  return fails && isLast && !third ? first : undefined;
}

function joined(scan: FunctionScan, branch: Branch): Level | undefined {
  const arm = loneArm(branch);
  const outer = branch.parent?.kind === 'block' ? branch.parent : undefined;
  const owner = statementOwning(outer);
  const isLastArm = owner?.kind === 'branch' && !owner.otherwise && owner.arms.at(-1)?.body === outer;
  if (!arm || !isLastArm || outer?.statements.length !== 1 || isCheckedStep(scan, branch)) return undefined;
  return { branch, form: 'join', lifted: arm.body, dropped: arm.keyword };
}

function chained(branch: Branch): Level | undefined {
  const [only, ...more] = branch.otherwise?.body.statements ?? [];
  if (!branch.otherwise || only?.kind !== 'branch' || more.length || only.arms[0].init) return undefined;
  return { branch, form: 'chain', lifted: branch.otherwise.body, dropped: only.arms[0].keyword };
}

function afterExit(scan: FunctionScan, branch: Branch): Level | undefined {
  const { arms, otherwise } = branch;
  if (!otherwise || !scan.decisionsIn(otherwise.body) || !arms.every(({ body }) => leaves(body)))
    return undefined;
  return { branch, form: 'else', lifted: otherwise.body, dropped: otherwise.keyword };
}

/** The one body that does the work, when the others are brief or missing. */
function mainBodyOf(scan: FunctionScan, fork: Fork): Block | undefined {
  if (fork.kind === 'branch' && fork.arms.length > 2) return undefined;
  const bodies = bodiesOf(fork);
  const main = largest(bodies, (body) => scan.sizeOf(body));
  if (!main || (!forksIn(scan, main) && main.statements.length <= MOST_BRIEF_STATEMENTS)) return undefined;
  const isMinor = (body: Block): boolean =>
    body === main || (2 * scan.sizeOf(body) <= scan.sizeOf(main) && isBrief(scan, body));
  return bodies.every(isMinor) ? main : undefined;
}

/** The statements after which their function, loop pass or case does nothing but leave. */
function endingsIn(scan: FunctionScan): Set<Node> {
  const endings = new Set<Node>();
  for (const block of scan.all('block')) {
    const owner = statementOwning(block);
    const [before, last] = [block.statements.at(-2), block.statements.at(-1)];
    const isLast = owner?.kind === 'function' || owner?.kind === 'loop' || (owner && endings.has(owner));
    // Leaving a `finally` early would swallow the error in flight.
    if (!last || (owner?.kind === 'try' && owner.finalizer === block)) continue;
    if (isLast) endings.add(last);
    const isExit = last.kind === 'exit' || (isLast && block.tail === last);
    const isWorthRepeating = isExit && scan.sizeOf(last) <= PLAIN_EXIT;
    if (before && isWorthRepeating && !isCase(scan, block.statements.at(-3))) endings.add(before);
  }
  return endings;
}

/** An `if` that handles one case and leaves. The next such `if` is its equal, not a wrapper. */
function isCase(scan: FunctionScan, statement: Node | undefined): boolean {
  const arm = loneArm(statement);
  return arm !== undefined && leaves(arm.body) && forksIn(scan, arm.body) > 0;
}

/** An exit of so few terms can be written twice. */
const PLAIN_EXIT = 6;

/** Branches that each hold little else than the next one. */
function stairsAmong(scan: FunctionScan, forks: Fork[]): Set<Fork> {
  const flights = new Map<Node, Fork[]>();
  const stairs = new Set<Fork>();
  for (const branch of forks) {
    const flight = flights.get(branch) ?? [];
    flight.push(branch);
    if (flight.length >= SHORTEST_STAIRCASE)
      for (const stair of flight.slice(-SHORTEST_STAIRCASE)) stairs.add(stair);
    const main = mainBodyOf(scan, branch);
    const next = main?.statements.findLast((statement) => scan.decisionsIn(statement));
    if (main && next && isBulkOf(scan, next, main)) flights.set(next, flight);
  }
  return stairs;
}

/** With less of its block's code, a test is one step among several. */
const LEAST_BULK = 0.4;

function isBulkOf(scan: FunctionScan, statement: Node, block: Block): boolean {
  return (
    2 * questionsIn(scan, statement) >= questionsIn(scan, block) &&
    scan.sizeOf(statement) >= LEAST_BULK * scan.sizeOf(block)
  );
}

const joinsIn = remembered((scan: FunctionScan): Branch[] =>
  scan.all('branch').filter((branch) => joined(scan, branch)),
);

/** The decisions as they will be once split conditions are joined, so that joining them uncovers nothing. */
function questionsIn(scan: FunctionScan, node: Node): number {
  return scan.decisionsIn(node) - countWithin(joinsIn(scan), { start: node.start + 1, end: node.end });
}

function bodiesOf(node: Node): Block[] {
  return armsOf(node).map(({ body }) => body);
}
