// Functions and classes of JavaScript and TypeScript, and how an anonymous function gets its name.
import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { bare } from '../../src/engine/outline/walk';
import { build } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import {
  functionOf,
  makeParameter,
  present,
  soleBinding,
  staticBlock,
  typeOf,
  type FunctionRoles,
} from '../shared/declarations';
import { declare, each } from '../shared/expressions';
import { ofKind } from '../shared/statements';

function makeParameters(syntax: Syntax): void {
  const listed = field(syntax, 'parameters')?.children.filter(
    ({ named, type }) => named && type !== 'decorator',
  );
  for (const parameter of listed ?? present(field(syntax, 'parameter'))) {
    const pattern = field(parameter, 'pattern') ?? parameter;
    const defaultValue = part(parameter, parameter.type === 'assignment_pattern' ? 'right' : 'value');
    const traits = {
      type: part(parameter, 'type'),
      isSelf: pattern.type === 'this',
      isRest: pattern.type === 'rest_pattern',
    };
    makeParameter(parameter, { names: declare(pattern, 'block'), defaultValue, ...traits });
  }
}

function anyFunction(syntax: Syntax, text: string, traits: FunctionRoles): FunctionNode | undefined {
  makeParameters(syntax);
  return functionOf(syntax, text, {
    isAsync: Boolean(child(syntax, 'async')),
    isGenerator: Boolean(child(syntax, '*')),
    returnType: part(syntax, 'return_type'),
    ...traits,
  });
}

const declaration: Rule = (syntax, text) =>
  anyFunction(syntax, text, { form: 'function', declaredName: declare(field(syntax, 'name'), 'block')[0] });

const expression: Rule = (syntax, text) => {
  const [ownName] = declare(field(syntax, 'name'), 'block');
  return anyFunction(syntax, text, { form: ownName ? 'function' : 'closure' });
};

const method: Rule = (syntax, text) => {
  const name = propertyName(field(syntax, 'name'), text);
  const isPrivate =
    name.startsWith('#') || sliceOf(child(syntax, 'accessibility_modifier'), text) === 'private';
  const plainForm = child(syntax, 'get', 'set', 'static get') ? 'accessor' : 'method';
  return anyFunction(syntax, text, {
    form: name === 'constructor' ? 'constructor' : plainForm,
    name,
    annotations: childrenOfType(syntax, 'decorator').map(spanOf),
    isStatic: Boolean(child(syntax, 'static', 'static get')),
    isPublic: !isPrivate,
    overrides: Boolean(child(syntax, 'override_modifier')),
  });
};

function propertyName(key: Syntax | undefined, text: string): string {
  return key?.type === 'string' ? sliceOf(key, text).slice(1, -1) : sliceOf(key, text);
}

const TYPE_WRAPPERS = new Set(['as_expression', 'satisfies_expression']);

function functionIn(value: Node | undefined): FunctionNode | undefined {
  let inner = value && bare(value);
  while (inner?.children[0] && TYPE_WRAPPERS.has(inner.syntax)) inner = bare(inner.children[0]);
  return inner?.kind === 'function' ? inner : undefined;
}

/** A function bound to a variable or property counts as named. Returns it, if `value` is one. */
export function bindFunction(
  value: Node | undefined,
  key: Syntax | undefined,
  text: string,
): FunctionNode | undefined {
  const fn = functionIn(value);
  if (fn?.form !== 'closure' || !key) return fn;
  return Object.assign(fn, {
    form: 'function',
    isUnit: true,
    name: propertyName(key, text),
    nameStart: key.start,
  });
}

/** Takes the statement that only binds a function into that function's extent. */
export function widenTo(statement: Span, value: Node | undefined): void {
  const fn = functionIn(value);
  if (fn?.isUnit) fn.extent = spanOf(statement);
}

const pair: Rule = (syntax, text) => {
  bindFunction(part(syntax, 'value'), field(syntax, 'key'), text);
  widenTo(syntax, part(syntax, 'value'));
  return undefined;
};

const classField: Rule = (syntax, text) => {
  const key = field(syntax, 'property') ?? field(syntax, 'name');
  const fn = bindFunction(part(syntax, 'value'), key, text);
  if (fn)
    Object.assign(fn, { form: 'method', extent: spanOf(syntax), isStatic: Boolean(child(syntax, 'static')) });
  return soleBinding(syntax, key, { names: [], mutable: !child(syntax, 'readonly') });
};

const anyClass: Rule = (syntax, text) => {
  const heritage = child(syntax, 'class_heritage');
  const clauses = childrenOfType(heritage, 'extends_clause', 'implements_clause');
  const basesIn = (clause: Syntax): string[] =>
    clause.children
      .filter(({ named, type }) => named && type !== 'type_arguments')
      .map((base) => sliceOf(base, text));
  const bases = (clauses.length ? clauses : present(heritage)).flatMap(basesIn);
  const [ownName] = declare(field(syntax, 'name'), 'block');
  const declaredName = syntax.type === 'class' ? undefined : ownName;
  const type = typeOf(syntax, text, {
    form: 'class',
    bases,
    contracts: childrenOfType(heritage, 'implements_clause').flatMap(basesIn),
    declaredName,
    annotations: childrenOfType(syntax, 'decorator').map(spanOf),
  });
  for (const { bindings } of ofKind(type.members, 'declaration')) {
    const fn = functionIn(bindings[0]?.values[0]);
    if (fn && type.name) fn.owner = type.name;
  }
  return type;
};

/** `export` adds nothing to the outline but a wider span and a public flag. */
const exported: Rule = (syntax, text) => {
  const source = field(syntax, 'source');
  if (source)
    return build(syntax, {
      kind: 'import',
      imported: [{ name: '', source: sliceOf(source, text).slice(1, -1) }],
    });
  const inner = part(syntax, 'declaration') ?? part(syntax, 'value');
  const isDeclaration = inner?.kind === 'declaration' || inner?.kind === 'type' || inner?.kind === 'function';
  if (!isDeclaration || parts(syntax).length > 1) return undefined;

  const values = inner.kind === 'declaration' ? inner.bindings.map((binding) => binding.values[0]) : [inner];
  for (const fn of present(...values.map(functionIn))) {
    if (fn.form === 'closure') Object.assign(fn, { form: 'function', isUnit: true, name: 'default' });
    fn.isPublic = true;
    if (values.length === 1) fn.extent = spanOf(syntax);
  }
  return Object.assign(inner, spanOf(syntax));
};

export const functionRules: Record<string, Rule> = {
  ...each(['function_declaration', 'generator_function_declaration'], declaration),
  ...each(['function_expression', 'generator_function', 'arrow_function'], expression),
  ...each(['field_definition', 'public_field_definition'], classField),
  ...each(['class', 'class_declaration', 'abstract_class_declaration'], anyClass),
  method_definition: method,
  class_static_block: staticBlock,
  export_statement: exported,
  pair,
};
