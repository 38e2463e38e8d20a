// Declarations of C, and those of C++ that are built on them.
import type { FunctionNode, Name, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { assemble, assembleFunction, build } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  nodesOf,
  part,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { basesIn, declarationOf, importOf, makeParameter, typeOf, variantsIn } from '../shared/declarations';
import { each, mark, nameNode } from '../shared/expressions';
import { blockOf, ofKind } from '../shared/statements';

/** A declarator and those inside it, down to the name. */
function layersOf(declarator: Syntax | undefined): Syntax[] {
  const layers: Syntax[] = [];
  for (let at = declarator; at; at = innerOf(at)) layers.push(at);
  return layers;
}

function innerOf(syntax: Syntax): Syntax | undefined {
  if (syntax.type === 'qualified_identifier') return syntax.children.at(-1);
  if (syntax.type === 'template_function') return field(syntax, 'name');
  if (!/^(?:reference|parenthesized|attributed|variadic)_declarator$/.test(syntax.type))
    return field(syntax, 'declarator');
  return syntax.children.find(({ type }) => /declarator$|identifier$|_name$|^template_function$/.test(type));
}

/** Marks the names that a declarator declares. */
export function declareIn(declarator: Syntax | undefined, text: string): Name[] {
  const layers = layersOf(declarator);
  const core = layers.at(-1);
  if (core?.type === 'field_identifier') core.node = nameNode(core, sliceOf(core, text));
  const isQualified = layers.some(({ type }) => type === 'qualified_identifier');
  return isQualified ? [] : mark(ofKind(nodesOf([core]), 'name'), 'declare', 'onward');
}

/** Stretches a type over its `const` and over the stars before the one name that it declares. */
function wholeType(declaration: Syntax, nameStart: number, text: string): Node | undefined {
  const type = part(declaration, 'type');
  if (!type || type.kind === 'type' || fields(declaration, 'declarator').length > 1) return type;
  const stars = text.slice(type.end, nameStart).trimEnd();
  if (/^(?:[\s*&]|const\b)*$/.test(stars)) type.end += stars.length;
  const before = declaration.children[declaration.children.findIndex(({ node }) => node === type) - 1];
  if (before && child(before, 'const')) type.start = before.start;
  return type;
}

export function makeParameters(list: Syntax | undefined, text: string): void {
  const listed =
    list?.children.filter(({ named, type }) => (named || type === '...') && type !== 'ERROR') ?? [];
  if (listed.length === 1 && sliceOf(listed[0], text) === 'void') return;
  for (const parameter of listed) {
    makeParameter(parameter, {
      names: declareIn(parameter.type === 'identifier' ? parameter : field(parameter, 'declarator'), text),
      type: wholeType(parameter, layersOf(field(parameter, 'declarator')).at(-1)?.start ?? 0, text),
      defaultValue: part(parameter, 'default_value'),
      isRest: /^variadic|^\.\.\.$/.test(parameter.type),
    });
  }
}

interface Heading {
  name: string;
  nameStart: number;
  returnType?: Node;
}

function headingOf(syntax: Syntax, layers: Syntax[], list: Syntax, text: string): Heading {
  const core = layers.find(({ type }) => type === 'operator_cast') ?? layers.at(-1) ?? syntax;
  const type = field(syntax, 'type');
  const signature = layers.find(({ type }) => !/^(?:pointer|reference)_declarator$/.test(type)) ?? core;
  // A definition with no type has lent its first letter to one.
  if (type && type.end + 1 === core.start && /\w/.test(text.charAt(type.end))) {
    const isMacro = !/[a-z]/.test(text.slice(type.start + 2, core.end));
    const name = text.slice(type.start, isMacro ? list.end : core.end);
    return { name: name.replace(/\(\s+/, '(').replace(/\s+/g, ' '), nameStart: type.start };
  }
  const written = text.slice(core.start, core.type === 'operator_cast' ? list.start : core.end);
  return {
    name: written.trim().replace(/\s+(?=\W)/g, ''),
    nameStart: core.start,
    returnType: wholeType(syntax, signature.start, text),
  };
}

function ownerOf(syntax: Syntax, layers: Syntax[], text: string): string | undefined {
  const scope = field(
    layers.findLast(({ type }) => type === 'qualified_identifier'),
    'scope',
  );
  const list = syntax.parent?.type === 'template_declaration' ? syntax.parent.parent : syntax.parent;
  const owner = scope ?? (list?.type === 'field_declaration_list' ? field(list.parent, 'name') : undefined);
  return owner && sliceOf(owner, text).replace(/<.*/s, '');
}

const definition: Rule = (syntax, text) => {
  const bodySyntax = field(syntax, 'body') ?? child(syntax, 'try_statement');
  const layers = layersOf(field(syntax, 'declarator'));
  const signature = layers.findLast(({ type }) => type.endsWith('function_declarator'));
  const list = field(signature, 'parameters');
  if (!bodySyntax || !list) return undefined;
  makeParameters(list, text);
  // Each qualifier was built before the parameters inside it were.
  for (const layer of layers) if (layer.start < list.start && list.end <= layer.end) layer.node = undefined;

  const heading = headingOf(syntax, layers, list, text);
  const owner = ownerOf(syntax, layers, text);
  const isStatic = childrenOfType(syntax, 'storage_class_specifier').some((word) => child(word, 'static'));
  const body = blockOf(bodySyntax);
  const methodForm: FunctionNode['form'] = heading.name === owner ? 'constructor' : 'method';
  const traits = {
    ...heading,
    form: owner === undefined ? ('function' as const) : methodForm,
    owner,
    body,
    parameters: ofKind(parts(list), 'parameter'),
    parameterList: spanOf(list),
    annotations: childrenOfType(syntax, 'attribute_declaration').map(spanOf),
    isStatic: isStatic && owner !== undefined,
    isPublic: !isStatic || owner !== undefined,
    overrides: child(signature, 'virtual_specifier') !== undefined,
  } satisfies Partial<FunctionNode>;
  return assembleFunction(syntax, traits, parts(syntax));
};

/** In a block, `Lock held(mutex);` makes an object, though it reads as the prototype of a function. */
function readAsArguments(list: Syntax | undefined, text: string): Node[] {
  for (const parameter of childrenOfType(list, 'parameter_declaration')) {
    if (parameter.children.length !== 1 || !child(parameter, 'type_identifier')) continue;
    parameter.node = nameNode(parameter, sliceOf(parameter, text));
  }
  return parts(list);
}

function isPrototype(layers: Syntax[]): boolean {
  const innermost = layers.findLast(({ type }) => /(?:function|pointer)_declarator$/.test(type));
  return innermost?.type.endsWith('function_declarator') ?? false;
}

function isMutable(declaration: Syntax, layers: Syntax[]): boolean {
  const qualifiers = childrenOfType(declaration, 'type_qualifier');
  const isPointer = layers.some(({ type }) => type === 'pointer_declarator');
  return !qualifiers.some((word) => child(word, 'constexpr') ?? (!isPointer && child(word, 'const')));
}

/** A field's value stands beside its declarator, not in it. It is taken out of the declaration's own parts. */
function takeFieldValue(declarator: Syntax, { children }: Syntax): Node[] {
  const index = children.indexOf(declarator);
  const value = children.slice(index + 1, index + 3).find((next) => next.field === 'default_value');
  const nodes = nodesOf([value]);
  if (value) Object.assign(value, { node: undefined, children: [] });
  return nodes;
}

function makeBinding(declarator: Syntax, declaration: Syntax, text: string): void {
  const layers = layersOf(declarator);
  const isLocal = /^(?:compound|case|labeled)_statement$/.test(declaration.parent?.type ?? '');
  if (isPrototype(layers) && !isLocal) return;
  const names = declareIn(declarator, text);
  const target = spanOf(layers.at(-1) ?? declarator);
  const type = wholeType(declaration, target.start, text);
  const fieldValue = takeFieldValue(declarator, declaration);
  const values = isPrototype(layers)
    ? readAsArguments(field(declarator, 'parameters'), text)
    : [...nodesOf([field(declarator, 'value')]), ...fieldValue];
  const start = Math.max(declarator.start, type?.end ?? 0);
  const place = { type: 'declarator', start, end: (fieldValue[0] ?? declarator).end };
  const roles = { names, target, type, values, mutable: isMutable(declaration, layers) };
  declarator.node = assemble(place, { kind: 'binding', ...roles }, [...nodesOf([declarator]), ...fieldValue]);
}

const declaration: Rule = (syntax, text) => {
  const value = part(syntax, 'value');
  const declarator = field(syntax, 'declarator');
  if (value && declarator) {
    const roles = {
      names: declareIn(declarator, text),
      pattern: { start: syntax.start, end: declarator.end },
      value,
    };
    return build(syntax, { kind: 'patternTest', ...roles });
  }
  for (const one of fields(syntax, 'declarator')) makeBinding(one, syntax, text);
  return ofKind(parts(syntax), 'binding').length ? declarationOf(syntax) : undefined;
};

/** `struct { … }` in a `typedef` goes by the new name. */
function nameOf(syntax: Syntax, text: string): string {
  const { parent } = syntax;
  const alias =
    parent?.type === 'type_definition'
      ? /^\s*(\w+)/.exec(text.slice(syntax.end, parent.end))?.[1]
      : undefined;
  return alias ?? sliceOf(field(syntax, 'name'), text).replace(/<.*/s, '');
}

export function compound(form: TypeDeclaration['form']): Rule {
  return (syntax, text) => {
    const body = field(syntax, 'body');
    if (!body) return undefined;
    const bases = basesIn(syntax, ['base_class_clause'], text);
    const variants = variantsIn(syntax, 'enumerator', text);
    const members = form === 'enum' ? [] : parts(body);
    markPrivate(body);
    return typeOf(syntax, text, { form, name: nameOf(syntax, text), bases, variants, members });
  };
}

function markPrivate(body: Syntax): void {
  let isPrivate = body.parent?.type === 'class_specifier';
  for (const member of body.children) {
    if (member.type === 'access_specifier') isPrivate = child(member, 'private') !== undefined;
    if (member.node?.kind === 'function') member.node.isPublic = !isPrivate;
  }
}

export const alias: Rule = (syntax, text) => {
  const name = sliceOf(field(syntax, 'name') ?? layersOf(field(syntax, 'declarator')).at(-1), text);
  return typeOf(syntax, text, { form: 'alias', name, members: [] });
};

const include: Rule = (syntax, text) => {
  const source = sliceOf(field(syntax, 'path'), text).slice(1, -1);
  return importOf(syntax, [{ name: '*', source }]);
};

export const declarationRules: Record<string, Rule> = {
  function_definition: definition,
  ...each(['declaration', 'field_declaration'], declaration),
  ...each(['struct_specifier', 'union_specifier'], compound('struct')),
  enum_specifier: compound('enum'),
  type_definition: alias,
  preproc_include: include,
  linkage_specification: (syntax, text) =>
    typeOf(syntax, text, { form: 'module', members: nodesOf([field(syntax, 'body')]) }),
};
