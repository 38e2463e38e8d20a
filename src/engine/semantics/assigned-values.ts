// All that a variable is ever given, for the languages in which that is what settles its type.
import type { Name, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { ancestors, bare } from '../outline/walk';
import { alwaysExits } from './exits';

/** The value that a plain or compound assignment, or a declaration, has for this one name. */
export function valueGivenTo(name: Name, { text }: Outline): Node | undefined {
  const { parent } = name;
  if (parent?.kind === 'binding')
    return parent.target.start === name.start && parent.target.end === name.end
      ? parent.values[0]
      : undefined;
  if (parent?.kind !== 'assignment' || parent.start !== parent.targets[0]?.start) return undefined;
  const { targets, values } = parent;
  if (targets.length === 1) return values.length === 1 && text[name.end] !== ',' ? values[0] : undefined;
  const [first] = values;
  const items =
    values.length === 1 && first?.kind === 'collection' && first.form === 'tuple' ? first.children : values;
  const isPaired =
    items.length === targets.length && [...items, ...targets].every(({ kind }) => kind !== 'other');
  return isPaired ? items[targets.indexOf(name)] : undefined;
}

/** `let total;` */
export function isBareDeclaration({ parent, access }: Name): boolean {
  return access === 'declare' && parent?.kind === 'binding' && !parent.values.length;
}

/** Whether each read stands after a statement that sets the variable on every path through it. */
export function isSetBeforeUse({ references, scope }: Variable): boolean {
  /** For each block or loop, where the variable is set from. */
  const setFrom = new Map<Node, number>();
  const sets = (body: Node | undefined): boolean =>
    body !== undefined && (setFrom.has(body) || alwaysExits(body));
  const mark = (statement: Node): void => {
    const { parent } = statement;
    if (parent?.kind !== 'block' && !(parent?.kind === 'loop' && parent.init === statement)) return;
    if (!setFrom.has(parent)) setFrom.set(parent, statement.end);
    const branch = parent.parent?.parent;
    if (branch?.kind === 'branch' && [...branch.arms, branch.otherwise].every((arm) => sets(arm?.body)))
      mark(branch);
  };
  const isSetAt = (use: Name): boolean => {
    for (const above of ancestors(use)) {
      if ((setFrom.get(above) ?? Infinity) <= use.start) return true;
      // A function that is declared may be called from above its declaration.
      if (above === scope || (above.kind === 'function' && above.form !== 'closure')) break;
    }
    return false;
  };
  return references.every((use) => {
    if (use.access === 'read' || use.access === 'update') return isSetAt(use);
    const { parent } = use;
    const holder = parent?.parent;
    const isWrapped = holder?.kind === 'declaration' || (holder && bare(holder) === parent);
    if (parent && !isBareDeclaration(use)) mark(isWrapped ? holder : parent);
    return true;
  });
}
