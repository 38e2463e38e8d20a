import type { FunctionNode, Parameter, TypeDeclaration } from '../../src/engine/outline/nodes';
import { someNode, walkFlow } from '../../src/engine/outline/walk';
import { assemble, assembleFunction } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  nodesOf,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import {
  basesIn,
  bindingOf,
  declarationOf,
  importOf,
  makeParameter,
  present,
  typeOf,
  variantsIn,
  type FunctionRoles,
} from '../shared/declarations';
import { declare, each, name as nameRule } from '../shared/expressions';
import { ofKind, valueBlockOf } from '../shared/statements';

function hasModifier(syntax: Syntax | undefined, text: string, ...keywords: string[]): boolean {
  return childrenOfType(syntax, 'modifier').some((modifier) => keywords.includes(sliceOf(modifier, text)));
}

function valueAfterEquals(syntax: Syntax): Syntax | undefined {
  return child(syntax, '=') && syntax.children.at(-1);
}

const parameter: Rule = (syntax) =>
  makeParameter(syntax, {
    names: declare(field(syntax, 'name'), 'onward'),
    type: part(syntax, 'type'),
    defaultValue: valueAfterEquals(syntax)?.node,
  });

const implicitParameter: Rule = (syntax, text) => {
  syntax.node = nameRule(syntax, text);
  return makeParameter(syntax, { names: declare(syntax, 'onward') });
};

/** The grammar leaves the pieces of a `params` parameter loose in the list. */
function parametersIn(list: Syntax | undefined): Parameter[] {
  const [keyword, type, name] = [child(list, 'params'), field(list, 'type'), field(list, 'name')];
  if (keyword && type && name) {
    const roles = { names: declare(name, 'onward'), type: type.node, isSelf: false, isRest: true };
    const place = { type: 'parameter', start: keyword.start, end: name.end };
    keyword.node = assemble(place, { kind: 'parameter', ...roles }, nodesOf([type, name]));
    for (const piece of [type, name]) Object.assign(piece, { node: undefined, children: [] });
  }
  return ofKind(nodesOf([list]), 'parameter');
}

/** `member` is what carries the modifiers and parameters: for an accessor, its property. */
function functionFrom(
  syntax: Syntax,
  member: Syntax,
  text: string,
  traits: FunctionRoles,
): FunctionNode | undefined {
  const bodySyntax = field(syntax, 'body') ?? child(syntax, 'block', 'arrow_expression_clause');
  if (!bodySyntax) return undefined;
  const body = valueBlockOf(bodySyntax);
  const list = member.children.findLast((inner) => inner.field === 'parameters');
  const isExplicit = child(member, 'explicit_interface_specifier') !== undefined;
  const usual = {
    body,
    parameters: parametersIn(list),
    parameterList: list && spanOf(list),
    typeParameters: part(syntax, 'type_parameters'),
    returnType: part(syntax, 'returns') ?? part(syntax, 'type'),
    annotations: childrenOfType(syntax, 'attribute_list').map(spanOf),
    isAsync: hasModifier(member, text, 'async'),
    isGenerator: someNode(body, (node) => node.syntax === 'yield_statement', walkFlow),
    isStatic: hasModifier(member, text, 'static'),
    isPublic: hasModifier(member, text, 'public', 'protected'),
    overrides: isExplicit || hasModifier(member, text, 'override'),
  };
  return assembleFunction(syntax, { ...usual, ...traits }, parts(syntax));
}

/** `Total`, `~Buffer`, `operator +`, `operator int`, `this[]`. */
function nameOf(member: Syntax, text: string): Pick<FunctionNode, 'name' | 'nameStart'> {
  const first = child(member, '~', 'operator', 'this') ?? field(member, 'name') ?? member;
  const last = child(member, 'operator')
    ? (field(member, 'operator') ?? field(member, 'type'))
    : field(member, 'name');
  const name = first.type === 'this' ? 'this[]' : text.slice(first.start, (last ?? first).end);
  return { name: name.replace(/\s+/g, ' '), nameStart: first.start };
}

function named(form: FunctionNode['form']): Rule {
  return (syntax, text) => functionFrom(syntax, syntax, text, { form, ...nameOf(syntax, text) });
}

/** An accessor goes by the name of its property, and stands where its `get` or `set` does. */
const accessor: Rule = (syntax, text) => {
  const member = syntax.parent?.parent ?? syntax;
  const nameStart = (field(syntax, 'name') ?? syntax).start;
  return functionFrom(syntax, member, text, { form: 'accessor', name: nameOf(member, text).name, nameStart });
};

const anyType =
  (form: TypeDeclaration['form']): Rule =>
  (syntax, text) => {
    const bases = basesIn(syntax, ['base_list'], text).map((base) => base.replace(/\(.*/s, ''));
    const variants = variantsIn(syntax, 'enum_member_declaration', text);
    const members = form === 'enum' ? [] : parts(field(syntax, 'body') ?? child(syntax, 'extension_body'));
    const annotations = childrenOfType(syntax, 'attribute_list').map(spanOf);
    const type = typeOf(syntax, text, { form, bases, variants, members, annotations });
    const accessors = members
      .filter(({ kind }) => kind === 'other')
      .flatMap(({ children }) => ofKind(children, 'function'));
    for (const fn of accessors) if (fn.form === 'accessor') fn.owner = type.name;
    return type;
  };

const declarator: Rule = (syntax, text) => {
  const target = field(syntax, 'name') ?? child(syntax, 'tuple_pattern');
  const roles = { names: declare(target, 'onward'), type: part(syntax.parent, 'type') };
  const mutable = !hasModifier(syntax.parent?.parent, text, 'const', 'readonly');
  return bindingOf(syntax, target, { ...roles, values: present(valueAfterEquals(syntax)?.node), mutable });
};

/** A statement or field takes over the bindings of the declaration inside it. */
const declarationStatement: Rule = (syntax) => {
  const inner = child(syntax, 'variable_declaration');
  if (inner) inner.node = undefined;
  return declarationOf(syntax);
};

const using: Rule = (syntax, text) => {
  const source = sliceOf(
    syntax.children.findLast((inner) => inner.named),
    text,
  );
  const name = child(syntax, '=') ? sliceOf(field(syntax, 'name'), text) : '*';
  return importOf(syntax, syntax.type === 'using_directive' ? [{ name, source }] : []);
};

const declarationsOf = (kinds: string): string[] => kinds.split(' ').map((kind) => `${kind}_declaration`);

export const declarationRules: Record<string, Rule> = {
  ...each(declarationsOf('method destructor operator conversion_operator'), named('method')),
  ...each(declarationsOf('property indexer'), named('accessor')),
  constructor_declaration: named('constructor'),
  local_function_statement: named('function'),
  accessor_declaration: accessor,
  ...each(['lambda_expression', 'anonymous_method_expression'], (syntax, text) =>
    functionFrom(syntax, syntax, text, { form: 'closure' }),
  ),
  parameter,
  implicit_parameter: implicitParameter,
  ...each(declarationsOf('class record'), anyType('class')),
  struct_declaration: anyType('struct'),
  interface_declaration: anyType('interface'),
  enum_declaration: anyType('enum'),
  extension_declaration: anyType('extension'),
  namespace_declaration: anyType('module'),
  ...each(['using_directive', 'file_scoped_namespace_declaration'], using),
  ...each(
    ['local_declaration_statement', 'field_declaration', 'event_field_declaration'],
    declarationStatement,
  ),
  variable_declaration: declarationOf,
  variable_declarator: declarator,
};
