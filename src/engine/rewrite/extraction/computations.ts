// The runs that work out one variable, wherever their author put blank lines and comments.
import type { Run } from '../../language/run';
import type { Node } from '../../outline/nodes';
import { remembered, type Outline } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { bare, findAll, isCompound, walk } from '../../outline/walk';
import { areParted } from '../../patterns/sections';
import { statementsAfter } from '../../semantics/exits';
import { isWrite } from '../../semantics/liveness';
import { isRun, lastOf, spanOfRun } from '../../semantics/run-flow';
import { scopesOf } from '../../semantics/scopes';
import { contains, type Span } from '../../text/span';
import { isForEffect, rootOf } from './work';

/** Keeps the search linear in a block of any length. */
const MOST_STATEMENTS = 12;

function isUsedOutside({ references }: Variable, span: Span): boolean {
  return [references[0], references.at(-1)].some((name) => name && !contains(span, name));
}

/** The variables that a statement declares, sets, fills or calls a method on, and that other statements use. */
const changedBy = remembered((outline: Outline) =>
  remembered((statement: Node): Set<Variable> => {
    const changed = new Set<Variable>();
    walk(statement, (node) => {
      const targets =
        node.kind === 'assignment'
          ? node.targets
          : node.kind === 'call' && isForEffect(node)
            ? [node.receiver]
            : node.kind === 'name' && (node.access === 'declare' || isWrite(node))
              ? [node]
              : [];
      for (const name of targets.map(rootOf)) {
        const variable = name && scopesOf(outline).variableOf(name);
        if (variable && isUsedOutside(variable, statement)) changed.add(variable);
      }
    });
    return changed;
  }),
);

/** Each has a loop or a decision, sets one variable for the code after it, and holds the temporaries for that. */
export function computationsIn(outline: Outline, statements: readonly Node[]): Run[] {
  const changes = changedBy(outline);
  const runs: Run[] = [];
  const reached = new Map<Variable, number>();
  for (const [at, statement] of statements.entries()) {
    if (!isCompound(statement)) continue;
    for (const variable of changes(statement)) {
      if ((reached.get(variable) ?? -1) >= at) continue;
      const sets = (index: number): boolean => {
        const other = statements[index];
        return other !== undefined && Math.abs(index - at) < MOST_STATEMENTS && changes(other).has(variable);
      };
      let [first, last] = [at, at];
      while (sets(last + 1)) last++;
      reached.set(variable, last);
      const { end } = statements[last] ?? statement;
      const prepares = (earlier: Node | undefined): boolean =>
        earlier !== undefined &&
        at - first < MOST_STATEMENTS &&
        changes(earlier).size > 0 &&
        [...changes(earlier)].every((other) => !isUsedOutside(other, { start: earlier.start, end }));
      while (sets(first - 1) || prepares(statements[first - 1])) first--;
      const run = statements.slice(first, last + 1);
      if (isRun(run) && (variable.references.at(-1)?.start ?? 0) >= end) runs.push(run);
    }
  }
  return runs;
}

/**
 * The run with the next statement, where that only returns what the run has worked out: the caller would read
 * `total = helper(); return total`. With `orAnyUse`, also where it returns something made of that alone.
 */
export function withItsReturn(outline: Outline, run: Run, orAnyUse = false): Run {
  const [next] = statementsAfter(lastOf(run));
  if (!next || next.parent !== run[0].parent) return run;
  const isTail = next.parent?.kind === 'block' && next.parent.tail === next && !isCompound(next);
  const values = next.kind === 'exit' ? (next.form === 'return' ? next.values : []) : isTail ? [next] : [];
  const [value] = values;
  if (!value || values.length > 1) return run;
  if (bare(value).kind !== 'name' && (!orAnyUse || areParted(outline, lastOf(run), next))) return run;
  const used = findAll(value, 'name').flatMap((name) => scopesOf(outline).variableOf(name) ?? []);
  const span = spanOfRun(run);
  const isMadeHere = ({ references }: Variable): boolean =>
    references.some((name) => isWrite(name) && contains(span, name));
  return used.length && used.every(isMadeHere) ? [...run, next] : run;
}
