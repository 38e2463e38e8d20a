// Finds the booleans that are set in one place only to be tested in another.
import type { Subject } from '../language/subject';
import type { Block, Exit, Name, Node } from '../outline/nodes';
import { isTrue } from '../outline/operators';
import { ancestors, bare, enclosing, walkFlow, walkOwn } from '../outline/walk';
import { statementsAfter, targetOf } from '../semantics/exits';
import { scopesOf } from '../semantics/scopes';
import { contains } from '../text/span';

/** A statement that gives a name `true` or `false`. */
export interface Setting {
  statement: Node;
  block: Block;
  name: Name;
  value: Node;
}

export interface Flag {
  start: Setting;
  /** Each gives it the opposite of its first value. */
  raises: Setting[];
  /** Its only use. */
  test: Name;
}

function settingOf(name: Name): Setting | undefined {
  const { parent } = name;
  if (parent?.kind !== 'binding' && (parent?.kind !== 'assignment' || parent.operator !== '='))
    return undefined;
  const [value, ...more] = parent.values;
  const wrapper = parent.parent;
  const statement = wrapper?.kind === 'block' ? parent : wrapper;
  const isSimple =
    statement?.kind === 'declaration'
      ? statement.bindings.length === 1
      : statement === parent || statement?.kind === 'statement';
  const block = statement?.parent;
  if (value?.kind !== 'literal' || value.form !== 'boolean' || more.length || !isSimple) return undefined;
  return statement && block?.kind === 'block' ? { statement, block, name, value } : undefined;
}

export function flagsIn({ outline, fn }: Subject): Flag[] {
  const starts: Setting[] = [];
  walkOwn(fn, (node) => {
    const setting = node.kind === 'name' && node.reach ? settingOf(node) : undefined;
    if (setting) starts.push(setting);
  });
  return starts.flatMap((start) => {
    const [first, ...uses] = scopesOf(outline).variableOf(start.name)?.references ?? [];
    const [test, ...otherReads] = uses.filter(({ access }) => access === 'read');
    const raises = uses.flatMap((use) => (use === test ? [] : (settingOf(use) ?? [])));
    const isFlag =
      first === start.name &&
      raises.length > 0 &&
      raises.length === uses.length - 1 &&
      raises.every(({ value }) => isTrue(value) !== isTrue(start.value)) &&
      uses.every((use) => enclosing(use, 'function') === enclosing(start.name, 'function'));
    return isFlag && test && !otherReads.length ? [{ start, raises, test }] : [];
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
