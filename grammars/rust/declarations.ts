import type { TypeDeclaration } from '../../src/engine/outline/nodes';
import type { Rule } from '../../src/engine/read/grammar';
import { child, field, part, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';
import {
  functionOf,
  importOf,
  makeParameter,
  present,
  soleBinding,
  typeOf,
  variantsIn,
} from '../shared/declarations';
import { declare, each } from '../shared/expressions';
import { blockOf, elseOf, ofKind } from '../shared/statements';
import { declarePattern } from './patterns';

/** Attributes are an item's earlier siblings, and the item is not among its parent's children yet. */
function attributesOf(item: Syntax): Span[] {
  const siblings = item.parent?.children ?? [];
  return siblings.slice(siblings.findLastIndex(({ type }) => type !== 'attribute_item') + 1).map(spanOf);
}

function makeParameters(syntax: Syntax): void {
  for (const parameter of field(syntax, 'parameters')?.children ?? []) {
    if (!(parameter.named || parameter.type === '_') || parameter.type === 'attribute_item') continue;
    const pattern = field(parameter, 'pattern') ?? parameter;
    const isSelf = pattern.type === 'self_parameter' || pattern.type === 'self';
    makeParameter(parameter, { names: declarePattern(pattern), type: part(parameter, 'type'), isSelf });
  }
}

const item: Rule = (syntax, text) => {
  makeParameters(syntax);
  const annotations = attributesOf(syntax);
  const isMember = syntax.parent?.type === 'declaration_list' && syntax.parent.parent?.type !== 'mod_item';
  const name = field(syntax, 'name');
  if (isMember && name) name.node = undefined;
  const fn = functionOf(syntax, text, {
    form: isMember ? 'method' : 'function',
    declaredName: declare(name, 'block')[0],
    returnType: part(syntax, 'return_type'),
    annotations,
    extent: { start: annotations[0]?.start ?? syntax.start, end: syntax.end },
    isAsync: Boolean(child(child(syntax, 'function_modifiers'), 'async')),
    isPublic: sliceOf(child(syntax, 'visibility_modifier'), text) === 'pub',
  });
  if (fn) fn.isStatic = isMember && !fn.parameters[0]?.isSelf;
  return fn;
};

const closure: Rule = (syntax, text) => {
  makeParameters(syntax);
  return functionOf(syntax, text, {
    form: 'closure',
    returnType: part(syntax, 'return_type'),
    isAsync: Boolean(child(syntax, 'async')),
  });
};

/** `return` and `?` inside `async { … }` leave the block, so it is a closure. */
const asyncBlock: Rule = (syntax, text) => {
  const body = child(syntax, 'block');
  if (body) body.field = 'body';
  return functionOf(syntax, text, { form: 'closure', isAsync: true });
};

const letDeclaration: Rule = (syntax) => {
  const pattern = field(syntax, 'pattern');
  const alternative = field(syntax, 'alternative');
  const keyword = child(syntax, 'else');
  const otherwise = alternative && keyword && (alternative.node = elseOf(keyword, blockOf(alternative)));
  const mutable = Boolean(child(syntax, 'mutable_specifier'));
  return soleBinding(syntax, pattern, { names: declarePattern(pattern), mutable, otherwise });
};

/** `const`, `static`, and a struct's field. */
const namedValue: Rule = (syntax) => {
  const name = field(syntax, 'name');
  const mutable = syntax.type === 'field_declaration' || Boolean(child(syntax, 'mutable_specifier'));
  return soleBinding(syntax, name, { names: declare(name, 'block'), mutable });
};

function anyType(form: TypeDeclaration['form']): Rule {
  return (syntax, text) => {
    const variants = variantsIn(syntax, 'enum_variant', text);
    const type = typeOf(syntax, text, { form, variants, annotations: attributesOf(syntax) });
    if (form === 'interface') for (const method of ofKind(type.members, 'function')) method.overrides = true;
    return type;
  };
}

const implementation: Rule = (syntax, text) => {
  const name = sliceOf(field(syntax, 'type'), text)
    .replace(/<.*/s, '')
    .replace(/.*[:\s&]/s, '');
  const bases = present(field(syntax, 'trait')).map((trait) => sliceOf(trait, text));
  const type = typeOf(syntax, text, { form: 'extension', name, bases, annotations: attributesOf(syntax) });
  for (const method of bases.length ? ofKind(type.members, 'function') : [])
    method.overrides = method.isPublic = true;
  return type;
};

function imported(syntax: Syntax, prefix: string, text: string): { name: string; source: string }[] {
  const within = (path: Span | undefined): string => [prefix, sliceOf(path, text)].filter(Boolean).join('::');
  if (syntax.type === 'use_list')
    return syntax.children.flatMap((inner) => (inner.named ? imported(inner, prefix, text) : []));
  const list = field(syntax, 'list');
  if (list) return imported(list, within(field(syntax, 'path')), text);
  const alias = field(syntax, 'alias');
  const source = within(alias ? field(syntax, 'path') : syntax).replace(/::self$/, '');
  return [{ name: sliceOf(alias, text) || source.slice(source.lastIndexOf(':') + 1), source }];
}

const use: Rule = (syntax, text) => {
  const argument = field(syntax, 'argument');
  return argument && importOf(syntax, imported(argument, '', text));
};

export const declarationRules: Record<string, Rule> = {
  function_item: item,
  closure_expression: closure,
  async_block: asyncBlock,
  let_declaration: letDeclaration,
  ...each(['const_item', 'static_item', 'field_declaration'], namedValue),
  ...each(['struct_item', 'union_item'], anyType('struct')),
  enum_item: anyType('enum'),
  trait_item: anyType('interface'),
  type_item: anyType('alias'),
  mod_item: anyType('module'),
  impl_item: implementation,
  use_declaration: use,
};
