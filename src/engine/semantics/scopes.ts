import type { FunctionNode, Name, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { enclosing, walk } from '../outline/walk';
import { contains } from '../text/span';

export interface Scopes {
  /** Undefined for a name that this file does not declare. */
  variableOf(name: Name): Variable | undefined;
  /** What `name` would refer to if it were written at the start of `at`. */
  lookUp(name: string, at: Node): Variable | undefined;
  /** The variables that live in this very node. A function's body shares the function's scope. */
  declaredIn(scope: Node): Variable[];
}

type Table = Map<Node, Map<string, Variable[]>>;

/** Ties each name in a file to its variable. Worked out on first use. */
export const scopesOf = remembered((outline: Outline): Scopes => {
  const names: Name[] = [];
  walk(outline.root, (node) => node.kind !== 'name' || names.push(node));

  const table: Table = new Map();
  const resolved = declareAll(outline, names, table);
  const lookUp = (name: string, at: Node): Variable | undefined => find(outline, table, name, at);
  for (const name of names) {
    const variable = resolved.get(name) ?? lookUp(name.text, name);
    if (!variable) continue;
    resolved.set(name, variable);
    variable.references.push(name);
  }
  return {
    variableOf: (name) => resolved.get(name),
    lookUp,
    declaredIn: (scope) => [...(table.get(scope)?.values() ?? [])].flat(),
  };
});

/** Whether the variable is a parameter or local of `fn`, or of a closure inside it. */
export function isLocalTo(variable: Variable, fn: FunctionNode): boolean {
  return variable.scope === fn || (variable.scope.parent !== undefined && contains(fn, variable.scope));
}

function declareAll(outline: Outline, names: Name[], table: Table): Map<Name, Variable> {
  const declared = new Map<Name, Variable>();
  const passedOn = new Map<Node, Set<string>>();
  for (const name of names) {
    if (!name.reach) continue;
    const scope = scopeFor(name);
    if (name.reach === 'outer' && scope.parent) {
      passedOn.set(scope, (passedOn.get(scope) ?? new Set<string>()).add(name.text));
    }
    if (name.reach === 'outer' || passedOn.get(scope)?.has(name.text)) continue;

    const variables = slot(table, scope, name.text);
    const reused = outline.language.scoping.redeclaringShadows ? undefined : variables[0];
    const variable = reused ?? {
      name: name.text,
      declaration: name,
      scope,
      visibleFrom: visibleFrom(name, scope),
      references: [],
    };
    if (!reused) variables.push(variable);
    declared.set(name, variable);
  }
  return declared;
}

function slot(table: Table, scope: Node, name: string): Variable[] {
  const byName = table.get(scope) ?? new Map<string, Variable[]>();
  const variables = byName.get(name) ?? [];
  table.set(scope, byName.set(name, variables));
  return variables;
}

function isScope(node: Node): boolean {
  if (node.kind === 'block') return node.scoped && node.parent?.kind !== 'function';
  if (node.kind === 'case') return node.body.scoped;
  return SCOPE_KINDS.has(node.kind);
}

const SCOPE_KINDS = new Set<Node['kind']>([
  'function',
  'type',
  'branch',
  'arm',
  'loop',
  'comprehension',
  'switch',
  'try',
  'handler',
  'region',
]);

function scopeFor(name: Name): Node {
  const { parent } = name;
  const namesParent =
    (parent?.kind === 'function' || parent?.kind === 'type') && parent.declaredName === name;
  let scope: Node = namesParent ? parent : name;
  while (scope.parent) {
    scope = scope.parent;
    if (holds(scope, name)) break;
  }
  return scope;
}

function holds(scope: Node, name: Name): boolean {
  if (scope.kind === 'function' || scope.kind === 'type') return true;
  if (name.reach === 'function' || name.reach === 'outer') return false;
  if (name.reach === 'flow' && scope.kind !== 'block') return false;
  if (scope.kind === 'arm' && scope.init && contains(scope.init, name)) return false;
  return isScope(scope);
}

function visibleFrom(name: Name, scope: Node): number {
  if (scope.kind === 'type' || (!scope.parent && name.reach !== 'onward')) return 0;
  if (name.reach === 'block') return scope.start;
  // Default values are evaluated outside the function, so they do not see its locals.
  if (name.reach === 'function') return scope.kind === 'function' ? scope.body.start : scope.start;
  for (let above = name.parent; above && above !== scope; above = above.parent) {
    if (above.kind === 'binding' || above.kind === 'patternTest') return above.end;
    if (above.kind === 'parameter') return above.end;
  }
  if (scope.kind === 'loop') return scope.body.start;
  return scope.kind === 'switch' ? (scope.subject?.end ?? name.end) : name.end;
}

function find(outline: Outline, table: Table, name: string, at: Node): Variable | undefined {
  for (let scope = at.parent; scope; scope = scope.parent) {
    const variables = table.get(scope)?.get(name);
    if (!variables || isHidden(outline, scope, at)) continue;
    // A function sees the top-level names that are declared after it too.
    const anywhere = !scope.parent && enclosing(at, 'function') !== scope;
    const variable = variables.findLast(({ visibleFrom }) => anywhere || visibleFrom <= at.start);
    if (variable) return variable;
  }
  return undefined;
}

function isHidden(outline: Outline, scope: Node, at: Node): boolean {
  if (scope.kind === 'comprehension') return scope.source !== undefined && contains(scope.source, at);
  if (scope.kind !== 'type' || scope.form === 'module' || outline.language.scoping.membersInScope)
    return false;
  const fn = enclosing(at, 'function');
  return fn?.parent !== undefined && contains(scope, fn);
}

/** It is declared in some function, and not at the top of its file. */
export function isLocal(name: Name, outline: Outline): boolean {
  return scopesOf(outline).variableOf(name)?.scope.parent !== undefined;
}
