// Finds the booleans that are set in one place only to be tested in another.
import type { Subject } from '../language/subject';
import type { Exit, Name, Node } from '../outline/nodes';
import { isTrue } from '../outline/operators';
import type { Outline } from '../outline/outline';
import { ancestors, bare, enclosing, findAll, walkFlow } from '../outline/walk';
import { statementsAfter, targetOf } from '../semantics/exits';
import { scopesOf } from '../semantics/scopes';
import { sole } from '../text/collections';
import { contains } from '../text/span';
import { settingOf, type Setting } from './steering/locals';

export interface Flag {
  start: Setting;
  /** Each gives it the opposite of its first value. */
  raises: Setting[];
  /** Its only use. */
  test: Name;
}

/** A variable that is only ever given `true` or `false`. */
export interface BooleanVariable {
  /** Its declaration, with or without a value, and each later write. */
  writes: [Name, ...Name[]];
  reads: Name[];
}

/** The boolean variables that any of these names declare, and that are written again. */
export function booleansAmong(outline: Outline, names: readonly Name[]): BooleanVariable[] {
  return names.flatMap((name) => {
    const isUnset = name.parent?.kind === 'binding' && !name.parent.values.length;
    if (!name.reach || !(isUnset || booleanGivenTo(name))) return [];
    const [first, ...uses] = scopesOf(outline).variableOf(name)?.references ?? [];
    if (first !== name) return [];
    const writes = uses.filter(({ access }) => access !== 'read');
    const reads = uses.filter(({ access }) => access === 'read');
    return writes.length && writes.every(booleanGivenTo) ? { writes: [name, ...writes], reads } : [];
  });
}

function booleanGivenTo({ parent }: Name): Node | undefined {
  const isGiven = parent?.kind === 'binding' || (parent?.kind === 'assignment' && parent.operator === '=');
  const value = isGiven ? sole(parent.values) : undefined;
  return value?.kind === 'literal' && value.form === 'boolean' ? value : undefined;
}

/** The booleans that go one way only, and are tested once. */
export function flagsIn({ outline, fn }: Subject): Flag[] {
  return booleansAmong(outline, findAll(fn, 'name')).flatMap(({ writes, reads }) => {
    const [start, ...raises] = writes.flatMap((name) => settingOf({ outline }, name) ?? []);
    const test = sole(reads);
    if (!start || !test || raises.length < writes.length - 1) return [];
    const isFlag =
      raises.every(({ value }) => isTrue(value) !== isTrue(start.value)) &&
      [test, ...writes].every((use) => enclosing(use, 'function') === enclosing(start.name, 'function'));
    return isFlag ? { start, raises, test } : [];
  });
}

/** The `break` or `continue` right after a raising of the flag. */
export function jumpFrom({ statement }: Setting): Exit | undefined {
  const [next] = statementsAfter(statement);
  return next?.kind === 'exit' && (next.form === 'break' || next.form === 'continue') ? next : undefined;
}

/** The statements with effects that can run between a raising of the flag and its test. */
export function workSkippedBy({ raises, test }: Flag, raise: Setting): Node[] {
  const jump = jumpFrom(raise);
  const left = jump?.form === 'break' ? targetOf(jump) : undefined;
  const around = [raise.statement, ...ancestors(raise.statement)].filter(
    (node) => !contains(node, test) && (!left || contains(node, left)),
  );
  const later = around.flatMap(statementsAfter).filter((node) => !contains(node, test));
  const before = later.filter((node) => node.start < test.start || test.start < raise.statement.start);
  const passes = around.flatMap((node) => (node.kind === 'loop' && node !== left ? node.body : []));
  const isRaise = (node: Node): boolean => raises.some(({ statement }) => statement === node);
  return [...statementsIn(before), ...statementsIn(passes).filter((node) => !setsOnlyNames(node))].filter(
    (node) => !isRaise(node),
  );
}

function statementsIn(nodes: Node[]): Node[] {
  const found: Node[] = [];
  for (const root of nodes) {
    walkFlow(root, (node) => {
      const isEffect =
        node.kind === 'exit' ? node.form !== 'break' && node.form !== 'continue' : EFFECTS.has(node.kind);
      if (isEffect && node.parent?.kind === 'block') found.push(node);
    });
  }
  return found;
}

const EFFECTS = new Set<Node['kind']>(['statement', 'assignment', 'deferred']);

/** A loop's counters and scratch values. */
function setsOnlyNames(statement: Node): boolean {
  const node = bare(statement);
  return node.kind === 'assignment' && node.targets.every(({ kind }) => kind === 'name');
}
