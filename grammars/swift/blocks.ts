// The grammar has no node for a block, a list of conditions or a label: their tokens stand loose in the parent.
import type { Block, Name, Node, Reach } from '../../src/engine/outline/nodes';
import { assemble } from '../../src/engine/read/build';
import { nodesOf, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { present } from '../shared/declarations';
import { mark } from '../shared/expressions';
import { ofKind } from '../shared/statements';
import { closedBlock, placeOf, type BlockTraits } from '../shared/values';

/** The nodes of a run of statements, each with the label that stands before it. */
export function statementsIn(list: Syntax[], text: string): Node[] {
  const statements: Node[] = [];
  for (const node of nodesOf(list)) {
    const label = statements.at(-1);
    if (label?.syntax !== 'statement_label' || label.kind === 'label') {
      statements.push(node);
      continue;
    }
    const name = sliceOf(label, text).slice(0, -1);
    if (node.kind === 'loop') node.label = name;
    statements.splice(
      -1,
      1,
      assemble(placeOf(label.syntax, label, node), { kind: 'label', name, statement: node }, [node]),
    );
  }
  return statements;
}

/** Only a lone statement gives its block a value. */
export function traitsOf(statements: Node[], mayGiveValue: boolean): BlockTraits {
  return { scoped: true, valued: mayGiveValue && statements.length === 1 };
}

/** Each pair of braces among the children, as a block. */
export function blocksIn(syntax: Syntax | undefined, text: string, { valued = false } = {}): Block[] {
  const children = syntax?.children ?? [];
  return children.flatMap((open, index) => {
    if (open.type !== '{') return [];
    const end = children.findIndex(({ type }, at) => at > index && type === '}');
    const statements = statementsIn(children.slice(index + 1, end < 0 ? undefined : end), text);
    return closedBlock(
      placeOf('block', open, children.at(end) ?? open),
      statements,
      traitsOf(statements, valued),
    );
  });
}

/** The names that patterns bind: those behind a `let` or `var`, or all of them when one is `implied`. */
export function bind(patterns: Syntax[], reach: Reach, { implied = false } = {}): Name[] {
  let binds = implied;
  return patterns.flatMap((item, index) => {
    binds ||= item.type === 'value_binding_pattern';
    if (item.type === 'pattern') return bind(item.children, reach, { implied: binds });
    const isLabel = patterns[index + 1]?.type === ':';
    return binds && !isLabel ? mark(ofKind(present(item.node), 'name'), 'declare', reach) : [];
  });
}

/** Splits at the commas that no parenthesis encloses. */
export function splitAtCommas(items: Syntax[]): Syntax[][] {
  const groups: Syntax[][] = [[]];
  let depth = 0;
  for (const item of items) {
    depth += Number(item.type === '(') - Number(item.type === ')');
    if (item.type === ',' && !depth) groups.push([]);
    else groups.at(-1)?.push(item);
  }
  return groups;
}

function clauseOf(items: Syntax[], reach: Reach): Node | undefined {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || items.length === 1) return first?.node;
  const at = items.findIndex(({ type }) => type === '=');
  const pattern = at < 0 ? items : items.slice(0, at);
  const names = bind(pattern, reach);
  const place = placeOf('binding_condition', first, last);
  const nodes = nodesOf(items);
  const value = at < 0 ? shorthandValue(names[0]) : nodesOf(items.slice(at + 1))[0];
  if (!value) return assemble(place, { kind: 'other' }, nodes);
  const roles = { names, pattern: { start: first.start, end: (pattern.at(-1) ?? last).end }, value };
  return assemble(place, { kind: 'patternTest', ...roles }, at < 0 ? [value, ...nodes] : nodes);
}

/** `if let user` reads the outer `user`, which has no text of its own. */
function shorthandValue(name: Name | undefined): Name | undefined {
  if (!name) return undefined;
  const place = { type: 'shorthand', start: name.start, end: name.start };
  return assemble(place, { kind: 'name', text: name.text, access: 'read', reach: undefined }, []);
}

export const CLAUSES = 'clauses';

/** What stands between the keyword and the body of an `if`, `guard` or `while`. */
export function conditionOf(syntax: Syntax, reach: Reach): Node | undefined {
  const start = syntax.children.findIndex(({ type }) => ['if', 'guard', 'while'].includes(type));
  const end = syntax.children.findIndex(({ type }, at) => at > start && (type === '{' || type === 'else'));
  const items = syntax.children.slice(start + 1, end < 0 ? undefined : end);
  const clauses = present(...splitAtCommas(items).map((clause) => clauseOf(clause, reach)));
  const [first, last] = [clauses[0], clauses.at(-1)];
  return first && last && first !== last
    ? assemble(placeOf(CLAUSES, first, last), { kind: 'other' }, clauses)
    : first;
}

export function typeIn(annotation: Syntax | undefined): Node | undefined {
  return parts(annotation).at(-1);
}
