import type { Block, FunctionNode, Name, Node, Parameter } from '../../src/engine/outline/nodes';
import { assemble, assembleFunction } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  nodesOf,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import {
  closureOf,
  importOf,
  makeParameter,
  present,
  soleBinding,
  typeOf,
  type FunctionRoles,
} from '../shared/declarations';
import { declare, each } from '../shared/expressions';
import { closedBlock, openBlock, placeOf } from '../shared/values';

const VALUED = { scoped: true, valued: true };

function after(syntax: Syntax | undefined, token: string): Syntax | undefined {
  const at = syntax?.children.findIndex(({ type }) => type === token) ?? -1;
  return at < 0 ? undefined : syntax?.children[at + 1];
}

function hasModifier(syntax: Syntax, pattern: RegExp, text: string): boolean {
  const modifiers = child(syntax, 'modifiers')?.children ?? [];
  return modifiers.some((word) => word.type !== 'annotation' && pattern.test(sliceOf(word, text)));
}

function annotationsOf(syntax: Syntax): Span[] {
  return childrenOfType(child(syntax, 'modifiers'), 'annotation').map(spanOf);
}

/** The names of `a: T` or `(a, b)`. */
export function declareIn(syntax: Syntax | undefined): Name[] {
  const single = syntax?.type === 'multi_variable_declaration' ? syntax.children : present(syntax);
  return single.flatMap((variable) => declare(child(variable, 'identifier'), 'onward'));
}

export function variablesOf(syntax: Syntax | undefined): Syntax | undefined {
  return child(syntax, 'variable_declaration', 'multi_variable_declaration');
}

/** A parameter's modifiers and default value stand beside it in the list. */
function parametersIn(list: Syntax | undefined, text: string): Parameter[] {
  const items = list?.children ?? [];
  return items.flatMap((item, index) => {
    if (item.type !== 'parameter') return [];
    const modifiers = items[index - 1]?.type === 'parameter_modifiers' ? items[index - 1] : undefined;
    const defaultValue = items[index + 1]?.type === '=' ? items[index + 2]?.node : undefined;
    const roles = {
      names: declareIn(item),
      type: after(item, ':')?.node,
      defaultValue,
      isSelf: false,
      isRest: /\bvararg\b/.test(sliceOf(modifiers, text)),
    };
    const place = placeOf('parameter', modifiers ?? item, defaultValue ?? item);
    return assemble(place, { kind: 'parameter', ...roles }, present(...parts(item), defaultValue));
  });
}

function bodyOf(syntax: Syntax): Block | undefined {
  const [node] = nodesOf([child(syntax, 'function_body', 'block')]);
  return !node || node.kind === 'block' ? node : openBlock([node], node.end, VALUED);
}

const TYPES = new Set([
  'class_declaration',
  'object_declaration',
  'companion_object',
  'object_literal',
  'enum_entry',
]);

/** The type whose member this is. A companion's members belong to the class around it. */
function homeOf(syntax: Syntax, text: string): { owner?: string; isStatic: boolean } | undefined {
  const member = syntax.parent?.type === 'property_declaration' ? syntax.parent : syntax;
  const type = member.parent?.parent;
  if (!type || !TYPES.has(type.type)) return undefined;
  const isStatic = type.type === 'companion_object';
  const named = isStatic ? type.parent?.parent : type;
  return { owner: sliceOf(child(named, 'identifier'), text) || undefined, isStatic };
}

function functionAt(syntax: Syntax, text: string, traits: FunctionRoles): FunctionNode | undefined {
  const body = bodyOf(syntax);
  if (!body) return undefined;
  const list = child(syntax, 'function_value_parameters');
  const parameters = traits.parameters ?? parametersIn(list, text);
  const delegation = child(syntax, 'constructor_delegation_call')?.node;
  const returnType = delegation || syntax.type === 'setter' ? undefined : after(syntax, ':')?.node;
  const usual = {
    ...homeOf(syntax, text),
    parameters,
    parameterList: list && spanOf(list),
    typeParameters: child(syntax, 'type_parameters')?.node,
    returnType,
    annotations: annotationsOf(syntax),
    isAsync: hasModifier(syntax, /^suspend$/, text),
    isPublic: !hasModifier(syntax, /^(private|internal)$/, text),
    overrides: hasModifier(syntax, /^override$/, text),
  };
  const children = present(
    usual.typeParameters,
    traits.declaredName,
    ...parameters,
    returnType,
    delegation,
    body,
  );
  return assembleFunction(syntax, { ...usual, body, ...traits }, children);
}

const functionDeclaration: Rule = (syntax, text) => {
  const name = field(syntax, 'name');
  const isMethod = homeOf(syntax, text) !== undefined;
  const fn = functionAt(syntax, text, {
    form: isMethod ? 'method' : 'function',
    name: sliceOf(name, text).replaceAll('`', ''),
    nameStart: name?.start ?? syntax.start,
    declaredName: isMethod ? undefined : declare(name, 'block')[0],
  });
  return fn ?? assemble(syntax, { kind: 'other' }, []);
};

function constructorAt(keyword: string): Rule {
  return (syntax, text) =>
    functionAt(syntax, text, {
      form: 'constructor',
      name: keyword,
      nameStart: (child(syntax, keyword) ?? syntax).start,
    });
}

/** An accessor goes by the name of its property. */
const accessor: Rule = (syntax, text) => {
  const value = child(syntax, 'identifier');
  return functionAt(syntax, text, {
    form: 'accessor',
    name: sliceOf(child(variablesOf(syntax.parent), 'identifier'), text),
    nameStart: (child(syntax, 'get', 'set') ?? syntax).start,
    parameters: value ? [makeParameter(value, { names: declare(value, 'onward') })] : [],
  });
};

/** The body opens at the arrow, if there is one, since the parameters stand inside the braces. */
const lambda: Rule = (syntax) => {
  const list = child(syntax, 'lambda_parameters');
  const parameters = childrenOfType(list, 'variable_declaration', 'multi_variable_declaration').map((item) =>
    makeParameter(item, { names: declareIn(item), type: after(item, ':')?.node }),
  );
  const statements = nodesOf(syntax.children.filter((inner) => inner !== list));
  const body = closedBlock(placeOf('block', child(syntax, '->') ?? syntax, syntax), statements, VALUED);
  return closureOf(syntax, parameters, body);
};

/** A property or local, a constructor's parameter, or the `val` in the head of a `when`. */
export function variableOf(syntax: Syntax, variables: Syntax): Node {
  const value = after(syntax, '=')?.node ?? child(syntax, 'property_delegate')?.node;
  const names = declareIn(variables);
  const target = variables.type === 'multi_variable_declaration' ? variables : (names[0] ?? variables);
  const roles = { names, type: after(variables, ':')?.node, values: present(value) };
  return soleBinding(syntax, target, { ...roles, mutable: child(syntax, 'var') !== undefined });
}

const property: Rule = (syntax) => {
  const variables = variablesOf(syntax);
  return variables && variableOf(syntax, variables);
};

const aType: Rule = (syntax, text) => {
  const body = child(syntax, 'class_body', 'enum_class_body');
  const isEnum = hasModifier(syntax, /^enum$/, text);
  const plainForm = child(syntax, 'interface') ? 'interface' : 'class';
  const isCompanion = syntax.type === 'companion_object';
  return typeOf(syntax, text, {
    form: isEnum ? 'enum' : plainForm,
    name: isCompanion ? '' : sliceOf(field(syntax, 'name'), text),
    declaredName: declare(field(syntax, 'name'), 'block')[0],
    bases: parts(child(syntax, 'delegation_specifiers')).map((base) =>
      sliceOf(base, text).replace(/\s*(\(|\bby\b).*/s, ''),
    ),
    members: parts(body).filter((member) => member.syntax !== 'enum_entry'),
    variants: childrenOfType(body, 'enum_entry').map((entry) => sliceOf(child(entry, 'identifier'), text)),
    annotations: annotationsOf(syntax),
  });
};

const anImport: Rule = (syntax, text) => {
  const path = child(syntax, 'qualified_identifier');
  const name = sliceOf(child(syntax, '*', 'identifier') ?? path?.children.at(-1), text);
  return importOf(syntax, [{ name, source: sliceOf(path, text) }]);
};

export const declarationRules: Record<string, Rule> = {
  function_declaration: functionDeclaration,
  anonymous_function: (syntax, text) => functionAt(syntax, text, { form: 'closure' }),
  secondary_constructor: constructorAt('constructor'),
  anonymous_initializer: constructorAt('init'),
  ...each(['getter', 'setter'], accessor),
  lambda_literal: lambda,
  property_declaration: property,
  class_parameter: (syntax) => variableOf(syntax, syntax),
  ...each(['class_declaration', 'object_declaration', 'companion_object', 'object_literal'], aType),
  type_alias: (syntax, text) =>
    typeOf(syntax, text, { form: 'alias', name: sliceOf(field(syntax, 'type'), text) }),
  import: anImport,
  package_header: (syntax) => importOf(syntax, []),
};
