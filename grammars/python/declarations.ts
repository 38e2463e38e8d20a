import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { bare, someNode, walkFlow } from '../../src/engine/outline/walk';
import { build } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { functionOf, makeParameter, typeOf } from '../shared/declarations';
import { declare, each, mark, namesIn } from '../shared/expressions';
import { ofKind } from '../shared/statements';

const SEPARATORS = new Set(['positional_separator', 'keyword_separator']);

function makeParameters(syntax: Syntax, text: string): void {
  for (const parameter of field(syntax, 'parameters')?.children ?? []) {
    if (!parameter.named || SEPARATORS.has(parameter.type)) continue;
    const names = declare(field(parameter, 'name') ?? parameter, 'onward');
    const isRest = text[parameter.start] === '*';
    makeParameter(parameter, {
      names,
      type: part(parameter, 'type'),
      defaultValue: part(parameter, 'value'),
      isRest,
    });
  }
}

function docstringOf(body: Syntax | undefined, text: string): Node | undefined {
  const [first] = parts(body);
  const value = first && bare(first);
  const isText =
    value?.kind === 'literal' &&
    value.form === 'string' &&
    /^[ru]?["']/i.test(text.slice(value.start, value.start + 2));
  return isText ? first : undefined;
}

const definition: Rule = (syntax, text) => {
  makeParameters(syntax, text);
  const docstring = docstringOf(field(syntax, 'body'), text);
  const fn = functionOf(syntax, text, {
    form: 'function',
    declaredName: declare(field(syntax, 'name'), 'function')[0],
    returnType: part(syntax, 'return_type'),
    counted: spanOf(syntax),
    docstring: docstring && spanOf(docstring),
    isAsync: Boolean(child(syntax, 'async')),
  });
  if (!fn) return undefined;
  fn.isPublic = !fn.name.startsWith('_') || fn.name.endsWith('__');
  fn.isGenerator = someNode(fn, (node) => node.kind === 'suspend' && node.form === 'yield', walkFlow);
  return fn;
};

const lambda: Rule = (syntax, text) => {
  makeParameters(syntax, text);
  return functionOf(syntax, text, { form: 'closure' });
};

function makeMethod(fn: FunctionNode, text: string): void {
  const decorators = fn.annotations.map((decorator) => sliceOf(decorator, text));
  const isAccessor = decorators.some((decorator) => /property$|\.(setter|getter|deleter)$/.test(decorator));
  fn.form = isAccessor ? 'accessor' : 'method';
  if (fn.name === '__init__') fn.form = 'constructor';
  fn.isStatic = decorators.includes('@staticmethod');
  fn.overrides = decorators.some((decorator) => /[@.]override$/.test(decorator));
  const [first] = fn.parameters;
  if (first && !first.isRest && !fn.isStatic) first.isSelf = true;
}

const aClass: Rule = (syntax, text) => {
  const bases = parts(field(syntax, 'superclasses')).filter((base) => base.syntax !== 'keyword_argument');
  const declaredName = declare(field(syntax, 'name'), 'function')[0];
  const type = typeOf(syntax, text, {
    form: 'class',
    declaredName,
    bases: bases.map((base) => sliceOf(base, text)),
  });
  for (const method of ofKind(type.members, 'function')) makeMethod(method, text);
  return type;
};

/** The definition itself takes in its decorators. */
const decorated: Rule = (syntax) => {
  const inner = part(syntax, 'definition');
  if (inner?.kind !== 'function' && inner?.kind !== 'type') return undefined;
  const decorators = parts(syntax).filter((node) => node !== inner);
  for (const decorator of decorators) decorator.parent = inner;
  inner.children.unshift(...decorators);
  inner.annotations = childrenOfType(syntax, 'decorator').map(spanOf);
  inner.start = syntax.start;
  if (inner.kind === 'function') inner.extent = spanOf(syntax);
  return inner;
};

const anImport: Rule = (syntax, text) => {
  const from = sliceOf(field(syntax, 'module_name'), text);
  const imported = fields(syntax, 'name').map((item) => {
    const bound = field(item, 'alias') ?? item.children[0] ?? item;
    bound.node = build(bound, {
      kind: 'name',
      text: sliceOf(bound, text),
      access: 'declare',
      reach: 'function',
    });
    item.node = build(item, { kind: 'other' });
    const [name, written] = [sliceOf(bound, text), sliceOf(field(item, 'name') ?? item, text)];
    return from ? { name, source: from, member: written } : { name, source: written };
  });
  if (child(syntax, 'wildcard_import')) imported.push({ name: '*', source: from });
  return build(syntax, { kind: 'import', imported });
};

const outerNames: Rule = (syntax) => {
  mark(namesIn(syntax), 'declare', 'outer');
  return undefined;
};

export const declarationRules: Record<string, Rule> = {
  function_definition: definition,
  class_definition: aClass,
  decorated_definition: decorated,
  lambda,
  ...each(['import_statement', 'import_from_statement', 'future_import_statement'], anImport),
  ...each(['global_statement', 'nonlocal_statement'], outerNames),
};
