import type { TypeDeclaration } from '../../src/engine/outline/nodes';
import { assembleFunction } from '../../src/engine/read/build';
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
  basesIn,
  bindingOf,
  declarationOf,
  functionOf,
  importOf,
  makeParameter,
  soleBinding,
  staticBlock,
  typeOf,
  variantsIn,
} from '../shared/declarations';
import { declare, each } from '../shared/expressions';
import { blockOf } from '../shared/statements';

function hasModifier(syntax: Syntax | undefined, ...keywords: string[]): boolean {
  return child(child(syntax, 'modifiers'), ...keywords) !== undefined;
}

function annotationsOf(syntax: Syntax): Span[] {
  return childrenOfType(child(syntax, 'modifiers'), 'annotation', 'marker_annotation').map(spanOf);
}

function makeParameters(syntax: Syntax): void {
  const list = field(syntax, 'parameters');
  const listed = list?.type === 'identifier' ? [list] : (list?.children.filter(({ named }) => named) ?? []);
  for (const parameter of listed) {
    const rest = child(parameter, 'variable_declarator');
    if (rest) rest.node = undefined;
    const isSelf = parameter.type === 'receiver_parameter';
    const names = isSelf ? [] : declare(field(rest ?? parameter, 'name') ?? parameter, 'onward');
    const type = rest
      ? parts(parameter).find(({ syntax }) => syntax !== 'modifiers')
      : part(parameter, 'type');
    makeParameter(parameter, { names, type, isSelf, isRest: rest !== undefined });
  }
}

const method: Rule = (syntax, text) => {
  if (!field(syntax, 'body')) return undefined;
  makeParameters(syntax);
  const annotations = annotationsOf(syntax);
  return functionOf(syntax, text, {
    form: syntax.type === 'method_declaration' ? 'method' : 'constructor',
    returnType: part(syntax, 'type'),
    annotations,
    isStatic: hasModifier(syntax, 'static'),
    isPublic: hasModifier(syntax, 'public', 'protected'),
    overrides: annotations.some((annotation) => sliceOf(annotation, text) === '@Override'),
  });
};

const lambda: Rule = (syntax, text) => {
  makeParameters(syntax);
  return functionOf(syntax, text, { form: 'closure' });
};

/** A bare block among a class's members runs as part of each constructor. */
export function initializerOf(block: Syntax): ReturnType<Rule> {
  const body = blockOf(block);
  return assembleFunction(block, { form: 'constructor', name: '(initializer)', body }, [body]);
}

const declarator: Rule = (syntax) => {
  const target = field(syntax, 'name');
  const mutable = !hasModifier(syntax.parent, 'final') && syntax.parent?.type !== 'constant_declaration';
  return bindingOf(syntax, target, {
    names: declare(target, 'onward'),
    type: part(syntax.parent, 'type'),
    mutable,
  });
};

const resource: Rule = (syntax) => {
  const target = field(syntax, 'name');
  return target && soleBinding(syntax, target, { names: declare(target, 'onward'), mutable: false });
};

function anyType(form: TypeDeclaration['form']): Rule {
  return (syntax, text) => {
    const bases = basesIn(syntax, ['superclass', 'super_interfaces', 'extends_interfaces'], text);
    const variants = variantsIn(syntax, 'enum_constant', text);
    const members = parts(field(syntax, 'body')).filter((member) => member.syntax !== 'enum_constant');
    return typeOf(syntax, text, { form, bases, variants, members, annotations: annotationsOf(syntax) });
  };
}

/** The body of an anonymous class is a nameless type; that of a named one belongs to its declaration. */
export function makeAnonymousClass(owner: Syntax, text: string): void {
  const body = child(owner, 'class_body');
  if (!body) return;
  body.node = typeOf(body, text, { form: 'class', members: parts(body) });
}

const anImport: Rule = (syntax, text) => {
  const source = sliceOf(child(syntax, 'scoped_identifier', 'identifier'), text);
  const name = child(syntax, 'asterisk') ? '*' : source.slice(source.lastIndexOf('.') + 1);
  return importOf(syntax, syntax.type === 'import_declaration' ? [{ name, source }] : []);
};

export const declarationRules: Record<string, Rule> = {
  ...each(['method_declaration', 'constructor_declaration', 'compact_constructor_declaration'], method),
  ...each(['local_variable_declaration', 'field_declaration', 'constant_declaration'], declarationOf),
  ...each(['class_declaration', 'record_declaration'], anyType('class')),
  ...each(['interface_declaration', 'annotation_type_declaration'], anyType('interface')),
  ...each(['import_declaration', 'package_declaration'], anImport),
  enum_declaration: anyType('enum'),
  lambda_expression: lambda,
  static_initializer: staticBlock,
  variable_declarator: declarator,
  resource,
};
