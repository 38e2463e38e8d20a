// A bare word is a variable once the parser has passed an assignment to it, and a method call until then.
// Rules run in source order, so they can keep the same book.
import type { Name, Node } from '../../src/engine/outline/nodes';
import { assemble } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { sliceOf, type Syntax } from '../../src/engine/read/syntax';

const CLOSED_SCOPES = new Set(['method', 'singleton_method', 'class', 'singleton_class', 'module']);
const OPEN_SCOPES = new Set(['block', 'do_block', 'lambda']);

const localsOf = new WeakMap<Syntax, Set<string>>();

/** The scopes whose variables can be seen from here, innermost first. */
function scopesAround(syntax: Syntax): Syntax[] {
  const scopes: Syntax[] = [];
  for (let above = syntax.parent; above; above = above.parent) {
    const isClosed = CLOSED_SCOPES.has(above.type) || !above.parent;
    if (isClosed || OPEN_SCOPES.has(above.type)) scopes.push(above);
    if (isClosed) break;
  }
  return scopes;
}

function holderOf(scopes: Syntax[], word: string): Syntax | undefined {
  return scopes.find((scope) => localsOf.get(scope)?.has(word));
}

function remember(scope: Syntax | undefined, word: string): void {
  if (scope) localsOf.set(scope, (localsOf.get(scope) ?? new Set<string>()).add(word));
}

export function nameAt(syntax: Syntax, text: string, roles: Partial<Name> = {}): Name {
  return assemble(
    syntax,
    { kind: 'name', text: sliceOf(syntax, text), access: 'read', reach: undefined, ...roles },
    [],
  );
}

/** Says whether the variable belongs to the innermost scope, and not to one around its block. */
export function noteAssignment(at: Syntax, word: string): boolean {
  const scopes = scopesAround(at);
  const holder = holderOf(scopes, word) ?? scopes[0];
  remember(holder, word);
  return holder === scopes[0];
}

export function assigned(syntax: Syntax, text: string): Name {
  const access = syntax.parent?.type === 'operator_assignment' ? 'update' : 'write';
  const isOwn = noteAssignment(syntax, sliceOf(syntax, text));
  return nameAt(syntax, text, { access, reach: isOwn ? 'function' : undefined });
}

function parameter(syntax: Syntax, text: string): Name {
  remember(scopesAround(syntax)[0], sliceOf(syntax, text));
  const reach = syntax.parent?.type.endsWith('splat_parameter') ? 'function' : 'onward';
  return nameAt(syntax, text, { access: 'declare', reach });
}

const STATEMENT_LISTS = new Set(['program', 'then', 'else', 'do', 'begin', 'body_statement', 'block_body']);

/** A pasted fragment lacks its assignments, so outside a method only a whole statement is taken for a call. */
export function used(syntax: Syntax, text: string): Node {
  const name = nameAt(syntax, text);
  const scopes = scopesAround(syntax);
  if (holderOf(scopes, name.text) ?? /^(_\d|it|__\w+__)$/.test(name.text)) return name;
  const isCall = scopes.at(-1)?.type.endsWith('method') || STATEMENT_LISTS.has(syntax.parent?.type ?? '');
  if (!isCall) return name;
  return assemble(syntax, { kind: 'call', form: 'call', name: name.text, arguments: [] }, []);
}

const NOT_VARIABLES = /^(call\.method|(singleton_)?method\.name|setter\.|alias\.|undef\.)/;
const PARAMETERS = /_parameters\.|^destructured_parameter\.|_parameter\.name$/;
const TARGETS =
  /assignment\.left$|^(left_assignment_list|destructured_left_assignment|rest_assignment|exception_variable)\.|\.pattern$|^(array|find|keyword|as|alternative|parenthesized)_pattern\./;

function roleOf(syntax: Syntax): string {
  return `${syntax.parent?.type}.${syntax.field ?? ''}`;
}

export function isTarget(syntax: Syntax): boolean {
  return TARGETS.test(roleOf(syntax));
}

export const identifier: Rule = (syntax, text) => {
  const role = roleOf(syntax);
  if (NOT_VARIABLES.test(role)) return undefined;
  if (PARAMETERS.test(role)) return parameter(syntax, text);
  return TARGETS.test(role) ? assigned(syntax, text) : used(syntax, text);
};

/** The variables that `/(?<year>\d+)/ =~ text` assigns. */
export function capturesIn(pattern: string): string[] {
  return [...pattern.matchAll(/\(\?<([a-z_]\w*)>/g)].flatMap(([, word]) => word ?? []);
}
