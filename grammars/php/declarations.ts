import type { FunctionNode, Name, TypeDeclaration } from '../../src/engine/outline/nodes';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import type { Rule } from '../../src/engine/read/grammar';
import { child, childrenOfType, field, part, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import {
  basesIn,
  bindingOf,
  declarationOf,
  functionOf,
  importOf,
  makeParameter,
  present,
  typeOf,
  variantsIn,
  type FunctionRoles,
} from '../shared/declarations';
import { declare, each, mark, namesIn } from '../shared/expressions';

function annotationsOf(syntax: Syntax): Span[] {
  return childrenOfType(field(syntax, 'attributes'), 'attribute_group').map(spanOf);
}

const parameter: Rule = (syntax) =>
  makeParameter(syntax, {
    names: declare(field(syntax, 'name'), 'onward'),
    type: part(syntax, 'type'),
    defaultValue: part(syntax, 'default_value'),
    isRest: syntax.type === 'variadic_parameter',
  });

function anyFunction(syntax: Syntax, text: string, traits: FunctionRoles): FunctionNode | undefined {
  const annotations = annotationsOf(syntax);
  const fn = functionOf(syntax, text, {
    returnType: part(syntax, 'return_type'),
    annotations,
    isStatic: child(syntax, 'static_modifier') !== undefined,
    isPublic:
      traits.form !== 'closure' && !/private/i.test(sliceOf(child(syntax, 'visibility_modifier'), text)),
    overrides: annotations.some((annotation) => /\bOverride\b/.test(sliceOf(annotation, text))),
    ...traits,
  });
  if (fn) fn.isGenerator = findAll(fn, 'suspend', walkFlow).length > 0;
  return fn;
}

const method: Rule = (syntax, text) =>
  anyFunction(syntax, text, {
    form: sliceOf(field(syntax, 'name'), text) === '__construct' ? 'constructor' : 'method',
  });

/** A hook goes by the name of its property, and stands where its `get` or `set` does. */
const hook: Rule = (syntax, text) => {
  const property = syntax.parent?.parent;
  const name = sliceOf(field(child(property, 'property_element') ?? property, 'name'), text).slice(1);
  return anyFunction(syntax, text, {
    form: 'accessor',
    name,
    nameStart: (child(syntax, 'name') ?? syntax).start,
  });
};

function anyType(form: TypeDeclaration['form']): Rule {
  return (syntax, text) => {
    const bases = basesIn(syntax, ['base_clause', 'class_interface_clause'], text);
    const variants = variantsIn(syntax, 'enum_case', text);
    return typeOf(syntax, text, { form, bases, variants, annotations: annotationsOf(syntax) });
  };
}

function elementOf(syntax: Syntax, names: Name[], mutable: boolean): ReturnType<Rule> {
  const values = present(child(syntax, '=') && syntax.children.at(-1)?.node);
  return bindingOf(syntax, names[0], { names, type: part(syntax.parent, 'type'), values, mutable });
}

const namespace: Rule = (syntax, text) => {
  const body = field(syntax, 'body');
  if (!body) return importOf(syntax, []);
  body.node = undefined;
  return typeOf(syntax, text, { form: 'module' });
};

const use: Rule = (syntax, text) => {
  const prefix = sliceOf(child(syntax, 'namespace_name'), text);
  const imported = childrenOfType(field(syntax, 'body') ?? syntax, 'namespace_use_clause').map((clause) => {
    const source = (prefix && `${prefix}\\`) + sliceOf(child(clause, 'qualified_name', 'name'), text);
    return { name: sliceOf(field(clause, 'alias'), text) || source.replace(/.*\\/, ''), source };
  });
  return importOf(syntax, imported);
};

/** `global $x` and `use (&$x)` make the function share a variable from outside. */
function sharing(variablesOf: (syntax: Syntax) => Syntax[]): Rule {
  return (syntax) => {
    mark(variablesOf(syntax).flatMap(namesIn), 'read', 'outer');
    return undefined;
  };
}

export const declarationRules: Record<string, Rule> = {
  function_definition: (syntax, text) => anyFunction(syntax, text, { form: 'function' }),
  method_declaration: method,
  property_hook: hook,
  ...each(['anonymous_function', 'arrow_function'], (syntax, text) =>
    anyFunction(syntax, text, { form: 'closure' }),
  ),
  ...each(['simple_parameter', 'variadic_parameter', 'property_promotion_parameter'], parameter),
  ...each(['class_declaration', 'trait_declaration', 'anonymous_class'], anyType('class')),
  interface_declaration: anyType('interface'),
  enum_declaration: anyType('enum'),
  ...each(['property_declaration', 'const_declaration', 'function_static_declaration'], declarationOf),
  ...each(['property_element', 'static_variable_declaration'], (syntax) =>
    elementOf(syntax, declare(field(syntax, 'name'), 'function'), !child(syntax.parent, 'readonly_modifier')),
  ),
  const_element: (syntax) => elementOf(syntax, declare(child(syntax, 'name'), 'block'), false),
  namespace_definition: namespace,
  namespace_use_declaration: use,
  global_declaration: sharing((syntax) => [syntax]),
  anonymous_function_use_clause: sharing((syntax) => childrenOfType(syntax, 'by_ref')),
};
