import { assemble, assembleFunction, build } from '../../src/engine/read/build';
import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, nodesOf, part, parts, sliceOf } from '../../src/engine/read/syntax';
import { spanOf } from '../../src/engine/text/span';
import { alias, compound, declareIn, makeParameters } from '../c/declarations';
import { cGrammar } from '../c/grammar';
import { prepare } from '../c/prepare';
import { disguiseCpp } from '../c/stand-ins';
import { importOf, present, typeOf } from '../shared/declarations';
import * as expression from '../shared/expressions';
import * as statement from '../shared/statements';
import { blockOf, handlerOf, loopOf, ofKind } from '../shared/statements';

const lambda: Rule = (syntax, text) => {
  const body = field(syntax, 'body');
  const declarator = field(syntax, 'declarator');
  const list = field(declarator, 'parameters');
  if (!body) return undefined;
  makeParameters(list, text);
  const signature = {
    parameters: ofKind(parts(list), 'parameter'),
    parameterList: list && spanOf(list),
    returnType: child(declarator, 'trailing_return_type')?.node?.children[0],
  };
  return assembleFunction(syntax, { form: 'closure', body: blockOf(body), ...signature }, parts(syntax));
};

/** A template is the function or type that it declares, from `template` on. */
const template: Rule = (syntax) => {
  const all = parts(syntax);
  const declared = all.at(-1);
  if (declared?.kind !== 'function' && declared?.kind !== 'type') return undefined;
  const heading = all.slice(0, -1);
  for (const node of heading) node.parent = declared;
  declared.children = [...heading, ...declared.children];
  declared.start = syntax.start;
  declared.end = syntax.end;
  if (declared.kind === 'function')
    Object.assign(declared, { extent: spanOf(syntax), typeParameters: heading[0] });
  return declared;
};

const handler: Rule = (syntax, text) => {
  const parameter = child(field(syntax, 'parameters'), 'parameter_declaration');
  const [variable] = declareIn(field(parameter, 'declarator'), text);
  const types = present(part(parameter, 'type'));
  return handlerOf(syntax, { types, variable });
};

const rangeLoop: Rule = (syntax, text) =>
  loopOf(syntax, {
    form: 'each',
    init: part(syntax, 'initializer'),
    names: declareIn(field(syntax, 'declarator'), text),
    iterable: part(syntax, 'right'),
  });

const withoutArguments = (name: string): string => name.replace(/^template\s+|(?<!operator\W*)<.*/gs, '');

/** `a::b::c` is `c` of `a::b`, though the grammar nests it the other way. */
const qualified: Rule = (syntax, text) => {
  if (syntax.parent?.type === 'qualified_identifier') return undefined;
  let last = syntax;
  while (last.children.at(-1)?.type === 'qualified_identifier') last = last.children.at(-1) ?? last;
  const name = last.children.at(-1) ?? last;
  const place = { type: 'scope', start: syntax.start, end: field(last, 'scope')?.end ?? syntax.start };
  const object = assemble(place, { kind: 'typeName', text: sliceOf(place, text) }, []);
  const member = { kind: 'member', object, name: withoutArguments(sliceOf(name, text)) } as const;
  return assemble(syntax, member, [object, ...nodesOf([field(name, 'arguments')])]);
};

const call: Rule = (syntax, text) => {
  const callee = field(syntax, 'function');
  const made = expression.callOf(syntax, 'call', callee?.node, parts(field(syntax, 'arguments')));
  made.name = withoutArguments(callee?.type === 'template_function' ? sliceOf(callee, text) : made.name);
  return made;
};

const creation: Rule = (syntax, text) => {
  const name = withoutArguments(sliceOf(field(syntax, 'type'), text)).replace(/.*::/s, '');
  const roles = { name, callee: part(syntax, 'type'), arguments: nodesOf([field(syntax, 'arguments')]) };
  return build(syntax, { kind: 'call', form: 'new', ...roles });
};

const using: Rule = (syntax, text) => {
  const source = sliceOf(child(syntax, 'identifier', 'qualified_identifier'), text);
  const name = child(syntax, 'namespace') ? '*' : source.replace(/.*::/s, '');
  return importOf(syntax, [{ name, source }]);
};

export const cppGrammar: Grammar = {
  ...cGrammar,
  rules: {
    ...cGrammar.rules,
    class_specifier: compound('class'),
    namespace_definition: (syntax, text) => typeOf(syntax, text, { form: 'module' }),
    alias_declaration: alias,
    using_declaration: using,
    template_declaration: template,
    lambda_expression: lambda,

    for_range_loop: rangeLoop,
    try_statement: (syntax) => statement.tryOf(syntax),
    catch_clause: handler,
    throw_statement: statement.exit('throw'),
    co_return_statement: statement.exit('return'),
    co_yield_statement: expression.suspend('yield'),
    co_await_expression: expression.suspend('await'),

    this: expression.self,
    raw_string_literal: expression.literal('string'),
    qualified_identifier: qualified,
    call_expression: call,
    new_expression: creation,
    delete_expression: expression.prefix,
  },
  transparent: [
    ...cGrammar.transparent,
    ...['reference', 'variadic', 'structured_binding', 'abstract_function'].map(
      (kind) => `${kind}_declarator`,
    ),
    'condition_clause',
    'init_statement',
    'subscript_argument_list',
    'access_specifier',
    'raw_string_content',
    'raw_string_delimiter',
  ],
  strings: [...cGrammar.strings, 'raw_string_literal'],
  frames: [{ before: 'struct Fragment {\n', after: '\n};' }],
  prepare: (text) => prepare(text, 'cpp'),
  disguise: disguiseCpp,
};
