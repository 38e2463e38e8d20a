// The state that a function changes beyond its own locals.
import type { Subject } from '../language/subject';
import type { Assignment, Name, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { ancestors, enclosing, isSelf, walkOwn } from '../outline/walk';
import { contains } from '../text/span';
import { dottedPath } from './call-paths';
import { changeAt } from './changes';
import { scopesOf } from './scopes';

export interface StateChange {
  /** `outer` is a global, or a variable of the function around this one. */
  of: 'field' | 'argument' | 'outer';
  name: string;
  node: Node;
}

/** The field that a node names: `this.total`, or a bare `total` where members are in scope. */
export function fieldAt({ outline }: Pick<Subject, 'outline'>, node: Node): string | undefined {
  if (node.parent?.kind === 'call' && node.parent.callee === node) return undefined;
  if (node.kind === 'member') return isSelf(node.object) ? node.name : undefined;
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const isField = variable?.scope.kind === 'type' && variable.scope.form !== 'module';
  return isField && variable.declaration.parent?.kind === 'binding' ? variable.name : undefined;
}

function stateChangeAt(site: Pick<Subject, 'outline' | 'fn'>, node: Node): StateChange | undefined {
  const change = (node.kind === 'name' || node.kind === 'member') && changeAt(node);
  if (!change) return undefined;
  const field = fieldAt(site, node);
  if (field) return site.fn.form === 'constructor' ? undefined : { of: 'field', name: field, node };
  if (node.kind !== 'name' || isSelf(node)) return undefined;
  const of = homeOf(site, node, change);
  return of && { of, name: node.text, node };
}

/** Undefined for a local, and for a module, whose functions are only named like changes. */
function homeOf(
  { outline, fn }: Pick<Subject, 'outline' | 'fn'>,
  name: Name,
  change: 'replaces' | 'alters',
): StateChange['of'] | undefined {
  const declaration = scopesOf(outline).variableOf(name)?.declaration;
  if (!declaration) return change === 'replaces' ? 'outer' : undefined;
  if (!contains(fn, declaration)) return enclosing(declaration, 'import') ? undefined : 'outer';
  const isArgument = fn.parameters.some(({ names }) => names.includes(declaration));
  return isArgument && change === 'alters' ? 'argument' : undefined;
}

export function stateChangesIn(site: Pick<Subject, 'outline' | 'fn'>, root: Node = site.fn): StateChange[] {
  const changes: StateChange[] = [];
  walkOwn(root, (node) => {
    const change = stateChangeAt(site, node);
    if (change) changes.push(change);
  });
  return changes;
}

/** The assignment that a name, or a chain of members from it, stands in. */
export function assignmentAround(node: Node): Assignment | undefined {
  const user = [...ancestors(node)].find(({ kind }) => kind !== 'member' && kind !== 'index');
  return user?.kind === 'assignment' ? user : undefined;
}

/** `a ??= b`, or `a = a || b`. */
export function fillsIfUnset(target: Node): boolean {
  const { operator = '', values: [value] = [] } = assignmentAround(target) ?? {};
  const keepsOld = value?.kind === 'logical' && dottedPath(value.children[0]) === dottedPath(target);
  return keepsOld || /^(?:\?\?|\|\|)=$/.test(operator);
}

export function usesOf(outline: Outline, name: Name): Name[] {
  return scopesOf(outline).variableOf(name)?.references ?? [];
}
