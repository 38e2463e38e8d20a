// Small questions about a statement that several evidence tests ask.
import { loneArm } from '../outline/branches';
import type { Block, Branch, Node } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { booleansAmong } from '../patterns/flags';
import { isGuard } from '../patterns/guards';
import { codeKey } from '../semantics/same-code';
import { groupedBy } from '../text/collections';
import { spansWithin, type Span } from '../text/span';
import { countWithin, type FunctionScan } from './scan';
import { cognitiveIn } from './wording';

const MOST_BRIEF_STATEMENTS = 3;

/** A few plain statements, with no decision among them. */
export function isBrief(scan: FunctionScan, block: Block): boolean {
  return block.statements.length <= MOST_BRIEF_STATEMENTS && !scan.decisionsIn(block);
}

/** A guard that does no more than leave. */
function isBriefGuard(scan: FunctionScan, node: Node): boolean {
  return node.kind === 'branch' && isBrief(scan, node.arms[0].body) && isGuard(node);
}

export const guardsIn = remembered((scan: FunctionScan): Branch[] =>
  scan.all('branch').filter((branch) => isBriefGuard(scan, branch)),
);

/** The decisions that a reader has to follow both ways: all but the guards. */
export function forksIn(scan: FunctionScan, span: Span): number {
  return scan.decisionsIn(span) - countWithin(guardsIn(scan), span);
}

/** The points of the guards, which a reader forgets once past them. */
export function guardPointsIn(scan: FunctionScan, span: Span): number {
  return cognitiveIn(scan, spansWithin(guardsIn(scan), span));
}

const FEWEST_ROWS = 3;

/** The brief `if`s of one block that have no `else`: checked steps, rules, or rows of "if set, copy". */
export const rowsIn = remembered((scan: FunctionScan): Branch[][] => {
  const rows = scan.all('branch').filter((branch) => loneArm(branch) && isBrief(scan, branch.arms[0].body));
  return [...groupedBy(rows, ({ parent }) => parent).values()].filter(({ length }) => length >= FEWEST_ROWS);
});

/** What a term says beyond its kind; empty for most control flow. */
export function wordOf({ outline }: FunctionScan, term: Node): string {
  if (term.kind === 'name') return term.text;
  if (term.kind === 'member' || term.kind === 'call') return term.name;
  if (term.kind === 'literal') return textOf(outline, term);
  if (term.kind === 'exit') return term.form;
  if (term.kind === 'function') return term.isUnit ? codeKey(outline, [term]) : '';
  return 'operator' in term ? term.operator : '';
}

/** Where the function's boolean variables are set, for each name that refers to one. */
export const flagSettingsIn = remembered((scan: FunctionScan): Map<Node, Span[]> => {
  const entries = booleansAmong(scan.outline, scan.all('name')).flatMap(({ writes, reads }) => {
    const settings = writes.map((name) => name.parent ?? name);
    return [...writes, ...reads].map((name): [Node, Span[]] => [name, settings]);
  });
  return new Map(entries);
});
