import type { Binding, FunctionNode, Node, Parameter, TypeDeclaration } from '../../src/engine/outline/nodes';
import { assemble, assembleFunction, type FunctionTraits } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import {
  child,
  childrenOfType,
  field,
  fields,
  nodesOf,
  parts,
  sliceOf,
  type Syntax,
} from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import { closureOf, importOf, makeParameter, present, typeOf } from '../shared/declarations';
import { declare, each } from '../shared/expressions';
import { ofKind } from '../shared/statements';
import { closedBlock, placeOf } from '../shared/values';
import { bind, blocksIn, splitAtCommas, statementsIn, traitsOf, typeIn } from './blocks';

function hasModifier(syntax: Syntax, pattern: RegExp, text: string): boolean {
  const words = [...(child(syntax, 'modifiers')?.children ?? []), ...childrenOfType(syntax, 'class')];
  return words.some((word) => pattern.test(sliceOf(word, text)));
}

function attributesOf(syntax: Syntax): Span[] {
  return childrenOfType(child(syntax, 'modifiers'), 'attribute').map(spanOf);
}

function typeNameOf(type: Syntax | undefined, text: string): string {
  return /\w*(?=(<.*)?$)/s.exec(sliceOf(field(type, 'name'), text))?.[0] ?? '';
}

function isMember({ parent }: Syntax): boolean {
  return parent?.type.endsWith('class_body') === true;
}

/** What a declaration's own line says of the functions in it. */
function headerOf(syntax: Syntax, text: string): Partial<FunctionTraits> {
  return {
    owner: isMember(syntax) ? typeNameOf(syntax.parent?.parent, text) : undefined,
    annotations: attributesOf(syntax),
    isAsync: child(syntax, 'async') !== undefined,
    isStatic: hasModifier(syntax, /^(static|class)$/, text),
    isPublic: hasModifier(syntax, /^(public|open)$/, text),
    overrides: hasModifier(syntax, /^override$/, text),
  };
}

/** The argument label is no variable, and the default value stands beside the parameter in the list. */
function parametersOf({ children }: Syntax): Parameter[] {
  return children.flatMap((item, index) => {
    if (item.type !== 'parameter') return [];
    const names = declare(childrenOfType(item, 'simple_identifier').at(-1), 'onward');
    const type = typeIn(item);
    const defaultValue = children[index + 1]?.type === '=' ? children[index + 2]?.node : undefined;
    const roles = { names, type, defaultValue, isSelf: false, isRest: child(item, '...') !== undefined };
    return assemble(placeOf('parameter', item, defaultValue ?? item), { kind: 'parameter', ...roles }, [
      ...new Set(present(...names, type, defaultValue)),
    ]);
  });
}

function signatureOf(syntax: Syntax): Partial<FunctionTraits> {
  const [open, close] = [child(syntax, '('), child(syntax, ')')];
  const arrow = syntax.children.findIndex(({ type }) => type === '->');
  return {
    typeParameters: child(syntax, 'type_parameters')?.node,
    parameters: parametersOf(syntax),
    parameterList: open && close && { start: open.start, end: close.end },
    returnType: arrow < 0 ? undefined : syntax.children.slice(arrow + 1).find(({ field }) => field)?.node,
  };
}

function assembled(place: Syntax, traits: FunctionTraits): FunctionNode {
  const { declaredName, typeParameters, parameters = [], returnType, body } = traits;
  return assembleFunction(
    place,
    traits,
    present(declaredName, typeParameters, ...parameters, returnType, body),
  );
}

const functionDeclaration: Rule = (syntax, text) => {
  const [body] = blocksIn(field(syntax, 'body'), text, { valued: child(syntax, '->') !== undefined });
  const name = field(syntax, 'name') ?? child(syntax, 'deinit');
  if (!body || !name) return undefined;
  const isFree = !isMember(syntax) && name.type === 'simple_identifier';
  const memberForm = name.type === 'init' ? 'constructor' : 'method';
  return assembled(syntax, {
    ...headerOf(syntax, text),
    ...signatureOf(syntax),
    form: isFree ? 'function' : memberForm,
    name: sliceOf(name, text).replaceAll('`', ''),
    nameStart: name.start,
    declaredName: isFree ? declare(name, 'block')[0] : undefined,
    body,
  });
};

const ACCESSORS = [
  'computed_getter',
  'computed_setter',
  'computed_modify',
  'willset_clause',
  'didset_clause',
];

/** The accessors in a pair of braces go by the name of their property. */
function accessorsIn(braces: Syntax | undefined, name: string, text: string): FunctionNode[] {
  const header = braces?.parent && headerOf(braces.parent, text);
  return childrenOfType(braces, ...ACCESSORS).flatMap((accessor) => {
    const [body] = blocksIn(accessor, text, { valued: accessor.type === 'computed_getter' });
    const value = child(accessor, 'simple_identifier');
    const parameters = value ? [makeParameter(value, { names: declare(value, 'onward') })] : [];
    return body ? assembled(accessor, { ...header, form: 'accessor', name, parameters, body }) : [];
  });
}

/** A property or subscript whose braces hold its getter's statements. */
function soleGetter(
  syntax: Syntax,
  name: Span,
  text: string,
  traits: Partial<FunctionTraits>,
): Node | undefined {
  const braces = child(syntax, 'computed_property');
  const [body] = child(braces, ...ACCESSORS) ? [] : blocksIn(braces, text, { valued: true });
  const naming = { name: sliceOf(name, text), nameStart: name.start };
  return (
    body && assembled(syntax, { ...headerOf(syntax, text), ...traits, ...naming, form: 'accessor', body })
  );
}

const subscript: Rule = (syntax, text) => {
  const signature = signatureOf(syntax);
  const getter = soleGetter(syntax, child(syntax, 'subscript') ?? syntax, text, signature);
  if (getter) return getter;
  const { parameters = [] } = signature;
  const accessors = accessorsIn(child(syntax, 'computed_property'), 'subscript', text);
  for (const accessor of accessors) accessor.parameters.unshift(...parameters);
  return assemble(syntax, { kind: 'other' }, [...parameters, ...accessors]);
};

function bindingOf(items: Syntax[], mutable: boolean, text: string): Binding[] {
  const pattern = items.find(({ type }) => type === 'pattern');
  if (!pattern) return [];
  const names = bind([pattern], 'onward', { implied: true });
  const type = typeIn(items.find((item) => item.type === 'type_annotation'));
  const values = nodesOf(items.filter((item) => item.field === 'value'));
  const braces = items.find(
    (item) => item.type === 'computed_property' || item.type === 'willset_didset_block',
  );
  const children = present(...names, type, ...values, ...accessorsIn(braces, sliceOf(pattern, text), text));
  const roles = { names, target: spanOf(pattern), type, values, mutable };
  return [
    assemble(placeOf('binding', pattern, items.at(-1) ?? pattern), { kind: 'binding', ...roles }, children),
  ];
}

const property: Rule = (syntax, text) => {
  const returnType = typeIn(child(syntax, 'type_annotation'));
  const getter = soleGetter(syntax, child(syntax, 'pattern') ?? syntax, text, { returnType });
  if (getter) return getter;
  const mutable = sliceOf(child(syntax, 'value_binding_pattern'), text) === 'var';
  const bindings = splitAtCommas(syntax.children).flatMap((items) => bindingOf(items, mutable, text));
  return assemble(syntax, { kind: 'declaration', bindings }, bindings);
};

/** The body opens at `in`, if there is one, since the parameters stand inside the braces. */
const closure: Rule = (syntax, text) => {
  const list = child(child(syntax, 'lambda_function_type'), 'lambda_function_type_parameters');
  const parameters = childrenOfType(list, 'lambda_parameter').map((item) =>
    makeParameter(item, {
      names: declare(childrenOfType(item, 'simple_identifier').at(-1), 'onward'),
      type: child(item, ':') && typeIn(item),
    }),
  );
  const opener = child(syntax, 'in') ?? syntax;
  const statements = statementsIn(
    syntax.children.filter(({ start }) => start >= opener.start),
    text,
  );
  const body = closedBlock(placeOf('block', opener, syntax), statements, traitsOf(statements, true));
  const captures = opener === syntax ? [] : nodesOf([child(syntax, 'capture_list')]);
  return closureOf(syntax, parameters, body, captures);
};

const FORMS = new Map<string, TypeDeclaration['form']>([
  ['struct', 'struct'],
  ['enum', 'enum'],
  ['extension', 'extension'],
  ['protocol', 'interface'],
]);

const aType: Rule = (syntax, text) => {
  const entries = childrenOfType(field(syntax, 'body'), 'enum_entry');
  const type = typeOf(syntax, text, {
    form: FORMS.get(sliceOf(field(syntax, 'declaration_kind'), text)) ?? 'class',
    name: typeNameOf(syntax, text),
    bases: childrenOfType(syntax, 'inheritance_specifier').map((base) => sliceOf(base, text)),
    variants: entries.flatMap((entry) => fields(entry, 'name').map((name) => sliceOf(name, text))),
    annotations: attributesOf(syntax),
  });
  if (type.form === 'extension' && hasModifier(syntax, /^public$/, text))
    for (const method of ofKind(parts(field(syntax, 'body')), 'function')) method.isPublic = true;
  return type;
};

export const declarationRules: Record<string, Rule> = {
  ...each(['function_declaration', 'init_declaration', 'deinit_declaration'], functionDeclaration),
  subscript_declaration: subscript,
  property_declaration: property,
  lambda_literal: closure,
  ...each(['class_declaration', 'protocol_declaration'], aType),
  typealias_declaration: (syntax, text) => typeOf(syntax, text, { form: 'alias' }),
  import_declaration: (syntax, text) => {
    const source = sliceOf(child(syntax, 'identifier'), text);
    return importOf(syntax, [{ name: '*', source }]);
  },
};
